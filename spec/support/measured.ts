import { at, type Choices, type Instance, kruskal, lessThan, total, trueCost, type Weight } from "../../src/index.ts";
import { TieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { ranked } from "../../src/problem/graphs/forests.ts";
import { range } from "../../src/support/lists.ts";

export interface Measured {
  readonly instance: Instance;
  readonly optimum: Weight;
  readonly error: Weight;
}

/**
 * An instance with its OPT and η, found by sorting. On symbolic weights `opt` and `eta` keep every tree and every set of
 * errors open, and a large member of a family has too many. Its few parameters leave sorting only a few ways to go.
 */
export function measured(instance: Instance): Measured {
  const { graph, predicted, actual } = instance;
  const errors = actual.map((weight, edge) => {
    const prediction = at(predicted, edge);
    return prediction.lte(weight) ? weight.sub(prediction) : prediction.sub(weight);
  });
  const largestErrors = ranked(errors).slice(1 - graph.n);
  return {
    instance,
    optimum: trueCost(instance, kruskal(graph, actual)),
    error: total(largestErrors.map((edge) => at(errors, edge))),
  };
}

/** The same tie-breaks, found by sorting too. On symbolic weights the engine's own list every spanning tree. */
export const bySorting = (choices: Choices): Choices => new TieBreaks((count) => choices.anyOf(range(count)));

// Every member of a family shows these, so even a few samples are never vacuous.
export const theCostIsAboveTheOptimum = {
  "the algorithm pays more than OPT": ({ optimum, cost }: Measured & { readonly cost: Weight }) =>
    lessThan(optimum, cost),
};

export const theMeanIsAboveTheOptimum = {
  "the mean cost is above OPT": ({ optimum, expected }: Measured & { readonly expected: Weight }) =>
    lessThan(optimum, expected),
};
