import { type Engine, ignoresLabels, planOfRegions } from "../engine.ts";
import { DEFAULT_LIMITS, type Limits } from "./budget.ts";
import { effortOf } from "./effort.ts";
import { proveUnit } from "./prove-unit.ts";

/** Proves claims for all positive real weights, within these limits for each unit. */
export function symbolicEngineWith(limits: Limits): Engine {
  return {
    name: "symbolic",
    plan: (group, settings, { keepProofs = false } = {}) =>
      planOfRegions("symbolic", group, settings, (region) => ({
        effort: effortOf(region, ignoresLabels(group)),
        run: (index) => proveUnit(group, region, { index, count: region.parts }, { limits, keepProofs }),
      })),
  };
}

export const symbolicEngine = symbolicEngineWith(DEFAULT_LIMITS);
