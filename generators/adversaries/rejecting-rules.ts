import { reference } from "../../src/problem/algorithms/algorithm.ts";
import { type GftpMemory, gftp } from "../../src/problem/algorithms/gftp.ts";
import { reconnecting } from "../../src/problem/graphs/forests.ts";
import { at } from "../../src/support/lists.ts";

/**
 * All the algorithms that §5 suggests, at once. It is GFtP, except that an edge of T which is heavier than predicted may
 * be rejected for any unseen edge across its cut. Whether, and for which, is a tie-break.
 */
export const anyRejectingRule = reference<GftpMemory>({
  name: "any rejecting rule",
  begin: gftp.begin,
  arrive(forecast, memory, edge, weight, choices) {
    const { tree, unseen } = memory;
    const decision = gftp.arrive(forecast, memory, edge, weight, choices);
    if (!tree.has(edge) || weight.lte(at(forecast.predicted, edge))) return decision;
    const rest = tree.without(edge);
    const rejections = reconnecting(forecast.graph, rest, unseen.minus(tree)).map((replacement) => ({
      accepted: false,
      memory: { tree: rest.with(replacement), unseen: unseen.without(edge) },
      evicted: edge,
    }));
    return choices.anyOf([decision, ...rejections]);
  },
});
