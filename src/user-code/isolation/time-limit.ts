import { createContext, Script } from "node:vm";
import { Misconduct, pulse, type Supervisor } from "./call-user-code.ts";

/** A call into users' code that takes this long has hung. Calls normally take microseconds. */
export const PATIENCE_MS = 3000;
/** Once code is known to hang, finding and shrinking the case takes many more hangs, so each gets less time. */
const IMPATIENCE = 30;
/** A time limit costs some 100 µs a call. Most hangs come within this many calls. */
const EARLY_CALLS = 500;
/**
 * Work that carries on after faults, as the tracing of every path does, could wait for hours. So every so many hangs one
 * is a plain error, which ends such work. It is more than shrinking ever waits for.
 */
const MAX_HANGS = 16;

/** A call that did not end in good time. */
export interface Stall {
  /** Its number. One past all calls stands for a stall in other work. */
  readonly call: number;
  readonly cause: "time" | "memory";
}

export const TIMED_OUT = Symbol("timed out");

let runner: { script: Script; context: { action?: () => unknown } } | undefined;
let interrupted = 0;

/** How often code was stopped by force. That skips `finally` blocks, so work that was under way proves nothing. */
export function interruptions(): number {
  return interrupted;
}

/** Why work in which a call was stopped gives no verdict, if that call does not hang when it is made again. */
export const SLOW_CALL =
  `a call was stopped for taking too long, and was quick when it was run again; the time limit is ${PATIENCE_MS / 1000} s ` +
  "for each call, so a slow set-up must be made quicker or spread over several calls";

/** Why a case that failed did not fail again, given the `interruptions` before it was found. */
export function describeUnrepeated(interruptionsBefore: number): string {
  if (interrupted > interruptionsBefore) return SLOW_CALL;
  return "a case failed, but not when it was run again; the code may use random numbers, the clock, or state kept between runs";
}

/** How an action ended, held back until `finish` returns its result or throws its exception. */
export interface Settled<Result> {
  finish(): Result;
}

export function settled<Result>(action: () => Result): Settled<Result> {
  try {
    const result = action();
    return { finish: () => result };
  } catch (error) {
    return {
      finish() {
        throw error;
      },
    };
  }
}

/**
 * Stops synchronous code after a time, within this thread. On a busy machine the time mostly
 * runs out while the timer's thread is started or joined, which says nothing about the code, and does not count.
 */
export function underTimeout<Result>(action: () => Result, milliseconds: number): Result | typeof TIMED_OUT {
  runner ??= { script: new Script("action()"), context: createContext({}) };
  const call: { begun?: true; end?: Settled<Result> } = {};
  runner.context.action = () => {
    call.begun = true;
    call.end = settled(action);
  };
  while (!call.begun) {
    try {
      runner.script.runInContext(runner.context, { timeout: Math.ceil(milliseconds) });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    }
  }
  if (call.end) return call.end.finish();
  interrupted++;
  return TIMED_OUT;
}

/** Gives every call the full time. */
export const patiently: Supervisor = (action, call) => {
  pulse[0] = -call;
  const result = underTimeout(action, PATIENCE_MS);
  if (result === TIMED_OUT) throw new Misconduct(describeStall("time"));
  return result;
};

/** For a rerun after a stall: the calls that may stall get a short time limit, which makes the stall a plain fault. */
export function cautiously({ call: stalled, cause }: Stall, patience = PATIENCE_MS): Supervisor {
  const before = interrupted;
  return (action, call) => {
    if (call > EARLY_CALLS && call < stalled && interrupted === before) return action();
    const result = underTimeout(action, patience / IMPATIENCE);
    if (result !== TIMED_OUT) return result;
    throw new ((interrupted - before) % MAX_HANGS === 0 ? Error : Misconduct)(describeStall(cause));
  };
}

export function describeStall(cause: Stall["cause"]): string {
  return cause === "time" ? "it hung: a call did not return" : "it ran out of memory: a call allocated without end";
}
