import { setImmediate, setTimeout } from "node:timers/promises";

/** In all, and not for each unit: a timer that repeats is never done. */
const MAX_WAIT_MS = 1000;
const INTERVAL_MS = 2;

/** How many timers keep this process alive. */
export function pendingTimers(): number {
  return process.getActiveResourcesInfo().filter((kind) => kind === "Timeout" || kind === "Immediate").length;
}

/** Lets the timers and promises that users' code has left run before a result counts, since they may yet throw. */
export class TimerWait {
  private left = MAX_WAIT_MS;

  /** `others` is how many timers were pending before that code ran. */
  async settle(others = 0): Promise<void> {
    await setImmediate();
    while (this.left > 0 && pendingTimers() > others) {
      const start = performance.now();
      await setTimeout(INTERVAL_MS);
      this.left -= performance.now() - start;
    }
  }
}
