import { between, oneOf, shuffled } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import { greedyForest, kruskal } from "../../src/problem/graphs/forests.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { carriedOver } from "../../src/problem/weighted-edges.ts";
import { range } from "../../src/support/lists.ts";
import { toOrderedInstance } from "../families/construction.ts";
import { liftings } from "../families/lifts.ts";
import { FEWEST_FOR_TWO_TREES, twoTrees } from "../families/two-trees.ts";
import { drawGadget, WIDEST_BUNDLE } from "./draw-gadget.ts";
import { relabelled } from "./draw-graph.ts";
import { drawOrder } from "./draw-instance.ts";
import { drawStep, type Step, withStep } from "./draw-step.ts";

export interface SizeLimit {
  readonly maxVertices: number;
  readonly maxEdges: number;
}

/** A near-tie is a difference of about 1. The larger an error is beside that, the nearer a bound is approached. */
const ERRORS = [100, 10_000, 1_000_000];
/** Larger ones cost more, and come no nearer to any bound. */
const MOST_FOR_TWO_TREES = 8;
const MOST_COPIES = 12;

/** Weights and an order for the graph, with errors that are all ±k and comparisons that are near-ties. */
export function drawHardWeights(pick: Pick, graph: Graph): OrderedInstance {
  return oneOf(pick, [nearTies, twoLevels, staircase])(pick, graph, oneOf(pick, ERRORS));
}

/** Two disjoint trees, of which the predictions favour the wrong one. Undefined if the limit leaves no room. */
export function drawTwoTrees(pick: Pick, { maxVertices, maxEdges }: SizeLimit): OrderedInstance | undefined {
  const most = Math.min(maxVertices, Math.floor(maxEdges / 2) + 1, MOST_FOR_TWO_TREES);
  if (most < FEWEST_FOR_TWO_TREES) return undefined;
  const k = oneOf(pick, ERRORS);
  const gap = Rational.of(oneOf(pick, [1, 1, 1, k - 1, k, k + 1, k + 1]));
  const instance = toOrderedInstance(
    twoTrees({ n: between(pick, FEWEST_FOR_TWO_TREES, most), k: Rational.of(k), gap }),
  );
  return withOtherLabels(pick, pick(4) > 0 ? instance : { ...instance, order: drawOrder(pick, instance) });
}

/** Copies of one gadget around a hub. Undefined if the limit leaves no room. */
export function drawCopies(pick: Pick, { maxVertices, maxEdges }: SizeLimit): OrderedInstance | undefined {
  const vertices = between(pick, 2, 3);
  const gadget = drawGadget(pick, { vertices, edges: between(pick, vertices, WIDEST_BUNDLE + vertices - 2) });
  const lifting = oneOf(pick, liftings(gadget));
  for (let copies = between(pick, 1, MOST_COPIES); copies > 0; copies >>= 1) {
    const lifted = lifting(copies);
    if (lifted.graph.n <= maxVertices && lifted.order.length <= maxEdges) return withOtherLabels(pick, lifted);
  }
  return undefined;
}

function withOtherLabels(pick: Pick, instance: OrderedInstance): OrderedInstance {
  return carriedOver(instance, relabelled(pick, instance.graph));
}

/** All predictions nearly tie, and those that win turn out heavier. */
function nearTies(pick: Pick, graph: Graph, k: number): OrderedInstance {
  const predicted = graph.edges.map(() => Rational.of(k + between(pick, 1, graph.edges.length)));
  return withErrors(pick, graph, predicted, kruskal(graph, predicted), k);
}

/** A tree is predicted about k below the other edges, so each true weight nearly ties with the other predictions. */
function twoLevels(pick: Pick, graph: Graph, k: number): OrderedInstance {
  const tree = EdgeSet.of(greedyForest(graph, shuffled(pick, graph.edges.keys())));
  const predicted = graph.edges.map((_, edge) => Rational.of(tree.has(edge) ? k + pick(3) : 2 * k + pick(6)));
  return withErrors(pick, graph, predicted, tree, k);
}

/** The tree's edges are k heavier than predicted, and the others k lighter. At times a few err the other way. */
function withErrors(pick: Pick, graph: Graph, predicted: readonly Rational[], tree: EdgeSet, k: number) {
  const hasExceptions = pick(3) === 0;
  const actual = predicted.map((weight, edge) => {
    const isHeavier = tree.has(edge) !== (hasExceptions && pick(4) === 0);
    const lighter = weight.sub(Rational.of(k));
    return isHeavier || lighter.sign() <= 0 ? weight.add(Rational.of(k)) : lighter;
  });
  const instance = { graph, predicted, actual };
  return { ...instance, order: drawOrder(pick, instance) };
}

function staircase(pick: Pick, graph: Graph, k: number): OrderedInstance {
  const levels = between(pick, 2, 6);
  const steps = range(graph.edges.length).map((edge) => ({ edge, ...drawStep(pick, { k, levels }) }));
  const arrivals = steps.reduce<(Step & { edge: number })[]>((earlier, step) => withStep(pick, earlier, step), []);
  return {
    graph,
    predicted: steps.map(({ predicted }) => predicted),
    actual: steps.map(({ actual }) => actual),
    order: arrivals.map(({ edge }) => edge),
  };
}
