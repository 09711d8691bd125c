import { existsSync } from "node:fs";
import type { Relation } from "../claims/relations.ts";
import { builtInAlgorithm } from "../problem/algorithms/built-in.ts";
import { shellWord } from "../support/shell-word.ts";
import type { ParameterValues } from "../user-code/parameters.ts";

/** Where claims come from, in plain data. With no field set, they are the paper's. */
export type ClaimSource = {
  readonly algorithm?: string;
  readonly as?: "ftp" | "gftp";
  readonly specs?: readonly string[];
  readonly measures?: readonly string[];
  readonly diff?: { readonly old: string; readonly new: string; readonly relation: Relation };
  /** Its `alg` is the `algorithm`. */
  readonly conjecture?: string;
  /** What the conjecture's other names stand for. */
  readonly namedAlgorithms?: Readonly<Record<string, string>>;
  readonly namedMeasures?: Readonly<Record<string, string>>;
  readonly params?: ParameterValues;
};

/** The algorithms that the source names, each with what `--param ROLE.NAME` calls it. */
export function algorithmsIn(source: ClaimSource): { readonly specifier: string; readonly role?: string }[] {
  const { algorithm, diff, conjecture, namedAlgorithms } = source;
  const roles = { ...(diff && { old: diff.old, new: diff.new }), ...namedAlgorithms };
  return [
    ...(algorithm === undefined ? [] : [{ specifier: algorithm, role: conjecture === undefined ? undefined : "alg" }]),
    ...Object.entries(roles).map(([role, specifier]) => ({ specifier, role })),
  ];
}

/** The files and commands that loading the claims would run. */
export function userCodeOf(source: ClaimSource): string[] {
  const { specs = [], measures = [], namedMeasures = {} } = source;
  const algorithms = algorithmsIn(source).flatMap(({ specifier }) => (builtInAlgorithm(specifier) ? [] : specifier));
  return [...algorithms, ...specs, ...measures, ...Object.values(namedMeasures)];
}

/** The source as counterexamples record it, or undefined for the paper. */
export function originOf(source: ClaimSource): ClaimSource | undefined {
  return Object.values(source).some((value) => value !== undefined) ? JSON.parse(JSON.stringify(source)) : undefined;
}

/** The flags that load the same claims in `replay`. */
export function sourceWords(source: ClaimSource): string[] {
  const { algorithm, as, specs = [], measures = [], diff, namedAlgorithms, namedMeasures, params } = source;
  const named = (flag: string, values: object = {}) => Object.entries(values).flatMap((each) => [flag, each.join("=")]);
  return [
    ...(algorithm === undefined ? [] : ["--algorithm", algorithm]),
    ...(as === undefined ? [] : ["--as", as]),
    ...specs.flatMap((path) => ["--spec", path]),
    ...measures.flatMap((path) => ["--measure", path]),
    ...(diff ? ["--old", diff.old, "--new", diff.new] : []),
    ...named("--algorithm", namedAlgorithms),
    ...named("--measure", namedMeasures),
    ...named("--param", params),
  ].map(shellWord);
}

/** Splits `NAME=./mine.js`. A file that exists is never split. */
export function splitName(typed: string): readonly [name: string | undefined, specifier: string] {
  const [, name, specifier] = /^([^=:/\\]+)=(.+)$/s.exec(typed) ?? [];
  return name === undefined || specifier === undefined || existsSync(typed) ? [undefined, typed] : [name, specifier];
}
