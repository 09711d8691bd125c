import type { Ends, Graph } from "../../src/problem/graphs/graph.ts";
import { pairCount } from "../../src/problem/graphs/graph6.ts";
import { InputError } from "../../src/support/errors.ts";
import { at, cached, range } from "../../src/support/lists.ts";
import { isCallback } from "../../src/support/surplus-arguments.ts";
import { type Adjacency, bitCount, canonicalForm } from "./canonical-form.ts";

/** There are 261,080 graphs on 9 vertices, and over 11 million on 10. */
const MAX_VERTICES = 9;

const forms = new Map<string, readonly Adjacency[]>();

/**
 * The connected graphs on exactly `n` vertices, one for each isomorphism class, fewest edges first. Edges are in graph6
 * order. The graphs are the caller's own.
 */
export function connectedGraphs(n: number, maxEdges = pairCount(n)): Graph[] {
  if (isCallback(arguments)) return connectedGraphs(n);
  if (!Number.isInteger(n) || n < 1 || n > MAX_VERTICES) {
    throw new InputError(`connected graphs can be listed on 1 to ${MAX_VERTICES} vertices, not on ${n}`);
  }
  return connectedForms(n, maxEdges)
    .map(toGraph)
    .sort((a, b) => a.edges.length - b.edges.length);
}

/** Every connected graph is a smaller one, plus a vertex of least degree among those whose loss leaves it connected. */
function connectedForms(n: number, maxEdges: number): readonly Adjacency[] {
  if (maxEdges < n - 1) return [];
  return cached(forms, `${n} ${Math.min(maxEdges, pairCount(n))}`, () => {
    if (n === 1) return [[0]];
    const found = new Map<string, Adjacency>();
    for (const smaller of connectedForms(n - 1, maxEdges - 1)) {
      const room = maxEdges - smaller.reduce((ends, mask) => ends + bitCount(mask), 0) / 2;
      for (let neighbours = 1; neighbours < 1 << (n - 1); neighbours++) {
        const degree = bitCount(neighbours);
        if (degree > room) continue;
        const grown = [...smaller.map((mask, vertex) => mask | (((neighbours >> vertex) & 1) << (n - 1))), neighbours];
        if (grown.some((mask, vertex) => bitCount(mask) < degree && isConnectedWithout(grown, vertex))) continue;
        const form = canonicalForm(grown);
        found.set(String.fromCharCode(...form), form);
      }
    }
    return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, form]) => form);
  });
}

function isConnectedWithout(graph: Adjacency, lost: number): boolean {
  const rest = (1 << graph.length) - 1 - (1 << lost);
  let reached = rest & -rest;
  for (let before = 0; before !== reached; ) {
    before = reached;
    reached = graph.reduce(
      (mask, neighbours, vertex) => ((mask >> vertex) & 1 ? mask | (neighbours & rest) : mask),
      before,
    );
  }
  return reached === rest;
}

function toGraph(form: Adjacency): Graph {
  const edgesTo = (v: number) => range(v).flatMap((u): Ends[] => ((at(form, v) >> u) & 1 ? [[u, v]] : []));
  return { n: form.length, edges: range(form.length).flatMap(edgesTo) };
}
