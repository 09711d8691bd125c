import { SymbolicWeight } from "../../engines/tracing/symbolic-weight.ts";
import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { Undecided } from "../../support/errors.ts";
import type { Realm } from "../plain-numbers/realm.ts";
import type { AlgorithmDefinition } from "./definition.ts";

/** Every algorithm on plain numbers that has been guarded, in order. Two copies of one module add to it alike. */
export const numericDefinitions: AlgorithmDefinition[] = [];

/** The same code as an algorithm's, with its operators rewritten. */
export interface RewrittenCopy {
  readonly definition: AlgorithmDefinition;
  readonly realm: Realm;
}

const copies = new WeakMap<object, () => RewrittenCopy>();

/** `copy` is called only when a proof needs it. */
export function setRewrittenCopy(definition: AlgorithmDefinition, copy: () => RewrittenCopy): void {
  copies.set(definition, copy);
}

/** Only code that wmst has loaded itself has one. The function throws `Undecided` if the copy cannot be made. */
export function rewrittenCopyOf(definition: AlgorithmDefinition): (() => RewrittenCopy) | undefined {
  return copies.get(definition);
}

/** Real weights go to the original. From the first symbolic one, which an adversary may hold back, the run is the copy's. */
export function startEither(
  original: Pick<Algorithm, "start">,
  copy: () => Algorithm,
  graph: Graph,
  predicted: readonly Weight[],
): ReturnType<Algorithm["start"]> {
  if (predicted.some((weight) => weight instanceof SymbolicWeight)) return copy().start(graph, predicted);
  let decide = original.start(graph, predicted);
  let earlier: [number, Weight, boolean][] | undefined = [];
  return (edge, weight) => {
    if (earlier && weight instanceof SymbolicWeight) {
      decide = copy().start(graph, predicted);
      if (earlier.some(([each, its, accepted]) => decide(each, its) !== accepted)) {
        throw new Undecided("the algorithm decided otherwise than its rewritten copy");
      }
      earlier = undefined;
    }
    const accepted = decide(edge, weight);
    earlier?.push([edge, weight, accepted]);
    return accepted;
  };
}
