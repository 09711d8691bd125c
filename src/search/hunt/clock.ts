import { setImmediate } from "node:timers/promises";
import { TIMED_OUT, underTimeout } from "../../user-code/isolation/time-limit.ts";
import { Watch } from "../../user-code/isolation/watch-user-code.ts";

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Ends a phase of the hunt early. */
class Stopped extends Error {}

/** Why the phase was stopped. Any other error is thrown again. */
export function unlessStopped(error: unknown): string {
  if (error instanceof Stopped) return error.message;
  throw error;
}

/** Runs a hunt's work in short pieces, so that neither a deadline, an interrupt nor a hanging algorithm is missed. */
export class Clock {
  private constructor(
    private readonly deadline: number,
    private readonly signal: AbortSignal | undefined,
    private readonly watch: Watch,
    private readonly parent?: Clock,
  ) {}

  static start(seconds = Number.POSITIVE_INFINITY, signal?: AbortSignal): Clock {
    return new Clock(performance.now() + 1000 * seconds, signal, new Watch());
  }

  get hasDeadline(): boolean {
    return Number.isFinite(this.deadline);
  }

  get isUp(): boolean {
    return performance.now() >= this.deadline;
  }

  /** A clock for a phase that may take this share of the time that is left. */
  share(fraction: number): Clock {
    const now = performance.now();
    return new Clock(now + fraction * (this.deadline - now), this.signal, this.watch, this);
  }

  /** The clock that this one is a share of. */
  get whole(): Clock {
    return this.parent ?? this;
  }

  /** The work may be cut off or started again, so it must have no effect but its result. */
  async run<Result>(work: () => Result): Promise<Result> {
    const result = this.watch.over(() => {
      const left = this.deadline - performance.now();
      if (left <= 0 || this.signal?.aborted) return TIMED_OUT;
      return this.hasDeadline ? underTimeout(work, Math.min(left, LONGEST_TIMEOUT_MS)) : work();
    });
    // Ctrl-C also ends an algorithm's own process. It must be heard before that is taken for the algorithm's fault.
    await setImmediate();
    if (this.signal?.aborted) throw new Stopped("interrupted");
    if (result === TIMED_OUT) throw new Stopped("the time ran out");
    return result;
  }
}
