import { at, type Instance, largest, Rational, smallest, sumOfLargest, type Weight } from "../../src/index.ts";
import { edgeErrors } from "../../src/problem/measures/error-measures.ts";
import { cached } from "../../src/support/lists.ts";

/** An instance, with each error cut down to the smallest one that η counts. */
export interface Clipping {
  readonly instance: Instance;
  /** The (n − 1)-th largest prediction error. */
  readonly k: Weight;
  /** w′: each true weight, moved to within k of its prediction. */
  readonly clipped: readonly Weight[];
}

const clippings = new WeakMap<Instance, Clipping>();

export function clippingOf(instance: Instance): Clipping {
  return cached(clippings, instance, () => {
    // No error is negative, but saying so spares the prover a split on η's subsets in case after case.
    const k = largest(nthLargest(instance.graph.n - 1, edgeErrors(instance)), Rational.ZERO);
    const clipped = instance.predicted.map((predicted, edge) =>
      smallest(largest(at(instance.actual, edge), predicted.sub(k)), predicted.add(k)),
    );
    return { instance, k, clipped };
  });
}

/** Counts from 1. It makes no comparison, so a symbolic run does not fork. */
export function nthLargest(rank: number, weights: readonly Weight[]): Weight {
  return sumOfLargest(rank, weights).sub(rank > 1 ? sumOfLargest(rank - 1, weights) : Rational.ZERO);
}
