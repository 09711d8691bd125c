import { Rational } from "../../problem/numbers/rational.ts";
import { at, range } from "../../support/lists.ts";
import type { Inequality } from "./inequality.ts";

/*
 * Inequalities have no solution exactly when some y ≥ 0 has M·y = (1, 0, …, 0), where M has a column for each, and one for
 * 1 > 0. Row 0 of M marks the strict ones, row 1 holds the constants, and the other rows hold the coefficients (Motzkin's
 * theorem). Each solver looks for that y by minimising the slacks in M·y + slack = (1, 0, …, 0). If the least sum of slacks
 * is not 0, the rows' prices give a solution of the inequalities.
 */

export const LEADING_ROWS = 2;

export const ONE_IS_POSITIVE: Inequality = { positions: [], coefficients: [], constant: Rational.ONE, strict: true };

/** The non-zero entries of an inequality's column of M. */
export function columnOf({ positions, coefficients, constant, strict }: Inequality) {
  const rows = positions.map((position) => position + LEADING_ROWS);
  const values = [...coefficients];
  for (const [row, value] of [strict ? Rational.ONE : Rational.ZERO, constant].entries()) {
    if (value.sign() === 0) continue;
    rows.push(row);
    values.push(value);
  }
  return { rows, values };
}

export function unitColumn(size: number, index: number): Rational[] {
  return range(size).map((row) => (row === index ? Rational.ONE : Rational.ZERO));
}

export function denseColumnOf(inequality: Inequality, size: number): Rational[] {
  const column = new Array<Rational>(size).fill(Rational.ZERO);
  const { rows, values } = columnOf(inequality);
  for (const [entry, row] of rows.entries()) column[row] = at(values, entry);
  return column;
}

export function pointAt(prices: readonly Rational[]): Rational[] | undefined {
  const [, scale, ...coordinates] = prices;
  return scale && scale.sign() !== 0 ? coordinates.map((coordinate) => coordinate.dividedBy(scale)) : undefined;
}
