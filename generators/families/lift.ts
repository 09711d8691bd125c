import { bundles } from "../../src/problem/graphs/bundles.ts";
import { copyGraph, type Ends, type Graph } from "../../src/problem/graphs/graph.ts";
import type { Instance } from "../../src/problem/instance.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { edgesOf, instanceFrom, type WeightedEdge } from "../../src/problem/weighted-edges.ts";
import { InputError } from "../../src/support/errors.ts";
import { at, range } from "../../src/support/lists.ts";
import { checkedGraph } from "../validity.ts";
import { type Construction, requireWhole } from "./construction.ts";

/** An instance with its arrival order. It may have parallel edges, and symbolic weights. */
export type Gadget = Instance & { readonly order: readonly number[] };

/** The options of `lift`. */
export interface LiftOptions {
  /** How many copies of the gadget share the hub. */
  readonly copies: number;
  /** A simple instance on at least `hubWidth(graph)` vertices. By default it is a path of light edges. */
  readonly hub?: Gadget | undefined;
  /** Both weights of each light edge. By default 1, or half of the gadget's least weight if that is at most 1. */
  readonly light?: Weight | undefined;
}

/**
 * A simple instance that contains copies of a multigraph, as in Theorem 6. One vertex of the gadget becomes the hub,
 * which all copies share, and parallel edges end at different vertices of it. The hub's edges arrive first, and once
 * they are accepted each copy is the gadget again. So a bundle of m edges becomes vertices that are each joined to the
 * m vertices of a path. A bundle that does not meet the hub gets a light path of its own in each copy.
 */
export function lift(gadget: Gadget, { copies, hub, light = lightFor(gadget) }: LiftOptions): Construction {
  requireWhole("the number of copies", copies, 1);
  const { root, widths, places } = layoutOf(checkedGraph(gadget.graph));
  const lightPath = (first: number, width: number) =>
    range(width - 1).map(
      (u): WeightedEdge<Weight> => ({ ends: [first + u, first + u + 1], predicted: light, actual: light }),
    );
  const width = hub?.graph.n ?? at(widths, root);
  if (width < at(widths, root)) throw new InputError(`the hub needs ${widths[root]} vertices, and has ${width}`);

  const edges = hub ? edgesOf({ ...hub, graph: copyGraph(hub.graph) }) : lightPath(0, width);
  const order = hub ? [...hub.order] : range(edges.length);
  const names = range(width).map((vertex) => `v${vertex + 1}`);
  for (let copy = 0; copy < copies; copy++) {
    const firsts = widths.map((size, vertex) => {
      if (vertex === root) return 0;
      const first = names.length;
      for (const edge of lightPath(first, size)) order.push(edges.push(edge) - 1);
      while (names.length < first + size) names.push(`z${names.length - width + 1}`);
      return first;
    });
    const ends = gadget.graph.edges.map(([u, v], edge): Ends => {
      const { vertex, place } = at(places, edge);
      const moved = (end: number) => at(firsts, end) + (end === vertex ? place : 0);
      return [moved(u), moved(v)];
    });
    order.push(...gadget.order.map((edge) => edges.length + edge));
    edges.push(...edgesOf({ ...gadget, graph: { n: names.length, edges: ends } }));
  }
  const { graph, predicted, actual } = instanceFrom(names.length, edges);
  return { graph, predicted, actual, names, order };
}

/** The fewest vertices that a hub for this multigraph can have. */
export function hubWidth(graph: Graph): number {
  const { root, widths } = layoutOf(graph);
  return at(widths, root);
}

function lightFor({ predicted, actual }: Instance): Weight {
  const least = [...predicted, ...actual].reduce((a, b) => (a.lte(b) ? a : b));
  return least.gt(Rational.ONE) ? Rational.ONE : least.scale(1, 2);
}

/** Which vertex becomes the hub, how many vertices each becomes, and where each edge ends among them. */
function layoutOf(graph: Graph) {
  const all = bundles(graph);
  const layouts = range(graph.n).map((root) => {
    const widths = range(graph.n).fill(1);
    const places: { vertex: number; place: number }[] = [];
    for (const bundle of all) {
      const ends = at(graph.edges, at(bundle, 0));
      const vertex = ends.includes(root) ? root : Math.min(...ends);
      widths[vertex] = Math.max(at(widths, vertex), bundle.length);
      for (const [place, edge] of bundle.entries()) places[edge] = { vertex, place };
    }
    return { root, widths, places, size: widths.reduce((sum, width) => sum + width) - at(widths, root) };
  });
  // Each vertex of a copy lets η count one more error, which makes a bound easier to meet.
  return layouts.reduce((best, layout) => (layout.size < best.size ? layout : best));
}
