import { Undecided } from "../support/errors.ts";
import { userCodeOf } from "./claim-source.ts";
import { inProcess, type Worker } from "./execute.ts";
import type { Job, JobLoader } from "./job.ts";
import type { JobSummary } from "./job-summary.ts";
import { STOP_TEXT, type Stop } from "./stop.ts";
import { UnitRunner } from "./unit-runner.ts";
import type { Pool } from "./workers/pool.ts";

const PATIENCE_MS = 15_000;
const STILL_PLANNING =
  "note: still loading your code, and trying whether its runs merge; --engine random needs no such trial\n";

export interface OpenJob {
  readonly summary: JobSummary;
  /**
   * A single worker for built-in code is this process, unless it must be possible to stop it in the middle of a unit.
   * The modules that a job names only ever run in child processes.
   */
  workers(count: number, mustStop?: boolean): Promise<Worker[]>;
}

/** Plans the job, and ends its workers after use, whatever happens. */
export async function withJob<Result>(
  job: Job,
  { load, workerScript: script }: JobLoader,
  onStderr: ((text: string) => void) | undefined,
  use: (open: OpenJob) => Promise<Result>,
  stop?: Promise<Stop>,
): Promise<Result> {
  const userCode = userCodeOf(job.source);
  const runner = userCode.length > 0 ? undefined : new UnitRunner(await load(job));
  let pool: Pool | undefined;
  const children = async () => {
    if (!script) throw new Error("a job that names modules needs a worker script");
    const { Pool } = await import("./workers/pool.ts");
    // Workers get killed, so it is this process that owns the folder for their checkouts.
    if (userCode.some((code) => code.startsWith("git:")))
      (await import("../user-code/git/scratch-folder.ts")).scratchFolder();
    const subject = userCode.join(" or ") || "wmst";
    pool ??= new Pool({ script, job, runsUserCode: !runner, subject, onStderr }, runner?.summary);
    return pool;
  };
  const summary = async () => {
    const note = setTimeout(() => onStderr?.(STILL_PLANNING), PATIENCE_MS).unref();
    const loaded = await Promise.race([(await children()).summary(), ...(stop ? [stop] : [])]).finally(() =>
      clearTimeout(note),
    );
    if (typeof loaded === "string")
      throw new Undecided(`${STOP_TEXT[loaded]} before the claims were loaded and the work was planned`);
    return loaded;
  };
  try {
    return await use({
      summary: runner?.summary ?? (await summary()),
      workers: async (count, mustStop) =>
        runner && ((count <= 1 && !mustStop) || !script) ? [inProcess(runner)] : (await children()).workers(count || 1),
    });
  } finally {
    pool?.close();
  }
}
