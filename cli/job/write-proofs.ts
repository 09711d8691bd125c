import type { Job } from "../../src/runner/job.ts";
import { proofsOf } from "../../src/runner/proofs.ts";
import type { JobResult } from "../../src/runner/run-job.ts";
import type { Terminal } from "../terminal.ts";
import type { JobFlags } from "./flags.ts";

/** Writes what `--certificates` and `--smtlib` ask for. */
export async function writeProofs(
  { source, ids, scope }: Job,
  { table, reports }: JobResult,
  flags: JobFlags,
  terminal: Terminal,
) {
  // A manifest that is silent on parallel edges is from before there were any, so the default has to be spelt out.
  const stored = { ...scope, parallelEdges: scope.parallelEdges ?? "default" };
  const bundle = { job: JSON.parse(JSON.stringify({ source, ids, scope: stored })), groups: proofsOf(table, reports) };
  if (reports.some(({ cutShort }) => cutShort)) {
    const isEmpty = bundle.groups.every(({ proved }) => proved.length === 0);
    terminal.err(`note: ${isEmpty ? "no proof was finished, so none is" : "only the finished proofs are"} written\n`);
    if (isEmpty) return;
  }
  if (flags.certificates !== undefined) {
    await (await import("../../src/engines/certificates/write-certificates.ts")).writeCertificates(
      flags.certificates,
      bundle,
    );
  }
  if (flags.smtlib !== undefined) {
    await (await import("../../src/engines/certificates/write-smtlib.ts")).writeSmtlib(flags.smtlib, bundle);
  }
}
