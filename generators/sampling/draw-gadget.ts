import { oneOf } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import { isConnected } from "../../src/problem/graphs/forests.ts";
import type { Ends } from "../../src/problem/graphs/graph.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { edgesOf, instanceFrom, type WeightedEdge } from "../../src/problem/weighted-edges.ts";
import { at, range } from "../../src/support/lists.ts";
import { drawStep, type Step, withStep } from "./draw-step.ts";

/** The size of every error in a gadget. */
export const GADGET_ERROR = 1000;
export const WIDEST_BUNDLE = 5;
/** More would leave too few edges at each level, except in a single bundle. */
const LEVELS = 3;

export interface GadgetSize {
  readonly vertices: number;
  /** At most `WIDEST_BUNDLE` for each vertex but one. */
  readonly edges: number;
}

/** A small multigraph whose errors are all ±k. Its bundles all meet in vertex 0, so a lift adds nothing to a copy. */
export function drawGadget(pick: Pick, { vertices, edges }: GadgetSize): OrderedInstance {
  let arrivals: WeightedEdge[] = [];
  for (const edge of range(edges)) {
    const ends: Ends = edge < vertices - 1 ? [0, edge + 1] : drawEnds(pick, vertices, arrivals);
    arrivals = withStep(pick, arrivals, { ends, ...drawWeights(pick, { vertices, edges }) });
  }
  return instanceFrom(vertices, arrivals);
}

/** A gadget of the same size, in which a few edges have other weights, other ends, or another place in the order. */
export function changedGadget(pick: Pick, gadget: OrderedInstance): OrderedInstance {
  const [{ graph, order }, edges] = [gadget, edgesOf(gadget)];
  const size = { vertices: graph.n, edges: order.length };
  let arrivals = order.map((edge) => at(edges, edge));
  do {
    const position = pick(arrivals.length);
    const [edge, others] = [at(arrivals, position), arrivals.toSpliced(position, 1)];
    const change = pick(8);
    if (change < 2) arrivals = arrivals.with(position, { ...edge, ...drawWeights(pick, size) });
    else if (change < 4) arrivals = withStep(pick, others, edge);
    else if (change < 5) arrivals = arrivals.with(position, { ...edge, ends: drawEnds(pick, graph.n, others) });
    else arrivals = withStep(pick, others, { ends: drawEnds(pick, graph.n, others), ...drawWeights(pick, size) });
  } while (pick(3) === 0);
  const changed = instanceFrom(graph.n, arrivals);
  return isConnected(changed.graph) ? changed : changedGadget(pick, gadget);
}

function drawWeights(pick: Pick, { vertices, edges }: GadgetSize): Step {
  return drawStep(pick, { k: GADGET_ERROR, levels: vertices === 2 ? edges : LEVELS });
}

function drawEnds(pick: Pick, vertices: number, edges: readonly WeightedEdge[]): Ends {
  const pairs = range(vertices).flatMap((v) => range(v).map((u): Ends => [u, v]));
  const hasRoom = ([u, v]: Ends) =>
    edges.filter(({ ends }) => ends[0] === u && ends[1] === v).length < (u === 0 ? WIDEST_BUNDLE : 1);
  return oneOf(pick, pairs.filter(hasRoom));
}
