import type { Claim } from "../claims/claim.ts";
import type { Input } from "../claims/domain.ts";
import type { Gadgets } from "../claims/gadgets.ts";
import { withFewTrees } from "../problem/graphs/spanning-trees.ts";
import { at, range } from "../support/lists.ts";
import type { Finding, Group, Unit } from "./engine.ts";
import { GadgetSearch } from "./gadget-search.ts";
import type { Case } from "./walk.ts";

const CLIMBS_IN_A_UNIT = 4;

/** A climb follows the margin of one claim, so each claim gets its own. Their runs are not counted as cases. */
export function climbingUnits(group: Group, gadgets: Gadgets<Input>, seed: number): Unit[] {
  const climbs = range(gadgets.climbs.length);
  const count = Math.ceil(climbs.length / CLIMBS_IN_A_UNIT);
  return range(count).map((index) => {
    const share = climbs.slice(index * CLIMBS_IN_A_UNIT, (index + 1) * CLIMBS_IN_A_UNIT);
    const steps = share.reduce((sum, climb) => sum + at(gadgets.climbs, climb).steps, 0);
    const findingOn = (claim: Claim): Finding => {
      const search = new GadgetSearch(claim, gadgets, seed);
      let failure: Case | undefined;
      for (const climb of share) failure ??= search.climb(climb);
      const finding = { cases: 0n, witnessed: [], failure };
      if (!failure && search.hasUnrepeatedLead) return { ...finding, unconfirmed: true };
      return search.hasUnliftedLead ? { ...finding, failsWithParallelEdges: true } : finding;
    };
    return {
      name: `multigraphs ${index + 1}/${count}`,
      effort: steps * gadgets.effort * group.length,
      run: () => ({ findings: withFewTrees(() => group.map(findingOn)) }),
    };
  });
}
