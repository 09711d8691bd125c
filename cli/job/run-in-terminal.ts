import { jobLoader } from "../../spec/loading/job-loader.ts";
import type { Job } from "../../src/runner/job.ts";
import { type JobResult, type RunOptions, runJob } from "../../src/runner/run-job.ts";
import type { Terminal } from "../terminal.ts";
import { untilInterrupted } from "../until-interrupted.ts";
import { Progress } from "./progress.ts";

/** Runs a job, with its notes and progress on standard error. Ctrl-C ends it with what is finished. */
export function runInTerminal(job: Job, options: RunOptions, terminal: Terminal): Promise<JobResult> {
  const deadline = options.time && Date.now() + 1000 * options.time;
  return untilInterrupted((signal) =>
    runJob(
      job,
      jobLoader,
      { ...options, signal },
      {
        err: terminal.err,
        progress: (pending, workers) => new Progress(terminal, pending, workers, deadline),
      },
    ),
  );
}
