import { readdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { likelyName } from "./likely-name.ts";
import { printable } from "./printable.ts";

/** What to try where there is no file at this path: one with a like name, or else where it was looked for. */
export function cureForMissingFile(path: string): string {
  const folder = dirname(path);
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return printable(`check the path, since there is no folder ${folder} either`);
  }
  const typed = basename(path);
  const others = names.filter((name) => name !== typed);
  const near =
    others.find((name) => name.startsWith(`${typed}.`) || name.toLowerCase() === typed.toLowerCase()) ??
    (others.length > 0 && typed.length > 4 ? likelyName(typed, others) : undefined);
  if (near !== undefined) return printable(`did you mean ${join(folder, near)}?`);
  return printable(`check the path${isAbsolute(path) ? "" : `, which starts from ${process.cwd()}`}`);
}
