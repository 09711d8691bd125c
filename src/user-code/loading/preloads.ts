import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { addAssumption } from "../../support/caveats.ts";
import { digestOfCode } from "../../support/digest.ts";
import { bytesOf, isInstalled } from "../../support/paths.ts";
import type { Checkout } from "../git/checkout.ts";
import { readPackageJson } from "../git/package-versions.ts";
import { refuse } from "../git/refusal.ts";
import { observeUnknown } from "../observed-files.ts";

const PRELOAD =
  /(?:^|\s)(?:--env-file(?:-if-exists)?|--require|-r|--import|--(?:experimental-)?loader)[= ]+"?([^\s"]+)/g;

/** A file that Node's flags load first runs out of our sight, once for the whole process, and as it is today. */
export function notePreloads(checkout: Checkout | undefined): void {
  if (checkout) noteNpmConfig(checkout);
  for (const [, file = ""] of [...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ").matchAll(PRELOAD)) {
    // A tool names its own files by their full paths. A package that is named, such as dotenv, may read the project's.
    if ((isInstalled(file) && !file.startsWith(".")) || /^tsx(\/|$)/.test(file)) continue;
    observeUnknown(`the preloaded ${file}`);
    if (!checkout) continue;
    const today = resolve(file);
    const [old, current] = [checkout.place(today), today].map((each) => digestOfCode(bytesOf(each)));
    if (existsSync(checkout.place(today)) && old !== current)
      refuse(`revision ${checkout.name} has another ${file} than Node has preloaded; load it from your module instead`);
    addAssumption(`${checkout.name} ran after today's ${file}, which Node preloads`);
  }
}

/** `npm run` hands it over in variables. */
function noteNpmConfig(checkout: Checkout): void {
  const manifest = process.env.npm_package_json;
  if (manifest === undefined) return;
  const config = (file: string) => JSON.stringify(readPackageJson(file)?.config);
  if (config(manifest) !== config(checkout.place(manifest)))
    addAssumption(`${checkout.name} got today's config from npm`);
}
