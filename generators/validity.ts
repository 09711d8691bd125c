import { isConnected } from "../src/problem/graphs/forests.ts";
import type { Graph } from "../src/problem/graphs/graph.ts";
import type { OrderedInstance } from "../src/problem/instance.ts";
import { Rational } from "../src/problem/numbers/rational.ts";
import { InputError } from "../src/support/errors.ts";

/** Refuses a graph that no claim is about. */
export function checkedGraph(graph: Graph): Graph {
  const { n, edges } = graph;
  if (!Number.isInteger(n) || n < 2) throw new InputError(`a graph needs at least 2 vertices, but this one has ${n}`);
  const isVertex = (end: number) => Number.isInteger(end) && end >= 0 && end < n;
  const stray = edges.find(([u, v]) => u === v || !isVertex(u) || !isVertex(v));
  if (stray) throw new InputError(`the edge ${stray.join("–")} does not join two of the vertices 0…${n - 1}`);
  if (!isConnected(graph)) {
    throw new InputError(
      `the graph with ${n} vertices and ${edges.length} edges is not connected: it has no spanning tree`,
    );
  }
  return graph;
}

/** A set of weights, in increasing order. */
export function checkedValues(values: readonly Rational[]): Rational[] {
  if (values.length === 0) throw new InputError("the list of weights is empty");
  values.forEach(checkWeight);
  return values.toSorted((a, b) => a.cmp(b)).filter((value, index, sorted) => !sorted[index - 1]?.eq(value));
}

export function checkedInstance(instance: OrderedInstance): OrderedInstance {
  const { graph, predicted, actual, order } = instance;
  const count = checkedGraph(graph).edges.length;
  if (predicted.length !== count || actual.length !== count) {
    throw new InputError(
      `${count} edges need as many predicted and true weights, not ${predicted.length} and ${actual.length}`,
    );
  }
  [...predicted, ...actual].forEach(checkWeight);
  if (order.length !== count || order.toSorted((a, b) => a - b).some((edge, index) => edge !== index)) {
    throw new InputError(`an order must list each of the edges 0…${count - 1} once`);
  }
  return instance;
}

function checkWeight(weight: Rational): void {
  if (!(weight instanceof Rational)) {
    throw new InputError(
      `a weight must be a Rational, such as Rational.of(3, 2), and not a value of type ${typeof weight}`,
    );
  }
  if (weight.sign() <= 0) throw new InputError(`claims are about positive weights, which ${weight} is not`);
}
