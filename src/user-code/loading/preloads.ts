import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { addAssumption } from "../../support/caveats.ts";
import { digestOfCode } from "../../support/digest.ts";
import { bytesOf } from "../../support/paths.ts";
import type { Checkout } from "../git/checkout.ts";
import { refuse } from "../git/refusal.ts";
import { observeUnknown, onVariableRead } from "../observed-files.ts";

const PRELOAD =
  /(?:^|\s)(?:--env-file(?:-if-exists)?|--require|-r|--import|--(?:experimental-)?loader)[= ]+"?([^\s"]+)/g;

/** Those that run wmst from its sources, or measure it. */
const OF_A_TOOL = /(^|node_modules[\\/])(tsx|vitest|c8|nyc)([\\/]|$)/;

/** The files that Node's flags load first. Each runs out of our sight, once for the whole process, and as it is today. */
export function preloads(): string[] {
  const named = [...[...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ").matchAll(PRELOAD)];
  return named.map(([, file = ""]) => file).filter((file) => !OF_A_TOOL.test(file));
}

export function notePreloads(checkout: Checkout | undefined): void {
  for (const file of preloads()) observeUnknown(`the preloaded ${file}`);
  if (!checkout) return;
  for (const file of preloads()) {
    const [old = "", today = ""] = [checkout.place(resolve(file)), resolve(file)];
    if (existsSync(old) && digestOfCode(bytesOf(old)) !== digestOfCode(bytesOf(today)))
      refuse(`revision ${checkout.name} has another ${file} than Node has preloaded; load it from your module instead`);
    addAssumption(`${checkout.name} ran after today's ${file}, which Node preloads`);
  }
  // A script of package.json, or an .npmrc, may have set any of them.
  const assume = () => addAssumption(`${checkout.name} had today's environment variables`);
  if (/(^|\s)(-C|--conditions|--preserve-symlinks)/.test(process.env.NODE_OPTIONS ?? "")) assume();
  onVariableRead(assume);
}
