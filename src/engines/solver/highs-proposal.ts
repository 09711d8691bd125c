import type { Highs } from "highs";
import { Rational } from "../../problem/numbers/rational.ts";
import { at, range } from "../../support/lists.ts";
import { columnOf, denseColumnOf, LEADING_ROWS, pointAt, unitColumn } from "./farkas-program.ts";
import type { Answer, Inequality, Multiple } from "./inequality.ts";
import { solveEquations } from "./linear-equations.ts";
import { LinearProgram, type Sum } from "./linear-program.ts";

const TUNING = {
  primal_feasibility_tolerance: 1e-10,
  dual_feasibility_tolerance: 1e-10,
  small_matrix_value: 1e-12,
  simplex_iteration_limit: 100_000,
} as const;

/** Has HiGHS find the best basis of the Farkas program, and works out that basis's answer in exact arithmetic. */
export function proposeWithHighs<Row extends Inequality>(
  highs: Highs,
  dimension: number,
  rows: readonly Row[],
): Answer<Row> | undefined {
  const size = dimension + LEADING_ROWS;
  const best = bestBasis(highs, size, rows);
  if (!best) return undefined;
  const basicColumns = best.columns.map((column) => at(rows, column));
  const basis = [
    ...basicColumns.map((row) => denseColumnOf(row, size)),
    ...best.slackRows.map((row) => unitColumn(size, row)),
  ];
  if (basis.length !== size) return undefined;
  const costs = range(size).map((index) => (index < basicColumns.length ? Rational.ZERO : Rational.ONE));
  const prices = solveEquations(basis, costs);
  if (!prices) return undefined;
  if (at(prices, 0).sign() !== 0) {
    const point = pointAt(prices);
    return point && { point };
  }
  const transposed = range(size).map((index) => basis.map((column) => at(column, index)));
  const multipliers = solveEquations(transposed, unitColumn(size, 0)) ?? [];
  const multiples = basicColumns.map((row, index): Multiple<Row> => [row, at(multipliers, index)]);
  return { contradiction: multiples.filter(([, multiplier]) => multiplier.sign() !== 0) };
}

function bestBasis(highs: Highs, size: number, inequalities: readonly Inequality[]) {
  const program = new LinearProgram();
  const objective: Sum = new Map();
  // M·y ≤ (1, 0, …, 0), negated, since a program's rows have lower bounds.
  const sums = range(size).map((): Sum => new Map());
  for (const inequality of inequalities) {
    const { rows, values } = columnOf(inequality);
    // Scaling a column changes no basis, and brings integers of any size within the range of floats.
    const largest = values.reduce((most, value) => (value.abs().gt(most) ? value.abs() : most), Rational.ONE);
    const scaled = values.map((value) => value.dividedBy(largest));
    const column = program.addColumn(0);
    objective.set(
      column,
      scaled.reduce((sum, value) => sum.add(value), Rational.ZERO),
    );
    for (const [entry, row] of rows.entries()) at(sums, row).set(column, at(scaled, entry).scale(-1));
  }
  for (const [row, sum] of sums.entries()) program.addRow(sum, row === 0 ? -1 : 0);
  return program.basis(highs, objective, TUNING);
}
