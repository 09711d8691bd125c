import { exact } from "../../problem/numbers/arithmetic.ts";
import { linearValue, smallInteger } from "../../problem/numbers/linear-value.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";

/** constant + Σ coefficient · x[position] ≥ 0, or > 0 if strict. All numbers are integers. */
export interface Inequality {
  readonly positions: readonly number[];
  readonly coefficients: readonly Rational[];
  readonly constant: Rational;
  readonly strict: boolean;
}

export type Multiple<Row> = readonly [row: Row, multiplier: Rational];

/** Either a point that satisfies all the inequalities, or multiples of them that add up to a falsehood. */
export type Answer<Row extends Inequality = Inequality> =
  { readonly point: readonly Rational[] } | { readonly contradiction: readonly Multiple<Row>[] };

/** Checks a proposed answer in exact arithmetic. */
export function isConfirmed(answer: Answer, dimension: number, rows: ReadonlySet<Inequality>): boolean {
  if ("point" in answer) {
    const small = answer.point.map(smallInteger);
    for (const row of rows) if (!holdsAt(row, answer.point, small)) return false;
    return true;
  }
  const sums = new Array<Rational>(dimension).fill(Rational.ZERO);
  let constant: Rational = Rational.ZERO;
  let strict = false;
  for (const [row, multiplier] of answer.contradiction) {
    if (!rows.has(row) || multiplier.sign() <= 0) return false;
    for (const [index, position] of row.positions.entries()) {
      sums[position] = at(sums, position).add(multiplier.times(at(row.coefficients, index)));
    }
    constant = constant.add(multiplier.times(row.constant));
    strict ||= row.strict;
  }
  return sums.every((sum) => sum.sign() === 0) && (strict ? constant.sign() <= 0 : constant.sign() < 0);
}

function holdsAt(
  { positions, coefficients, constant, strict }: Inequality,
  point: readonly Rational[],
  small: readonly number[],
): boolean {
  // Floats add integers exactly while the magnitudes stay in the safe range. This runs for every row of every answer.
  let sum = smallInteger(constant);
  let magnitude = Math.abs(sum);
  for (let index = 0; index < positions.length; index++) {
    const product = smallInteger(coefficients[index] as Rational) * (small[positions[index] as number] as number);
    sum += product;
    magnitude += Math.abs(product);
  }
  if (magnitude <= Number.MAX_SAFE_INTEGER) return strict ? sum > 0 : sum >= 0;
  const value = exact(linearValue(constant, coefficients, (index) => at(point, at(positions, index))));
  return strict ? value.sign() > 0 : value.sign() >= 0;
}
