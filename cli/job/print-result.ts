import type { ClaimReport } from "../../src/engines/report.ts";
import { formatJunit } from "../../src/reports/junit.ts";
import { reportToJson } from "../../src/reports/reports-json.ts";
import { formatReports } from "../../src/reports/reports-text.ts";
import { originOf } from "../../src/runner/claim-source.ts";
import { saveCounterexample } from "../../src/runner/corpus.ts";
import type { JobResult } from "../../src/runner/run-job.ts";
import { sealShard } from "../../src/runner/shards.ts";
import { STOP_TEXT } from "../../src/runner/stop.ts";
import { isAsExpected } from "../../src/runner/verdicts.ts";
import { at } from "../../src/support/lists.ts";
import { type ParameterValues, parametersText } from "../../src/user-code/parameters.ts";
import { EXIT, type ExitStatus } from "../exit-status.ts";
import { printsText, writeOutput } from "../output-file.ts";
import type { Terminal } from "../terminal.ts";
import type { OutputFlags } from "./flags.ts";
import { replayCommand } from "./replay-command.ts";

/** Prints the reports, writes the files that the flags ask for, and returns the exit status. */
export function printResult(
  result: Omit<JobResult, "table"> & Partial<JobResult>,
  flags: OutputFlags,
  terminal: Terminal,
  moreJson: object = {},
): ExitStatus {
  const { source, reports, shard } = result;
  const { json, verbose, junit } = flags;
  // The corpus is part of the scope, so a shard that added to it would not merge with those that start later.
  const corpus = shard ? undefined : flags.corpus;
  const origin = originOf(source);
  const params = result.table?.summary.params;
  const stoppedBy = reports.some(({ cutShort }) => cutShort) ? result.table?.stop : undefined;
  const problems = shard?.outcomes.flatMap(({ results }) => results.flatMap((entry) => entry?.broken ?? [])) ?? [];
  if (json) {
    const claims = reports.map((report) => reportToJson(report, origin));
    const document = { ...(source.diff ? at(claims, 0) : { claims }), params, stoppedBy, ...moreJson };
    terminal.out(`${shard ? JSON.stringify(sealShard(document, shard)) : JSON.stringify(document, null, 2)}\n`);
  } else if (printsText(flags)) {
    const { colour, columns } = terminal;
    const replay = (found: NonNullable<ClaimReport["counterexample"]>) =>
      replayCommand(found, source, terminal, corpus);
    const shown = shard ? reports.filter(({ verdict }) => verdict === "refuted") : reports;
    const options = { colour, columns, verbose, isPaper: !origin, replayCommand: replay };
    if (shown.length > 0) terminal.out(formatReports(shown, options));
    terminal.out(parametersLine(params));
    if (stoppedBy) terminal.out(`Not finished: ${STOP_TEXT[stoppedBy]}, so the scopes cover only what was done.\n`);
    if (shard)
      terminal.out(
        `This is only shard ${shard.index}/${shard.count}. For verdicts, run each with --json and merge them.\n`,
      );
  }
  for (const problem of new Set(problems)) terminal.err(`error: ${problem}\n`);
  if (shard && flags.corpus !== undefined && reports.some(({ counterexample }) => counterexample))
    terminal.err("note: a shard only reads the corpus; merge --corpus saves the counterexamples\n");
  // The results come first, so that a file which cannot be written does not cost them.
  for (const { counterexample } of reports) {
    if (corpus !== undefined && counterexample) saveCounterexample(corpus, counterexample, origin);
  }
  // Only --time is leave to do less.
  const fallsShort = stoppedBy === "interrupt" || (stoppedBy === "time" && flags.strict === true);
  const isDeferred = (report: ClaimReport) =>
    !fallsShort &&
    (shard ? problems.length === 0 && report.verdict !== "refuted" : report.cutShort === true && isAsExpected(report));
  if (junit !== undefined) {
    // A run that has no units checks all its claims at once.
    const seconds =
      result.table?.seconds() ?? new Map(reports.map(({ id }) => [id, process.uptime() / reports.length]));
    writeOutput(junit, formatJunit(reports, seconds, isDeferred, params), terminal);
  }
  const status = exitStatusOf(reports.filter((report) => !isDeferred(report)));
  return status === EXIT.asExpected && fallsShort ? EXIT.inconclusive : status;
}

export function parametersLine(params: ParameterValues | undefined): string {
  return params ? `Parameters: ${parametersText(params)}\n` : "";
}

export function exitStatusOf(reports: readonly ClaimReport[]): ExitStatus {
  const unexpected = reports.filter((report) => !isAsExpected(report));
  if (unexpected.some(({ verdict }) => verdict === "refuted")) return EXIT.refuted;
  return unexpected.length > 0 ? EXIT.inconclusive : EXIT.asExpected;
}
