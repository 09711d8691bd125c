import { createHash } from "node:crypto";
import type { Claim } from "../../claims/claim.ts";
import type { Input, Region } from "../../claims/domain.ts";
import { outerStatesOf } from "../../claims/outer-states.ts";
import type { Settings } from "../../claims/settings.ts";
import { isShipped } from "../../claims/shipped.ts";
import { pickerFor } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { at } from "../../support/lists.ts";
import { notingDraws, randomSource } from "../../support/random-draws.ts";
import { type Engine, type Finding, type Group, ignoresLabels, type Unit } from "../engine.ts";
import { overTheReals } from "../over-the-reals.ts";
import { checkBackChannels } from "./back-channels.ts";
import { checkEveryPath } from "./every-path.ts";
import { checkOnGrid, checkOnMagnitudes, sampleInputs } from "./grid-samples.ts";
import { checkIdentity } from "./identity.ts";
import { checkAllLabellings, checkRelabelled } from "./labels.ts";
import { isFinal, joined, strongestObjection } from "./objection.ts";
import { checkOuterChanges } from "./outer-changes.ts";
import { checkOnPaths } from "./path-samples.ts";

/** For each claim, a plan has about so many samples. Larger regions get more of them, within these bounds. */
const SAMPLES = { inAll: 150, fewest: 1, most: 24 };
const MICROSECONDS_FOR_A_SAMPLE = 100;

/**
 * The engine with a second line of defence. When it has finished a region, each user's claim that it passed is run
 * alone on a sample of real weights, with no table, no merging and no symmetry, and its promise about labels is tested.
 * That can only take a pass away. `labelEngine` checks the small graphs in all their labellings.
 */
export function crossChecked(engine: Engine, labelEngine = engine): Engine {
  const options = { solvesPaths: engine.name === "symbolic", labelEngine };
  const checked: Engine = {
    name: engine.name,
    plan(group, settings, planOptions) {
      for (const claim of group) if (!isShipped(claim)) outerStatesOf(claim);
      const plan = engine.plan(group, settings, planOptions);
      if ("inapplicable" in plan || !plan.units.some(({ region }) => region)) return plan;
      const scope = ignoresLabels(group) ? `${plan.scope}, assuming ignoresLabels` : plan.scope;
      if (group.every(isShipped)) return { ...plan, scope };

      const lastParts = new Map(plan.units.map((unit) => [unit.region, unit]));
      const allShares = [...lastParts.keys()].reduce((sum, region) => sum + (region ? shareOf(region) : 0), 0);
      const units = plan.units.map((unit): Unit => {
        const { region } = unit;
        // Any earlier, a sample might fail in a part that the engine has yet to refute.
        if (!region || lastParts.get(region) !== unit) return unit;
        const share = Math.round((SAMPLES.inAll * shareOf(region)) / allShares);
        const samples = Math.min(Math.max(share, SAMPLES.fewest), SAMPLES.most);
        return {
          ...unit,
          effort: unit.effort + group.length * samples * MICROSECONDS_FOR_A_SAMPLE,
          run() {
            const result = unit.run();
            return {
              ...result,
              findings: crossCheck(group, result.findings, { region, settings, samples, ...options }),
            };
          },
        };
      });
      return { ...plan, scope, units: units.map(unlessRandom) };
    },
  };
  // The samples of a proof's paths must run the same code as the proof did.
  return engine.name === "symbolic" ? overTheReals(checked) : checked;
}

/** A scope has all weights and orders in it, but only those random numbers that happened to be drawn. */
function unlessRandom(unit: Unit): Unit {
  return {
    ...unit,
    run() {
      const result = notingDraws(() => unit.run());
      const source = randomSource();
      if (source === undefined) return result;
      const undecided =
        `the code uses ${source}, and only some of its outcomes were seen; ` +
        "draw from a generator with a fixed seed, which each run makes anew";
      return { findings: result.findings.map((finding) => (finding.failure ? finding : { ...finding, undecided })) };
    },
  };
}

function shareOf({ grid }: Region): number {
  return 1 + grid.length ** 3;
}

interface RegionCheck {
  /** Whether to solve paths for their weights, which takes the solver. */
  readonly solvesPaths: boolean;
  readonly labelEngine: Engine;
  readonly region: Region;
  readonly settings: Settings;
  readonly samples: number;
}

function crossCheck(group: Group, findings: readonly Finding[], check: RegionCheck): Finding[] {
  const { region, settings, samples, solvesPaths, labelEngine } = check;
  const passed = group.filter((claim, index) => {
    const { failure, undecided } = at(findings, index);
    return !failure && undecided === undefined && !isShipped(claim);
  });
  const seed = createHash("sha256").update(`${settings.seed} ${region.name}`).digest().readInt32BE();
  const [first, ...rest] = passed;
  const aboutLabels = first && checkAllLabellings([first, ...rest], region, settings, labelEngine);
  const inputs = () => sampleInputs(region, samples, pickerFor(seed));
  const objectionTo = (claim: Claim) => {
    const [pick, solved]: [Pick, Input[]] = [pickerFor(seed), []];
    const checks = [
      () => checkBackChannels(claim, inputs(), seed),
      () => aboutLabels?.get(claim),
      () => checkIdentity(claim, inputs(), pickerFor(seed)),
      () => checkOnGrid(claim, region, samples, pick),
      () => checkOnMagnitudes(claim, region, samples, pick),
      () => (solvesPaths ? checkOnPaths(claim, region, samples, pick, solved) : undefined),
      () => checkIdentity(claim, solved, pickerFor(seed)),
      () => (solvesPaths ? checkEveryPath(claim, region) : undefined),
      () => checkRelabelled(claim, region, samples, pick),
    ];
    const found = strongestObjection(checks);
    // Last, since a proof may run no more than a copy of the code.
    return isFinal(found) ? found : joined(strongestObjection([() => checkOuterChanges(claim, inputs(), seed)]), found);
  };
  return group.map((claim, index) => ({ ...at(findings, index), ...(passed.includes(claim) && objectionTo(claim)) }));
}
