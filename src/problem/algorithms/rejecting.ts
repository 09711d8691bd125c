import { at } from "../../support/lists.ts";
import type { Choices } from "../choices/choices.ts";
import { EdgeSet } from "../graphs/edge-set.ts";
import { reconnecting } from "../graphs/forests.ts";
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

  arrive(...arrival) {
    const [{ predicted }] = arrival;
    return unlessUndercut((rejected, replacement) => at(predicted, rejected).lt(at(predicted, replacement)), arrival);
  },
});

/** Memory holds no weights, so it keeps a rejected edge's weight as the unseen edges that are predicted above it. */
interface Rejection {
  readonly edge: number;
  readonly undercuts: EdgeSet;
}

interface InformedMemory extends GftpMemory {
  /** By edge, and only what can still stop a replacement, so that orders merge. */
  readonly rejections: readonly Rejection[];
}

/**
 * `reject-eager`, but only where no edge across the cut that was already rejected weighs less than the replacement's
 * prediction. It keeps both of GFtP's bounds: OPT + 2η in the worst order, and OPT + η in the mean.
 */
export const rejectInformed = labelBlindReference<InformedMemory>({
  name: "reject-informed",
  begin: (forecast, choices) => ({ ...gftp.begin(forecast, choices), rejections: [] }),

  arrive(forecast, memory, edge, weight, choices) {
    const { graph, predicted } = forecast;
    const decision = unlessUndercut(
      (rejected, replacement) =>
        memory.rejections.some((earlier) => earlier.edge === rejected && earlier.undercuts.has(replacement)),
      [forecast, memory, edge, weight, choices],
    );
    const { tree, unseen } = decision.memory;
    // An edge whose ends the accepted edges join will never cross a cut again.
    const crossing = EdgeSet.of(reconnecting(graph, tree.minus(unseen), EdgeSet.all(graph.edges.length)));
    const open = crossing.intersect(unseen);
    const above = () => EdgeSet.of(open.toArray().filter((other) => weight.lt(at(predicted, other))));
    const rejections = [...memory.rejections, ...(crossing.has(edge) ? [{ edge, undercuts: above() }] : [])]
      .map((rejection) => ({ ...rejection, undercuts: rejection.undercuts.intersect(open) }))
      .filter((rejection) => crossing.has(rejection.edge) && !rejection.undercuts.isEmpty)
      .sort((a, b) => a.edge - b.edge);
    return { ...decision, memory: { tree, unseen, rejections } };
  },
});

/** `reject-eager`'s decision, or GFtP's if an edge across the cut that was already rejected undercuts the replacement. */
function unlessUndercut(
  undercuts: (rejected: number, replacement: number) => boolean,
  arrival: Parameters<typeof replaced>,
): Decision<GftpMemory> {
  const [{ graph }, { tree, unseen }, edge] = arrival;
  const decision = replaced(...arrival);
  const isUndercut = (replacement: number) =>
    reconnecting(graph, tree.without(edge), EdgeSet.all(graph.edges.length).minus(unseen)).some((rejected) =>
      undercuts(rejected, replacement),
    );
  return decision && !decision.memory.tree.minus(tree).toArray().some(isUndercut) ? decision : gftp.arrive(...arrival);
}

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
