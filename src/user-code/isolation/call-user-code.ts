import { AlgorithmFault, Undecided } from "../../support/errors.ts";
import { standingRefusal } from "../git/refusal.ts";
import { interceptForbiddenCalls } from "./forbidden-calls.ts";

/** Users' code hung, exited or printed, as opposed to throwing. */
export class Misconduct extends AlgorithmFault {}

/** Makes a call on behalf of `callUserCode`, perhaps under a time limit. Calls are numbered from 1. */
export type Supervisor = <Result>(action: () => Result, call: number) => Result;

/**
 * The number of the call in progress, or 0 between calls. It is shared, so that a watchdog thread can read it. It is
 * negated while the call is under a time limit that must be left to run out.
 */
export const pulse = new Int32Array(new SharedArrayBuffer(4));

let calls = 0;
let supervisor: Supervisor | undefined;
let intercepting = false;
let suspectingAll = false;
/** What the call in progress did wrong. It is kept here because the code could catch an exception. */
let forbiddenCall: string | undefined;
/** What the code did wrong outside any call. Every later call fails with it. */
let lastingOffence: string | undefined;

/**
 * Goes around every call into users' code, and costs nanoseconds. It throws an `AlgorithmFault` if the code exits or
 * prints to standard output, and, in a worker or within `watchUserCode`, if it hangs. Exceptions pass through.
 */
export function callUserCode<Result>(action: () => Result): Result {
  if (!intercepting) intercept();
  const outer = pulse[0] ?? 0;
  if (outer === 0) {
    calls = (calls % 0x7fff_ffff) + 1;
    pulse[0] = calls;
    forbiddenCall = lastingOffence;
  }
  try {
    const result = supervisor && outer === 0 ? supervisor(action, calls) : action();
    // The code may have caught it, and gone another way than it once did.
    if (standingRefusal() !== undefined) throw new Undecided(standingRefusal());
    if (forbiddenCall === undefined) return result;
  } catch (error) {
    if (forbiddenCall === undefined) throw error;
  } finally {
    pulse[0] = outer;
  }
  throw new Misconduct(forbiddenCall);
}

/** Hands the calls from now on to a supervisor, or to none, and numbers them afresh. */
export function supervise(next: Supervisor | undefined): void {
  supervisor = next;
  calls = 0;
  pulse[0] = 0;
}

/** Blames users' code for whatever prints or exits outside a call too, as at import, until it is told to stop. */
export function suspectEverything(suspecting: boolean): void {
  if (!intercepting) intercept();
  suspectingAll = suspecting;
}

/** Imports users' code into a process that goes on afterwards. What it prints is held back, and is a fault. */
export async function whileImporting<Result>(name: string, load: () => Promise<Result>): Promise<Result> {
  suspectEverything(true);
  try {
    const result = await load();
    if (lastingOffence !== undefined) throw new Misconduct(`${name}: ${lastingOffence}`);
    return result;
  } finally {
    suspectEverything(false);
    lastingOffence = undefined;
  }
}

function intercept(): void {
  intercepting = true;
  interceptForbiddenCalls((deed) => {
    if (pulse[0] !== 0) forbiddenCall ??= deed;
    else if (suspectingAll) lastingOffence ??= `at import or from a timer, ${deed}`;
    return pulse[0] !== 0 || suspectingAll;
  });
}
