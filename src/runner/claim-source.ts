import type { Relation } from "../claims/relations.ts";
import { builtInAlgorithm } from "../problem/algorithms/built-in.ts";

/** Where claims come from, in plain data. With no field set, they are the paper's. */
export type ClaimSource = {
  readonly algorithm?: string;
  readonly as?: "ftp" | "gftp";
  readonly specs?: readonly string[];
  readonly measures?: readonly string[];
  readonly diff?: { readonly old: string; readonly new: string; readonly relation: Relation };
  /** Its `alg` is the `algorithm`. */
  readonly conjecture?: string;
};

/** The files and commands that loading the claims would run. */
export function userCodeOf({ algorithm, specs = [], measures = [], diff }: ClaimSource): string[] {
  const algorithms = [algorithm ?? [], diff ? [diff.old, diff.new] : []].flat();
  return [...algorithms.filter((specifier) => !builtInAlgorithm(specifier)), ...specs, ...measures];
}

/** The source as counterexamples record it, or undefined for the paper. */
export function originOf(source: ClaimSource): ClaimSource | undefined {
  return Object.values(source).some((value) => value !== undefined) ? JSON.parse(JSON.stringify(source)) : undefined;
}
