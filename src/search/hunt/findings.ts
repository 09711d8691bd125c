import type { Claim } from "../../claims/claim.ts";
import type { Counterexample } from "../../engines/counterexample.ts";
import { shrink } from "../../engines/shrink.ts";
import { type Case, replay } from "../../engines/walk.ts";
import { exact, total } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { Undecided } from "../../support/errors.ts";
import { interruptions, SLOW_CALL } from "../../user-code/isolation/time-limit.ts";
import { withDefaultTies } from "../default-ties.ts";
import { compareRatios, quotient, type Ratio } from "../ratio.ts";
import type { Clock } from "./clock.ts";
import { plainObjective } from "./objective.ts";

export const NOT_REPEATABLE = "a case failed once and then passed, so the code under test is not repeatable";

/** How far a comparison failed, in multiples of a unit that scales with the weights. */
export interface Severity {
  readonly unit: string;
  readonly multiple: Ratio;
}

/** A case that was replayed in exact arithmetic, and failed. */
export interface FailedCase {
  readonly found: Case;
  readonly counterexample: Counterexample;
  /** Undefined where what failed is no comparison. */
  readonly severity: Severity | undefined;
}

/** The smallest and the worst of the failing cases so far. */
export class Findings {
  smallest: FailedCase | undefined;
  worst: FailedCase | undefined;
  /** Whether any case failed, even if no replay confirmed it. */
  hasSeenFailure = false;
  /** Why no phase may pass the claim. */
  broken: string | undefined;
  /** The smallest case that was shrunk. */
  private shrunk: FailedCase | undefined;
  private readonly interruptionsBefore = interruptions();

  constructor(private readonly claim: Claim) {}

  /** Only a case that is smaller than any before is shrunk, since that takes thousands of runs. */
  async add(found: Case, clock: Clock): Promise<void> {
    const caught = await this.addUnshrunk(found, clock);
    if (this.shrunk && compareSizes(caught, this.shrunk) >= 0) return;
    this.shrunk = await clock.run(() => this.replayed(withDefaultTies(this.claim, shrink(this.claim, found))));
    this.keep(this.shrunk);
  }

  /** For a large case that a smaller one may soon replace. */
  async addUnshrunk(found: Case, clock: Clock): Promise<FailedCase> {
    this.hasSeenFailure = true;
    const caught = await clock.run(() => this.replayed(found));
    this.keep(caught);
    return caught;
  }

  /** Call last. Where it can, it makes the worst case show under the default tie-breaks, as the smallest already does. */
  async tidy(clock: Clock): Promise<void> {
    const { worst } = this;
    if (worst) this.keep(await clock.run(() => this.replayed(withDefaultTies(this.claim, worst.found))));
  }

  private keep(caught: FailedCase): void {
    const { smallest = caught, worst = caught } = this;
    this.smallest = compareSimplicity(caught, smallest) <= 0 ? caught : smallest;
    this.worst = (compareSeverities(worst, caught) || compareSimplicity(caught, worst)) <= 0 ? caught : worst;
  }

  private replayed(found: Case): FailedCase {
    const counterexample = replay(this.claim, found);
    if (!counterexample) {
      throw new Undecided(interruptions() > this.interruptionsBefore ? SLOW_CALL : NOT_REPEATABLE);
    }
    const { sides } = counterexample.violation;
    if (!sides) return { found, counterexample, severity: undefined };
    const normaliser = plainObjective(this.claim.forAll.inputs, found);
    const multiple = quotient(sides.left.sub(sides.right).abs(), exact(normaliser.unit(found.weights)));
    return { found, counterexample, severity: { unit: normaliser.name, multiple } };
  }
}

export function verticesOf({ counterexample }: FailedCase): number {
  return counterexample.instance?.graph.n ?? 0;
}

function compareSizes(a: FailedCase, b: FailedCase): number {
  return verticesOf(a) - verticesOf(b) || a.found.weights.length - b.found.weights.length;
}

function compareSimplicity(a: FailedCase, b: FailedCase): number {
  const digits = ({ found }: FailedCase) =>
    total(found.weights.map(({ numerator, denominator }) => Rational.of(numerator).add(Rational.of(denominator))));
  return compareSizes(a, b) || digits(a).cmp(digits(b)) || a.found.tieBreaks.length - b.found.tieBreaks.length;
}

function compareSeverities({ severity: a }: FailedCase, { severity: b }: FailedCase): number {
  return a && b ? compareRatios(a.multiple, b.multiple) : Number(a !== undefined) - Number(b !== undefined);
}
