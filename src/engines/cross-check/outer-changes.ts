import { isDeepStrictEqual } from "node:util";
import type { Claim } from "../../claims/claim.ts";
import type { Input } from "../../claims/domain.ts";
import { isShared, outerStatesOf } from "../../claims/outer-states.ts";
import { pickerFor } from "../../problem/choices/random-picks.ts";
import { orFault } from "../../support/errors.ts";
import { type Change, drifting, harmless } from "../../support/outer-state/outer-state.ts";
import { listed } from "../../support/printable.ts";
import { statedOn } from "./identity.ts";
import { describeInput, noPass, type Objection } from "./objection.ts";

const CURE = "keep what changes in an observer's notes or in the algorithm's own state, and make all else a constant";

/**
 * For code that changes what outlives a run, such as a variable of its module. A cache or a scratch list is harmless, and a
 * setting or a seed is not. This tells them apart as far as it can, and leaves the rest to the scope.
 * With `mayDraw`, as for samples, a number that differs after each run is taken for the seed of a generator.
 */
export function checkOuterChanges(claim: Claim, inputs: readonly Input[], seed: number, mayDraw = false): Objection {
  const { own, ofDomain } = outerStatesOf(claim);
  const [iterator] = [...own.iterators, ...ofDomain.iterators];
  if (iterator && !iterator.runsWhole)
    return noPass(`${iterator.place} is an iterator, which the first run uses up; keep a list, as [...it] makes one`);
  if (iterator) return { undecided: drifting(iterator.place) };

  const [ownChanges, domainChanges] = [own.changes(), ofDomain.changes()];
  const changes = [...ownChanges, ...domainChanges];
  const doubtful = [...changes, ...own.unseen, ...ofDomain.unseen];
  const assumptions = [...new Set([...doubtful.map(harmless), ...own.assumptions, ...ofDomain.assumptions])];
  const assumed = assumptions.length > 0 ? { assumptions } : {};
  if (changes.length === 0) return assumed;

  const stated = (input: Input) => orFault(() => statedOn(claim, input, pickerFor(seed)));
  const play = () => inputs.slice(0, 1).map(stated);
  const findDrift = () => own.driftIn(ownChanges, play) ?? ofDomain.driftIn(domainChanges, play);
  if (mayDraw && findDrift() !== undefined) return assumed;
  const shared = ownChanges.filter(isGarbled).find(({ place }) => isShared(place));
  if (shared) return noPass(`${shared.place} is assigned in runs, and several claims read it; ${CURE}`);
  const alone = (input: Input) => own.asAtFirst(() => ofDomain.asAtFirst(() => stated(input)));
  // With only some of it put back, the code might be in a state that it never gets into.
  const differs = (input: Input) => !isDeepStrictEqual(stated(input), alone(input));
  const differing = changes.every(({ isUndoable }) => isUndoable) ? inputs.find(differs) : undefined;
  if (differing) {
    return noPass(
      `earlier runs have changed ${listed([...new Set(changes.map(({ place }) => place))])}, and without that the claim says something else ${describeInput(differing)}; ${CURE}`,
    );
  }

  const garbled = changes.find(isGarbled);
  if (garbled)
    return {
      ...assumed,
      undecided: `${garbled.place} is assigned in runs, and engines do not take the steps of a run in turn; ${CURE}`,
    };
  const drift = findDrift();
  return drift === undefined ? assumed : { ...assumed, undecided: drifting(drift) };
}

/** A variable may carry something from one step to the next. A package's is most often its own cache. */
function isGarbled({ isUndoable, runsWhole, isInPackage }: Change): boolean {
  return !isUndoable && !runsWhole && !isInPackage;
}
