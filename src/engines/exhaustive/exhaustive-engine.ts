import type { Region } from "../../claims/domain.ts";
import { regionFor } from "../../claims/merging-models.ts";
import { range } from "../../support/lists.ts";
import { type Engine, type Group, ignoresLabels, type Unit } from "../engine.ts";
import { domainOn } from "../mean-ties.ts";
import { searchUnit } from "./search-unit.ts";
import { TableSweep } from "./table/table-sweep.ts";
import { gridSymmetries, weightingCount } from "./weightings.ts";

/** Checks every weighting from a grid, under every order and every tie-break. */
export const exhaustiveEngine: Engine = {
  name: "exhaustive",
  plan(group, settings) {
    const scope = group[0].forAll.inputs.enumerate("exhaustive", settings, ignoresLabels(group));
    if ("inapplicable" in scope) return scope;
    const regions = scope.regions.map((region) => ({
      ...regionFor(group[0].forAll, region),
      symmetries: ignoresLabels(group) ? region.symmetries : undefined,
    }));
    return { scope: scope.description, units: regions.flatMap((region) => unitsOf(group, region)) };
  },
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

function unitsOf(group: Group, region: Region): Unit[] {
  const { name, parts } = region;
  const effort = effortOf(region) / parts;
  return range(parts).map((part) => ({
    name: parts === 1 ? name : `${name} ${part + 1}/${parts}`,
    region,
    effort,
    run() {
      const table = kept?.region === region ? kept.table : new TableSweep(domainOn(group, region), region);
      // A run that is stopped from outside leaves its table half updated.
      kept = undefined;
      const findings = searchUnit(group, region, part, table);
      kept = { region, table };
      return { findings };
    },
  }));
}
