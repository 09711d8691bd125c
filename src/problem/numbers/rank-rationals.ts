import { at } from "../../support/lists.ts";
import { type Keyed, RADIX_SORT_ERROR, radixSort } from "./radix-sort.ts";
import { Rational } from "./rational.ts";
import type { Weight } from "./weight.ts";

const LARGEST_KEY = 2 ** 1000;
/** Ample for the sort's error and that of approximating together. */
const RELATIVE_ERROR = 4 * RADIX_SORT_ERROR;
/** Covers all that is lost where a key underflows. */
const ABSOLUTE_ERROR = 2 ** -1000;

/**
 * Positions by value and then by position, or undefined unless every weight is a rational. Floats only filter: they
 * order two values when their keys lie further apart than the errors allow, and each run of closer keys is sorted exactly.
 */
export function rankRationals(weights: readonly Weight[]): number[] | undefined {
  const unsorted = keyed(weights);
  return unsorted && settleRuns(weights, radixSort(unsorted), unsorted.distinguishing);
}

/** The keys are `distinguishing` if only equal values have equal keys. */
function keyed(weights: readonly Weight[]): (Keyed & { distinguishing: boolean }) | undefined {
  let largestKey = 0;
  let largestDenominator = 1;
  const keys = new Float64Array(weights.length);
  const positions = new Int32Array(weights.length);
  for (let position = 0; position < weights.length; position++) {
    const weight = weights[position];
    if (!(weight instanceof Rational)) return undefined;
    const key = Math.max(-LARGEST_KEY, Math.min(LARGEST_KEY, weight.approximate()));
    keys[position] = key;
    positions[position] = position;
    largestKey = Math.max(largestKey, Math.abs(key));
    largestDenominator = Math.max(
      largestDenominator,
      typeof weight.denominator === "number" ? weight.denominator : Infinity,
    );
  }
  // Unequal fractions differ by at least one over the product of their denominators.
  return { keys, positions, distinguishing: largestKey * largestDenominator ** 2 < 2 ** 48 };
}

function settleRuns(weights: readonly Weight[], { keys, positions }: Keyed, distinguishing: boolean): number[] {
  const compare = (a: number, b: number) => at(weights, a).cmp(at(weights, b)) || a - b;
  const rank = new Array<number>(keys.length);
  for (let start = 0, end = 1; start < keys.length; start = end++) {
    // Most runs are ties, which the sort has left in order.
    let inOrder = true;
    for (; end < keys.length && areClose(keys[end - 1] ?? 0, keys[end] ?? 0); end++) {
      inOrder &&=
        (distinguishing && keys[end - 1] === keys[end]) || compare(positions[end - 1] ?? 0, positions[end] ?? 0) < 0;
    }
    if (!inOrder) positions.set(Array.from(positions.subarray(start, end)).sort(compare), start);
    for (let place = start; place < end; place++) rank[place] = positions[place] ?? 0;
  }
  return rank;
}

function areClose(below: number, above: number): boolean {
  return above - below <= (Math.abs(below) + Math.abs(above)) * RELATIVE_ERROR + ABSOLUTE_ERROR;
}
