import { levelMeaning } from "../../formats/predictions/noise.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { lastPlace, roundDown, roundToNearest, roundUp } from "../../problem/numbers/rounding.ts";
import { CONFIDENCE } from "../../runner/scores/estimate.ts";
import type { LevelSummary, SweepResult, SweptAlgorithm } from "../../runner/sweep/sweep.ts";
import { counted, listedBelow, printable } from "../../support/printable.ts";
import { aligned } from "../columns.ts";
import { roundedFigure } from "../rounded-figure.ts";

const EPSILON_DIGITS = 4;
/** Of the largest mean's excess over 1, which is what the experiment is about. */
const EXCESS_DIGITS = 3;
const FEWEST_PLACES = 4;
const LONGEST_RATIO = 10;

/** What `wmst sweep` prints. */
export function sweepText(sweep: SweepResult): string {
  const { vertices, edges, opt, noiseModel, repeats, seed, summaries } = sweep;
  const setting = [
    ["graph", `${counted(vertices, "vertex", "vertices")}, ${counted(edges, "edge")}`],
    ["OPT", `${opt}`],
    ["noise", levelMeaning(noiseModel)],
    ["repeats", `${repeats} at each level, in random order (seed ${seed})`],
  ];
  const place = ratioPlace(summaries);
  const fixed = (value: Rational, round = roundToNearest) => ratioText(value, place, round);
  const rows = summaries.map(({ noise, epsilon, algorithm, ratio, worst, interval }) => [
    `${noise}`,
    roundedFigure(epsilon, { digits: EPSILON_DIGITS }),
    printable(algorithm.name),
    fixed(ratio),
    interval
      ? `${fixed(interval.low, roundDown)} to ${fixed(interval.high, roundUp)}`
      : `none: ${repeats === 1 ? "one run" : "all cost the same"}`,
    fixed(worst),
  ]);
  const header = ["noise", "mean ε", "algorithm", "mean ALG/OPT", `${100 * CONFIDENCE}% confidence interval`, "worst"];
  const sections = [aligned(setting), aligned([header, ...rows]), sweep.algorithms.map((one) => boundLine(sweep, one))];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function ratioPlace(summaries: readonly LevelSummary[]): Rational {
  const excess = summaries.reduce((most, { ratio }) => (ratio.gt(most) ? ratio : most), Rational.ONE).sub(Rational.ONE);
  const coarsest = Rational.ofDecimal(1, FEWEST_PLACES);
  const place = excess.sign() === 0 ? coarsest : lastPlace(excess, EXCESS_DIGITS);
  return place.lt(coarsest) ? place : coarsest;
}

/** A ratio that is very near 1, or very large, would take many digits that say nothing. */
function ratioText(ratio: Rational, place: Rational, round: typeof roundToNearest): string {
  const plain = withPlaces(round(ratio, place), place);
  if (plain.length <= LONGEST_RATIO) return plain;
  const excess = ratio.sub(Rational.ONE);
  if (excess.abs().gte(Rational.ONE)) return roundedFigure(ratio, { digits: EPSILON_DIGITS, round });
  return `1 + ${roundedFigure(excess, { digits: EXCESS_DIGITS, exponentFrom: 4, round })}`.replace("+ -", "− ");
}

/** With zeros at the end, so that a column's points line up. */
function withPlaces(value: Rational, place: Rational): string {
  const [whole, fraction = ""] = `${value}`.split(".");
  return `${whole}.${fraction.padEnd(`${place}`.length - "0.".length, "0")}`;
}

function boundLine({ runs, draws }: SweepResult, algorithm: SweptAlgorithm): string {
  const above = runs.filter((run) => run.algorithm === algorithm && !run.withinBound).length;
  const [name, all] = [printable(algorithm.name), counted(draws.length, "run")];
  if (!algorithm.guaranteed)
    return `${name} has no known guarantee. It stayed within OPT + 2η in ${draws.length - above} of ${all}.`;
  return above === 0
    ? `${name} kept its guarantee, cost ≤ OPT + 2η, in ${draws.length} of ${all}.`
    : `${name} BROKE its guarantee, cost ≤ OPT + 2η, in ${above} of ${all}.`;
}

export function violationsText({ violations, seed }: SweepResult): string {
  const lines = listedBelow(
    violations,
    ({ algorithm, noise, repeat, cost, bound }) =>
      `${printable(algorithm.name)} at noise ${noise}, in repeat ${repeat} of seed ${seed}: ${cost} > ${bound}`,
  );
  return `the paper's guarantee, cost ≤ OPT + 2η, fails in ${counted(violations.length, "run")}:${lines}`;
}
