import type { Claim } from "../claims/claim.ts";
import { type Formula, fact, notAFormula } from "../claims/formula.ts";
import { inheritOuterStates } from "../claims/outer-states.ts";
import { AlgorithmFault, messageOf, Undecided } from "../support/errors.ts";
import { locationOf } from "../user-code/locations.ts";

const NOTHING = fact(true, "the claim's own code has already failed");

/** A claim that notes an exception in its own code and then stays quiet, so that the rest of its group can finish. */
export class CatchingClaim {
  problem: string | undefined;
  readonly claim: Claim;

  constructor(original: Claim) {
    const witnesses = Object.entries(original.witnesses).map(([name, witness]) => [
      name,
      (subject: unknown) => this.attempt(() => checked(witness(subject), name)),
    ]);
    this.claim = {
      ...original,
      holds: (subject) => this.attempt(() => checked(original.holds(subject))),
      witnesses: Object.fromEntries(witnesses),
    };
    inheritOuterStates(this.claim, original);
  }

  private attempt(state: () => Formula): Formula {
    try {
      return this.problem === undefined ? state() : NOTHING;
    } catch (error) {
      if (error instanceof AlgorithmFault || error instanceof Undecided) throw error;
      this.problem = `the claim's own code failed: ${describeError(error)}`;
      return NOTHING;
    }
  }
}

export function describeError(error: unknown): string {
  return `${messageOf(error)}${locationOf(error)}`;
}

function checked(stated: Formula | boolean, witness?: string): Formula {
  if (typeof stated === "boolean" && witness !== undefined) return fact(stated, witness);
  if (typeof stated !== "object" || typeof stated?.kind !== "string") throw notAFormula(stated);
  // An engine would come upon a wrong part later, when it no longer knows whose that is.
  for (const part of "parts" in stated ? stated.parts : "part" in stated ? [stated.part] : []) checked(part);
  return stated;
}
