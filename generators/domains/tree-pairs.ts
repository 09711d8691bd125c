import { isMatching, P } from "ts-pattern";
import type { Domain, Input, Inputs } from "../../src/claims/domain.ts";
import type { Profile } from "../../src/claims/settings.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import { checkUnchanged, type Graph } from "../../src/problem/graphs/graph.ts";
import { spanningTreeAt, spanningTrees } from "../../src/problem/graphs/spanning-trees.ts";
import { exact } from "../../src/problem/numbers/arithmetic.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { objection } from "../../src/problem/runs/referee.ts";
import { InputError } from "../../src/support/errors.ts";
import { at, range } from "../../src/support/lists.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import { arbitraryTreePair } from "../arbitraries/arbitraries.ts";
import { checkedMaxVertices, graphScope } from "../inputs/graph-scope.ts";
import { firstIntegers } from "../inputs/instance-scopes.ts";
import { sampledGraphs } from "../inputs/sampled-graphs.ts";
import { standardLimits } from "../inputs/scope-limits.ts";
import { edgeExcess } from "../inputs/workload.ts";
import type { TreePair } from "../sampling/draw-tree-pair.ts";
import { simplerTreePairs } from "../shrinking/tree-pair-steps.ts";
import { checkedGraph } from "../validity.ts";
import { sharedDomain } from "./shared-domain.ts";

/**
 * A pair itself, or a graph whose two weights are the numbers of two of its spanning trees, from 1. The second form lets
 * the exhaustive engine list, count and split the pairs as it does any grid.
 */
type Shape = TreePair | Graph;

const EXHAUSTIVE_VERTICES: Record<Profile, number> = { quick: 4, default: 5, deep: 6 };
const MAX_EDGES = 16;
const PAIRS_IN_A_PART = 50_000;

function pairOf(shape: Shape, weights: readonly Weight[]): TreePair {
  if ("graph" in shape) return { ...shape };
  checkUnchanged(shape);
  const tree = (index: number) => spanningTreeAt(shape, Number(exact(at(weights, index)).numerator) - 1);
  return { graph: shape, first: tree(0), second: tree(1) };
}

const toInput = (pair: TreePair): Input<Shape> => ({ shape: pair, weights: [], order: [] });

const inputs: Inputs<Shape> = {
  sample(settings) {
    const { random } = standardLimits[settings.profile];
    const graphs = sampledGraphs(random, undefined, settings);
    if ("inapplicable" in graphs) return graphs;
    return {
      description: `pairs of trees of ${graphs.description}`,
      samples: settings.samples ?? random.samples,
      arbitrary: arbitraryTreePair(graphs.options).map(toInput),
    };
  },

  enumerate(engine, settings, ignoresLabels) {
    if (engine === "symbolic") return { inapplicable: "the claim has no weights" };
    const { graphs, description } = graphScope({
      limits: [{ vertices: checkedMaxVertices(settings.maxVertices ?? EXHAUSTIVE_VERTICES[settings.profile]) }],
      settings,
      ignoresLabels,
      excess: (graph) => edgeExcess(engine, graph, MAX_EDGES),
    });
    const regions = graphs.map(({ name, graph }) => {
      const trees = firstIntegers(spanningTrees(graph).length);
      return {
        name,
        shape: graph,
        grid: [trees, trees],
        arrivals: 0,
        parts: Math.ceil(trees.length ** 2 / PAIRS_IN_A_PART),
      };
    });
    return { description: `${description}, all pairs of spanning trees`, regions };
  },

  *simpler({ shape, weights }) {
    for (const pair of simplerTreePairs(pairOf(shape, weights))) yield toInput(pair);
  },

  /** The instance carries the graph. Its weights make the first tree the minimum under ŵ, and the second under w. */
  store({ shape, weights }) {
    const { graph, first, second } = pairOf(shape, weights);
    const order = range(graph.edges.length);
    const favouring = (tree: EdgeSet) => order.map((edge) => Rational.of(tree.has(edge) ? 1 : 2));
    return {
      instance: { graph, predicted: favouring(first), actual: favouring(second), order },
      parameters: { first: first.toArray(), second: second.toArray() },
    };
  },

  restore({ instance, parameters }) {
    const trees: unknown = parameters;
    const edges = P.array(P.number.int());
    if (!instance || !isMatching({ first: edges, second: edges }, trees)) {
      throw new InputError(
        'this claim needs a graph, and its two trees as lists of edges in the parameters "first" and "second"',
      );
    }
    const graph = checkedGraph(instance.graph);
    const tree = (name: "first" | "second") => {
      if (objection(graph, trees[name]))
        throw new InputError(`the edges in "${name}" are not a spanning tree of the graph`);
      return EdgeSet.of(trees[name]);
    };
    return toInput({ graph, first: tree("first"), second: tree("second") });
  },
};

/** Every ordered pair of spanning trees of every connected graph. */
export function treePairs(): Domain<TreePair, Shape, null> {
  if (arguments.length > 0) refuseSurplus("treePairs", 0, arguments, "set its scope with --max-vertices");
  return sharedDomain([treePairs], () => ({
    inputs,
    ignoresLabels: true,
    model: (shape, weights) => ({ start: () => null, subject: () => pairOf(shape, weights) }),
  }));
}
