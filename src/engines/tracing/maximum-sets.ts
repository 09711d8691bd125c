import { greedySet, type SetFamily, setsOf } from "../../problem/measures/set-families.ts";
import { combinations, range } from "../../support/lists.ts";

/**
 * The sets that a maximum ranges over. There is always one, since a maximum of nothing would prove any claim. A graph in
 * several pieces has no spanning tree, and concrete weights then get the best spanning forest.
 */
export function maximumSets(family: SetFamily, positions: number): number[][] {
  const sets = setsOf(family, positions);
  if (sets.length > 0) return sets;
  const size = greedySet(family, range(positions)).length;
  return [...combinations(range(positions), size)].filter((set) => greedySet(family, set).length === size);
}
