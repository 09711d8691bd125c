import { at, type Instance, largest, Rational, smallest, sumOfLargest, type Weight } from "../../src/index.ts";
import { edgeErrors } from "../../src/problem/measures/error-measures.ts";

/** An instance, with each error cut down to the smallest one that η counts. */
export interface Clipping {
  readonly instance: Instance;
  /** The (n − 1)-th largest prediction error. */
  readonly k: Weight;
  /** w′: each true weight, moved to within k of its prediction. */
  readonly clipped: readonly Weight[];
}

/**
 * A proof makes its instance anew for each path, from the very same weights. Clipping compares none of them, so what
 * it gives holds on every path.
 */
let last: (Omit<Clipping, "instance"> & { readonly n: number; readonly weights: readonly Weight[] }) | undefined;

export function clippingOf(instance: Instance): Clipping {
  const { graph, predicted, actual } = instance;
  const weights = [...predicted, ...actual];
  const isSame = (known: readonly Weight[]) =>
    known.length === weights.length && known.every((weight, index) => weight === weights[index]);
  if (last?.n !== graph.n || !isSame(last.weights)) {
    // No error is negative, but saying so spares the prover a split on η's subsets in case after case.
    const k = largest(nthLargest(graph.n - 1, edgeErrors(instance)), Rational.ZERO);
    const clipped = predicted.map((weight, edge) => smallest(largest(at(actual, edge), weight.sub(k)), weight.add(k)));
    last = { n: graph.n, weights, k, clipped };
  }
  return { instance, k: last.k, clipped: [...last.clipped] };
}

/** Counts from 1. It makes no comparison, so a symbolic run does not fork. */
export function nthLargest(rank: number, weights: readonly Weight[]): Weight {
  return sumOfLargest(rank, weights).sub(rank > 1 ? sumOfLargest(rank - 1, weights) : Rational.ZERO);
}
