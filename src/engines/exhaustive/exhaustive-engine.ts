import type { Region } from "../../claims/domain.ts";
import { type Engine, type Group, ignoresLabels, planOfRegions, type UnitResult } from "../engine.ts";
import { domainOn } from "../mean-ties.ts";
import { searchUnit } from "./search-unit.ts";
import { TableSweep } from "./table/table-sweep.ts";
import { gridSymmetries, weightingCount } from "./weightings.ts";

/** Checks every weighting from a grid, under every order and every tie-break. */
export const exhaustiveEngine: Engine = {
  name: "exhaustive",
  plan: (group, settings) =>
    planOfRegions("exhaustive", group, settings, (listed) => {
      // Always a new object: the kept table is found by it, and must never serve another plan.
      const region = { ...listed, symmetries: ignoresLabels(group) ? listed.symmetries : undefined };
      return { effort: effortOf(region), run: (part) => sweepPart(group, region, part) };
    }),
};

/** In microseconds: to set up a table, or to run a model that has no weights. */
const LEAST_EFFORT = 3000;
/** In microseconds. The states to trace grow about fourfold with each edge, and hardly at all with the grid. */
const EFFORT_OF_A_STATE = 30;

function effortOf(region: Region): number {
  const { arrivals, effort = 10 + 2 ** arrivals / 3 } = region;
  const count = weightingCount(region);
  const tracing = EFFORT_OF_A_STATE * Math.min(4 ** arrivals, count);
  return LEAST_EFFORT + tracing + (effort * count) / (gridSymmetries(region).length || 1);
}

/** The parts of a region share a table. Only the last one is kept, which bounds the memory. */
let kept: { readonly region: Region; readonly table: TableSweep } | undefined;

function sweepPart(group: Group, region: Region, part: number): UnitResult {
  const table = kept?.region === region ? kept.table : new TableSweep(domainOn(group, region), region);
  // A run that is stopped from outside leaves its table half updated.
  kept = undefined;
  const findings = searchUnit(group, region, part, table);
  kept = { region, table };
  return { findings };
}
