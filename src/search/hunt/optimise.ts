import type { Highs } from "highs";
import type { Claim } from "../../claims/claim.ts";
import { type FailureMode, failureModes } from "../../claims/failure-modes.ts";
import type { Atom } from "../../engines/tracing/atom.ts";
import type { Space } from "../../engines/tracing/space.ts";
import { formOf } from "../../engines/tracing/symbolic-weight.ts";
import type { Case } from "../../engines/walk.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";
import { Cell } from "../concolic/cell.ts";
import { CellProgram } from "../concolic/cell-program.ts";
import type { Objective } from "./objective.ts";

/** Weights may reach this many times a typical error. */
const HEADROOM = 1000;
/** Scores beyond this would only upset the solver. */
const LARGEST_SCORE = 100;
/** How far one program may scale all the weights, and how far they may get from 1, in powers of two. */
const DRIFT = 16;
const LARGEST_EXPONENT = 24;

export interface Aim {
  /** The number of the subject at which the claim should fail. */
  readonly target: number;
  readonly objective: Objective;
  choose(modes: readonly FailureMode[]): FailureMode | undefined;
  /** Weights are proposed on a lattice, with this many steps to a typical error. */
  readonly resolution: number;
  /** Whether weights may move onto a tie that the path allows. That attains more, but the run may then go another way. */
  readonly allowsTies?: boolean;
}

export type Proposer = (highs: Highs) => Rational[] | undefined;

/**
 * Sets up the search for the weights, among those that take the same path as a case, that break the claim most or come
 * nearest to it. This runs the claim's code, and the result runs the solver alone.
 */
export function optimiser(space: Space, claim: Claim, found: Case, aim: Aim): Proposer | undefined {
  const cell = new Cell(space, found);
  const formula = cell.follow(claim.forAll, aim.target, (subject) => claim.holds(subject));
  const mode = aim.choose(failureModes(formula, (weight) => cell.value(weight)));
  if (!mode?.margin) return undefined;

  const normaliser = aim.objective(claim.forAll.inputs, found);
  const [scale, scaleNow] = [formOf(normaliser.unit(space.variables)), exact(normaliser.unit(found.weights))];
  const program = new CellProgram(cell);
  for (const atom of cell.conditions) program.requireAtLeast(atom.form, clearance(cell, atom, aim));
  const fullScale = aim.resolution * normaliser.terms;
  program.requireAtMost(scale, fullScale);
  // Without this handicap, a margin below 0 would be best raised by making all the errors vanish.
  const score =
    scaleNow.sign() === 0
      ? 0
      : exact(mode.margin.add(normaliser.bonus(found.weights)))
          .dividedBy(scaleNow)
          .approximate();
  const handicap = scale.times(Rational.of(Math.floor(1000 * Math.max(-LARGEST_SCORE, Math.min(score, 0))), 1000));
  const terms = mode.terms.map((term) => formOf(term.add(normaliser.bonus(space.variables))).minus(handicap));
  const goal = program.below(terms);

  // The unit is how many lattice steps make the number 1. Only a constant ties a claim to a scale, and then it may drift.
  const forms = [...terms, ...Array.from(cell.conditions, ({ form }) => form)];
  const hasConstant = scaleNow.sign() !== 0 && forms.some(({ constant }) => constant.sign() !== 0);
  const [unit, drift] = hasConstant ? [powerOfTwoNear(fullScale / scaleNow.approximate()), DRIFT] : [1, 1];
  program.lower.fill(1, 0, space.size)[program.unit] = unit / drift;
  program.upper.fill(HEADROOM * aim.resolution, 0, space.size)[program.unit] = unit * drift;
  return (highs) => {
    const values = program.propose(highs, goal);
    if (!values) return undefined;
    const step = binaryFraction(1 / Math.max(at(values, program.unit), unit / drift));
    // Rounding just past the half keeps weights equal that the solver gave as 0.4999… and 0.5000….
    return found.weights.map((_, column) => step.scale(Math.max(1, Math.round(at(values, column) + 1e-4))));
  };
}

/** How far inside a condition to stay, so that it still holds after rounding. A tie may stay a tie. */
function clearance(cell: Cell, { form, strict, negation }: Atom, { allowsTies }: Aim): number {
  if (!strict && (allowsTies || exact(cell.point.value(form)).sign() === 0)) return 0;
  if (negation.low >= 0) return 1;
  return form.coefficients.reduce((sum, coefficient) => sum + Math.abs(coefficient.approximate()), 0);
}

function powerOfTwoNear(value: number): number {
  return 2 ** Math.max(-LARGEST_EXPONENT, Math.min(Math.round(Math.log2(value)), LARGEST_EXPONENT));
}

/** The value, to about six digits. */
function binaryFraction(value: number): Rational {
  const denominator = 2 ** Math.max(0, 20 - Math.round(Math.log2(value)));
  return Rational.of(Math.round(value * denominator), denominator);
}
