import { userCodeOf } from "./claim-source.ts";
import { inProcess, type Worker } from "./execute.ts";
import type { Job, JobLoader } from "./job.ts";
import type { JobSummary } from "./job-summary.ts";
import { UnitRunner } from "./unit-runner.ts";
import type { Pool } from "./workers/pool.ts";

export interface OpenJob {
  readonly summary: JobSummary;
  /** A single worker for built-in code is this process. The modules that a job names only ever run in child processes. */
  workers(count: number): Promise<Worker[]>;
}

/** Plans the job, and ends its workers after use, whatever happens. */
export async function withJob<Result>(
  job: Job,
  { load, workerScript: script }: JobLoader,
  onStderr: ((text: string) => void) | undefined,
  use: (open: OpenJob) => Promise<Result>,
): Promise<Result> {
  const userCode = userCodeOf(job.source);
  const runner = userCode.length > 0 ? undefined : new UnitRunner(await load(job));
  let pool: Pool<Job> | undefined;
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
  try {
    return await use({
      summary: runner?.summary ?? (await (await children()).summary()),
      workers: async (count) =>
        runner && (count <= 1 || !script) ? [inProcess(runner)] : (await children()).workers(count || 1),
    });
  } finally {
    pool?.close();
  }
}
