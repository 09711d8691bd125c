import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import type { PlayOptions } from "../../src/problem/runs/play.ts";
import { InputError } from "../../src/support/errors.ts";
import { triangle } from "../families/triangle.ts";
import { type Game, game } from "./game.ts";

export interface TriangleParameters {
  /** The weight of the first edge. */
  readonly k: Weight;
  /** The weight of the second edge, if the first is rejected. */
  readonly K: Weight;
}

const { ONE } = Rational;

/** Whether k and K suit the triangle of Theorem 1: 1 ≤ k < K. */
export const isTriangleInRange = ({ k, K }: TriangleParameters) => k.gte(ONE) && K.gt(k);

/** Theorem 1. Every prediction is 1. Whatever the algorithm does with the first edge, the second makes that a mistake. */
export function triangleAdversary(algorithm: Algorithm, { k, K }: TriangleParameters, options?: PlayOptions): Game {
  if (!isTriangleInRange({ k, K })) throw new InputError(`the triangle needs 1 ≤ k < K, but k is ${k} and K is ${K}`);
  const weigh = (edge: number, [accepted]: readonly boolean[]) => (edge === 0 ? k : edge === 1 && !accepted ? K : ONE);
  return game(algorithm, { ...triangle(), predicted: [ONE, ONE, ONE] }, weigh, options);
}

/** Parameters with which ALG/OPT exceeds f(η₂) in both branches, where η₂ is 0 and k − 1. */
export function triangleBeating(f: (eta2: Rational) => Rational): TriangleParameters {
  const k = f(Rational.ZERO).abs().scale(2).add(ONE);
  return { k, K: k.add(ONE).times(f(k.sub(ONE)).abs().add(ONE)) };
}
