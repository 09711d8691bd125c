import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { InputError, messageOf } from "../../support/errors.ts";
import { writeAtomically } from "../../support/write-atomically.ts";
import { type Assumptions, checkAssumptions } from "./assumptions.ts";
import { build, readProject } from "./build.ts";
import { type ComparisonScope, compare } from "./comparison.ts";
import { allFinished, Toolchain } from "./toolchain.ts";

const PROOFS = join(dirname(createRequire(import.meta.url).resolve("wmst/package.json")), "coq");

/** Each Coq takes about half a gigabyte, and few of the files can be compiled side by side. */
const USEFUL_CORES = 4;

/** A run that is killed leaves its folder behind. */
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

export interface CheckedTheorems extends Assumptions {
  readonly version: string;
  readonly comparison: { readonly scope: string; readonly instances: number };
}

export interface TheoremOptions {
  readonly jobs?: number | undefined;
  /** A folder for the compiled proofs. */
  readonly certificates?: string | undefined;
  onProgress(line: string): void;
}

/**
 * Builds the package's proofs, checks what they assume, and compares their definitions with the TypeScript. Any fault is
 * a `CoqFailure` for all theorems, since each takes its meaning from the others and from the same definitions.
 */
export async function checkTheorems(
  needed: readonly string[],
  scope: ComparisonScope,
  { jobs = Math.min(availableParallelism(), USEFUL_CORES), certificates, onProgress }: TheoremOptions,
): Promise<CheckedTheorems> {
  const project = readProject(PROOFS);
  const cache = resolve(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "wmst", "coq");
  const coq = new Toolchain(newFolderIn(cache), jobs);
  try {
    const { version, identity } = await coq.identify();
    onProgress(`Building the proofs with Coq ${version}, in ${cache}`);
    const onCompiled = (file: string, warnings: string) => onProgress(`  ${file}\n${warnings}`.trimEnd());
    await build(coq, project, { cache, identity, onCompiled });

    onProgress("Checking their assumptions, and comparing their definitions with the TypeScript");
    const assumptions = checkAssumptions(coq, project, needed);
    const instances = compare(coq, project.flags, scope, jobs);
    await allFinished<unknown>([assumptions, instances]);
    if (certificates !== undefined) {
      for (const file of project.sources.keys()) {
        writeAtomically(join(certificates, `${file}o`), readFileSync(join(coq.folder, `${file}o`)));
      }
    }
    return { version, ...(await assumptions), comparison: { scope: scope.description, instances: await instances } };
  } finally {
    rmSync(coq.folder, { recursive: true, force: true });
  }
}

/** Each run has a folder of its own, so that several can share the cache, and none meets what another left behind. */
function newFolderIn(cache: string): string {
  try {
    mkdirSync(cache, { recursive: true });
    for (const name of readdirSync(cache).filter((entry) => entry.startsWith("run-"))) {
      const changed = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (Date.now() - changed > ABANDONED_AFTER_MS) rmSync(join(cache, name), { recursive: true, force: true });
    }
    return mkdtempSync(join(cache, "run-"));
  } catch (error) {
    throw new InputError(`cannot build in ${cache}: ${messageOf(error)}; set XDG_CACHE_HOME to another folder`);
  }
}
