import { Rational } from "../../problem/numbers/rational.ts";
import { at, range } from "../../support/lists.ts";
import { denseColumnOf, LEADING_ROWS, pointAt, unitColumn } from "./farkas-program.ts";
import type { Answer, Inequality, Multiple } from "./inequality.ts";
import { eliminate } from "./linear-equations.ts";

const PIVOTS_PER_ROW = 100;

/**
 * The last resort, for gaps too narrow for floats to see, such as a tolerance of 10⁻³⁰ in a user's algorithm: the simplex
 * method on a full tableau of rationals, with Bland's rule against cycling.
 */
export function proposeExactly<Row extends Inequality>(
  dimension: number,
  rows: readonly Row[],
): Answer<Row> | undefined {
  const size = dimension + LEADING_ROWS;
  const slacks = range(size).map((index) => unitColumn(size, index));
  // The first slack's column doubles as the right-hand side, which is the same unit vector.
  const columns = [...rows.map((row) => denseColumnOf(row, size)), ...slacks];
  const tableau = range(size).map((index) => columns.map((column) => at(column, index)));
  const basis = range(size).map((index) => rows.length + index);
  const entry = (index: number, column: number) => at(at(tableau, index), column);
  const gain = (column: number) =>
    basis.reduce(
      (sum: Rational, basic, index) => (basic < rows.length ? sum : sum.add(entry(index, column))),
      Rational.ZERO,
    );

  for (let pivots = 0; pivots < PIVOTS_PER_ROW * size; pivots++) {
    if (gain(rows.length).sign() === 0) {
      const multiples = basis.flatMap((basic, index): Multiple<Row>[] => {
        return entry(index, rows.length).sign() === 0 ? [] : [[at(rows, basic), entry(index, rows.length)]];
      });
      return { contradiction: multiples };
    }
    const entering = rows.findIndex((_, column) => gain(column).sign() > 0);
    if (entering < 0) {
      const point = pointAt(range(size).map((index) => gain(rows.length + index)));
      return point && { point };
    }
    const room = (index: number) => entry(index, rows.length).dividedBy(entry(index, entering));
    const blocking = range(size).filter((index) => entry(index, entering).sign() > 0);
    const leaving = at(
      blocking.sort((a, b) => room(a).cmp(room(b)) || at(basis, a) - at(basis, b)),
      0,
    );
    eliminate(tableau, leaving, entering);
    basis[leaving] = entering;
  }
  return undefined;
}
