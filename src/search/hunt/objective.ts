import type { Input, Inputs } from "../../claims/domain.ts";
import { instanceOf } from "../../problem/instance.ts";
import { edgeErrors, eta } from "../../problem/measures/error-measures.ts";
import { largest } from "../../problem/measures/extrema.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { instanceIn } from "../instance-in.ts";

/** What a margin is measured in, so that scaling all the weights does not make a case look worse. */
export interface Normaliser {
  readonly name: string;
  /** How many errors, or weights, a unit adds up. */
  readonly terms: number;
  unit(weights: readonly Weight[]): Weight;
  /** What is added to a margin before it is measured. */
  bonus(weights: readonly Weight[]): Weight;
}

export type Objective = (inputs: Inputs, input: Input) => Normaliser;

/** Measures in η, or where there is none, in the largest weight. */
export const plainObjective: Objective = (inputs, input) => {
  const graph = instanceIn(inputs, input)?.graph;
  const bonus = () => Rational.ZERO;
  if (graph) return { name: "η", terms: graph.n - 1, unit: (weights) => eta(instanceOf(graph, weights)), bonus };
  return {
    name: "the largest weight",
    terms: 1,
    unit: (weights) => (weights[0] ? largest(...weights) : Rational.ONE),
    bonus,
  };
};

/**
 * In units of η, one wrong prediction beats any half-built case with many, and a search gets stuck on it. This measures
 * in what η would be if all errors were as large as the largest, and rewards η itself, so each further error pays.
 */
export function spreadingObjective(reward: number): Objective {
  return (inputs, input) => {
    const plain = plainObjective(inputs, input);
    const graph = instanceIn(inputs, input)?.graph;
    if (!graph) return plain;
    return {
      ...plain,
      unit: (weights) => largest(...edgeErrors(instanceOf(graph, weights))).scale(plain.terms),
      bonus: (weights) => plain.unit(weights).scale(Math.round(100 * reward), 100),
    };
  };
}
