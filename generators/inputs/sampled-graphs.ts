import type { Inapplicable } from "../../src/claims/domain.ts";
import type { Settings } from "../../src/claims/settings.ts";
import { pairCount } from "../../src/problem/graphs/graph6.ts";
import { InputError } from "../../src/support/errors.ts";
import type { InstanceOptions } from "../sampling/draw-instance.ts";
import { checkedMaxVertices, givenGraphs, limitText } from "./graph-scope.ts";
import type { GraphLimit } from "./scope-limits.ts";

/** A run of the reference algorithms is quadratic, and some claims look at every edge after every step. */
const MAX_SAMPLED_VERTICES = 200;
const MAX_SAMPLED_EDGES = pairCount(40);

export interface SampledGraphs {
  readonly description: string;
  readonly options: InstanceOptions;
}

/**
 * The graphs that the random engine draws from. Where a claim can afford only so many edges, no setting takes it past
 * them, and the description says so.
 */
export function sampledGraphs(
  limit: GraphLimit,
  affordableEdges: number | undefined,
  settings: Settings,
): SampledGraphs | Inapplicable {
  if (settings.graphs) {
    const all = givenGraphs(settings.graphs).graphs.map(({ graph }) => graph);
    const graphs = all.filter(({ edges }) => edges.length <= (affordableEdges ?? edges.length));
    if (graphs.length === 0) return { inapplicable: `the claim is too costly to sample past ${affordableEdges} edges` };
    const description =
      graphs.length < all.length
        ? `the ${graphs.length} of ${all.length} given graphs with ≤ ${affordableEdges} edges`
        : givenGraphs(graphs).description;
    // Few samples leave some of them out.
    return { description: graphs.length > 1 ? `draws from ${description}` : description, options: { graphs } };
  }
  const vertices = checkedMaxVertices(settings.maxVertices ?? limit.vertices);
  if (vertices > MAX_SAMPLED_VERTICES) {
    throw new InputError(`the random engine draws graphs with up to ${MAX_SAMPLED_VERTICES} vertices, not ${vertices}`);
  }
  const most = affordableEdges ?? MAX_SAMPLED_EDGES;
  const edges =
    vertices > limit.vertices ? most : Math.min(limit.edges ?? most, affordableEdges ?? Number.POSITIVE_INFINITY);
  return {
    description: `graphs ${limitText({ vertices, edges })}`,
    options: { maxVertices: vertices, maxEdges: edges },
  };
}
