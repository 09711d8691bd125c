import { type Memory, type Reference, reference } from "../../src/problem/algorithms/algorithm.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import { greedyForest } from "../../src/problem/graphs/forests.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { at } from "../../src/support/lists.ts";
import { trusted } from "../../src/support/trust.ts";

interface Position extends Memory {
  readonly accepted: EdgeSet;
  readonly unseen: EdgeSet;
}

/** T is some way to finish. It has all the accepted edges and spans the graph, unless there is no such way. */
function position(graph: Graph, accepted: EdgeSet, unseen: EdgeSet): Position {
  return { accepted, unseen, tree: EdgeSet.of(greedyForest(graph, [...accepted, ...unseen])) };
}

/**
 * All deterministic algorithms at once, as an adversary meets them: every decision that leaves a spanning tree within
 * reach is a tie-break. With `insists`, only those that accept the edges whose predictions it picks, where they can.
 */
export function anyStrategy(insists: (predicted: Weight) => boolean = () => false): Reference {
  const strategy = reference<Position>({
    name: "any strategy",
    begin: ({ graph }) => position(graph, EdgeSet.EMPTY, EdgeSet.all(graph.edges.length)),
    arrive({ graph, predicted }, before, edge, _weight, choices) {
      const unseen = before.unseen.without(edge);
      const options = [before.accepted.with(edge), before.accepted]
        .map((accepted) => position(graph, accepted, unseen))
        .filter(({ tree, accepted }) => tree.size === graph.n - 1 && accepted.minus(tree).isEmpty);
      const memory = insists(at(predicted, edge).scale(1)) ? at(options, 0) : choices.anyOf(options);
      return { accepted: memory.accepted.has(edge), memory };
    },
  });
  return trusted(strategy);
}
