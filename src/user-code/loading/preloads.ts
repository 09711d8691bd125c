import { addStandingWarning } from "../../support/standing-warnings.ts";
import type { Checkout } from "../git/checkout.ts";
import { observeUnknown } from "../observed-files.ts";
import { isInstalled } from "./file-kinds.ts";

const PRELOAD = /(?:^|\s)(?:--require|-r|--import|--(?:experimental-)?loader)[= ]+"?((?:[./\\]|file:|\w:)[^\s"]*)/g;

/** A file that Node's flags load first runs out of our sight, once for the whole process, and as it is today. */
export function notePreloads(checkout: Checkout | undefined): void {
  for (const [, file = ""] of [...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ").matchAll(PRELOAD)) {
    if (isInstalled(file)) continue;
    observeUnknown(`the preloaded ${file}`);
    if (checkout)
      addStandingWarning(
        `revision ${checkout.name} runs after today's ${file}, which Node preloads; import it instead`,
      );
  }
}
