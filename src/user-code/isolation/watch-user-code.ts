import { pulse, type Supervisor, supervise } from "./call-user-code.ts";
import { Globals } from "./globals.ts";
import { cautiously, PATIENCE_MS, type Settled, type Stall, settled, TIMED_OUT, underTimeout } from "./time-limit.ts";

const FIRST_BUDGET_MS = 2000;

let watching = false;

/**
 * Runs synchronous work in this thread so that a hang within `callUserCode` becomes an `AlgorithmFault`. The work may be
 * started several times, so it must have no effect but its result. Raise `patienceMs` where one call may honestly take
 * seconds.
 */
export function watchUserCode<Result>(work: () => Result, patienceMs = PATIENCE_MS): Result {
  return new Watch(patienceMs).over(work);
}

/** Runs work under one supervisor, or under none where a watchdog thread keeps watch, in place of any `Watch`. */
export function supervised<Result>(supervisor: Supervisor | undefined, work: () => Result): Result {
  const before = watching;
  watching = true;
  supervise(supervisor);
  try {
    return work();
  } finally {
    supervise(undefined);
    watching = before;
    Globals.goHome();
  }
}

/**
 * A timeout on each call is too slow, and one on all the work cannot be extended. So the work gets a budget, past which
 * no call may begin, and the timeout comes `patienceMs` later: only a stalled call meets it. Work that outgrows its
 * budget starts again with a larger one. The first budget is nothing, so work without users' code is never timed.
 */
export class Watch {
  /** Set once the code has stalled, so that later work need not wait as long. */
  stall: Stall | undefined;
  private budget = 0;

  constructor(private readonly patienceMs = PATIENCE_MS) {}

  over<Result>(work: () => Result): Result {
    if (watching) return work();
    for (let budget = 0; ; budget = Math.max(4 * budget, this.budget, FIRST_BUDGET_MS)) {
      const attempt = this.attempt(work, budget);
      if (attempt === "overran") continue;
      this.budget = Math.max(this.budget, budget);
      if ("finish" in attempt) return attempt.finish();
      this.stall = { ...attempt, call: Number.POSITIVE_INFINITY };
      return supervised(cautiously(attempt, this.patienceMs), work);
    }
  }

  private attempt<Result>(work: () => Result, budget: number): Settled<Result> | Stall | "overran" {
    const deadline = Date.now() + budget;
    const inner = this.stall && cautiously(this.stall, this.patienceMs);
    let overran = false;
    const supervisor: Supervisor = (action, call) => {
      overran ||= budget === 0 || Date.now() > deadline;
      if (overran) throw new Error("the work outgrew its budget, and starts again");
      return inner ? inner(action, call) : action();
    };
    return supervised(supervisor, () => {
      const outcome = budget === 0 ? settled(work) : underTimeout(() => settled(work), budget + this.patienceMs);
      if (outcome !== TIMED_OUT) return overran ? "overran" : outcome;
      return pulse[0] ? { call: pulse[0], cause: "time" } : "overran";
    });
  }
}
