import { jobLoader } from "../../spec/loading/job-loader.ts";
import type { Job } from "../../src/runner/job.ts";
import { type JobResult, type RunOptions, runJob } from "../../src/runner/run-job.ts";
import type { Terminal } from "../terminal.ts";
import { Progress } from "./progress.ts";

/** Runs a job, with its notes and progress on standard error. */
export function runInTerminal(job: Job, options: RunOptions, terminal: Terminal): Promise<JobResult> {
  return runJob(job, jobLoader, options, {
    err: terminal.err,
    progress: (units, workers) => new Progress(terminal, units, workers),
  });
}
