import { jobLoader } from "../../spec/loading/job-loader.ts";
import type { Job } from "../../src/runner/job.ts";
import { bundleOf } from "../../src/runner/proofs.ts";
import type { JobListener } from "../../src/runner/run-job.ts";
import { type JobResult, type RunOptions, runJob } from "../../src/runner/run-job.ts";
import type { Terminal } from "../terminal.ts";
import { untilInterrupted } from "../until-interrupted.ts";
import { writePage } from "../write-page.ts";
import type { JobFlags } from "./flags.ts";
import { printResult } from "./print-result.ts";
import { Progress } from "./progress.ts";

/** Runs a job, with its notes and progress on standard error. Ctrl-C ends it with what is finished. */
export function runInTerminal(job: Job, options: RunOptions, terminal: Terminal): Promise<JobResult> {
  const deadline = options.time && Date.now() + 1000 * options.time;
  const progress: JobListener["progress"] = (pending, workers) => new Progress(terminal, pending, workers, deadline);
  return untilInterrupted((signal) => runJob(job, jobLoader, { ...options, signal }, { err: terminal.err, progress }));
}

/** Also prints the result, and writes the files that the flags ask for. */
export async function runAndPrint(job: Job, flags: JobFlags, terminal: Terminal, moreJson?: object) {
  const result = await runInTerminal(job, flags, terminal);
  const status = printResult(result, flags, terminal, moreJson);
  await writePage(flags, (pages) => pages.jobPage(result, flags.seed), terminal);
  if (job.keepProofs) await writeProofs(job, result, flags, terminal);
  return status;
}

async function writeProofs(job: Job, result: JobResult, { certificates, smtlib }: JobFlags, terminal: Terminal) {
  const bundle = bundleOf(job, result);
  if (result.reports.some(({ cutShort }) => cutShort)) {
    const isEmpty = bundle.groups.every(({ proved }) => proved.length === 0);
    terminal.err(`note: ${isEmpty ? "no proof was finished, so none is" : "only the finished proofs are"} written\n`);
    if (isEmpty) return;
  }
  if (certificates) {
    const { writeCertificates } = await import("../../src/engines/certificates/write-certificates.ts");
    await writeCertificates(certificates, bundle);
  }
  if (smtlib) await (await import("../../src/engines/certificates/write-smtlib.ts")).writeSmtlib(smtlib, bundle);
}
