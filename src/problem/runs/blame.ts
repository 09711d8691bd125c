import { trusted } from "../../support/trust.ts";
import type { Decision } from "../algorithms/algorithm.ts";
import type { Choices } from "../choices/choices.ts";
import type { EdgeSet } from "../graphs/edge-set.ts";
import type { Graph } from "../graphs/graph.ts";
import { exchangePartners } from "./blame-exchange.ts";
import type { Observer } from "./process.ts";

/** An accepted edge e with its β(e), and how they met. */
export interface Pairing {
  readonly edge: number;
  readonly partner: number;
  /** The edge came into T by a swap, and did not arrive in it. */
  readonly swapped: boolean;
  /** The partner had been rejected by the time that the edge arrived. */
  readonly partnerRejected: boolean;
}

/** The bookkeeping in the proof of Theorem 9. */
export interface BlameNotes {
  /** T_OPT. */
  readonly optimal: EdgeSet;
  /** T′: the accepted edges, and those of T_OPT that are nobody's partner yet. */
  readonly hybrid: EdgeSet;
  /** β so far. Sorted by edge, not by time, so that orders merge. */
  readonly pairings: readonly Pairing[];
  /** How many edges were rejected while they lay in T′. */
  readonly rejections: number;
}

/** Pairs an edge that was just accepted with itself if T′ has it, and otherwise with any partner that Lemma 2 offers. */
export function pair(
  graph: Graph,
  { hybrid, unseen }: { readonly hybrid: EdgeSet; readonly unseen: EdgeSet },
  edge: number,
  { memory, evicted }: Decision,
  choices: Choices,
): { readonly pairing: Pairing; readonly hybrid: EdgeSet } {
  const partner = hybrid.has(edge) ? edge : choices.anyOf(exchangePartners(graph, memory.tree, hybrid, edge));
  return {
    pairing: { edge, partner, swapped: evicted !== undefined, partnerRejected: !unseen.has(partner) },
    hybrid: hybrid.without(partner).with(edge),
  };
}

/** What a pairing adds to E_Blame: the edges whose errors pay for w(e) − w(β(e)). */
export function blamedFor({ edge, partner, swapped, partnerRejected }: Pairing): number[] {
  if (partner === edge) return [];
  if (swapped) return [partner];
  return partnerRejected ? [edge] : [edge, partner];
}

/** Builds T′ and β beside a run, from any optimal tree. */
export const blame: Observer<BlameNotes> = trusted(
  Object.freeze<Observer<BlameNotes>>({
    begin({ graph, actual }, _memory, choices) {
      const optimal = choices.anyMinimumTree(graph, actual);
      return { optimal, hybrid: optimal, pairings: [], rejections: 0 };
    },

    after({ graph }, { unseen, notes }, edge, decision, choices) {
      if (!decision.accepted) return notes.hybrid.has(edge) ? { ...notes, rejections: notes.rejections + 1 } : notes;
      const { pairing, hybrid } = pair(graph, { hybrid: notes.hybrid, unseen }, edge, decision, choices);
      return { ...notes, hybrid, pairings: [...notes.pairings, pairing].sort((a, b) => a.edge - b.edge) };
    },
  }),
);
