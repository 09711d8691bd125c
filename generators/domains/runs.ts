import type { Reference } from "../../src/problem/algorithms/algorithm.ts";
import { type SwapHistory, swapHistory } from "../../src/problem/runs/swaps.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import { type ScopeLimits, standardLimits } from "../inputs/scope-limits.ts";
import type { Outcome } from "./outcomes.ts";
import { sharedDomain } from "./shared-domain.ts";
import { processDomain } from "./states.ts";

/** What a claim about `runsOf` sees: an outcome, with the first tree and the swaps that led to it. */
export interface Run extends Outcome, SwapHistory {}

/** Every finished run of a reference algorithm, with its first tree and its swaps. */
export function runsOf(algorithm: Reference, limits: ScopeLimits = standardLimits) {
  if (arguments.length > 2) refuseSurplus("runsOf", 2, arguments, "make one claim for each algorithm");
  return sharedDomain([runsOf, algorithm, limits], () =>
    processDomain(algorithm, swapHistory, limits, (instance, { unseen, accepted, notes }): Run | undefined =>
      unseen.isEmpty ? { instance, tree: accepted, ...notes } : undefined,
    ),
  );
}
