import { addStandingWarning } from "../../support/standing-warnings.ts";
import type { Checkout } from "../git/checkout.ts";
import { readPackageJson } from "../git/package-versions.ts";
import { observeUnknown } from "../observed-files.ts";
import { isInstalled } from "./file-kinds.ts";

const PRELOAD =
  /(?:^|\s)(?:--env-file(?:-if-exists)?|--require|-r|--import|--(?:experimental-)?loader)[= ]+"?([^\s"]+)/g;

/** A file that Node's flags load first runs out of our sight, once for the whole process, and as it is today. */
export function notePreloads(checkout: Checkout | undefined): void {
  if (checkout) noteNpmConfig(checkout);
  for (const [, file = ""] of [...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ").matchAll(PRELOAD)) {
    // A tool names its own files by their full paths. A package that is named, such as dotenv, may read the project's.
    if ((isInstalled(file) && !file.startsWith(".")) || /^tsx(\/|$)/.test(file)) continue;
    observeUnknown(`the preloaded ${file}`);
    if (checkout)
      addStandingWarning(
        `revision ${checkout.name} runs after today's ${file}, which Node preloads; load it from your module instead`,
      );
  }
}

/** `npm run` hands it over in variables. */
function noteNpmConfig(checkout: Checkout): void {
  const manifest = process.env.npm_package_json;
  if (manifest === undefined) return;
  const config = (file: string) => JSON.stringify(readPackageJson(file)?.config);
  if (config(manifest) !== config(checkout.place(manifest)))
    addStandingWarning(`revision ${checkout.name} gets the config of today's package.json from npm, and had another`);
}
