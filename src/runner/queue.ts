import { at, cached } from "../support/lists.ts";
import type { ScheduledUnit } from "./schedule.ts";

/** Hands units to workers round by round. A worker keeps to one region while it can, and at the end workers share what is left. */
export class Queue {
  /** Last first, as is each batch, so that taking is a pop. */
  private readonly batches: ScheduledUnit[][];
  private readonly held = new Map<object, ScheduledUnit[]>();

  constructor(units: readonly ScheduledUnit[], isTimed = false) {
    const byRegion = new Map<string, ScheduledUnit[]>();
    for (const unit of units) cached(byRegion, `${unit.round} ${unit.region}`, () => []).push(unit);
    // In the first rounds a failure is likely, and spares the rest of its plan. Later, long units should not come last.
    // Against a clock they should, as whatever is unfinished is lost.
    const urgency = ({ round, effort }: ScheduledUnit) => (round <= 1 ? 0 : isTimed ? -effort : effort);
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
