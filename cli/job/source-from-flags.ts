import type { ClaimSource } from "../../src/runner/claim-source.ts";
import { InputError } from "../../src/support/errors.ts";
import type { SeveralSourceFlags, SourceFlags } from "./flags.ts";

export function sourceFrom({ algorithm, as, spec, measure, param }: SourceFlags): ClaimSource {
  if (as !== undefined && algorithm === undefined) throw new InputError("--as needs --algorithm, to say what to check");
  return { algorithm, as, specs: spec, measures: measure, params: param };
}

/** The flags of a command that takes conjectures, where it is given none. */
export function withOneAlgorithm({ algorithm: algorithms = [], ...flags }: SeveralSourceFlags): SourceFlags {
  if (algorithms.length > 1) throw new InputError("give one algorithm at a time; only a conjecture can name several");
  return { ...flags, algorithm: algorithms[0] };
}
