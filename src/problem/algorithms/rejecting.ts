import { at } from "../../support/lists.ts";
import type { Choices } from "../choices/choices.ts";
import { DisjointSets } from "../graphs/disjoint-sets.ts";
import { EdgeSet } from "../graphs/edge-set.ts";
import type { Graph } from "../graphs/graph.ts";
import type { Forecast } from "../instance.ts";
import type { Weight } from "../numbers/weight.ts";
import { type Decision, labelBlindReference } from "./algorithm.ts";
import { type GftpMemory, gftp } from "./gftp.ts";

/** GFtP, which also rejects an edge of T whenever an unseen edge that can take its place is predicted to be lighter. */
export const rejectEager = labelBlindReference<GftpMemory>({
  name: "reject-eager",
  begin: gftp.begin,
  arrive: (...arrival) => replaced(...arrival) ?? gftp.arrive(...arrival),
});

interface CommittedMemory extends GftpMemory {
  /** The unseen edges of T that entered it in place of a rejected edge. */
  readonly committed: EdgeSet;
}

/** The same, but a replacement is never itself replaced. Only one of GFtP's swaps can still evict it. */
export const rejectCommitted = labelBlindReference<CommittedMemory>({
  name: "reject-committed",
  begin: (forecast, choices) => ({ ...gftp.begin(forecast, choices), committed: EdgeSet.EMPTY }),

  arrive(forecast, memory, edge, weight, choices) {
    const decision = (memory.committed.has(edge) ? gftp : rejectEager).arrive(forecast, memory, edge, weight, choices);
    const { tree, unseen } = decision.memory;
    const committed = memory.committed.union(tree.minus(memory.tree)).intersect(tree).intersect(unseen);
    return { ...decision, memory: { tree, unseen, committed } };
  },
});

/**
 * `reject-eager`, but only where no edge across the cut that was already rejected has a lower prediction than the
 * replacement. Unlike the two above, it keeps the bound OPT + 2η.
 */
export const rejectCautious = labelBlindReference<GftpMemory>({
  name: "reject-cautious",
  begin: gftp.begin,

  arrive(forecast, memory, edge, weight, choices) {
    const { graph, predicted } = forecast;
    const isUndercut = (replacement: number) =>
      reconnecting(graph, memory.tree.without(edge), EdgeSet.all(graph.edges.length).minus(memory.unseen)).some(
        (rejected) => at(predicted, rejected).lt(at(predicted, replacement)),
      );
    const decision = replaced(forecast, memory, edge, weight, choices);
    const isSafe = decision && !decision.memory.tree.minus(memory.tree).toArray().some(isUndercut);
    return isSafe ? decision : gftp.arrive(forecast, memory, edge, weight, choices);
  },
});

/** The decision to reject an edge of T for the lightest-predicted unseen edge across its cut, if that looks cheaper. */
function replaced(
  { graph, predicted }: Forecast,
  { tree, unseen }: GftpMemory,
  edge: number,
  weight: Weight,
  choices: Choices,
): Decision<GftpMemory> | undefined {
  if (!tree.has(edge)) return undefined;
  const rest = tree.without(edge);
  const candidates = reconnecting(graph, rest, unseen.minus(tree));
  if (candidates.length === 0) return undefined;
  const lightest = choices.anyLightest(candidates, predicted);
  if (at(predicted, lightest).gte(weight)) return undefined;
  return { accepted: false, memory: { tree: rest.with(lightest), unseen: unseen.without(edge) }, evicted: edge };
}

function reconnecting(graph: Graph, forest: EdgeSet, candidates: EdgeSet): number[] {
  const components = new DisjointSets(graph.n);
  for (const edge of forest) components.join(...at(graph.edges, edge));
  return candidates.toArray().filter((edge) => {
    const [u, v] = at(graph.edges, edge);
    return components.find(u) !== components.find(v);
  });
}
