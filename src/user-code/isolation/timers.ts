import { createHook } from "node:async_hooks";
import { setImmediate, setTimeout } from "node:timers/promises";

/** In all, and not for each unit: a timer that repeats is never done. */
const MAX_WAIT_MS = 1000;
const INTERVAL_MS = 2;

const isTimer = (kind: string) => kind === "Timeout" || kind === "Immediate";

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

  /** Waits for all the timers that keep this process alive. */
  settle(): Promise<void> {
    return this.waitWhile(() => process.getActiveResourcesInfo().some(isTimer));
  }

  /** Does the work, and waits for the timers made meanwhile. In a count, an older one that ends would hide a new one. */
  async after<Result>(work: () => Promise<Result>): Promise<Result> {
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
      return result;
    } finally {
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
  }
}
