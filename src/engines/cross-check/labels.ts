import type { Claim } from "../../claims/claim.ts";
import type { Input, Region } from "../../claims/domain.ts";
import type { Settings } from "../../claims/settings.ts";
import { shuffled } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import type { Ends, Graph } from "../../problem/graphs/graph.ts";
import { at, range } from "../../support/lists.ts";
import { type Engine, type Group, ignoresLabels } from "../engine.ts";
import { graphOf } from "../graph-of.ts";
import { failureOn } from "../walk.ts";
import { sampleInput } from "./grid-samples.ts";
import { describeInput, noPass, type Objection } from "./objection.ts";

/** A triangle has 48 labellings, and K₄ has 46,080. */
const MAX_SMALL_VERTICES = 3;
const MAX_GRID = 4;
const LABELLINGS_FOR_A_SAMPLE = 6;

/** On a small graph, has the engine check the claims again without their promise: in each labelling, with no symmetry. */
export function checkAllLabellings(group: Group, region: Region, settings: Settings, engine: Engine) {
  const objections = new Map<Claim, Objection>();
  const graph = graphOf(region.shape);
  if (!ignoresLabels(group) || !graph || graph.n > MAX_SMALL_VERTICES) return objections;
  const unpromised = (claim: Claim) => ({ ...claim, ignoresLabels: false, witnesses: {} });
  const weights = settings.weights?.slice(0, MAX_GRID);
  const small = { ...settings, maxVertices: undefined, graphs: [graph], weights };
  const plan = engine.plan([unpromised(group[0]), ...group.slice(1).map(unpromised)], small);
  for (const unit of "inapplicable" in plan ? [] : plan.units) {
    for (const [index, { failure, undecided, unconfirmed }] of unit.run().findings.entries()) {
      const claim = at(group, index);
      const untested = `ignoresLabels could not be tested: ${undecided}`;
      if (objections.get(claim)?.broken !== undefined) continue;
      if (failure) objections.set(claim, brokenPromise(failure));
      else if (undecided !== undefined) objections.set(claim, unconfirmed ? noPass(untested) : { undecided: untested });
    }
  }
  return objections;
}

/** On a larger graph, runs the claim on random labellings. */
export function checkRelabelled(claim: Claim, region: Region, samples: number, pick: Pick): Objection | undefined {
  const graph = graphOf(region.shape);
  if (!ignoresLabels([claim]) || !graph || graph.n <= MAX_SMALL_VERTICES || "graph" in Object(region.shape))
    return undefined;
  for (let sample = 0; sample < LABELLINGS_FOR_A_SAMPLE * samples; sample++) {
    const failed = failureOn(claim, sampleInput({ ...region, shape: relabelled(graph, pick) }, pick), pick);
    if (failed) return failed.violation.fault === undefined ? brokenPromise(failed.found) : { failure: failed.found };
  }
  return undefined;
}

function relabelled({ n, edges }: Graph, pick: Pick): Graph {
  const names = shuffled(pick, range(n));
  const renamed = ([u, v]: Ends): Ends => (pick(2) === 0 ? [at(names, u), at(names, v)] : [at(names, v), at(names, u)]);
  return { n, edges: shuffled(pick, edges).map(renamed) };
}

function brokenPromise(found: Input): Objection {
  return noPass(
    `ignoresLabels is untrue of the claim or its algorithm: the claim fails ${describeInput(found)}, a case that the ` +
      "promise skips. Take the promise away to have every labelling of the small graphs checked",
  );
}
