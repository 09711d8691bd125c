import { Worker } from "node:worker_threads";
import { pulse } from "./call-user-code.ts";
import { PATIENCE_MS, type Stall } from "./time-limit.ts";

/** The descriptor on which a dying worker says why. */
export const LAST_WORDS = 4;

/** A stall's `call` is 0 where the event loop was blocked outside any unit, as at import. */
export type LastWords = { readonly stall: Stall } | { readonly crash: string };

export interface Watched {
  readonly pulse: Int32Array;
  /** Counts turns of the event loop. It is 0 during our own long computations. */
  readonly turn: Int32Array;
  readonly parent: number;
  readonly descriptor: number;
  readonly patienceMs: number;
}

/** Ends this process if users' code stalls in it, or if its parent is gone. */
export function startWatchdog(turn: Int32Array): void {
  const workerData: Watched = { pulse, turn, parent: process.ppid, descriptor: LAST_WORDS, patienceMs: PATIENCE_MS };
  const code = `(${keepWatch})(require("node:worker_threads").workerData, process, require("node:fs").writeSync)`;
  new Worker(code, { eval: true, workerData, execArgv: [] }).unref();
}

/**
 * It runs from its own text in a bare thread, so it may use nothing from this module. Time is the process's CPU time,
 * which a busy machine does not use up. Code that sleeps gets ten times as long by the clock.
 */
export function keepWatch(watched: Watched, host: NodeJS.Process, write: (descriptor: number, text: string) => void) {
  const [INTERVAL_MS, MAX_GROWTH] = [25, 2 ** 29];
  let since = { mark: 0, cpu: 0, memory: 0, looks: 0 };
  return setInterval(() => {
    const call = Atomics.load(watched.pulse, 0);
    const mark = call || -Atomics.load(watched.turn, 0);
    const { user, system } = host.cpuUsage();
    const now = { mark, cpu: (user + system) / 1000, memory: host.memoryUsage.rss(), looks: 0 };
    if (mark === 0 || mark !== since.mark) since = now;
    const patience = watched.patienceMs * (call ? 1 : 2);
    const slow = (call >= 0 && now.cpu - since.cpu > patience) || ++since.looks * INTERVAL_MS > 10 * watched.patienceMs;
    const cause = now.memory - since.memory > MAX_GROWTH ? "memory" : slow && "time";
    if (!cause && host.ppid === watched.parent) return;
    try {
      if (cause) write(watched.descriptor, JSON.stringify({ stall: { call, cause } }));
    } finally {
      // A worker leads a process group, which holds whatever its code has started.
      host.kill(host.platform === "win32" ? host.pid : -host.pid, "SIGKILL");
    }
  }, INTERVAL_MS);
}
