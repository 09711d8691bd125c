import { at } from "../support/lists.ts";
import type { JobSummary, UnitAddress } from "./job-summary.ts";

/** In microseconds. Each later round reaches four times as far into every plan. */
const FIRST_ROUND = 250_000;

export interface ScheduledUnit extends UnitAddress {
  /** A refutation spares the claim all later rounds, in every engine. */
  readonly round: number;
  readonly effort: number;
  /** Units with the same region share caches. */
  readonly region: string;
}

/** Counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** The units of each plan. The corpus is a round of its own, and the first round has some of every plan. */
export function scheduledUnits({ plans }: JobSummary): ScheduledUnit[][] {
  return plans.map(({ engine, units }, plan) => {
    let reached = 0;
    return units.map(({ name, effort }, unit) => {
      reached += effort;
      let round = 1;
      for (let limit = FIRST_ROUND; unit > 0 && reached > limit && round < 30; limit *= 4) round++;
      // Only the exhaustive engine's parts share a table. Those of a proof are long, and had better start side by side.
      const region = `${plan} ${engine === "exhaustive" ? name.replace(/ \d+\/\d+$/, "") : name}`;
      return { plan, unit, round: engine === "corpus" ? 0 : round, effort, region };
    });
  });
}

/** Deals the units out, largest first, each to the shard with the least so far. */
export function shareOf(units: readonly ScheduledUnit[], { index, count }: Shard): ScheduledUnit[] {
  const loads = new Float64Array(count);
  const share = new Set<ScheduledUnit>();
  for (const unit of units.toSorted((a, b) => b.effort - a.effort)) {
    let lightest = 0;
    for (let shard = 1; shard < count; shard++) if (at(loads, shard) < at(loads, lightest)) lightest = shard;
    loads[lightest] = at(loads, lightest) + unit.effort + 1;
    if (lightest === index - 1) share.add(unit);
  }
  return units.filter((unit) => share.has(unit));
}

export function effortOf(units: readonly ScheduledUnit[]): number {
  return units.reduce((sum, { effort }) => sum + effort, 0);
}
