import type { ClaimSource } from "../../src/runner/claim-source.ts";
import { splitName } from "../../src/runner/claim-source.ts";
import { byName } from "../../src/search/conjectures/own-names.ts";
import { InputError } from "../../src/support/errors.ts";
import type { SeveralSourceFlags } from "./flags.ts";

/** What the flags say of a conjecture's names. An algorithm without a name is `alg`, if it is the only such one. */
export function conjectureSource(conjecture: string, flags: SeveralSourceFlags): ClaimSource {
  const { algorithm: algorithms = [], measure: measures = [], as, spec, param: params } = flags;
  if (as || spec) throw new InputError("--as and --spec go with a claim's id, not a conjecture");
  const unnamed = algorithms.filter((typed) => splitName(typed)[0] === undefined);
  const algorithm = unnamed.length === 1 ? unnamed[0] : undefined;
  const taken = algorithm === undefined ? [] : ["alg"];
  const others = algorithms.filter((typed) => typed !== algorithm);
  const namedAlgorithms = others.length > 0 ? byName("--algorithm", others, taken) : undefined;
  const namedMeasures =
    measures.length > 0 ? byName("--measure", measures, [...taken, ...Object.keys(namedAlgorithms ?? {})]) : undefined;
  return { algorithm, conjecture, namedAlgorithms, namedMeasures, params };
}
