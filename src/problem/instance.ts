import { checkUnchanged, type Graph } from "./graphs/graph.ts";
import type { Rational } from "./numbers/rational.ts";
import type { Weight } from "./numbers/weight.ts";

/** What an algorithm knows before any weight arrives: G and ŵ. */
export interface Forecast {
  readonly graph: Graph;
  readonly predicted: readonly Weight[];
}

/** The paper's triple (G, ŵ, w). Weights are listed by edge index. */
export interface Instance extends Forecast {
  readonly actual: readonly Weight[];
}

/** An instance with exact values and an arrival order, as files hold it. */
export interface OrderedInstance extends Instance {
  readonly predicted: readonly Rational[];
  readonly actual: readonly Rational[];
  readonly order: readonly number[];
  /** The vertices' names, where they have any other than their numbers. */
  readonly names?: readonly string[];
}

/** The instance whose predicted weights are the first half of the list, and whose true weights are the second. */
export function instanceOf<Kind extends Weight>(graph: Graph, weights: readonly Kind[]) {
  checkUnchanged(graph);
  const count = graph.edges.length;
  return { graph, predicted: weights.slice(0, count), actual: weights.slice(count) };
}

/** The inverse of `instanceOf`. */
export function allWeights({ predicted, actual }: Instance): Weight[] {
  return [...predicted, ...actual];
}
