import { counted, printable } from "../support/printable.ts";
import type { Checkpoint } from "./checkpoint.ts";
import type { Outcome, Result } from "./job-summary.ts";
import type { OpenJob } from "./open-job.ts";
import type { ScheduledUnit } from "./schedule.ts";
import type { Stop } from "./stop.ts";

export interface Resumption {
  readonly open: OpenJob;
  /** Whether the job runs users' code. */
  readonly isUsers: boolean;
  readonly stop: Promise<Stop> | undefined;
  readonly err: ((text: string) => void) | undefined;
}

type Stored = readonly [ScheduledUnit, Outcome];

/** What the checkpoint holds of these units, if it can be trusted. */
export async function resume(
  checkpoint: Checkpoint,
  units: readonly ScheduledUnit[],
  { open, isUsers, stop, err }: Resumption,
): Promise<Outcome[]> {
  const stored = units.flatMap((unit): Stored[] => {
    const outcome = checkpoint.load(unit);
    return outcome ? [[unit, outcome]] : [];
  });
  if (checkpoint.whyStale !== undefined)
    err?.(`note: work in the checkpoint is done again, since ${printable(checkpoint.whyStale)}\n`);
  if (stored.length === 0) return [];
  const isSame = !isUsers || (await Promise.race([isReproduced(stored, open), ...(stop ? [stop] : [])]));
  if (isSame === false) {
    checkpoint.clear();
    err?.("note: the checkpoint is dropped, since the code no longer does what it did then\n");
  }
  if (isSame !== true) return [];
  err?.(`note: resuming, with ${stored.length} of ${counted(units.length, "unit")} done\n`);
  return stored.map(([, outcome]) => outcome);
}

/** Users' code may rest on something that no record covers, so the units of the first round are done again. */
async function isReproduced(stored: readonly Stored[], open: OpenJob): Promise<boolean> {
  const [worker] = await open.workers(1);
  for (const [{ plan, unit, round }, { results }] of stored) {
    if (round > 1 || !worker) continue;
    const again = await worker.perform({ plan, unit, wanted: results.map(Boolean) });
    if (results.some((result, member) => result && gist(result) !== gist(again.results[member]))) return false;
  }
  return true;
}

function gist(result: Result | null | undefined): string {
  return [result?.cases, !result?.counterexample, result?.undecided, result?.broken].join();
}
