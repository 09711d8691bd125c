import type { Highs } from "highs";
import { Undecided } from "../../support/errors.ts";

let loading: Promise<Highs | undefined> | undefined;
let loaded: { readonly highs: Highs | undefined } | undefined;
/** The work in progress that can start again once HiGHS is loaded. */
let restartable: { needsHighs: boolean } | undefined;

/**
 * The HiGHS linear programming solver, or undefined where it cannot run: WebAssembly reserves 10 GB of addresses, which
 * a cluster's `ulimit -v` may refuse. It computes in floats, so it only ever proposes.
 */
export function loadHighs(): Promise<Highs | undefined> {
  loading ??= import("highs")
    .then((module) => (module.default as unknown as () => Promise<Highs>)())
    .catch(() => undefined)
    .then((highs) => {
      loaded = { highs };
      return highs;
    });
  return loading;
}

/** HiGHS for synchronous code, which cannot wait for it. If it is not loaded yet, `withHighsOnDemand` starts again. */
export function demandHighs(): Highs | undefined {
  if (loaded || !restartable) return loaded?.highs;
  restartable.needsHighs = true;
  throw new Undecided("the solver is not loaded yet");
}

/**
 * Runs work that has no effect but its result, and runs it again with HiGHS if it asks for that before its first
 * `await`. So the result does not depend on what was loaded before, and most proofs never load HiGHS.
 */
export async function withHighsOnDemand<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  const attempt = { needsHighs: false };
  restartable = attempt;
  const first = (async () => work())();
  restartable = undefined;
  if (!attempt.needsHighs) return first;
  await Promise.allSettled([first, loadHighs()]);
  return work();
}
