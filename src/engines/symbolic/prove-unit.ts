import { type Claim, witnessFormula } from "../../claims/claim.ts";
import type { Region } from "../../claims/domain.ts";
import { not } from "../../claims/formula.ts";
import { Undecided } from "../../support/errors.ts";
import { encodeUnitProof } from "../certificates/encode-proof.ts";
import type { Finding, Group, UnitResult } from "../engine.ts";
import { rerunFailure } from "../every-run.ts";
import { domainOn } from "../mean-ties.ts";
import type { Part } from "../tracing/part.ts";
import { Budget, type Limits } from "./budget.ts";
import { type Check, Prover } from "./prover.ts";

interface ClaimChecks {
  readonly claim: Claim;
  readonly holds: Check;
  /** A witness is seen when "this never happens" fails. */
  readonly neverSeen: readonly (readonly [name: string, check: Check])[];
}

function checksOf(claim: Claim): ClaimChecks {
  return {
    claim,
    holds: { formula: (subject) => claim.holds(subject) },
    neverSeen: Object.entries(claim.witnesses).map(([name, witness]) => [
      name,
      { formula: (subject) => not(witnessFormula(name, witness, subject)) },
    ]),
  };
}

export interface UnitOptions {
  readonly limits: Limits;
  readonly keepProofs: boolean;
}

export function proveUnit(group: Group, region: Region, part: Part, options: UnitOptions): UnitResult {
  const { limits, keepProofs } = options;
  const claims = group.map(checksOf);
  const checks = claims.flatMap(({ holds, neverSeen }) => [holds, ...neverSeen.map(([, check]) => check)]);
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

  const findings = claims.map(({ claim, holds, neverSeen }): Finding => {
    const witnessed = neverSeen.flatMap(([name, check]) => (check.failure ? [name] : []));
    const seen = { cases: BigInt(budget.spent.paths), witnessed };
    if (!holds.failure) return { ...seen, undecided };
    const failure = rerunFailure(claim, region, holds.failure.weights);
    if (failure) return { ...seen, failure };
    return { ...seen, undecided: "a symbolic counterexample did not replay", unconfirmed: true };
  });
  if (!keepProofs || !prover) return { findings };
  const broken = claims.flatMap(({ claim, holds }) =>
    holds.failure ? [{ ...holds.failure, refutedClaim: claim.id }] : [],
  );
  return {
    findings,
    proof: encodeUnitProof(region.name, prover.space, prover.proof(), [...prover.evidentObligations(), ...broken]),
  };
}
