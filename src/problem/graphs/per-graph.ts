import { copyGraph, type Graph, isSameGraph } from "./graph.ts";

/** Remembers what is worked out about each graph, for as long as its owner leaves the graph as it is. */
export function perGraph<Value>(compute: (graph: Graph) => Value): (graph: Graph) => Value {
  const known = new WeakMap<Graph, { readonly copy: Graph; readonly value: Value }>();
  return (graph) => {
    let entry = known.get(graph);
    if (!entry || !isSameGraph(graph, entry.copy)) {
      entry = { copy: copyGraph(graph), value: compute(graph) };
      known.set(graph, entry);
    }
    return entry.value;
  };
}
