import { createHook } from "node:async_hooks";
import { setImmediate, setTimeout } from "node:timers/promises";
import { messageOf } from "../../support/errors.ts";
import { locationOf } from "../locations.ts";

/** In all, and not for each unit: a timer that repeats is never done. */
const MAX_WAIT_MS = 1000;
const INTERVAL_MS = 2;

const isTimer = (kind: string) => kind === "Timeout" || kind === "Immediate";
/** On a busy machine, an idle event loop may take this many intervals to show it. */
const FREE_INTERVALS = 3;

/** Begins the reason for no pass. Such an error may come from any unit that its process has run. */
export const THROWN_LATE = "an error was thrown from a timer or a promise";

const STILL_PENDING = `work that had not ended after ${MAX_WAIT_MS / 1000} s throws no error and changes no answer`;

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
  static isSettling = false;
  private left = MAX_WAIT_MS;
  /** About the last wait. */
  assumptions: readonly string[] = [];

  /** Waits until Node would exit, whatever kind of work keeps it from that. Nothing of our own may do so meanwhile. */
  settle(): Promise<void> {
    return new Promise((resolve) => {
      let intervals = 0;
      const end = (assumptions: readonly string[]) => {
        clearInterval(timer);
        process.off("beforeExit", onIdle);
        [this.assumptions, TimerWait.isSettling] = [assumptions, false];
        resolve();
      };
      const onIdle = () => end([]);
      const timer = setInterval(() => {
        if (++intervals <= FREE_INTERVALS) return;
        this.left -= INTERVAL_MS;
        if (this.left <= 0) end([STILL_PENDING]);
      }, INTERVAL_MS).unref();
      TimerWait.isSettling = true;
      process.on("beforeExit", onIdle);
      // Right after the last wait, Node would exit with no second notice.
      void setImmediate();
    });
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
      this.left -= performance.now() - start;
    }
    this.assumptions = isPending() ? [STILL_PENDING] : [];
  }
}
