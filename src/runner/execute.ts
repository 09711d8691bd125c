import { pendingTimers, TimerWait } from "../user-code/isolation/timers.ts";
import { Watch } from "../user-code/isolation/watch-user-code.ts";
import { describeError } from "./catching-claim.ts";
import type { Assignment, Outcome, UnitAddress } from "./job-summary.ts";
import { Queue } from "./queue.ts";
import type { ResultTable } from "./result-table.ts";
import type { ScheduledUnit } from "./schedule.ts";
import type { UnitRunner } from "./unit-runner.ts";

/** Somewhere to run one unit at a time. */
export interface Worker {
  perform(assignment: Assignment): Promise<Outcome>;
  /** What went wrong since its last unit ended, as when a timer throws. */
  lateProblem?(): string | undefined;
}

export function inProcess(runner: UnitRunner): Worker {
  const watch = new Watch();
  const timers = new TimerWait();
  return {
    async perform(assignment) {
      let thrown: string | undefined;
      // It only listens. The error ends the process as usual, unless the caller has a handler of its own.
      const notice = (error: unknown) => {
        thrown ??= `an error was thrown from a timer or a promise: ${describeError(error)}`;
      };
      process.on("uncaughtExceptionMonitor", notice);
      try {
        const others = pendingTimers();
        const outcome = await runner.perform(assignment, (work) => watch.over(work));
        // A test runner's messages get their turn here too.
        await timers.settle(others);
        return thrown === undefined ? outcome : spoilt(outcome, thrown);
      } finally {
        process.off("uncaughtExceptionMonitor", notice);
      }
    },
  };
}

/** The outcome without its passes. Its counterexamples stand. */
function spoilt(outcome: Outcome, broken: string): Outcome {
  return { ...outcome, results: outcome.results.map((result) => result && { ...result, broken }) };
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
  const latest = new Map<Worker, readonly [ScheduledUnit, Outcome]>();
  let failed = false;
  const work = async (worker: Worker) => {
    for (let unit = queue.take(worker); unit && !failed; unit = queue.take(worker)) {
      const assignment = { ...addressOf(unit), wanted: table.wanted(unit) };
      const outcome = table.isPending(unit) ? await timed(worker, assignment) : undefined;
      if (failed) return;
      if (outcome) table.record(outcome);
      if (outcome) latest.set(worker, [unit, outcome]);
      onDone?.(unit, outcome);
    }
  };
  await Promise.all(workers.map(work)).catch((error: unknown) => {
    failed = true;
    throw error;
  });
  for (const [worker, [unit, outcome]] of latest) {
    const problem = worker.lateProblem?.();
    if (problem === undefined) continue;
    table.record(spoilt(outcome, problem));
    onDone?.(unit, spoilt(outcome, problem));
  }
}

async function timed(worker: Worker, assignment: Assignment): Promise<Outcome> {
  const started = performance.now();
  const outcome = await worker.perform(assignment);
  return { ...outcome, milliseconds: Math.ceil(performance.now() - started) };
}
