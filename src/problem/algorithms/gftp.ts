import { at } from "../../support/lists.ts";
import { treePath } from "../graphs/cycles.ts";
import { EdgeSet } from "../graphs/edge-set.ts";
import { labelBlindReference, type Memory } from "./algorithm.ts";

export interface GftpMemory extends Memory {
  /** The paper's U. */
  readonly unseen: EdgeSet;
}

/** Algorithm 2, Greedy Follow-the-Predictions. */
export const gftp = labelBlindReference<GftpMemory>({
  name: "gftp",

  begin: ({ graph, predicted }, choices) => ({
    tree: choices.anyMinimumTree(graph, predicted),
    unseen: EdgeSet.all(graph.edges.length),
  }),

  arrive({ graph, predicted }, memory, edge, weight, choices) {
    const { tree } = memory;
    const unseen = memory.unseen.without(edge);
    if (tree.has(edge)) return { accepted: true, memory: { tree, unseen } };

    const cycle = treePath(graph, tree, edge);
    const candidates = cycle.filter((other) => unseen.has(other));
    if (candidates.length > 0) {
      const heaviest = choices.anyHeaviest(candidates, predicted);
      if (weight.lte(at(predicted, heaviest))) {
        const swapped = tree.without(heaviest).with(edge);
        return { accepted: true, memory: { tree: swapped, unseen }, cycle, evicted: heaviest };
      }
    }
    return { accepted: false, memory: { tree, unseen }, cycle };
  },
});
