import { existsSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { isFile, isInstalled, isWithin, realPath } from "../../support/paths.ts";
import { CURE, refuse } from "../git/refusal.ts";
import { observeUnknown } from "../observed-files.ts";
import type { Program } from "./program.ts";
import { noteRead, noteSought, noteWrite } from "./shared-files.ts";

const STDIN = 0;
const PROBES = /^(exists|access)/;
/** What these give follows from the bytes of a file, or the names in a folder. The answer of any other call is not recorded. */
const READS = /^(readFile|readdir|opendir|open|createReadStream|copyFile)(Sync)?$/;
const LEAVES_AS_IT_IS =
  /^(read|exists|access|l?stat|realpath|opendir|openAsBlob|glob|(un)?watch|(create|File)?ReadStream|copyFile|cp|link)/;
const TAKES_TWO_PATHS = /^(copyFile|cp|link|rename)(Sync)?$/;

/**
 * The arguments that a call of `fs` gets from a program, and a record of what it may learn. A revision that names a file
 * of the work tree, as from the current folder, gets its own version of it.
 */
export function fileArguments(program: Program, name: string, given: unknown[]): unknown[] {
  // A handle can be asked more than its contents, out of our sight.
  const mayAskHandle = name === "open" && !learnsNothing(name, given) && typeof given.at(-1) !== "function";
  if (mayAskHandle || name.startsWith("fstat") || given[0] === STDIN) observeUnknown(`${name} of a file handle`);
  return given.map((argument, position) => {
    const written = position < (TAKES_TWO_PATHS.test(name) ? 2 : 1) ? pathOf(argument) : undefined;
    if (written === undefined) return argument;
    const named = asTheSystemReads(written, program);
    const path = program.placed(named);
    program.resolver.leadsBackToRevision ||=
      program.checkout?.holds(path) === true && realPath(path) !== realPath(named);
    const isWrite = position > 0 || mayWrite(name, given);
    vetForRevision(program, { named, path, mayWrite: isWrite });
    if (position === 0 && READS.test(name) && !learnsNothing(name, given) && isFile(path))
      noteRead(program, path, true);
    if (position === 0 && (PROBES.test(name) || (READS.test(name) && !isWrite))) noteSought(program, path);
    if (isWrite && !name.startsWith("mkdir")) noteWrite(program, path);
    if (/^(readdir|opendir|glob)/.test(name)) program.vetting?.noteSearch(path);
    if (position === 0 && !learnsNothing(name, given)) {
      const { recursive, withFileTypes } = Object(given[1]);
      const asksForRights = name.startsWith("access") && Number(given[1]) > 0;
      if (PROBES.test(name) ? asksForRights : !READS.test(name) || recursive || withFileTypes)
        observeUnknown(`${name} of ${written}`);
      program.observe(PROBES.test(name) ? "presence" : "content", path);
    }
    return path === resolve(written) ? argument : path;
  });
}

interface Access {
  readonly named: string;
  /** What the program gets for it. */
  readonly path: string;
  readonly mayWrite: boolean;
}

function vetForRevision(program: Program, { named, path, mayWrite }: Access): void {
  const { checkout, vetting } = program;
  if (!checkout || !vetting) return;
  const real = realPath(path);
  if (mayWrite && isWithin(checkout.workTree, real)) {
    refuse(`revision ${checkout.name} would write to today's ${relative(checkout.workTree, real)}; ${CURE}`);
  }
  program.vet(named, path);
  if (isInstalled(named) && !isFile(path)) vetting.vetLookingAt(basename(named));
  if (!mayWrite && !existsSync(path)) vetting.noteSearch(path);
}

function mayWrite(name: string, [, flags = "r"]: unknown[]): boolean {
  return /^open(Sync)?$/.test(name)
    ? typeof flags !== "function" && !/^(r|rs|0)$/.test(`${flags}`)
    : !LEAVES_AS_IT_IS.test(name);
}

/** `..` leads up from where a link led, and not from its name. */
function asTheSystemReads(path: string, program: Program): string {
  const [, before, after] = /^(.+)[\\/]\.\.(?:$|[\\/](.*))/.exec(path) ?? [];
  if (before === undefined) return resolve(path);
  return resolve(dirname(realPath(program.placed(asTheSystemReads(before, program)))), after ?? "");
}

/** A write that works whether or not the file is there, as to a log. Code may branch on the failure of any other. */
function learnsNothing(name: string, [, second, third]: unknown[]): boolean {
  if (/^open(Sync)?$/.test(name)) return /^[wa]s?$/.test(`${second}`);
  if (/^(mkdir|rm)(Sync)?$/.test(name)) return Boolean(Object(second)[name.startsWith("rm") ? "force" : "recursive"]);
  const flag = Object(third).flag ?? (name === "createWriteStream" ? Object(second).flags : undefined) ?? "w";
  return /^((append|write)File(Sync)?|createWriteStream)$/.test(name) && /^[wa]s?$/.test(`${flag}`);
}

export function pathOf(value: unknown, mayBeUrl = false): string | undefined {
  if (value instanceof URL || (mayBeUrl && `${value}`.startsWith("file:"))) return fileURLToPath(`${value}`);
  return typeof value === "string" || Buffer.isBuffer(value) ? String(value) : undefined;
}
