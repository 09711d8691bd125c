import { between, oneOf } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { range } from "../../src/support/lists.ts";
import { drawGraph, graphLimits, relabelled } from "./draw-graph.ts";
import { drawCopies, drawHardWeights, drawTwoTrees } from "./draw-hard-instance.ts";
import { drawInstance, type InstanceOptions } from "./draw-instance.ts";

export interface SampleOptions extends Omit<InstanceOptions, "graphKinds" | "weightKinds" | "predictionKinds"> {
  /** Whether a third of the graphs get some. */
  readonly parallelEdges?: boolean | undefined;
}

/** Of every 100 samples. The others have plain weights, as `drawInstance` draws them. */
const PERCENT = { twoTrees: 8, copies: 4, hardWeights: 25, dense: 2 };
/** With parallel edges, few vertices show as much as many do without. */
const MULTIGRAPH_VERTICES = 6;

/** One case for the random engine: a plain instance, or one of the patterns that make bounds tight. */
export function drawSample(pick: Pick, options: SampleOptions): OrderedInstance {
  const { graphs, values } = options;
  const pattern = pick(100);
  if (!graphs && !values && pattern < PERCENT.twoTrees + PERCENT.copies) {
    const built = (pattern < PERCENT.twoTrees ? drawTwoTrees : drawCopies)(pick, graphLimits(options));
    if (built) return built;
  }
  const graph = graphs ? oneOf(pick, graphs) : drawSampleGraph(pick, options);
  const isHard = !values && pattern >= 100 - PERCENT.hardWeights;
  return isHard ? drawHardWeights(pick, graph) : drawInstance(pick, { graphs: [graph], values });
}

/** Some are dense and large on purpose: a fault that needs hundreds of edges would otherwise be left to chance. */
export function drawSampleGraph(pick: Pick, options: SampleOptions): Graph {
  const limits = graphLimits(options);
  if (pick(100) < PERCENT.dense) {
    const minVertices = Math.max(limits.minVertices, Math.ceil(limits.maxVertices / 2));
    return drawGraph(pick, { ...limits, minVertices, graphKinds: ["dense"] });
  }
  if (!options.parallelEdges || pick(3) > 0) return drawGraph(pick, limits);
  const vertices = between(pick, 2, Math.min(limits.maxVertices, MULTIGRAPH_VERTICES));
  const { n, edges } = drawGraph(pick, { minVertices: vertices, maxVertices: vertices, maxEdges: limits.maxEdges });
  const repeated = range(Math.min(between(pick, 1, 2 * n), limits.maxEdges - edges.length)).map(() =>
    oneOf(pick, edges),
  );
  return relabelled(pick, { n, edges: [...edges, ...repeated] }).graph;
}
