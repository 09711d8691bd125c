import Papa from "papaparse";
import type { Rational } from "../../problem/numbers/rational.ts";
import { lastPlace, roundToNearest } from "../../problem/numbers/rounding.ts";
import { CONFIDENCE } from "../../runner/scores/estimate.ts";
import type { SweepResult } from "../../runner/sweep/sweep.ts";

const SWEEP_VERSION = 1;
/** As many as a float holds. */
const CSV_DIGITS = 17;

/** What `wmst sweep --json` prints. Every weight and ratio is exact, but for the ends of the intervals. */
export function sweepJson(sweep: SweepResult): string {
  const { vertices, edges, opt, noiseModel, repeats, seed } = sweep;
  const levels = sweep.summaries.map(({ noise, algorithm, epsilon, ratio, worst, interval }) => ({
    noise,
    algorithm: algorithm.name,
    epsilon,
    ratio,
    worst,
    interval: interval ? { ...interval, confidence: CONFIDENCE } : null,
  }));
  const runs = sweep.runs.map(({ noise, repeat, algorithm, cost, eta, epsilon, ratio, bound, withinBound }) => ({
    noise,
    repeat,
    algorithm: algorithm.name,
    cost,
    opt,
    eta,
    epsilon,
    ratio,
    guarantee: algorithm.guaranteed ? bound : null,
    withinBound,
  }));
  const violations = sweep.violations.length;
  return `${JSON.stringify({ version: SWEEP_VERSION, vertices, edges, opt, noiseModel, repeats, seed, violations, levels, runs })}\n`;
}

/** One row for each run, in which pandas and R read every figure as a number. */
export function sweepCsv({ runs, opt, noiseModel, seed }: SweepResult): string {
  const fields = "noise repeat algorithm cost opt eta epsilon ratio within_bound noise_model seed".split(" ");
  const data = runs.map(({ noise, repeat, algorithm, cost, eta, epsilon, ratio, withinBound }) => [
    decimal(noise),
    repeat,
    algorithm.name,
    ...[cost, opt, eta, epsilon, ratio].map(decimal),
    withinBound ? "TRUE" : "FALSE",
    noiseModel,
    seed,
  ]);
  return `${Papa.unparse({ fields, data }, { newline: "\n" })}\n`;
}

/** Exact wherever a decimal can be. */
function decimal(value: Rational): string {
  const text = `${value}`;
  return text.includes("/") ? `${roundToNearest(value, lastPlace(value, CSV_DIGITS))}` : text;
}
