import { cached } from "../support/lists.ts";
import { placesInDoubt, sharedVariable } from "../support/outer-state/back-channels.ts";
import { withConstants } from "../support/outer-state/lasting-names.ts";
import { OuterState } from "../support/outer-state/outer-state.ts";
import { type Found, Reachable } from "../support/outer-state/reachable.ts";
import { perJob } from "../support/per-job.ts";
import { isTrusted } from "../support/trust.ts";
import type { Claim } from "./claim.ts";

/** What a claim's own functions can reach, and what the code in its domain can. */
export interface OuterStates {
  readonly own: OuterState;
  readonly ofDomain: OuterState;
}

const byHolds = perJob(() => new Map<object, OuterState>());
const byModel = perJob(() => new Map<object, OuterState>());

/** They are as they were when this job first asked, which it should do before it runs any claim. */
export function outerStatesOf({ holds, witnesses, forAll: { model } }: Claim): OuterStates {
  return {
    own: cached(byHolds(), holds, () => new OuterState({ ...witnesses, holds })),
    ofDomain: cached(byModel(), model, () => new OuterState({ "the model": model })),
  };
}

const constants = new WeakMap<OuterState, ReadonlyMap<object, string>>();

/** Does work on the states of the claim's domain, whose keys then name the constants that they hold. */
export function withConstantsOf<Result>(claim: Claim, work: () => Result): Result {
  const state = isTrusted(claim.forAll.model) ? undefined : outerStatesOf(claim).ofDomain;
  return withConstants(state && cached(constants, state, () => state.reachable.constants()), work);
}

const algorithms = new WeakMap<OuterState, Reachable>();
const doubts = new WeakMap<Claim, Found[]>();

/** A variable by which the claim or its observer hears from a run, other than through the subject. */
export function sharedVariableOf(claim: Claim): string | undefined {
  const { own, ofDomain } = outerStatesOf(claim);
  return sharedVariable(ofDomain.reachable, own.reachable) ?? sharedVariable(runningIn(ofDomain), ofDomain.reachable);
}

/** The places by which they might. */
export function placesInDoubtOf(claim: Claim): readonly Found[] {
  const { own, ofDomain } = outerStatesOf(claim);
  const throughNode = () => [
    ...(own.reachable.functions.size > 0 ? ofDomain.reachable.ofNode : []),
    ...(hasObserver(ofDomain) ? runningIn(ofDomain).ofNode : []),
  ];
  // A module has many functions, and the name of its variable stands for them all.
  const whole = (found: Found) => ({ ...found, place: found.place.replace(/[.[].*/, "") });
  return cached(doubts, claim, () => [
    ...throughNode().map(whole),
    ...placesInDoubt(ofDomain.reachable, own.reachable),
    ...placesInDoubt(runningIn(ofDomain), ofDomain.reachable, ({ runsWhole }) => !runsWhole),
  ]);
}

/** Whether the domain has code that does not run whole. */
export function hasObserver(ofDomain: OuterState): boolean {
  return [...ofDomain.reachable.objects.values()].some(({ runsWhole }) => !runsWhole);
}

function runningIn(ofDomain: OuterState): Reachable {
  return cached(algorithms, ofDomain, () => new Reachable(Object(ofDomain.reachable.wholeRunners)));
}

/** For a copy of a claim that is made after some runs. */
export function inheritOuterStates(copy: Claim, original: Claim): void {
  const own = byHolds().get(original.holds);
  if (own) byHolds().set(copy.holds, own);
}

/** Whether several of the job's claims read a place of this name. */
export function isShared(place: string): boolean {
  const reads = ({ reachable }: OuterState) => reachable.variables.some((variable) => variable.place === place);
  return [...new Set(byHolds().values())].filter(reads).length > 1;
}
