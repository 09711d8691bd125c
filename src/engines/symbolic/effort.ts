import type { Region } from "../../claims/domain.ts";
import { factorial } from "../../problem/numbers/integers.ts";

/** Merged states grow about fourfold with each edge. Runs that never merge grow with the orders, times those of ŵ. */
export function effortOf({ grid, arrivals, mergesRuns }: Region, merges: boolean): number {
  const edges = grid.length / 2;
  // No symmetric case of a user's algorithm is skipped.
  if (mergesRuns && arrivals > 0) return 1000 + 10 * 10 ** edges;
  if (merges || arrivals === 0) return 1000 + 100 * 4 ** edges;
  return 1000 + 5 * Number(factorial(arrivals)) ** 2 * 2 ** arrivals;
}
