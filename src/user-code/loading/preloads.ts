import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { addAssumption } from "../../support/caveats.ts";
import { digestOfCode } from "../../support/digest.ts";
import { bytesOf, isInstalled } from "../../support/paths.ts";
import type { Checkout } from "../git/checkout.ts";
import { readPackageJson } from "../git/package-versions.ts";
import { refuse } from "../git/refusal.ts";
import { observeUnknown } from "../observed-files.ts";

const PRELOAD =
  /(?:^|\s)(?:--env-file(?:-if-exists)?|--require|-r|--import|--(?:experimental-)?loader)[= ]+"?([^\s"]+)/g;

/** What `npm run` hands over in variables, beside the settings of .npmrc. */
const HANDED_OVER = ["name", "version", "config", "engines", "bin"];

/** The files that Node's flags load first. Each runs out of our sight, once for the whole process, and as it is today. */
export function preloads(): string[] {
  const named = [...[...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ").matchAll(PRELOAD)];
  // A tool names its own files by their full paths. A package that is named, such as dotenv, may read the project's.
  const isOfTool = (file: string) => (isInstalled(file) && !file.startsWith(".")) || /^tsx(\/|$)/.test(file);
  return named.map(([, file = ""]) => file).filter((file) => !isOfTool(file));
}

export function notePreloads(checkout: Checkout | undefined): void {
  for (const file of preloads()) observeUnknown(`the preloaded ${file}`);
  if (!checkout) return;
  const differs = (path: string, part = (file: string) => digestOfCode(bytesOf(file))) =>
    existsSync(checkout.place(path)) && part(checkout.place(path)) !== part(path);
  for (const file of preloads()) {
    if (differs(resolve(file)))
      refuse(`revision ${checkout.name} has another ${file} than Node has preloaded; load it from your module instead`);
    addAssumption(`${checkout.name} ran after today's ${file}, which Node preloads`);
  }
  const manifest = process.env.npm_package_json;
  if (manifest === undefined) return;
  const fields = (file: string) => JSON.stringify(HANDED_OVER.map((field) => Object(readPackageJson(file))[field]));
  const settings = join(dirname(manifest), ".npmrc");
  if (differs(manifest, fields) || differs(settings)) addAssumption(`${checkout.name} got today's variables from npm`);
}
