import { regionFor } from "../../claims/merging-models.ts";
import { range } from "../../support/lists.ts";
import { type Engine, ignoresLabels, type Unit } from "../engine.ts";
import { DEFAULT_LIMITS, type Limits } from "./budget.ts";
import { effortOf } from "./effort.ts";
import { proveUnit } from "./prove-unit.ts";

/** Proves claims for all positive real weights, within these limits for each unit. */
export function symbolicEngineWith(limits: Limits): Engine {
  return {
    name: "symbolic",
    plan(group, settings, { keepProofs = false } = {}) {
      const scope = group[0].forAll.inputs.enumerate("symbolic", settings, ignoresLabels(group));
      if ("inapplicable" in scope) return scope;
      const regions = scope.regions.map((region) => regionFor(group[0].forAll, region));
      const units = regions.flatMap((region) =>
        range(region.parts).map(
          (index): Unit => ({
            name: region.parts === 1 ? region.name : `${region.name} ${index + 1}/${region.parts}`,
            region,
            effort: effortOf(region, ignoresLabels(group)) / region.parts,
            run: () => proveUnit(group, region, { index, count: region.parts }, { limits, keepProofs }),
          }),
        ),
      );
      return { scope: scope.description, units };
    },
  };
}

export const symbolicEngine = symbolicEngineWith(DEFAULT_LIMITS);
