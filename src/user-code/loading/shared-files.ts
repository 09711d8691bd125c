import { addAssumption, addStandingCaveats } from "../../support/caveats.ts";
import { cached } from "../../support/lists.ts";
import { isInstalled, realPath } from "../../support/paths.ts";
import type { Source } from "./compile.ts";

// The programs of a job have modules of their own, but one disk. A cache there would give one side of a diff the other's work.

const WRITES = /\b(writeFile|createWriteStream|copyFile|rename|cp|write)(Sync)?\b(?<!std(out|err)\.write)/;

interface Program {
  readonly sourcesSoFar: readonly Source[];
  nameOf(file: string): string;
}

const writers = new Map<string, Program>();
const readers = new Map<string, Set<Program>>();

const sought = new WeakMap<Program, Set<string>>();

/** For a file that it has asked for, whether or not that was there. */
export function noteSought(program: Program, path: string): void {
  cached(sought, program, () => new Set()).add(path);
}

export function noteWrite(program: Program, path: string): void {
  // Its next start finds what this one did not.
  if (sought.get(program)?.has(path)) addAssumption(`what is left in ${program.nameOf(path)} changes no later answer`);
  writers.set(realPath(path), program);
}

/** `isData` is for a file that is no code. */
export function noteRead(program: Program, path: string, isData: boolean): void {
  const [real, name] = [realPath(path), program.nameOf(path)];
  if ((writers.get(real) ?? program) !== program) {
    addStandingCaveats({
      objection: `one module reads ${name}, which another has written; give each a file of its own`,
    });
  }
  if (!isData || (isInstalled(real) && !/node_modules[\\/]\./.test(real))) return;
  const all = [...cached(readers, real, () => new Set()).add(program)];
  // An earlier job may have left the file, or another worker.
  if (all.length > 1 && all.some(({ sourcesSoFar }) => sourcesSoFar.some(({ code }) => WRITES.test(code))))
    addAssumption(`neither of the modules that read ${name} has written it`);
}
