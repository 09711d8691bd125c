import { type Claim, witnessFormula } from "../claims/claim.ts";
import { type Formula, not } from "../claims/formula.ts";
import type { Group } from "./engine.ts";

/** Something to look for in every subject: a failure of a claim, or one of its witnesses. */
export interface Question {
  /** Its position among the group's questions. Those for failures come first, in the order of the claims. */
  readonly id: number;
  readonly claim: Claim;
  /** The id of the question for its claim's failure. */
  readonly failureId: number;
  readonly witness?: string;
  sought(subject: unknown): Formula;
}

export function questionsOf(group: Group): Question[] {
  const failures = group.map((claim, failureId) => ({
    claim,
    failureId,
    sought: (subject: unknown) => not(claim.holds(subject)),
  }));
  const witnesses = group.flatMap((claim, failureId) =>
    Object.entries(claim.witnesses).map(([witness, test]) => ({
      claim,
      failureId,
      witness,
      sought: (subject: unknown) => witnessFormula(witness, test, subject),
    })),
  );
  return [...failures, ...witnesses].map((question, id) => ({ id, ...question }));
}
