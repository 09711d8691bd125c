import { EdgeSet, ftp, gftp, Rational, reference } from "../../src/index.ts";
import { rejectEager } from "../../src/problem/algorithms/rejecting.ts";

/** Evicts the lightest unseen edge of the cycle. */
export const evictsLightest = reference({
  ...gftp,
  name: "evicts-lightest",
  arrive: (forecast, memory, edge, weight, choices) =>
    gftp.arrive(forecast, memory, edge, weight, { anyHeaviest: (...among) => choices.anyLightest(...among) }),
});

/** Decides as GFtP does, by the heaviest unseen edge of the cycle, and then evicts the lightest. */
export const evictsTheWrongEdge = reference({
  ...gftp,
  name: "evicts-the-wrong-edge",
  arrive(forecast, memory, edge, weight, choices) {
    const decision = gftp.arrive(forecast, memory, edge, weight, choices);
    return decision.accepted ? evictsLightest.arrive(forecast, memory, edge, Rational.ZERO, choices) : decision;
  },
});

/** Swaps whatever the arriving edge weighs. */
export const alwaysSwaps = reference({
  ...gftp,
  name: "always-swaps",
  arrive: (forecast, memory, edge, _weight, choices) => gftp.arrive(forecast, memory, edge, Rational.ZERO, choices),
});

/** Also evicts edges that it has accepted, as if it could take a decision back. */
export const takesBack = reference({
  ...gftp,
  name: "takes-back",
  arrive: (forecast, { tree }, edge, weight, choices) =>
    gftp.arrive(forecast, { tree, unseen: EdgeSet.all(forecast.graph.edges.length) }, edge, weight, choices),
});

/** Rejects an underpredicted edge of its tree, and finds nothing in its place. */
export const dropsTreeEdges = reference({
  ...ftp,
  name: "drops-tree-edges",
  arrive: ({ predicted }, memory, edge, weight) => ({
    accepted: memory.tree.has(edge) && weight.lte(predicted[edge]),
    memory,
  }),
});

/** Follows the heaviest predicted tree. */
export const followsTheWorst = reference({
  ...ftp,
  name: "follows-the-worst",
  begin: ({ graph, predicted }, choices) =>
    ftp.begin({ graph, predicted: predicted.map((weight) => weight.scale(-1)) }, choices),
});

/** Is GFtP under its costliest tie-breaks on the paper's families, and does better under others. */
export const mayReject = reference({
  ...gftp,
  name: "may-reject",
  arrive(forecast, memory, edge, weight, choices) {
    const rules = memory.tree.has(edge) ? choices.anyOf([gftp, rejectEager]) : gftp;
    return rules.arrive(forecast, memory, edge, weight, choices);
  },
});
