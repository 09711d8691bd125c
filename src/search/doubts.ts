import { standingWarnings } from "../support/standing-warnings.ts";
import { Globals } from "../user-code/isolation/globals.ts";
import { standingObjection } from "../user-code/isolation/objection.ts";
import { TimerWait } from "../user-code/isolation/timers.ts";

export interface Doubted<Result> {
  readonly result: Result;
  readonly warnings: readonly string[];
  /** Why nothing that the search found is a pass. */
  readonly objection: string | undefined;
}

/** Runs a search on users' code, and gathers the doubts about that code which a worker would add to a unit's result. */
export async function withDoubts<Result>(search: () => Promise<Result>): Promise<Doubted<Result>> {
  const timers = new TimerWait();
  const { result, thrown } = await timers.after(search);
  Globals.goHome();
  return { result, warnings: [...standingWarnings(), ...timers.warnings], objection: thrown ?? standingObjection() };
}
