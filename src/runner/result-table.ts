import { at } from "../support/lists.ts";
import type { JobSummary, Outcome, Result } from "./job-summary.ts";
import { type ScheduledUnit, scheduledUnits } from "./schedule.ts";
import type { Stop } from "./stop.ts";

/**
 * The outcomes so far, and which of them count. A unit counts for a claim unless the claim failed earlier in the same
 * plan, or was refuted in an earlier round. That depends on the plans alone, and no unit that counts is ever skipped, so
 * the results are the same however the work was divided.
 */
export class ResultTable {
  readonly units: readonly (readonly ScheduledUnit[])[];
  /** Set where the run was ended while units that count were left. */
  stop: Stop | undefined;
  private readonly outcomes: (Outcome | undefined)[][];
  /** By plan and claim of the plan. */
  private readonly lastUnit: number[][];
  /** By claim. */
  private readonly lastRound: number[];

  /** With `bail`, a claim that is refuted against expectation ends the other claims' rounds too. */
  constructor(
    readonly summary: JobSummary,
    private readonly bail = false,
  ) {
    this.units = scheduledUnits(summary);
    this.outcomes = summary.plans.map(() => []);
    this.lastUnit = summary.plans.map(({ claims }) => claims.map(() => Number.POSITIVE_INFINITY));
    this.lastRound = summary.claims.map(() => Number.POSITIVE_INFINITY);
  }

  record(outcome: Outcome): void {
    const { plan, unit, results } = outcome;
    const { round } = at(at(this.units, plan), unit);
    const lastUnit = at(this.lastUnit, plan);
    at(this.outcomes, plan)[unit] = outcome;
    for (const [member, claim] of at(this.summary.plans, plan).claims.entries()) {
      const result = results[member];
      if (result?.counterexample || result?.broken) lastUnit[member] = Math.min(at(lastUnit, member), unit);
      if (!result?.counterexample) continue;
      const bails = this.bail && at(this.summary.claims, claim).expected === "holds";
      for (const ended of bails ? this.lastRound.keys() : [claim]) {
        this.lastRound[ended] = Math.min(at(this.lastRound, ended), round);
      }
    }
  }

  /** For each claim of the unit's plan, whether the unit counts, as far as is known. */
  wanted({ plan, unit, round }: ScheduledUnit): boolean[] {
    const lastUnit = at(this.lastUnit, plan);
    return at(this.summary.plans, plan).claims.map(
      (claim, member) => unit <= at(lastUnit, member) && round <= at(this.lastRound, claim),
    );
  }

  isPending(unit: ScheduledUnit): boolean {
    return this.wanted(unit).some((wanted, member) => wanted && !this.outcomeOf(unit)?.results[member]);
  }

  outcomeOf({ plan, unit }: ScheduledUnit): Outcome | undefined {
    return at(this.outcomes, plan)[unit];
  }

  /** The time spent on each claim, by id. The claims of one plan are checked together, and share its time equally. */
  seconds(): Map<string, number> {
    const seconds = new Map<string, number>();
    for (const [plan, { claims }] of this.summary.plans.entries()) {
      const milliseconds = at(this.outcomes, plan).reduce((sum, outcome) => sum + (outcome?.milliseconds ?? 0), 0);
      for (const { id } of claims.map((claim) => at(this.summary.claims, claim))) {
        seconds.set(id, (seconds.get(id) ?? 0) + milliseconds / 1000 / claims.length);
      }
    }
    return seconds;
  }

  /** The results that count for one claim of a plan, unit by unit. */
  results(plan: number, member: number): (Result | undefined)[] {
    return at(this.units, plan).map(
      (unit) => (this.wanted(unit)[member] && this.outcomeOf(unit)?.results[member]) || undefined,
    );
  }
}
