import { jobWarnings } from "../support/caveats.ts";
import { earlyDrawAssumptions } from "../support/random-draws.ts";
import { TimerWait } from "../user-code/isolation/timers.ts";
import { Watch } from "../user-code/isolation/watch-user-code.ts";
import { type Assignment, type FailureListener, type Outcome, type UnitAddress, withCaveats } from "./job-summary.ts";
import { Queue } from "./queue.ts";
import type { ResultTable } from "./result-table.ts";
import type { ScheduledUnit } from "./schedule.ts";
import { STOP_TEXT, type Stop } from "./stop.ts";
import type { UnitRunner } from "./unit-runner.ts";

const UNDECIDED_STATUS = 3;

/** Somewhere to run one unit at a time. */
export interface Worker {
  perform(assignment: Assignment, onFailing?: FailureListener): Promise<Outcome>;
  /** What went wrong since its last unit ended, as when a timer throws. */
  lateProblem?(): string | undefined;
}

export function inProcess(runner: UnitRunner): Worker {
  const watch = new Watch();
  const timers = new TimerWait();
  return {
    async perform(assignment, onFailing) {
      // A test runner's messages get their turn here too.
      const { result, thrown } = await timers.after(() =>
        runner.perform(assignment, (work) => failingOnExit(() => watch.over(work)), onFailing),
      );
      return thrown === undefined
        ? withCaveats(result, {
            warnings: jobWarnings(),
            assumptions: [...earlyDrawAssumptions(), ...timers.assumptions],
          })
        : spoilt(result, thrown);
    },
  };
}

/** A claim that ends the process would otherwise leave a green status, and no report. */
function failingOnExit<Result>(work: () => Result): Result {
  const fail = () => {
    process.stderr.write("wmst: the code ended the process in the middle of a check\n");
    process.exitCode ||= UNDECIDED_STATUS;
  };
  process.on("exit", fail);
  try {
    return work();
  } finally {
    process.off("exit", fail);
  }
}

/** The outcome without its passes. Its counterexamples stand. */
function spoilt(outcome: Outcome, broken: string): Outcome {
  return { ...outcome, results: outcome.results.map((result) => result && { ...result, broken }) };
}

const addressOf = ({ plan, unit }: UnitAddress): UnitAddress => ({ plan, unit });

export interface ExecuteOptions {
  /** Once it settles, the units in progress are abandoned. The caller must then end the workers. */
  readonly stop?: Promise<Stop> | undefined;
  readonly isTimed?: boolean | undefined;
}

/** Runs the units that still count. `onDone` hears of each that ran. */
export async function execute(
  table: ResultTable,
  units: readonly ScheduledUnit[],
  workers: readonly Worker[],
  onDone?: (unit: ScheduledUnit, outcome: Outcome) => void,
  { stop, isTimed }: ExecuteOptions = {},
): Promise<void> {
  const queue = new Queue(units, isTimed);
  const unconfirmed = new Map<ScheduledUnit, readonly boolean[]>();
  const latest = new Map<Worker, readonly [ScheduledUnit, Outcome]>();
  let isOver = false;
  const work = async (worker: Worker) => {
    for (let unit = queue.take(worker); unit && !isOver; unit = queue.take(worker)) {
      if (!table.isPending(unit)) continue;
      const current = unit;
      const onFailing: FailureListener = (failing) => unconfirmed.set(current, failing);
      const outcome = await timed(worker, { ...addressOf(unit), wanted: table.wanted(unit) }, onFailing);
      if (isOver) return;
      unconfirmed.delete(unit);
      table.record(outcome);
      latest.set(worker, [unit, outcome]);
      onDone?.(unit, outcome);
    }
  };
  const ending = await Promise.race([Promise.all(workers.map(work)), ...(stop ? [stop] : [])]).finally(() => {
    isOver = true;
  });
  if (typeof ending === "string" && units.some((unit) => table.isPending(unit))) {
    table.stop = ending;
    for (const [unit, failing] of unconfirmed) table.record(unconfirmedOutcome(table, unit, failing, ending));
  }
  for (const [worker, [unit, outcome]] of latest) {
    const problem = worker.lateProblem?.();
    if (problem === undefined) continue;
    table.record(spoilt(outcome, problem));
    onDone?.(unit, spoilt(outcome, problem));
  }
}

/** A failure is never lost, even if there was no time to make a counterexample of it. */
function unconfirmedOutcome(table: ResultTable, unit: ScheduledUnit, failing: readonly boolean[], stop: Stop): Outcome {
  const broken = `a case seems to fail, but ${STOP_TEXT[stop]} before it was shrunk and replayed`;
  const earlier = table.outcomeOf(unit);
  const results = failing.map(
    (fails, member) => earlier?.results[member] ?? (fails ? { cases: 0n, witnessed: [], broken } : null),
  );
  return { ...earlier, ...addressOf(unit), results };
}

async function timed(worker: Worker, assignment: Assignment, onFailing: FailureListener): Promise<Outcome> {
  const started = performance.now();
  const outcome = await worker.perform(assignment, onFailing);
  return { ...outcome, milliseconds: Math.ceil(performance.now() - started) };
}
