// JavaScript leaves the last bits of Math.exp, Math.log and ** to each engine and processor. It specifies + − × ÷, rounding
// and the reading of a numeral to the last bit, so this file uses nothing else.

import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { powerOfTen } from "../../problem/numbers/integers.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { range } from "../../support/lists.ts";

/** Of a drawn prediction. So many keep a numerator among the integers that V8 stores unboxed. */
export const SIGNIFICANT_DIGITS = 9;

const LARGEST_POWER = 300;
const POWERS_OF_TEN = Float64Array.from(range(2 * LARGEST_POWER + 1), (index) => Number(`1e${index - LARGEST_POWER}`));
const tenToThe = (power: number) => POWERS_OF_TEN[power + LARGEST_POWER] ?? Number.NaN;

const SERIES_TERMS = 18;
const RECIPROCALS = Float64Array.from(range(SERIES_TERMS + 1), (term) => 1 / term);
const WORDS = 0x1_0000_0000;
/** Just above √(8/e), the width of the region that `standardNormal` samples. */
const REGION_WIDTH = 1.7156;

/** eˣ for |x| < 600, to about 13 digits: a power of ten, times Taylor's series of what is left. */
export function exp(x: number): number {
  const power = Math.round(x * Math.LOG10E);
  const rest = x - power * Math.LN10;
  let sum = 1;
  for (let term = SERIES_TERMS; term > 0; term--) sum = 1 + sum * (rest * (RECIPROCALS[term] ?? 0));
  return sum * tenToThe(power);
}

/** Strictly between 0 and 1. */
export function uniform(generator: RandomGenerator): number {
  return ((generator.next() >>> 0) + 0.5) / WORDS;
}

/** Kinderman and Monahan's ratio of uniforms: v/u is normal, where (u, v) is uniform under u ≤ exp(−(v/u)²/4). */
export function standardNormal(generator: RandomGenerator): number {
  for (;;) {
    const u = uniform(generator);
    const x = (REGION_WIDTH * (uniform(generator) - 0.5)) / u;
    const t = (x * x) / 4;
    // Since 1 − t ≤ exp(−t) ≤ 1/(1 + t + t²/2), most points are settled without the series.
    if (u <= 1 - t || (u * (1 + t + (t * t) / 2) <= 1 && u <= exp(-Math.min(t, 100)))) return x;
  }
}

/** A float that is 0, or between 10⁻²⁵⁰ and 10²⁵⁰, rounded to a decimal. */
export function roundedDecimal(value: number): Rational {
  if (value === 0) return Rational.ZERO;
  let power = 0;
  while (value >= tenToThe(power + 1)) power++;
  while (value < tenToThe(power)) power--;
  const places = SIGNIFICANT_DIGITS - 1 - power;
  const digits = Math.round(value * tenToThe(places));
  return places >= 0 ? Rational.ofDecimal(digits, places) : Rational.of(BigInt(digits) * powerOfTen(-places));
}
