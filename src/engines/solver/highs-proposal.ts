import type { Highs } from "highs";
import { Rational } from "../../problem/numbers/rational.ts";
import { at, range } from "../../support/lists.ts";
import { columnOf, denseColumnOf, LEADING_ROWS, pointAt, unitColumn } from "./farkas-program.ts";
import type { Answer, Inequality, Multiple } from "./inequality.ts";
import { solveEquations } from "./linear-equations.ts";

const OPTIONS = {
  output_flag: false,
  presolve: "off",
  solver: "simplex",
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
  const { basicColumns, basicSlacks } = bestBasis(highs, size, rows);
  const basis = [
    ...basicColumns.map((row) => denseColumnOf(row, size)),
    ...basicSlacks.map((row) => unitColumn(size, row)),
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

function bestBasis<Row extends Inequality>(highs: Highs, size: number, rows: readonly Row[]) {
  const columns = rows.map((row) => {
    const { rows: indices, values } = columnOf(row);
    // Scaling a column changes no basis, and brings integers of any size within the range of floats.
    const largest = values.reduce((most, value) => (value.abs().gt(most) ? value.abs() : most), Rational.ONE);
    return { indices, values: values.map((value) => value.dividedBy(largest).approximate()) };
  });
  const starts = [0];
  for (const { indices } of columns) starts.push(at(starts, starts.length - 1) + indices.length);
  const program = {
    numCols: rows.length,
    numRows: size,
    colCost: columns.map(({ values }) => values.reduce((sum, value) => sum - value, 0)),
    colLower: rows.map(() => 0),
    colUpper: rows.map(() => highs.infinity),
    rowLower: range(size).map(() => -highs.infinity),
    rowUpper: range(size).map((row) => (row === 0 ? 1 : 0)),
    matrix: {
      format: "csc" as const,
      numCols: rows.length,
      numRows: size,
      starts,
      indices: columns.flatMap(({ indices }) => indices),
      values: columns.flatMap(({ values }) => values),
    },
  };
  return highs.withModel((model) => {
    model.options.set(OPTIONS);
    model.passModel(program);
    model.run();
    const { colStatus, rowStatus } = model.getBasis();
    const { basic } = highs.constants.basisStatus;
    return {
      basicColumns: rows.filter((_, index) => colStatus[index] === basic),
      basicSlacks: range(size).filter((index) => rowStatus[index] === basic),
    };
  });
}
