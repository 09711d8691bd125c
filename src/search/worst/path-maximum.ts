import type { Highs } from "highs";
import { Space } from "../../engines/tracing/space.ts";
import { formOf } from "../../engines/tracing/symbolic-weight.ts";
import type { Case } from "../../engines/walk.ts";
import { eta } from "../../problem/measures/error-measures.ts";
import { commonDenominator } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { Undecided } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { Cell } from "../concolic/cell.ts";
import { CellProgram } from "../concolic/cell-program.ts";
import type { Ratio } from "../ratio.ts";
import { loss, type Payments } from "./payments.ts";

/** A ratio that the weights on one path come arbitrarily close to. */
export interface PathMaximum {
  readonly ratio: Ratio;
  /** The case whose path it is. */
  readonly found: Case;
  /** Weights on that path, whose ratio tends to at least the peak's as the positive integer `closeness` grows. */
  towards(closeness: number): Rational[];
  /** The direction in which they go, with 1 added to each weight. It is a good guess at where the ratio is attained. */
  readonly summit: readonly Rational[];
}

/**
 * Maximises (ALG − OPT)/η over the closure of a case's cell. The solver only proposes a point. It is confirmed exactly
 * to lie in a convex set whose inside is part of the cell, so the whole segment from the case up to it takes the same
 * path, and the supremum is at least its ratio.
 */
export function pathMaximum(highs: Highs | undefined, payments: Payments, found: Case): PathMaximum {
  const cell = new Cell(new Space(found.weights.length), found);
  const forms = cell.follow(payments, 0, (payment) => ({
    loss: formOf(loss(payment)),
    error: formOf(eta(payment.instance)),
  }));
  const best = (error: 0 | 1) => {
    const program = new CellProgram(cell);
    for (const { form } of cell.conditions) program.requireAtLeast(form);
    program.requireAtMost(forms.error, error);
    const goal = program.below([forms.loss]);
    // With η = 0, a loss of any size scales up without end.
    if (error === 0) program.addRow(new Map([[goal, Rational.of(-1)]]), -1);
    const point = program.exactPoint(highs, goal);
    if (!point) throw new Undecided("the solver failed: exact arithmetic did not confirm its answer");
    return { loss: at(point, goal), point: inIntegers(point.slice(0, program.unit + 1)) };
  };

  const errorless = best(0);
  const isUnbounded = errorless.loss.sign() > 0;
  const { loss: ratio, point } = isUnbounded ? errorless : best(1);
  // The last coordinate is what the number 1 has been scaled to. It is 0 unless the algorithm uses a constant.
  const [weights, unit] = [point.slice(0, -1), at(point, point.length - 1)];
  return {
    ratio: isUnbounded ? "infinity" : ratio,
    found,
    towards: (closeness) =>
      weights.map((weight, index) =>
        weight.scale(closeness).add(at(found.weights, index)).dividedBy(unit.scale(closeness).add(Rational.ONE)),
      ),
    summit: weights.map((weight) => weight.add(Rational.ONE)),
  };
}

function inIntegers(values: readonly Rational[]): Rational[] {
  const multiple = commonDenominator(values);
  return values.map((value) => value.scale(multiple));
}
