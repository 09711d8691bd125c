import { toLowestTerms } from "../../src/problem/numbers/arithmetic.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { roundDown, roundUp } from "../../src/problem/numbers/rounding.ts";
import { at, range } from "../../src/support/lists.ts";
import type { EdgeWeights } from "../sampling/draw-weights.ts";
import { checkedValues } from "../validity.ts";
import { approximations, lowerIntegers, plainerNumbers } from "./lower-numbers.ts";
import { onlySimpler } from "./simplicity.ts";

type Weights = readonly Rational[];

/** With more weights than this, only an edge's own ŵ and w count as a pair. */
const MOST_PAIRED_FREELY = 12;
const ROUNDED_MAXIMA = [2, 3, 4, 5, 6, 8, 10, 20, 100, 1000, 1_000_000];

export function simplerWeights(weights: EdgeWeights): Generator<EdgeWeights> {
  return onlySimpler(weights, lowerWeights(weights));
}

/** Proposes positive weights for the same edges: the steps that can lower them most come first. */
export function* lowerWeights<Case extends EdgeWeights>(original: Case): Generator<Case> {
  const weights = [...original.predicted, ...original.actual];
  const edges = original.predicted.length;
  if (edges === 0) return;
  for (const step of [rescaled, toOne, inRatio, shifted, singly, atDistance]) {
    for (const lower of step(weights))
      yield { ...original, predicted: lower.slice(0, edges), actual: lower.slice(edges) };
  }
}

function* rescaled(weights: Weights): Generator<Weights> {
  const values = checkedValues(weights);
  yield weights.map(() => Rational.ONE);
  yield weights.map((weight) => Rational.of(1 + values.findIndex((value) => value.eq(weight))));
  const largest = at(values, values.length - 1);
  for (const maximum of ROUNDED_MAXIMA) {
    yield weights.map((weight) => roundUp(weight.scale(maximum).dividedBy(largest), Rational.ONE));
  }
  const factor = toLowestTerms(values);
  yield weights.map((weight) => weight.times(factor));
}

function* toOne(weights: Weights): Generator<Weights> {
  for (const index of weights.keys()) yield weights.with(index, Rational.ONE);
}

/** Narrows the gap below a value, and moves all that lie above along. That keeps their order and their differences. */
function* shifted(weights: Weights): Generator<Weights> {
  const values = checkedValues(weights);
  for (const [index, value] of values.entries()) {
    const gap = value.sub(values[index - 1] ?? Rational.ZERO);
    for (const narrower of [...(index > 0 ? [Rational.ZERO] : []), ...plainerNumbers(gap)]) {
      const drop = gap.sub(narrower);
      yield weights.map((weight) => (weight.gte(value) ? weight.sub(drop) : weight));
    }
  }
}

/** Equal weights move together first, which keeps their ties. */
function* singly(weights: Weights): Generator<Weights> {
  for (const value of checkedValues(weights)) {
    if (weights.filter((weight) => weight.eq(value)).length === 1) continue;
    for (const plainer of plainerNumbers(value)) yield weights.map((weight) => (weight.eq(value) ? plainer : weight));
  }
  for (const [index, weight] of weights.entries()) {
    for (const plainer of plainerNumbers(weight)) yield weights.with(index, plainer);
  }
}

/** Two weights in a narrow ratio can only come down together. Singly, they would take turns in tiny steps. */
function* inRatio(weights: Weights): Generator<Weights> {
  for (const [i, j] of pairsIn(weights)) {
    for (const { numerator, denominator } of approximations(at(weights, i).dividedBy(at(weights, j)))) {
      yield weights.with(i, Rational.of(numerator)).with(j, Rational.of(denominator));
    }
  }
}

function* atDistance(weights: Weights): Generator<Weights> {
  for (const [i, j] of pairsIn(weights)) {
    const [a, b] = [at(weights, i), at(weights, j)];
    const least = BigInt(roundDown(a.lt(b) ? a : b, Rational.ONE).numerator);
    for (const lower of lowerIntegers(least)) {
      const drop = Rational.of(least - lower);
      yield weights.with(i, a.sub(drop)).with(j, b.sub(drop));
    }
  }
}

function pairsIn({ length }: Weights): (readonly [number, number])[] {
  if (length > MOST_PAIRED_FREELY) return range(length / 2).map((edge) => [edge, length / 2 + edge]);
  return range(length).flatMap((j) => range(j).map((i) => [i, j] as const));
}
