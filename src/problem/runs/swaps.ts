import { InputError, Undecided } from "../../support/errors.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import { EdgeSet } from "../graphs/edge-set.ts";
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

/** Notes the first tree, and each exchange of one of its edges for another. */
export const swapHistory: Observer<SwapHistory> = {
  begin(_instance, { tree }) {
    if (tree instanceof EdgeSet) return { firstTree: tree, swaps: [] };
    throw new InputError("runsOf needs an EdgeSet in the memory's field tree; write EdgeSet.of(list)");
  },
  after(_instance, { notes, memory: before }, edge, { memory: { tree } }) {
    if (tree.equals(before.tree)) return notes;
    const [[evicted, ...moreOut], [entered, ...moreIn]] = [before.tree.minus(tree), tree.minus(before.tree)];
    if (evicted === undefined || entered === undefined || moreOut.length + moreIn.length > 0) {
      throw new Undecided(
        `on edge ${edge} the tree changed by more than one swap, which runsOf cannot list; use statesOf`,
      );
    }
    const swaps = [...notes.swaps, { evicted, entered }].sort((a, b) => a.entered - b.entered);
    return { firstTree: notes.firstTree, swaps };
  },
};

/** The φ of Lemma 1: the edge that took this one's place in the tree, or the edge itself if it kept its place. */
export function phi({ swaps }: SwapHistory, edge: number): number {
  if (arguments.length > 2) refuseSurplus("phi", 2, arguments);
  if (typeof edge !== "number") throw new TypeError("phi takes an edge by its index");
  return swaps.find(({ evicted }) => evicted === edge)?.entered ?? edge;
}
