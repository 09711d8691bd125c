import type { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";

/** Solves a square system exactly by Gauss–Jordan elimination, or returns undefined if it is singular. */
export function solveEquations(
  matrix: readonly (readonly Rational[])[],
  rightSide: readonly Rational[],
): Rational[] | undefined {
  const rows = matrix.map((row, index) => [...row, at(rightSide, index)]);
  for (let column = 0; column < rows.length; column++) {
    const found = rows.findIndex((row, index) => index >= column && at(row, column).sign() !== 0);
    if (found < 0) return undefined;
    [rows[found], rows[column]] = [at(rows, column), at(rows, found)];
    eliminate(rows, column, column);
  }
  return rows.map((row) => at(row, rows.length));
}

/** One Gauss–Jordan step, in place: the column becomes 1 in the pivot's row, and 0 in all others. */
export function eliminate(rows: Rational[][], pivotRow: number, column: number): void {
  const chosen = at(rows, pivotRow);
  const unit = chosen.map((entry) => entry.dividedBy(at(chosen, column)));
  for (const [index, row] of rows.entries()) {
    const factor = at(row, column);
    if (factor.sign() === 0) continue;
    rows[index] = index === pivotRow ? unit : row.map((entry, place) => entry.sub(factor.times(at(unit, place))));
  }
}
