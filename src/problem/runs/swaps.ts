import type { EdgeSet } from "../graphs/edge-set.ts";
import type { Observer } from "./process.ts";

export interface Swap {
  readonly evicted: number;
  readonly entered: number;
}

export interface SwapHistory {
  readonly firstTree: EdgeSet;
  /** Sorted by edge, not by time, so that orders which make the same swaps merge. */
  readonly swaps: readonly Swap[];
}

/** Notes the first tree, and each arriving edge that pushed another out of the tree. */
export const swapHistory: Observer<SwapHistory> = {
  begin: (_instance, { tree }) => ({ firstTree: tree, swaps: [] }),
  after(_instance, { notes }, edge, { accepted, evicted }) {
    if (!accepted || evicted === undefined) return notes;
    const swaps = [...notes.swaps, { evicted, entered: edge }].sort((a, b) => a.entered - b.entered);
    return { firstTree: notes.firstTree, swaps };
  },
};

/** The φ of Lemma 1: the edge that took this one's place in the tree, or the edge itself if it kept its place. */
export function phi({ swaps }: SwapHistory, edge: number): number {
  return swaps.find(({ evicted }) => evicted === edge)?.entered ?? edge;
}
