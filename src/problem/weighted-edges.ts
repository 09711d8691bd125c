import { at, range } from "../support/lists.ts";
import type { Ends, Graph } from "./graphs/graph.ts";
import type { OrderedInstance } from "./instance.ts";
import type { Rational } from "./numbers/rational.ts";
import type { Weight } from "./numbers/weight.ts";

/** One edge of an instance that is being built or edited. */
export interface WeightedEdge<Kind extends Weight = Rational> {
  readonly ends: Ends;
  readonly predicted: Kind;
  readonly actual: Kind;
}

type Weighted<Kind> = { readonly graph: Graph } & Readonly<Record<"predicted" | "actual", readonly Kind[]>>;

export function edgesOf<Kind extends Weight>({ graph, predicted, actual }: Weighted<Kind>): WeightedEdge<Kind>[] {
  return graph.edges.map((ends, edge) => ({ ends, predicted: at(predicted, edge), actual: at(actual, edge) }));
}

/** The edges arrive as they are listed. */
export function instanceFrom<Kind extends Weight>(n: number, edges: readonly WeightedEdge<Kind>[]) {
  return {
    graph: { n, edges: edges.map(({ ends }) => ends) },
    predicted: edges.map(({ predicted }) => predicted),
    actual: edges.map(({ actual }) => actual),
    order: range(edges.length),
  };
}

/** A graph made from another. */
export interface Derived {
  readonly graph: Graph;
  /** For each of its edges, the index that the edge had before. */
  readonly origins: readonly number[];
}

/** The new indices of those of the old edges that are left, in the given order. */
export function survivorsOf(edges: Iterable<number>, { origins }: Derived): number[] {
  return Array.from(edges, (edge) => origins.indexOf(edge)).filter((edge) => edge >= 0);
}

/** The instance on the derived graph. Each edge that is left keeps its weights, and its turn in the order. */
export function carriedOver({ predicted, actual, order }: OrderedInstance, derived: Derived): OrderedInstance {
  const kept = (weights: readonly Rational[]) => derived.origins.map((edge) => at(weights, edge));
  return { graph: derived.graph, predicted: kept(predicted), actual: kept(actual), order: survivorsOf(order, derived) };
}
