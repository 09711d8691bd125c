import { sweepText, violationsText } from "../../src/reports/sweep/sweep-text.ts";
import type { SweepResult } from "../../src/runner/sweep/sweep.ts";
import { EXIT, type ExitStatus } from "../exit-status.ts";
import { printsText, writeOutput } from "../output-file.ts";
import type { Terminal } from "../terminal.ts";
import type { SweepFlags } from "./sweep-flags.ts";

type Writer = (sweep: SweepResult, input: string) => Promise<string>;

const WRITERS = {
  json: async (sweep) => (await import("../../src/reports/sweep/sweep-data.ts")).sweepJson(sweep),
  csv: async (sweep) => (await import("../../src/reports/sweep/sweep-data.ts")).sweepCsv(sweep),
  svg: async (sweep) => `${(await import("../../src/reports/sweep/sweep-plot.ts")).sweepPlot(sweep, "epsilon").text}\n`,
  html: async (sweep, input) => (await import("../../src/reports/sweep/sweep-page.ts")).sweepHtml(sweep, input),
} satisfies Record<string, Writer>;

function outputsOf({ json, csv, svg, html }: SweepFlags) {
  const paths = [
    ["json", json ? "-" : undefined],
    ["csv", csv],
    ["svg", svg],
    ["html", html],
  ] as const;
  return paths.flatMap(([kind, path]) => (path === undefined ? [] : [{ kind, path }]));
}

export async function reportSweep(
  sweep: SweepResult,
  input: string,
  flags: SweepFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  if (printsText(flags)) terminal.out(sweepText(sweep));
  if (sweep.violations.length > 0) terminal.err(`error: ${violationsText(sweep)}\n`);
  for (const { kind, path } of outputsOf(flags)) writeOutput(path, await WRITERS[kind](sweep, input), terminal);
  return sweep.violations.length > 0 ? EXIT.refuted : EXIT.asExpected;
}
