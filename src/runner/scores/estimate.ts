import { exact, total } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { lastPlace, roundDown, roundToNearest, roundUp } from "../../problem/numbers/rounding.ts";

export const CONFIDENCE = 0.95;

/** Student's t for that confidence, rounded up, by degrees of freedom. Between two entries the wider one serves. */
// biome-ignore format: a table
const T_QUANTILES = [
  [1, 12.707], [2, 4.303], [3, 3.183], [4, 2.777], [5, 2.571], [6, 2.447], [7, 2.365], [8, 2.307], [9, 2.263],
  [12, 2.179], [15, 2.132], [19, 2.094], [29, 2.046], [49, 2.01], [99, 1.985], [199, 1.972], [999, 1.963],
] as const;

const MARGIN_DIGITS = 2;
const FLOAT_STEPS = 2 ** 48;

/** A sample's mean, and a confidence interval for the true mean. All three stop at the digits that mean something. */
export interface Estimate {
  readonly mean: Rational;
  readonly low: Rational;
  readonly high: Rational;
}

/** Needs at least two costs. */
export function estimateMean(costs: readonly Rational[], marginDigits = MARGIN_DIGITS): Estimate {
  const count = costs.length;
  const mean = exact(total(costs)).scale(1, count);
  const deviations = costs.map((cost) => cost.sub(mean).abs());
  const widest = deviations.reduce((a, b) => (a.gte(b) ? a : b));
  if (widest.sign() === 0) return { mean, low: mean, high: mean };

  // As shares of the widest, deviations of any size square without overflow.
  const squares = deviations.reduce((sum, deviation) => sum + deviation.dividedBy(widest).approximate() ** 2, 0);
  const [, t] = T_QUANTILES.findLast(([freedom]) => freedom < count) ?? T_QUANTILES[0];
  const margin = widest.scale(Math.ceil(t * Math.sqrt(squares / (count - 1) / count) * FLOAT_STEPS), FLOAT_STEPS);
  const place = lastPlace(margin, marginDigits);
  // No cost is negative.
  const low = mean.gt(margin) ? roundDown(mean.sub(margin), place) : Rational.ZERO;
  return { mean: roundToNearest(mean, place), low, high: roundUp(mean.add(margin), place) };
}
