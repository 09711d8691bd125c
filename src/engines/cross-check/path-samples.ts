import { isDeepStrictEqual } from "node:util";
import type { Claim } from "../../claims/claim.ts";
import type { Input, Model, Region } from "../../claims/domain.ts";
import { isTrue, violationOf } from "../../claims/evaluate.ts";
import { all, type Formula } from "../../claims/formula.ts";
import { ChoiceLog } from "../../problem/choices/choice-log.ts";
import type { RunChoices } from "../../problem/choices/choices.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { floatsLike } from "../../problem/numbers/floats.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { Recorder } from "../../problem/runs/trace.ts";
import { AlgorithmFault, orFault, unlessThrown } from "../../support/errors.ts";
import { range } from "../../support/lists.ts";
import { isTrusted } from "../../support/trust.ts";
import { floatNotes } from "../over-the-reals.ts";
import { GuardedChoices } from "../tracing/guarded-choices.ts";
import { Space } from "../tracing/space.ts";
import { Substitution } from "../tracing/substitute.ts";
import { formOf } from "../tracing/symbolic-weight.ts";
import { subjectsAlong } from "../walk.ts";
import { describeInput, disagreement, type Objection } from "./objection.ts";
import { RandomPath } from "./random-path.ts";
import { splitModel } from "./split-model.ts";

class OtherQuestion extends Error {}

/**
 * Follows random paths from start to end on symbolic weights, and proves the claim on each. It then solves the path for
 * real weights, and runs those with the same arrivals and ties. Both runs must state the very same: a proof speaks only of the first.
 * The solutions are added to `solved`.
 */
export function checkOnPaths(
  claim: Claim,
  region: Region,
  samples: number,
  pick: Pick,
  solved: Input[],
): Objection | undefined {
  const { shape } = region;
  const space = new Space(region.grid.length);
  const [paths, choices] = [new RandomPath(space, pick), new GuardedChoices(space)];
  const whole = () => claim.forAll.model(shape, space.variables);
  // A plain run shows what the engine may have missed, and a split one what it saw.
  const models = isTrusted(claim.forAll.model) ? [whole] : [whole, () => splitModel(whole)];
  const on = (weights: readonly Rational[]) => describeInput({ shape, weights, order: [] });
  for (const model of range(samples).flatMap(() => models)) {
    const log = new ChoiceLog();
    const traced = paths.take(() => orFault(() => statements(claim, model(), log.recording(choices))));
    const failing = traced instanceof AlgorithmFault ? undefined : paths.against(all(traced));
    const solution = failing ?? paths.solve();
    const weights = floatNotes()?.usesFloats ? floatsOnPath(solution, paths) : solution;
    const real = weights && rerun(claim, claim.forAll.model(shape, weights, new Recorder()), log);
    const problem = weights && problemWith(traced, real, new Substitution(weights));
    if (weights && problem !== undefined) return disagreement(`${on(weights)}, ${problem}`);
    if (failing) return disagreement(`${on(failing)}, in some order the claim fails`);
    if (weights) solved.push({ shape, weights, order: range(region.arrivals) });
  }
  return undefined;
}

/** A narrow path may hold none. */
function floatsOnPath(solution: readonly Rational[], paths: RandomPath): readonly Rational[] | undefined {
  for (const weights of floatsLike(solution)) if (paths.isTakenBy(weights)) return weights;
  return undefined;
}

type Run = readonly Formula[] | AlgorithmFault;

/** What the claim says at each point of one run. */
export function statements(claim: Claim, model: Model<unknown>, choices: RunChoices): Formula[] {
  return Array.from(subjectsAlong(model, choices), (subject) => claim.holds(subject));
}

/** Undefined if the run meets other ties than the one that was logged. */
function rerun(claim: Claim, model: Model<unknown>, log: ChoiceLog): Run | undefined {
  const choices = log.replaying(() => {
    throw new OtherQuestion("it met another tie than on symbolic weights");
  });
  return unlessThrown(OtherQuestion, () => orFault(() => statements(claim, model, choices)));
}

function problemWith(traced: Run, real: Run | undefined, values: Substitution): string | undefined {
  if (real instanceof AlgorithmFault) return real.message;
  if (traced instanceof AlgorithmFault) return traced.message;
  const failed = real?.find((formula) => !isTrue(formula));
  if (failed) return `the claim fails (${violationOf(failed).expected})`;
  // A solution tends to lie on the edge of its path, where rounding may rightly send the real run down the next.
  if (floatNotes()?.mayRound) return undefined;
  const isSame = real && isDeepStrictEqual(evaluated(traced, values), evaluated(real, values));
  return isSame ? undefined : "the code does not do what it did on symbolic weights";
}

/** The formulas as plain data, with numbers for their terms. */
function evaluated(formulas: readonly Formula[], values: Substitution): unknown[] {
  return formulas.map((formula) => {
    if (formula.kind === "fact") return formula.holds;
    if (formula.kind !== "comparison") {
      return [formula.kind, evaluated(formula.kind === "not" ? [formula.part] : formula.parts, values)];
    }
    return `${values.value(formOf(formula.left))} ${formula.relation} ${values.value(formOf(formula.right))}`;
  });
}
