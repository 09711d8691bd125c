import { cached } from "../support/lists.ts";
import type { ScheduledUnit } from "./schedule.ts";

/** In microseconds. An estimate counts for as much as this much measured work. */
const TRUST = 500_000;

interface Work {
  estimated: number;
  measured: number;
}

/** How long a job has yet to run. Each plan's estimates give way to its own measured pace, as they err unequally. */
export class TimeLeft {
  private readonly all: Work = { estimated: 0, measured: 0 };
  private readonly byPlan = new Map<number, Work>();

  /** `pending` lists the units that still count, those in progress included. */
  constructor(
    private readonly pending: () => readonly ScheduledUnit[],
    private readonly workers: number,
  ) {}

  record({ plan, effort }: ScheduledUnit, microseconds: number): void {
    for (const work of [this.all, cached(this.byPlan, plan, () => ({ estimated: 0, measured: 0 }))]) {
      work.estimated += effort;
      work.measured += microseconds;
    }
  }

  /** In microseconds, as is `elapsed`. It is undefined once the units in progress have outlasted all estimates. */
  after(elapsed: number): number | undefined {
    const paceOf = (work: Work | undefined, prior: number) =>
      ((work?.measured ?? 0) + prior * TRUST) / ((work?.estimated ?? 0) + TRUST);
    const overall = paceOf(this.all, 1);
    const units = this.pending();
    const needed = units.reduce((sum, { plan, effort }) => sum + effort * paceOf(this.byPlan.get(plan), overall), 0);
    const busy = Math.min(this.workers, units.length);
    const inProgress = Math.max(0, elapsed - this.all.measured / this.workers) * busy;
    return needed > inProgress ? (needed - inProgress) / busy : undefined;
  }
}
