import type { Region } from "../../claims/domain.ts";
import { Undecided } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { encodeUnitProof } from "../certificates/encode-proof.ts";
import type { Finding, Group, UnitResult } from "../engine.ts";
import { rerunFailure } from "../every-run.ts";
import { domainOn } from "../mean-ties.ts";
import { questionsOf } from "../questions.ts";
import type { Part } from "../tracing/part.ts";
import { Budget, type Limits } from "./budget.ts";
import { type Check, Prover } from "./prover.ts";

export interface UnitOptions {
  readonly limits: Limits;
  readonly keepProofs: boolean;
}

/** `spoilers` has the claims that were left out for reading a weight's value, by position, with the reason. */
export function proveUnit(
  group: Group,
  region: Region,
  part: Part,
  options: UnitOptions,
  spoilers: ReadonlyMap<number, string> = new Map(),
): UnitResult {
  const { limits, keepProofs } = options;
  let prover: Prover | undefined;
  let spoiler: number | undefined;
  const questions = questionsOf(group).map(
    (question): Check => ({
      ...question,
      sought(subject) {
        try {
          return question.sought(subject);
        } finally {
          if (prover?.space.spoiled !== undefined) spoiler ??= question.failureId;
        }
      },
    }),
  );
  const checks = questions
    .filter(({ failureId }) => !spoilers.has(failureId))
    .sort((a, b) => a.failureId - b.failureId);
  const budget = new Budget(limits);
  let undecided: string | undefined;
  try {
    const domain = domainOn(group, region);
    prover = new Prover((weights) => domain.model(region.shape, weights), region, checks, { budget, keepProofs });
    prover.run(part);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    undecided = error.message;
    // The others must not lose their proofs, or their refutations, to it.
    if (spoiler !== undefined && spoilers.size + 1 < group.length) {
      return proveUnit(group, region, part, options, new Map([...spoilers, [spoiler, undecided]]));
    }
  }

  const findings = group.map((claim, id): Finding => {
    const holds = at(questions, id);
    const witnessed = checks.flatMap((check) => (check.failureId === id && check.failure ? (check.witness ?? []) : []));
    const seen = { cases: BigInt(budget.spent.paths), witnessed };
    if (!holds.failure) return { ...seen, undecided: spoilers.get(id) ?? undecided };
    const failure = rerunFailure(claim, region, holds.failure.weights);
    if (failure) return { ...seen, failure };
    return { ...seen, undecided: "a symbolic counterexample did not replay", unconfirmed: true };
  });
  if (!keepProofs || !prover) return { findings };
  const broken = questions
    .slice(0, group.length)
    .flatMap(({ claim, failure }) => (failure ? [{ ...failure, refutedClaim: claim.id }] : []));
  return {
    findings,
    proof: encodeUnitProof(region.name, prover.space, prover.proof(), [...prover.evidentObligations(), ...broken]),
  };
}
