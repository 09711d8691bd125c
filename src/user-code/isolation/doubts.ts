import { standingCaveats } from "../../support/caveats.ts";
import { Globals } from "./globals.ts";
import { standingObjection } from "./objection.ts";
import { TimerWait } from "./timers.ts";

export interface Doubted<Result> {
  readonly result: Result;
  readonly warnings: readonly string[];
  readonly assumptions: readonly string[];
  /** Why nothing that the work found is a pass. */
  readonly objection: string | undefined;
}

/** Runs users' code in this process, and gathers the doubts about that code which a worker would add to a unit's result. */
export async function withDoubts<Result>(work: () => Promise<Result>): Promise<Doubted<Result>> {
  const timers = new TimerWait();
  const { result, thrown } = await timers.after(work);
  Globals.goHome();
  const caveats = standingCaveats(timers.assumptions);
  return { result, ...caveats, objection: thrown ?? standingObjection() ?? caveats.objection };
}
