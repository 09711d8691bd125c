import type { Claim } from "../../claims/claim.ts";
import type { Input } from "../../claims/domain.ts";
import { outerStatesOf } from "../../claims/outer-states.ts";
import type { Settings } from "../../claims/settings.ts";
import { isShipped } from "../../claims/shipped.ts";
import { seededRandom } from "../../problem/choices/random-picks.ts";
import { withFewTrees } from "../../problem/graphs/spanning-trees.ts";
import { at, range } from "../../support/lists.ts";
import type { Engine, Finding } from "../engine.ts";
import { randomEngine } from "../random-engine.ts";
import { checkBackChannels } from "./back-channels.ts";
import { isFinal, strongestObjection } from "./objection.ts";
import { checkOuterChanges } from "./outer-changes.ts";

/** The checks make several runs of each input, so they take the smaller ones. */
const INPUTS = { drawn: 16, kept: 6 };

/** The random engine, whose first unit also looks whether users' claims hear from each other, or from earlier runs. */
export const checkedSamples: Engine = {
  name: randomEngine.name,

  plan(group, settings, options) {
    for (const claim of group) if (!isShipped(claim)) outerStatesOf(claim);
    const plan = randomEngine.plan(group, settings, options);
    if ("inapplicable" in plan || group.every(isShipped)) return plan;
    const first = at(plan.units, 0);
    const run = () => {
      const { findings } = first.run();
      const inputs = smallSamples(group[0], settings);
      return { findings: group.map((claim, index) => checked(claim, at(findings, index), inputs, settings.seed)) };
    };
    return { ...plan, units: plan.units.with(0, { ...first, run }) };
  },
};

function smallSamples({ forAll }: Claim, settings: Settings): Input[] {
  const [sampling, random] = [forAll.inputs.sample(settings), seededRandom(settings.seed, 0)];
  if ("inapplicable" in sampling) return [];
  return range(INPUTS.drawn)
    .map(() => sampling.arbitrary.generate(random, undefined).value)
    .sort((a, b) => a.weights.length - b.weights.length)
    .slice(0, INPUTS.kept);
}

function checked(claim: Claim, finding: Finding, inputs: readonly Input[], seed: number): Finding {
  if (finding.failure || finding.undecided !== undefined || isShipped(claim)) return finding;
  const checks = [() => checkBackChannels(claim, inputs, seed), () => checkOuterChanges(claim, inputs, seed, true)];
  const found = withFewTrees(() => strongestObjection(checks));
  // What only stands in the way of a proof leaves the samples as they are.
  const { undecided: _, ...assumed } = found;
  return { ...finding, ...(isFinal(found) ? found : assumed) };
}
