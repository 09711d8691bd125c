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

export function proveUnit(group: Group, region: Region, part: Part, options: UnitOptions): UnitResult {
  const { limits, keepProofs } = options;
  const questions: Check[] = questionsOf(group);
  const checks = questions.toSorted((a, b) => a.failureId - b.failureId);
  const budget = new Budget(limits);
  let prover: Prover | undefined;
  let undecided: string | undefined;
  try {
    const domain = domainOn(group, region);
    prover = new Prover((weights) => domain.model(region.shape, weights), region, checks, { budget, keepProofs });
    prover.run(part);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    undecided = error.message;
  }

  const findings = group.map((claim, id): Finding => {
    const holds = at(questions, id);
    const witnessed = checks.flatMap((check) => (check.failureId === id && check.failure ? (check.witness ?? []) : []));
    const seen = { cases: BigInt(budget.spent.paths), witnessed };
    if (!holds.failure) return { ...seen, undecided };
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
