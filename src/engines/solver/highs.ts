import type { Highs } from "highs";
import { messageOf, Undecided } from "../../support/errors.ts";

let loading: Promise<Highs> | undefined;

/** The HiGHS linear programming solver, loaded on first use. It computes in floats, so it only ever proposes. */
export function loadHighs(): Promise<Highs> {
  loading ??= import("highs")
    .then((module) => (module.default as unknown as () => Promise<Highs>)())
    .catch((error: unknown) => {
      throw new Undecided(`the solver could not be loaded: ${messageOf(error)}`);
    });
  return loading;
}
