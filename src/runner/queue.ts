import { at, groupBy } from "../support/lists.ts";
import type { ScheduledUnit } from "./schedule.ts";

/** Hands units to workers round by round. A worker keeps to one region while it can, and at the end workers share what is left. */
export class Queue {
  /** Last first, as is each batch, so that taking is a pop. */
  private readonly batches: ScheduledUnit[][];
  private readonly held = new Map<object, ScheduledUnit[]>();

  /** In a timed run all plans advance at one rate, so that none has nothing to show when the time is up. */
  constructor(units: readonly ScheduledUnit[], isTimed = false) {
    const byRegion = groupBy(units, ({ round, region }) => `${round} ${region}`);
    // In the first rounds a failure is likely, and spares the rest of its plan. Later, long units should not come last.
    const reached = isTimed ? effortsSoFar(units) : undefined;
    const urgency = (unit: ScheduledUnit) => (reached ? -(reached.get(unit) ?? 0) : unit.round <= 1 ? 0 : unit.effort);
    this.batches = [...byRegion.values()]
      .sort((a, b) => at(a, 0).round - at(b, 0).round || urgency(at(b, 0)) - urgency(at(a, 0)))
      .map((batch) => batch.reverse())
      .reverse();
  }

  take(worker: object): ScheduledUnit | undefined {
    let batch = this.held.get(worker);
    if (!batch?.length) {
      batch = this.batches.pop() ?? [...this.held.values()].sort((a, b) => b.length - a.length)[0] ?? [];
      this.held.set(worker, batch);
    }
    return batch.pop();
  }
}

/** Each unit's effort, with that of those before it in its plan. */
function effortsSoFar(units: readonly ScheduledUnit[]): Map<ScheduledUnit, number> {
  const byPlan = new Map<number, number>();
  return new Map(
    units.map((unit) => {
      const effort = (byPlan.get(unit.plan) ?? 0) + unit.effort;
      byPlan.set(unit.plan, effort);
      return [unit, effort];
    }),
  );
}
