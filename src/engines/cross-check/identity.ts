import { isDeepStrictEqual } from "node:util";
import type { Claim } from "../../claims/claim.ts";
import type { Input, Model } from "../../claims/domain.ts";
import { isTrue } from "../../claims/evaluate.ts";
import type { Formula } from "../../claims/formula.ts";
import { recording } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { Recorder } from "../../problem/runs/trace.ts";
import { AlgorithmFault, orFault } from "../../support/errors.ts";
import { withEqualsShared } from "../../support/shared-equals.ts";
import { isTrusted } from "../../support/trust.ts";
import { following, OrderedChoices, subjectsOf } from "../walk.ts";
import { describeInput, noPass, type Objection } from "./objection.ts";
import { statements } from "./path-samples.ts";
import { splitModel } from "./split-model.ts";

const BY_IDENTITY =
  "the code tells equal weights or edge sets apart, as ===, includes, indexOf, a Set and a Map do, since they are objects; " +
  "write a.eq(b) for weights, and a.equals(b) for edge sets";

const BY_INSTANCE =
  "the code counts on one model for a whole run, but an engine makes the instance anew between steps, and the model too. Keep " +
  "every choice in the state, and do not ask whether that holds one of the instance's lists, as notes.list === instance.actual does";

/**
 * Makes some runs twice: with all values as objects of their own, and with equal ones as one object, so that `===`
 * compares values. Code that uses only their methods says the same twice.
 */
export function checkIdentity(claim: Claim, inputs: readonly Input[], pick: Pick): Objection | undefined {
  if (isTrusted(claim.holds) && isTrusted(claim.forAll.model)) return undefined;
  let differing: Input | undefined;
  for (const input of inputs) {
    const tieBreaks: number[] = [];
    const apart = orFault(() => statedOn(claim, input, recording(pick, tieBreaks)));
    const shared = statedByValue(claim, input, following(tieBreaks));
    // The other checks report a claim that fails as it is.
    if (apart instanceof AlgorithmFault || !apart.every(isTrue)) continue;
    if (tellsInstancesApart(claim, input, tieBreaks, apart)) return noPass(BY_INSTANCE);
    if (!shared) continue;
    if (!shared.every(isTrue))
      return noPass(`${BY_IDENTITY}. By their values, the claim fails ${describeInput(input)}`);
    if (!isDeepStrictEqual(apart, shared)) differing ??= input;
  }
  return (
    differing && {
      undecided: `${BY_IDENTITY}. By their values, the claim says something else ${describeInput(differing)}`,
    }
  );
}

/** Code that differs from itself in any case is left to the other checks. */
function tellsInstancesApart(
  claim: Claim,
  input: Input,
  tieBreaks: readonly number[],
  stated: readonly Formula[],
): boolean {
  if (isTrusted(claim.forAll.model)) return false;
  const build = () => claim.forAll.model(input.shape, input.weights, new Recorder());
  const isSame = (model: Model<unknown>) =>
    isDeepStrictEqual(
      stated,
      orFault(() => statements(claim, model, new OrderedChoices(following(tieBreaks), input.order))),
    );
  return !isSame(splitModel(build)) && isSame(build()) && !isSame(splitModel(build));
}

/** A run with a recorder takes nothing from a table. */
export function statedOn({ forAll, holds }: Claim, input: Input, pick: Pick): Formula[] {
  const anew = { ...input, weights: input.weights.map((weight) => weight.scale(1)) };
  return Array.from(subjectsOf(forAll, anew, pick, new Recorder()), (subject) => holds(subject));
}

/** Undefined if the code cannot take that, as when it counts on the weights as keys of a Map being distinct. */
function statedByValue(claim: Claim, input: Input, pick: Pick): Formula[] | undefined {
  try {
    return withEqualsShared(() => statedOn(claim, input, pick));
  } catch {
    return undefined;
  }
}
