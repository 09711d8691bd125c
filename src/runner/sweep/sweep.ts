import type { NoiseModel } from "../../formats/read-options.ts";
import { exact, total } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";
import { estimateMean } from "../scores/estimate.ts";

/** Enough for a table that gives all levels the same number of places. */
const MARGIN_DIGITS = 6;

/** What a sweep varies. A draw is one repeat at one level: predictions and an order, which every algorithm then gets. */
export interface SweepDesign {
  readonly levels: readonly Rational[];
  readonly noiseModel: NoiseModel;
  readonly repeats: number;
  readonly seed: number;
}

export interface SweptAlgorithm {
  readonly name: string;
  /** Whether the paper proves cost ≤ OPT + 2η for it. */
  readonly guaranteed: boolean;
}

export interface DrawResult {
  readonly eta: Rational;
  /** One for each algorithm. */
  readonly costs: readonly Rational[];
}

export interface Sweep extends SweepDesign {
  readonly vertices: number;
  readonly edges: number;
  /** Positive, and the same in every draw. */
  readonly opt: Rational;
  readonly algorithms: readonly SweptAlgorithm[];
  /** By level, and then by repeat. */
  readonly draws: readonly DrawResult[];
}

/** One algorithm on one draw. */
export interface SweepRun {
  readonly noise: Rational;
  readonly repeat: number;
  readonly algorithm: SweptAlgorithm;
  readonly cost: Rational;
  readonly eta: Rational;
  readonly ratio: Rational;
  readonly epsilon: Rational;
  /** OPT + 2η. */
  readonly bound: Rational;
  readonly withinBound: boolean;
}

/** One algorithm at one level. */
export interface LevelSummary {
  readonly noise: Rational;
  readonly algorithm: SweptAlgorithm;
  /** The exact means of ε and of ALG/OPT. */
  readonly epsilon: Rational;
  readonly ratio: Rational;
  readonly worst: Rational;
  /** For the true mean of ALG/OPT, rounded outwards. A sample without any spread gives none. */
  readonly interval: { readonly low: Rational; readonly high: Rational } | undefined;
}

export interface SweepResult extends Sweep {
  readonly runs: readonly SweepRun[];
  readonly summaries: readonly LevelSummary[];
  /** The runs that break the paper's guarantee. */
  readonly violations: readonly SweepRun[];
}

/** Checks each run against the guarantee, and sums up each level. */
export function sweepResult(sweep: Sweep): SweepResult {
  const { levels, repeats, algorithms, draws, opt } = sweep;
  const byLevel = levels.map((noise, level) => {
    const runs = draws.slice(level * repeats, (level + 1) * repeats).flatMap(({ eta, costs }, repeat) => {
      const [epsilon, bound] = [eta.dividedBy(opt), opt.add(eta.scale(2))];
      return costs.map((cost, index): SweepRun => {
        const algorithm = at(algorithms, index);
        return {
          noise,
          repeat,
          algorithm,
          cost,
          eta,
          ratio: cost.dividedBy(opt),
          epsilon,
          bound,
          withinBound: cost.lte(bound),
        };
      });
    });
    return { runs, summaries: algorithms.map((one) => summary(runs.filter(({ algorithm }) => algorithm === one))) };
  });
  const runs = byLevel.flatMap((level) => level.runs);
  const violations = runs.filter(({ algorithm, withinBound }) => algorithm.guaranteed && !withinBound);
  return { ...sweep, runs, summaries: byLevel.flatMap((level) => level.summaries), violations };
}

function summary(runs: readonly SweepRun[]): LevelSummary {
  const { noise, algorithm } = at(runs, 0);
  const mean = (values: readonly Rational[]) => exact(total(values)).scale(1, values.length);
  const ratios = runs.map(({ ratio }) => ratio);
  const [ratio, worst] = [mean(ratios), ratios.reduce((a, b) => (a.gte(b) ? a : b))];
  const estimate = worst.eq(ratio) ? undefined : estimateMean(ratios, MARGIN_DIGITS);
  // No tree costs less than OPT.
  const interval = estimate && {
    low: estimate.low.lt(Rational.ONE) ? Rational.ONE : estimate.low,
    high: estimate.high,
  };
  return { noise, algorithm, epsilon: mean(runs.map(({ epsilon }) => epsilon)), ratio, worst, interval };
}
