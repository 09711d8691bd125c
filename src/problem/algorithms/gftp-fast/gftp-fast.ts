import { at } from "../../../support/lists.ts";
import { trusted } from "../../../support/trust.ts";
import { endsInTurn, flatEnds, ranked } from "../../graphs/forests.ts";
import type { Weight } from "../../numbers/weight.ts";
import type { Algorithm } from "../algorithm.ts";
import { BottleneckTree, CONTRACTED } from "./bottleneck-tree.ts";

/** The rank of an edge that is not in the first tree. */
const OUTSIDE = -2;

/**
 * GFtP with the default ties, in O(log n) amortised time for each arrival. An accepted edge never leaves T, so it is
 * contracted. What remains of T is the unseen part of the first tree, and a decision needs only its highest-ranked edge
 * between the ends of the arrival.
 */
export const gftpFast: Algorithm = Object.freeze<Algorithm>({
  name: "gftp-fast",

  start(graph, predicted) {
    const ends = flatEnds(graph);
    const { tree, ranks, thresholds } = firstTree(graph.n, ends, predicted);
    const ceilings = tree.ranksToRoot();
    const highestThreshold = thresholds.at(-1);
    // No rank between u and v is above both ceilings, now or after any swap. On a large graph reading those costs two
    // cache misses, which the highest threshold of all often saves.
    const isTooHeavy = (u: number, v: number, weight: Weight) =>
      highestThreshold?.lt(weight) || thresholds[Math.max(ceilings[u] ?? 0, ceilings[v] ?? 0)]?.lt(weight);

    return (edge, weight) => {
      const ownRank = ranks[edge];
      const u = ends[2 * edge] ?? 0;
      const v = ends[2 * edge + 1] ?? 0;
      // This spares most edges a look at the tree.
      if (ownRank === OUTSIDE && isTooHeavy(u, v, weight)) return false;
      const rank = tree.highestRank(u, v);
      if (rank === CONTRACTED) return false;
      // An edge of T is the whole path between its own ends.
      const accepted = rank === ownRank || weight.lte(at(thresholds, rank));
      if (accepted) tree.contract(u, v);
      return accepted;
    };
  },
});
trusted(gftpFast);

/** Kruskal's tree, with each edge's rank in it, and the prediction for each rank. */
function firstTree(n: number, ends: Int32Array, predicted: readonly Weight[]) {
  const tree = new BottleneckTree(n);
  const edges: number[] = [];
  const candidates = ranked(predicted);
  const inTurn = endsInTurn(ends, candidates);
  for (let turn = 0; turn < candidates.length && edges.length < n - 1; turn++) {
    if (tree.link(inTurn[2 * turn] ?? 0, inTurn[2 * turn + 1] ?? 0, edges.length)) edges.push(candidates[turn] ?? 0);
  }
  const ranks = new Int32Array(predicted.length).fill(OUTSIDE);
  const thresholds = edges.map((edge, rank) => {
    ranks[edge] = rank;
    return at(predicted, edge);
  });
  return { tree, ranks, thresholds };
}
