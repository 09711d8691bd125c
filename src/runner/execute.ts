import { setImmediate } from "node:timers/promises";
import { Watch } from "../user-code/isolation/watch-user-code.ts";
import type { Assignment, Outcome, UnitAddress } from "./job-summary.ts";
import { Queue } from "./queue.ts";
import type { ResultTable } from "./result-table.ts";
import type { ScheduledUnit } from "./schedule.ts";
import type { UnitRunner } from "./unit-runner.ts";

/** Somewhere to run one unit at a time. */
export interface Worker {
  perform(assignment: Assignment): Promise<Outcome>;
}

export function inProcess(runner: UnitRunner): Worker {
  const watch = new Watch();
  return {
    async perform(assignment) {
      // Timers and a test runner's messages get their turn between units.
      await setImmediate();
      return runner.perform(assignment, (work) => watch.over(work));
    },
  };
}

const addressOf = ({ plan, unit }: UnitAddress): UnitAddress => ({ plan, unit });

/** Runs the units that still count. `onDone` hears of each, without an outcome where it was skipped. */
export async function execute(
  table: ResultTable,
  units: readonly ScheduledUnit[],
  workers: readonly Worker[],
  onDone?: (unit: ScheduledUnit, outcome?: Outcome) => void,
): Promise<void> {
  const queue = new Queue(units);
  let failed = false;
  const work = async (worker: Worker) => {
    for (let unit = queue.take(worker); unit && !failed; unit = queue.take(worker)) {
      const assignment = { ...addressOf(unit), wanted: table.wanted(unit) };
      const outcome = table.isPending(unit) ? await worker.perform(assignment) : undefined;
      if (failed) return;
      if (outcome) table.record(outcome);
      onDone?.(unit, outcome);
    }
  };
  await Promise.all(workers.map(work)).catch((error: unknown) => {
    failed = true;
    throw error;
  });
}
