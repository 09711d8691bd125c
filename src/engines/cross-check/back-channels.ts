import { isDeepStrictEqual } from "node:util";
import type { Claim } from "../../claims/claim.ts";
import type { Input } from "../../claims/domain.ts";
import { hasObserver, outerStatesOf, placesInDoubtOf, sharedVariableOf } from "../../claims/outer-states.ts";
import { pickerFor } from "../../problem/choices/random-picks.ts";
import { Recorder } from "../../problem/runs/trace.ts";
import { orFault } from "../../support/errors.ts";
import { betweenSteps } from "../../support/outer-state/back-channels.ts";
import { harmless } from "../../support/outer-state/outer-state.ts";
import { subjectsOf } from "../walk.ts";
import { noPass, type Objection } from "./objection.ts";

const MAX_RUNS = 12;

/**
 * An engine asks a claim about a moment long after that was reached, and about many runs at once. So the claim must hear
 * of a run only through its subject: what it says of one may not change while another run is under way.
 */
export function checkBackChannels(claim: Claim, inputs: readonly Input[], seed: number): Objection {
  const variable = sharedVariableOf(claim);
  if (variable !== undefined) return heard(variable);
  const { own, ofDomain } = outerStatesOf(claim);
  const hasOwnAlgorithm = ofDomain.reachable.wholeRunners.length > 0 && ofDomain.reachable.functions.size > 0;
  const mayHear = hasOwnAlgorithm && (own.reachable.functions.size > 0 || hasObserver(ofDomain));

  const assumptions = new Set(placesInDoubtOf(claim).map(harmless));
  for (const input of mayHear ? inputs.slice(-MAX_RUNS) : []) {
    const play = () => orFault(() => [...subjectsOf(claim.forAll, input, pickerFor(seed), new Recorder())]);
    const subjects = play();
    if (!Array.isArray(subjects)) continue;
    // The claim may use a scratch list of the algorithm's.
    const stated = () => own.keeping(() => orFault(() => subjects.slice(-1).map((each) => claim.holds(each))));
    const before = stated();
    let isHeard = false;
    betweenSteps(() => {
      const changes = [...own.changes(), ...ofDomain.changes().filter(({ runsWhole }) => !runsWhole)];
      for (const change of changes) assumptions.add(harmless(change));
      isHeard ||= !isDeepStrictEqual(stated(), before);
    }, play);
    // A claim that differs from itself in any case is left to the other checks.
    if (isHeard && isDeepStrictEqual(stated(), before)) return heard("something outside of themselves");
  }
  return assumptions.size > 0 ? { assumptions: [...assumptions] } : {};
}

function heard(place: string): Objection {
  return noPass(
    `runs change ${place}, and the claim or its observer reads it, though not at that moment of that run; ` +
      "keep it in an observer's notes, or in a field of a class, which statesOf shows",
  );
}
