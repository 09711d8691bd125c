import { type Arbitrary, shuffledSubarray } from "fast-check";
import { oneOf } from "../../src/problem/choices/random-picks.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { InputError } from "../../src/support/errors.ts";
import { at, range } from "../../src/support/lists.ts";
import { drawGraph, GRAPH_KINDS, type GraphOptions, graphLimits } from "../sampling/draw-graph.ts";
import { drawInstance, type InstanceOptions } from "../sampling/draw-instance.ts";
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
import { simplerTreePairs } from "../shrinking/tree-pair-steps.ts";
import { simplerWeights } from "../shrinking/weight-steps.ts";
import { checkedGraph, checkedValues } from "../validity.ts";
import { StructuralArbitrary } from "./structural.ts";

type GraphChoice = GraphOptions & Pick<InstanceOptions, "graphs">;

/** Connected simple graphs, with shuffled vertex names, edge indices and ends. */
export function arbitraryGraph(options: GraphOptions = {}): Arbitrary<Graph> {
  return new StructuralArbitrary((pick) => drawGraph(pick, options), simplerGraphs, graphTest(options));
}

/** Positive ŵ and w for this many edges. */
export function arbitraryWeights(edges: number, options: WeightOptions = {}): Arbitrary<EdgeWeights> {
  const checked = checkedWeightOptions(options);
  return new StructuralArbitrary((pick) => drawWeights(pick, edges, checked), simplerWeights, weightTest(checked));
}

/** Arrival orders of this many edges. */
export function arbitraryOrder(edges: number): Arbitrary<number[]> {
  return shuffledSubarray(range(edges), { minLength: edges });
}

/** Instances, each with an arrival order. */
export function arbitraryInstance(options: InstanceOptions = {}): Arbitrary<OrderedInstance> {
  const checked = checkedWeightOptions(options);
  const [allowsGraph, allowsWeights] = [graphTest(checked), weightTest(checked)];
  return new StructuralArbitrary(
    (pick) => drawInstance(pick, checked),
    simplerInstances,
    (instance) => allowsGraph(instance.graph) && allowsWeights(instance),
  );
}

/** A graph and two of its spanning trees. */
export function arbitraryTreePair(options: GraphChoice = {}): Arbitrary<TreePair> {
  const allowsGraph = graphTest(options);
  return new StructuralArbitrary(
    (pick) => drawTreePair(pick, options.graphs ? oneOf(pick, options.graphs) : drawGraph(pick, options)),
    simplerTreePairs,
    (pair) => allowsGraph(pair.graph),
  );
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
