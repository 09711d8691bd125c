import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../support/digest.ts";
import { cached } from "../../support/lists.ts";
import { writeAtomically } from "../../support/write-atomically.ts";
import { allFinished, type Toolchain } from "./toolchain.ts";

export interface Project {
  /** The text of each file, by its path. It is read once, so that an edit during a run cannot reach the cache. */
  readonly sources: ReadonlyMap<string, string>;
  readonly flags: readonly string[];
}

export function readProject(folder: string): Project {
  const words = readFileSync(join(folder, "_CoqProject"), "utf8").replace(/#.*/g, "").trim().split(/\s+/);
  const files = words.filter((word) => word.endsWith(".v"));
  return {
    sources: new Map(files.map((file) => [file, readFileSync(join(folder, file), "utf8")])),
    flags: ["-noglob", ...words.filter((word) => word !== "-arg" && !files.includes(word))],
  };
}

export interface BuildOptions {
  /** Where compiled files are kept between runs. */
  readonly cache: string;
  /** Of Coq and its libraries. */
  readonly identity: string;
  onCompiled(file: string, warnings: string): void;
}

/**
 * Leaves every file compiled in the toolchain's folder. The cache holds each under a digest of all that went into it,
 * and behind a digest of itself, so a stale entry is never found and a damaged one is compiled again.
 */
export async function build(coq: Toolchain, { sources, flags }: Project, options: BuildOptions): Promise<void> {
  for (const [file, text] of sources) writeAtomically(join(coq.folder, file), text);
  const imports = await importsOf(coq, [...sources.keys()]);
  const digests = new Map<string, Promise<string>>();
  const built = (file: string): Promise<string> => cached(digests, file, () => buildFile(file));

  async function buildFile(file: string): Promise<string> {
    const needs = await Promise.all((imports.get(file) ?? []).map(built));
    const key = digest(JSON.stringify([options.identity, flags, file, sources.get(file), needs]));
    const [entry, target] = [join(options.cache, key), join(coq.folder, `${file}o`)];
    const kept = load(entry, key);
    if (kept) {
      writeAtomically(target, kept);
      return digest(kept);
    }
    const { stderr } = await coq.run(`compile ${file}`, "coqc", [...flags, file]);
    const compiled = readFileSync(target);
    writeAtomically(entry, Buffer.concat([Buffer.from(sealOf(key, compiled)), compiled]));
    options.onCompiled(file, stderr);
    return digest(compiled);
  }

  await allFinished([...sources.keys()].map(built));
}

/** The project's own files that each file requires. */
async function importsOf(coq: Toolchain, files: readonly string[]): Promise<Map<string, string[]>> {
  const { stdout } = await coq.run("list the imports of the proofs", "coqdep", ["-Q", ".", "Wmst", ...files]);
  const rules = Array.from(stdout.matchAll(/^(\S+\.v)o [^:]*:(.*)$/gm), ([, file = "", needs = ""]) => {
    const words = needs.trim().split(/\s+/);
    return [file, files.filter((other) => words.includes(`${other}o`))] as const;
  });
  return new Map(rules);
}

function sealOf(key: string, compiled: Uint8Array): string {
  return digest(key + digest(compiled));
}

function load(entry: string, key: string): Buffer | undefined {
  try {
    const bytes = readFileSync(entry);
    const compiled = bytes.subarray(key.length);
    return bytes.toString("latin1", 0, key.length) === sealOf(key, compiled) ? compiled : undefined;
  } catch {
    return undefined;
  }
}
