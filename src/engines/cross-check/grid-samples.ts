import type { Claim } from "../../claims/claim.ts";
import type { Input, Region } from "../../claims/domain.ts";
import { oneOf, shuffled } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { rationalOfFloat } from "../../problem/numbers/floats.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { Recorder } from "../../problem/runs/trace.ts";
import { Undecided, unlessThrown } from "../../support/errors.ts";
import { at, range } from "../../support/lists.ts";
import { literals } from "../../support/literals.ts";
import { graphOf } from "../graph-of.ts";
import { floatNotes } from "../over-the-reals.ts";
import { failureOn } from "../walk.ts";
import { describeInput, disagreement, type Objection } from "./objection.ts";

/** For a region whose weights are variables. Few values make many ties. */
const SMALL_WEIGHTS = [Rational.ONE, Rational.of(2), Rational.of(3)];

/** Runs the claim on weightings from the region's grid, in random orders and under random ties. */
export function checkOnGrid(claim: Claim, region: Region, samples: number, pick: Pick): Objection | undefined {
  for (let sample = 0; sample < samples; sample++) {
    // A run with a recorder uses no table, so that its trace can show each step.
    const failed = failureOn(claim, sampleInput(region, pick), pick, new Recorder());
    if (!failed) continue;
    const { found, violation } = failed;
    if (violation.fault !== undefined) return { failure: found };
    return disagreement(`${describeInput(found)}, the claim fails (${violation.expected})`);
  }
  return undefined;
}

/** Powers of two, from near the smallest float to near the largest. */
const MAGNITUDES = [-1000, -60, -30, 0, 30, 60, 1000].map((exponent) =>
  exponent < 0 ? Rational.of(1n, 1n << BigInt(-exponent)) : Rational.of(1n << BigInt(exponent)),
);

const SAMPLES_FOR_A_LITERAL = 4;

/**
 * A proof about plain numbers runs a copy of the code, so its paths cannot lead to a threshold that only the original
 * has. Huge and tiny weights do, and the numbers in its text. They would also show rounding, which a proof may rightly leave out.
 */
export function checkOnMagnitudes(claim: Claim, region: Region, samples: number, pick: Pick): Objection | undefined {
  const notes = floatNotes();
  if (!notes?.usesFloats) return undefined;
  const scaled = (weight: Rational) => weight.times(oneOf(pick, MAGNITUDES));
  const named = literals()
    .filter((value) => !notes.mayRound || (Number.isInteger(value) && value < 2 ** 31))
    .map((value) => (weight: Rational) => (pick(2) === 0 ? weight : rationalOfFloat(value)));
  const changes = [
    ...range(notes.mayRound ? 0 : 2 * samples).map(() => scaled),
    ...range(Math.min(samples, SAMPLES_FOR_A_LITERAL)).flatMap(() => named),
  ];
  for (const change of changes) {
    const input = sampleInput(region, pick);
    const weights = input.weights.map(change);
    const failed = unlessThrown(Undecided, () => failureOn(claim, { ...input, weights }, pick, new Recorder()));
    if (failed) return { failure: failed.found };
  }
  return undefined;
}

export function sampleInput({ shape, grid, arrivals }: Region, pick: Pick): Input {
  const weights = grid.map((values) => oneOf(pick, values.length > 0 ? values : SMALL_WEIGHTS));
  return { shape, weights, order: shuffled(pick, range(arrivals)) };
}

/** Few, so that they still tie, and far apart, so that they pass the thresholds that a grid does not. */
const SPREAD_WEIGHTS = [1, 2, 7, 100].map((value) => Rational.of(value));

/** Inputs from the region's grid, and as many again with spread weights if its weights are variables. */
export function sampleInputs(region: Region, samples: number, pick: Pick): Input[] {
  const spread = { ...region, grid: region.grid.map((values) => (values.length > 0 ? values : SPREAD_WEIGHTS)) };
  const regions = region.grid.some((values) => values.length === 0) ? [region, spread] : [region];
  const inputs = regions.flatMap((each) => range(samples).map(() => sampleInput(each, pick)));
  const { weights, ...first } = sampleInput(region, pick);
  // No draw is likely to make all weights equal, or all predictions right.
  const periods = weights.length === 2 * Object(graphOf(region.shape)).edges?.length ? [1, weights.length / 2] : [];
  const repeating = (period: number) => ({ ...first, weights: weights.map((_, index) => at(weights, index % period)) });
  return [...inputs, ...periods.map(repeating)];
}
