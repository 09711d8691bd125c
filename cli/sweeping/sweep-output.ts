import { sweepText, violationsText } from "../../src/reports/sweep/sweep-text.ts";
import type { SweepResult } from "../../src/runner/sweep/sweep.ts";
import { InputError } from "../../src/support/errors.ts";
import { EXIT, type ExitStatus } from "../exit-status.ts";
import { writeOutput } from "../output-file.ts";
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

/** `checkValues` has seen to the files, as for every command. */
export function checkOutputs(flags: SweepFlags): void {
  const [first, second] = outputsOf(flags).filter(({ path }) => path === "-");
  if (first && second) {
    throw new InputError(`--${first.kind} and --${second.kind} would both write to standard output; give one a file`);
  }
}

export async function reportSweep(
  sweep: SweepResult,
  input: string,
  flags: SweepFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const outputs = outputsOf(flags);
  if (!outputs.some(({ path }) => path === "-")) terminal.out(sweepText(sweep));
  if (sweep.violations.length > 0) terminal.err(`error: ${violationsText(sweep)}\n`);
  for (const { kind, path } of outputs)
    await writeOutput(await WRITERS[kind](sweep, input), { output: path }, terminal);
  return sweep.violations.length > 0 ? EXIT.refuted : EXIT.asExpected;
}
