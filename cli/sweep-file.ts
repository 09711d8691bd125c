import { loadAlgorithms, variantOf } from "../spec/loading/algorithm-list.ts";
import { checkedLevel } from "../src/formats/predictions/noise.ts";
import { sweepText, violationsText } from "../src/reports/sweep/sweep-text.ts";
import { duration } from "../src/runner/size.ts";
import { runSweep } from "../src/runner/sweep/run-sweep.ts";
import type { SweepDesign, SweepResult } from "../src/runner/sweep/sweep.ts";
import { caveatLines, standingCaveats } from "../src/support/caveats.ts";
import { InputError, Undecided } from "../src/support/errors.ts";
import type { ExitStatus } from "./exit-status.ts";
import { EXIT } from "./exit-status.ts";
import { inputName } from "./input-bytes.ts";
import type { InstanceFlags } from "./instance-input.ts";
import { loadInstance } from "./instance-input.ts";
import type { ParamFlags } from "./options.ts";
import { DEFAULT_ALGORITHMS } from "./options.ts";
import { printsText, writeOutput } from "./output-file.ts";
import { withStatusLine } from "./status-line.ts";
import type { Terminal } from "./terminal.ts";

const REDRAW_MS = 100;

export interface SweepFlags extends InstanceFlags, ParamFlags {
  /** The levels, with commas between them. */
  readonly noise: string;
  readonly repeats: number;
  readonly seed: number;
  readonly algorithm?: readonly string[];
  readonly jobs?: number;
  readonly json?: boolean;
  readonly csv?: string;
  readonly svg?: string;
  readonly html?: string;
}

export async function sweepFile(file: string, flags: SweepFlags, terminal: Terminal): Promise<ExitStatus> {
  const design = designOf(flags);
  const typed = [...new Set(flags.algorithm ?? DEFAULT_ALGORITHMS)];
  const algorithms = await loadAlgorithms(typed, flags.param);
  const { objection, ...caveats } = standingCaveats();
  terminal.err(caveatLines(caveats));
  if (objection !== undefined) throw new Undecided(objection);
  const { instance } = await loadInstance(file, { ...flags, noise: "0" }, terminal);
  const sweep = await withStatusLine(terminal, (show) => {
    const started = Date.now();
    let shown = 0;
    const onProgress = (done: number, draws: number) => {
      if (Date.now() - shown < REDRAW_MS) return;
      shown = Date.now();
      const left = done > 0 ? `, about ${duration((1000 * (shown - started) * (draws - done)) / done)} left` : "";
      show(`${done * algorithms.length} of ${draws * algorithms.length} runs${left}`);
    };
    return runSweep(
      { instance, algorithms, design },
      { sources: typed.map(variantOf), params: flags.param, jobs: flags.jobs, onProgress, onStderr: terminal.err },
    );
  });
  return reportSweep(sweep, inputName(file), flags, terminal);
}

function designOf({ noise, noiseModel = "lognormal", repeats, seed }: SweepFlags): SweepDesign {
  const levels = noise.split(",").map((level) => checkedLevel(level, noiseModel));
  const repeated = levels.find((level, index) => levels.findIndex((other) => other.eq(level)) < index);
  if (repeated)
    throw new InputError(`--noise has the level ${repeated} twice; write levels with a point, as in 0,0.5,1`);
  return { levels, noiseModel, repeats, seed };
}

export async function reportSweep(sweep: SweepResult, input: string, flags: SweepFlags, terminal: Terminal) {
  const { json, csv, svg, html } = flags;
  const data = () => import("../src/reports/sweep/sweep-data.ts");
  const plot = () => import("../src/reports/sweep/sweep-plot.ts");
  const page = () => import("../src/reports/sweep/sweep-page.ts");
  if (printsText(flags)) terminal.out(sweepText(sweep));
  if (sweep.violations.length > 0) terminal.err(`error: ${violationsText(sweep)}\n`);
  if (json) terminal.out((await data()).sweepJson(sweep));
  if (csv) writeOutput(csv, (await data()).sweepCsv(sweep), terminal);
  if (svg) writeOutput(svg, `${(await plot()).sweepPlot(sweep, "epsilon").text}\n`, terminal);
  if (html) writeOutput(html, (await page()).sweepHtml(sweep, input), terminal);
  return sweep.violations.length > 0 ? EXIT.refuted : EXIT.asExpected;
}
