import { between } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";

/** Levels lie one error apart, and an edge's two weights lie at neighbouring levels. */
export interface Staircase {
  /** The size of every error, a whole number of at least 100. */
  readonly k: number;
  readonly levels: number;
}

/** The two weights of one edge. */
export interface Step {
  readonly predicted: Rational;
  readonly actual: Rational;
}

/** Weights at one level differ by less than this. */
const SPREAD = 10;

/**
 * An edge with error ±k, whose near-ties mostly mislead. One that turns out heavier is predicted just below the true
 * weights of the level before, and one that turns out lighter weighs just more than the predictions of its level.
 */
export function drawStep(pick: Pick, { k, levels }: Staircase): Step {
  const isHeavier = pick(3) > 0;
  const level = isHeavier || pick(2) === 0 ? pick(levels) : 0;
  const misleading = isHeavier ? -SPREAD * level - pick(SPREAD) : between(pick, 1, SPREAD - 1);
  const lower = (level + 1) * k + (pick(8) > 0 ? misleading : -misleading);
  const [low, high] = [Rational.of(lower), Rational.of(lower + k)];
  return isHeavier ? { predicted: low, actual: high } : { predicted: high, actual: low };
}

/**
 * Where a step joins the arrivals. Mostly that is where it does most harm: a heavier one in order of prediction, and a
 * lighter one before all others or after them.
 */
export function withStep<Edge extends Step>(pick: Pick, arrivals: readonly Edge[], step: Edge): Edge[] {
  const isHeavier = ({ predicted, actual }: Step) => actual.gt(predicted);
  const harmful = () =>
    isHeavier(step)
      ? 1 + arrivals.findLastIndex((other) => isHeavier(other) && other.predicted.lt(step.predicted))
      : pick(2) * arrivals.length;
  return arrivals.toSpliced(pick(3) === 0 ? pick(arrivals.length + 1) : harmful(), 0, step);
}
