import type { ConnectedInstance } from "../../formats/connected-instance.ts";
import { ratio } from "../../problem/numbers/arithmetic.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { roundDown, roundToNearest, roundUp } from "../../problem/numbers/rounding.ts";
import { CONFIDENCE } from "../../runner/scores/estimate.ts";
import type { Score, Scores } from "../../runner/scores/scores.ts";
import { counted, printable } from "../../support/printable.ts";
import { aligned } from "../columns.ts";
import { roundedFigure } from "../rounded-figure.ts";
import { traceLines } from "./trace-text.ts";

const SHOWN_DIGITS = 6;
const LONGEST_FRACTION = 12;

/** What `wmst run` prints. Sums are exact, and a rounded quotient is marked with "≈". */
export function scoresText(scores: Scores, input: ConnectedInstance): string {
  const { n, edges } = input.instance.graph;
  const { opt, eta, bound, results } = scores;
  const measures = [
    ["graph", `${counted(n, "vertex", "vertices")}, ${counted(edges.length, "edge")}`],
    ["OPT", `${opt}`],
    ["η", `${eta}`],
    ["ε = η/OPT", opt.sign() === 0 ? "undefined, since OPT is 0" : ratioText(eta, opt)],
    ["OPT + 2η", `${bound}`],
  ];
  const costs = results.map((score) => [
    printable(score.algorithm),
    `${score.cost}`,
    ratioText(score.cost, opt),
    guaranteeText(score, scores),
  ]);
  const sections = [
    aligned(measures),
    aligned([["algorithm", "cost", "ratio", "guarantee"], ...costs]),
    expectedLines(scores),
    estimateLines(scores),
    ...results.map(({ trace }) => (trace ? traceLines(trace, input) : [])),
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join("\n")] : [])).join("\n\n")}\n`;
}

function guaranteeText({ guaranteed, cost }: Score, { opt, bound }: Scores): string {
  if (!guaranteed) return `none known; here ${cost.lte(bound) ? "within" : "above"} OPT + 2η`;
  return opt.sign() === 0 ? "cost ≤ OPT + 2η" : `ratio ≤ 1 + 2ε ${ratioText(bound, opt).replace(/^(?!≈)/, "= ")}`;
}

function expectedLines({ opt, results }: Scores): string[] {
  const rows = results.flatMap(({ algorithm, expected }) =>
    expected ? [[printable(algorithm), exactText(expected), ratioText(expected, opt)]] : [],
  );
  if (rows.length === 0) return [];
  return ["In random order, exactly:", ...aligned([["algorithm", "expected cost", "ratio"], ...rows])];
}

function estimateLines({ opt, results }: Scores): string[] {
  const sampling = results[0]?.estimate;
  if (!sampling) return [];
  const rows = results.flatMap(({ algorithm, estimate }) => {
    if (!estimate) return [];
    const { mean, low, high } = estimate;
    const interval = low.eq(high)
      ? "none: all samples cost the same"
      : `${estimateText(low, roundDown)} to ${estimateText(high, roundUp)}`;
    return [[printable(algorithm), `≈ ${estimateText(mean, roundToNearest)}`, ratioText(mean, opt, false), interval]];
  });
  return [
    `In random order, an estimate from ${sampling.samples} orders (seed ${sampling.seed}):`,
    ...aligned([["algorithm", "estimated cost", "ratio", `${100 * CONFIDENCE}% confidence interval`], ...rows]),
  ];
}

function ratioText(value: Rational, opt: Rational, isExact = true): string {
  const quotient = ratio(value, opt);
  if (!quotient) return "undefined";
  return isExact && `${quotient}`.length <= LONGEST_FRACTION ? exactText(quotient) : roundedText(quotient);
}

/** A fraction is followed by its decimal digits. */
function exactText(value: Rational): string {
  return `${value}`.includes("/") ? `${value} ${roundedText(value)}` : `${value}`;
}

function roundedText(value: Rational): string {
  return `≈ ${roundedFigure(value, { digits: SHOWN_DIGITS })}`;
}

/** An estimate already stops at the digits that mean something, but those may be many. */
function estimateText(value: Rational, round: typeof roundToNearest): string {
  return `${value}`.length <= LONGEST_FRACTION ? `${value}` : roundedFigure(value, { digits: SHOWN_DIGITS, round });
}
