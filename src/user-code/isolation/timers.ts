import { createHook } from "node:async_hooks";
import { setImmediate, setTimeout } from "node:timers/promises";
import { messageOf } from "../../support/errors.ts";
import { locationOf } from "../locations.ts";

/** In all, and not for each unit: a timer that repeats is never done. */
const MAX_WAIT_MS = 1000;
const INTERVAL_MS = 2;

const isTimer = (kind: string) => kind === "Timeout" || kind === "Immediate";
/** A timer, a child process, or a request to the file system. */
const endsInCallback = (kind: string) => isTimer(kind) || /^(ProcessWrap|FSReq)/.test(kind);

/** Begins the reason for no pass. Such an error may come from any unit that its process has run. */
export const THROWN_LATE = "an error was thrown from a timer or a promise";

const STILL_PENDING =
  `a timer or a program that the code started had not ended after ${MAX_WAIT_MS / 1000} s, so an error from it may be missed; ` +
  "clear it, or call its unref()";

/** Set while a timer is made for the waiting itself. */
let isOurs = false;

function pause(): Promise<void> {
  isOurs = true;
  const paused = setTimeout(INTERVAL_MS);
  isOurs = false;
  return paused;
}

/** Lets the timers and promises that users' code has left run before a result counts, since they may yet throw. */
export class TimerWait {
  private left = MAX_WAIT_MS;
  /** About the last wait. */
  warnings: readonly string[] = [];

  /** Waits for all such work that keeps this process alive. */
  settle(): Promise<void> {
    return this.waitWhile(() => process.getActiveResourcesInfo().some(endsInCallback));
  }

  /**
   * Does the work, and waits for the timers made meanwhile. In a count, an older one that ends would hide a new one.
   * It only listens for their errors, which end the process as usual unless there is a handler.
   */
  async after<Result>(work: () => Promise<Result>): Promise<{ result: Result; thrown: string | undefined }> {
    let thrown: string | undefined;
    const notice = (error: unknown) => {
      thrown ??= `${THROWN_LATE}: ${messageOf(error)}${locationOf(error)}`;
    };
    process.on("uncaughtExceptionMonitor", notice);
    if (process.listenerCount("unhandledRejection") > 0) process.on("unhandledRejection", notice);
    const made = new Map<number, NodeJS.Timeout>();
    const hook = createHook({
      init(id, kind, _, timer) {
        if (isTimer(kind) && !isOurs) made.set(id, timer as NodeJS.Timeout);
      },
      destroy: (id) => made.delete(id),
    }).enable();
    try {
      const result = await work();
      await this.waitWhile(() => [...made.values()].some((timer) => timer.hasRef()));
      return { result, thrown };
    } finally {
      process.off("uncaughtExceptionMonitor", notice).off("unhandledRejection", notice);
      hook.disable();
    }
  }

  private async waitWhile(isPending: () => boolean): Promise<void> {
    await setImmediate();
    while (this.left > 0 && isPending()) {
      const start = performance.now();
      await pause();
      // A program's callback comes a turn or two after its end.
      if (!isPending()) await pause();
      this.left -= performance.now() - start;
    }
    this.warnings = isPending() ? [STILL_PENDING] : [];
  }
}
