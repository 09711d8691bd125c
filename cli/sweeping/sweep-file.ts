import { checkedLevel } from "../../src/formats/predictions/noise.ts";
import { duration } from "../../src/runner/size.ts";
import { runSweep } from "../../src/runner/sweep/run-sweep.ts";
import type { SweepDesign } from "../../src/runner/sweep/sweep.ts";
import { InputError } from "../../src/support/errors.ts";
import { DEFAULT_ALGORITHMS, loadAlgorithms, variantOf } from "../algorithm-list.ts";
import type { ExitStatus } from "../exit-status.ts";
import { withStatusLine } from "../hunting/status-line.ts";
import { inputName } from "../input-bytes.ts";
import { loadInstance } from "../instance-input.ts";
import type { Terminal } from "../terminal.ts";
import type { SweepFlags } from "./sweep-flags.ts";
import { reportSweep } from "./sweep-output.ts";

const REDRAW_MS = 100;

export async function sweepFile(file: string, flags: SweepFlags, terminal: Terminal): Promise<ExitStatus> {
  const design = designOf(flags);
  const typed = [...new Set(flags.algorithm ?? DEFAULT_ALGORITHMS)];
  const algorithms = await loadAlgorithms(typed, flags);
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
