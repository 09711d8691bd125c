import { oneOf, shuffled } from "../../src/problem/choices/random-picks.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { objection } from "../../src/problem/runs/referee.ts";
import { InputError } from "../../src/support/errors.ts";
import { at, range } from "../../src/support/lists.ts";
import { refuseUnknownOptions } from "../../src/support/surplus-arguments.ts";
import { drawGraph, GRAPH_KINDS, type GraphOptions, graphLimits } from "../sampling/draw-graph.ts";
import { drawInstance, type InstanceOptions } from "../sampling/draw-instance.ts";
import { drawSample, type SampleOptions } from "../sampling/draw-sample.ts";
import { drawTreePair, type TreePair } from "../sampling/draw-tree-pair.ts";
import {
  drawWeights,
  type EdgeWeights,
  PREDICTION_KINDS,
  WEIGHT_KINDS,
  type WeightOptions,
} from "../sampling/draw-weights.ts";
import { simplerGraphs } from "../shrinking/graph-steps.ts";
import { simplerInstances } from "../shrinking/instance-steps.ts";
import { simplerOrders } from "../shrinking/order-steps.ts";
import { simplerTreePairs } from "../shrinking/tree-pair-steps.ts";
import { simplerWeights } from "../shrinking/weight-steps.ts";
import { checkedGraph, checkedInstance, checkedValues } from "../validity.ts";
import type { PortableArbitrary } from "./portable.ts";
import { structuralArbitrary } from "./structural.ts";

type GraphChoice = GraphOptions & Pick<InstanceOptions, "graphs">;

/** One record may serve several arbitraries, so each takes them all. */
const ALL_OPTIONS = [
  "minVertices",
  "maxVertices",
  "maxEdges",
  "graphKinds",
  "graphs",
  "weightKinds",
  "predictionKinds",
  "values",
];

/** Connected simple graphs, with shuffled vertex names, edge indices and ends. */
export function arbitraryGraph(options: GraphOptions = {}): PortableArbitrary<Graph> {
  refuseUnknownOptions("arbitraryGraph", options, ALL_OPTIONS);
  return structuralArbitrary({
    draw: (pick) => drawGraph(pick, options),
    simpler: simplerGraphs,
    allows: graphTest(options),
    isValid: (graph) => Boolean(checkedGraph(graph)),
  });
}

/** Positive ŵ and w for this many edges. */
export function arbitraryWeights(edges: number, options: WeightOptions = {}): PortableArbitrary<EdgeWeights> {
  refuseUnknownOptions("arbitraryWeights", options, ALL_OPTIONS);
  const checked = checkedWeightOptions(options);
  return structuralArbitrary({
    draw: (pick) => drawWeights(pick, edges, checked),
    simpler: simplerWeights,
    allows: weightTest(checked),
    isValid: ({ predicted, actual }) =>
      [predicted, actual].every((weights) => weights.length === edges && checkedValues(weights)),
  });
}

/** Arrival orders of this many edges. */
export function arbitraryOrder(edges: number): PortableArbitrary<number[]> {
  return structuralArbitrary<number[]>({
    draw: (pick) => shuffled(pick, range(edges)),
    simpler: simplerOrders,
    allows: () => true,
    isValid: (order) => order.toSorted((a, b) => a - b).join() === range(edges).join(),
  });
}

/** Instances, each with an arrival order. */
export function arbitraryInstance(options: InstanceOptions = {}): PortableArbitrary<OrderedInstance> {
  refuseUnknownOptions("arbitraryInstance", options, ALL_OPTIONS);
  const checked = checkedWeightOptions(options);
  const [allowsGraph, allowsWeights] = [graphTest(checked), weightTest(checked)];
  return structuralArbitrary({
    draw: (pick) => drawInstance(pick, checked),
    simpler: simplerInstances,
    allows: (instance) => allowsGraph(instance.graph) && allowsWeights(instance),
    isValid: (instance) => Boolean(checkedInstance(instance)),
  });
}

/** The random engine's instances: plain ones, and the patterns that make bounds tight. It shrinks them itself. */
export function arbitrarySample(options: SampleOptions): PortableArbitrary<OrderedInstance> {
  return structuralArbitrary({
    draw: (pick) => drawSample(pick, options),
    simpler: simplerInstances,
    allows: () => true,
    isValid: (instance) => Boolean(checkedInstance(instance)),
  });
}

/** A graph and two of its spanning trees. */
export function arbitraryTreePair(options: GraphChoice = {}): PortableArbitrary<TreePair> {
  refuseUnknownOptions("arbitraryTreePair", options, ALL_OPTIONS);
  const allowsGraph = graphTest(options);
  return structuralArbitrary({
    draw: (pick) => drawTreePair(pick, options.graphs ? oneOf(pick, options.graphs) : drawGraph(pick, options)),
    simpler: simplerTreePairs,
    allows: (pair) => allowsGraph(pair.graph),
    isValid: ({ graph, first, second }) =>
      [first, second].every((tree) => tree instanceof EdgeSet && !objection(checkedGraph(graph), tree)),
  });
}

function graphTest({ graphs, ...options }: GraphChoice): (graph: Graph) => boolean {
  if (graphs?.length === 0) throw new InputError("the list of graphs is empty");
  if (graphs) {
    const listed = new Set(graphs.map(checkedGraph));
    return (graph) => listed.has(graph);
  }
  checkKinds(options.graphKinds, GRAPH_KINDS);
  const { minVertices } = graphLimits(options);
  return (graph) => graph.n >= minVertices;
}

function checkedWeightOptions(options: InstanceOptions): InstanceOptions {
  checkKinds(options.weightKinds, WEIGHT_KINDS);
  checkKinds(options.predictionKinds, PREDICTION_KINDS);
  return { ...options, values: options.values && checkedValues(options.values) };
}

function weightTest({ values, predictionKinds }: WeightOptions): (weights: EdgeWeights) => boolean {
  const mustBePerfect = predictionKinds?.every((kind) => kind === "perfect");
  return ({ predicted, actual }) =>
    (!mustBePerfect || predicted.every((weight, edge) => weight.eq(at(actual, edge)))) &&
    (!values || [...predicted, ...actual].every((weight) => values.some((value) => value.eq(weight))));
}

function checkKinds(chosen: readonly string[] | undefined, known: readonly string[]): void {
  if (chosen?.length === 0 || chosen?.some((kind) => !known.includes(kind))) {
    throw new InputError(`choose one or more of ${known.join(", ")}, not ${JSON.stringify(chosen)}`);
  }
}
