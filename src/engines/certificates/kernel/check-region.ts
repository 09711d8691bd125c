import type { Claim } from "../../../claims/claim.ts";
import type { Domain, Region } from "../../../claims/domain.ts";
import { AlgorithmFault } from "../../../support/errors.ts";
import { Atom } from "../../tracing/atom.ts";
import { type Goal, Goals } from "../../tracing/goal.ts";
import { GuardedChoices } from "../../tracing/guarded-choices.ts";
import type { Proof } from "../../tracing/proof.ts";
import { Space } from "../../tracing/space.ts";
import { stateKey } from "../../tracing/state-key.ts";
import type { KeptState } from "../../tracing/state-watch.ts";
import { SymbolicModel } from "../../tracing/symbolic-model.ts";
import { LemmaChecker } from "./check-lemma.ts";
import { Knowledge } from "./knowledge.ts";
import { everyPath } from "./paths.ts";
import { Rejection } from "./rejection.ts";

/**
 * Checks that the claims hold for all the weights of a region, and returns the number of cases that this took. The cases
 * come from running the model and the claims, never from the proof, so none can be left out or belong to other code.
 * The proof only offers hints: lemmas, each of which is checked, and invariants, each of which is shown before it is used.
 */
export function checkRegion(
  domain: Domain<unknown>,
  claims: readonly Claim[],
  region: Region,
  readProof: (space: Space, goals: Goals) => Proof,
): number {
  const space = new Space(region.grid.length, region.mergesRuns ? {} : undefined);
  const [goals, choices] = [new Goals(space), new GuardedChoices(space)];
  const model = new SymbolicModel(space, (weights) => domain.model(region.shape, weights));
  const { lemmas, invariants } = readProof(space, goals);

  const checker = new LemmaChecker(space, goals);
  const premisesFor = new Map<Goal, (readonly Atom[])[]>();
  for (const lemma of lemmas) {
    checker.check(lemma);
    premisesFor.set(lemma.goal, [...(premisesFor.get(lemma.goal) ?? []), lemma.premises]);
  }

  const firstImplied = (alternatives: readonly (readonly Atom[])[] | undefined, known: Knowledge) =>
    alternatives?.find((atoms) => atoms.every((atom) => known.implies(atom)));
  const follows = (goal: Goal, known: Knowledge): boolean =>
    typeof goal === "object" && !(goal instanceof Atom) && goal.kind === "all"
      ? goal.parts.every((part) => follows(part, known))
      : known.implies(goal) || firstImplied(premisesFor.get(goal), known) !== undefined;
  const isImpossible = (known: Knowledge) => follows(false, known);

  let cases = 0;
  /** Every path must be accepted, or be impossible. */
  function forEveryPath<Result>(
    assumed: Knowledge,
    program: () => Result,
    accepts: (result: Result, known: Knowledge) => boolean,
    complaint: string,
  ): true {
    for (const { known, result } of everyPath(space, assumed, isImpossible, program)) {
      cases++;
      const isFault = result instanceof AlgorithmFault;
      if ((!isFault && accepts(result, known)) || isImpossible(known)) continue;
      throw new Rejection(isFault ? `the algorithm fails in one case: ${result.message}` : complaint);
    }
    return true;
  }

  // Each invariant that a step relies on is queued once, and shown from its own conditions alone.
  const reliedOn = new Map<string, Set<readonly Atom[]>>();
  const queue: (KeptState & { invariant: readonly Atom[] })[] = [];
  function hasInvariant(state: unknown, known: Knowledge): boolean {
    if (state === undefined) return true;
    const key = stateKey(state);
    const invariant = firstImplied(invariants.get(key), known);
    if (!invariant) return false;
    const queued = reliedOn.get(key) ?? new Set();
    if (!queued.has(invariant)) queue.push({ state, key, invariant });
    reliedOn.set(key, queued.add(invariant));
    return true;
  }

  const claimsHold = (kept: KeptState, assumed: Knowledge) =>
    claims.every((claim) => {
      const goal = () => model.view(kept, (subject) => goals.of(claim.holds(subject)));
      return forEveryPath(assumed, goal, follows, `a case of ${claim.id} is not closed`);
    });

  const uncovered = "a run reaches a state that the proof does not cover";
  forEveryPath(Knowledge.NONE, () => model.start(choices.beginSymmetric(region.symmetries)), hasInvariant, uncovered);
  choices.beginSymmetric(undefined);
  for (let next = queue.pop(); next; next = queue.pop()) {
    const kept = next;
    const assumed = Knowledge.NONE.with(kept.invariant);
    if (!assumed) throw new Rejection("an invariant contradicts itself");
    const isSilent = () => model.view(kept, (subject) => subject === undefined);
    forEveryPath(assumed, isSilent, (silent, known) => silent || claimsHold(kept, known), uncovered);
    if (model.hasSteps) forEveryPath(assumed, () => model.next(kept, choices), hasInvariant, uncovered);
  }
  return cases;
}
