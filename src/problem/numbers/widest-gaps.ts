import { radixSort } from "./radix-sort.ts";
import { Rational } from "./rational.ts";
import type { Weight } from "./weight.ts";

/** Below this length, working out every gap exactly costs less than filtering. */
const LONG_LIST = 256;
/** Ample for approximating both values, and for rounding the few operations on them. */
const RELATIVE_ERROR = 2 ** -46;
/** Covers all that is lost where a value underflows. */
const ABSOLUTE_ERROR = 2 ** -1000;

/**
 * Positions among which the `count` largest values of |first − second| are sure to be, or undefined where floats cannot
 * help. Floats only filter: a position is dropped when its gap at its widest is below `count` others at their narrowest.
 */
export function widestGaps(count: number, first: readonly Weight[], second: readonly Weight[]): number[] | undefined {
  const { length } = first;
  if (length < LONG_LIST || count < 1 || count >= length) return undefined;
  const [narrowest, widest] = [new Float64Array(length), new Float64Array(length)];
  for (let position = 0; position < length; position++) {
    const [one, other] = [first[position], second[position]];
    if (!(one instanceof Rational && other instanceof Rational)) return undefined;
    const [a, b] = [one.approximate(), other.approximate()];
    const doubt = (Math.abs(a) + Math.abs(b)) * RELATIVE_ERROR + ABSOLUTE_ERROR;
    if (!Number.isFinite(doubt)) return undefined;
    narrowest[position] = Math.abs(a - b) - doubt;
    widest[position] = Math.abs(a - b) + doubt;
  }
  // The least of any `count` gaps is a sound threshold, so a sort that is only nearly right will do.
  const { keys } = radixSort({ keys: narrowest, positions: new Int32Array(length) });
  const threshold = keys.subarray(length - count).reduce((least, gap) => Math.min(least, gap));
  const kept: number[] = [];
  for (let position = 0; position < length; position++) if ((widest[position] ?? 0) >= threshold) kept.push(position);
  return kept;
}
