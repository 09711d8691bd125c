import type { Claim } from "../../claims/claim.ts";
import type { Input, Region } from "../../claims/domain.ts";
import { oneOf, shuffled } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { Recorder } from "../../problem/runs/trace.ts";
import { range } from "../../support/lists.ts";
import { failureOn } from "../walk.ts";
import { describeInput, disagreement, type Objection } from "./objection.ts";

/** For a region whose weights are variables. Few values make many ties. */
const SMALL_WEIGHTS = [Rational.ONE, Rational.of(2), Rational.of(3)];

/** Runs the claim on weightings from the region's grid, in random orders and under random ties. */
export function checkOnGrid(claim: Claim, region: Region, samples: number, pick: Pick): Objection | undefined {
  for (let sample = 0; sample < samples; sample++) {
    // A run with a recorder uses no table, so that its trace can show each step.
    const failed = failureOn(claim, sampleInput(region, pick), pick, new Recorder());
    if (!failed) continue;
    const { found, violation } = failed;
    if (violation.fault !== undefined) return { failure: found };
    return disagreement(`${describeInput(found)}, the claim fails (${violation.expected})`);
  }
  return undefined;
}

export function sampleInput({ shape, grid, arrivals }: Region, pick: Pick): Input {
  const weights = grid.map((values) => oneOf(pick, values.length > 0 ? values : SMALL_WEIGHTS));
  return { shape, weights, order: shuffled(pick, range(arrivals)) };
}
