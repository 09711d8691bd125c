import { Rational } from "../../src/problem/numbers/rational.ts";
import { roundUp } from "../../src/problem/numbers/rounding.ts";

/** Past this, a number is only rounded. Bisecting it to the last digit would take thousands of steps. */
const MOST_BISECTED = 2n ** 64n;
const MOST_TERMS = 16;

/** Positive integers below this one, lowest first, spaced so that a search for a threshold takes few steps. */
export function lowerIntegers(value: bigint): bigint[] {
  const lower = new Set([1n, 2n, 3n]);
  const digits = String(value).length;
  for (let cut = digits >> 1; cut > 0; cut >>= 1) lower.add(10n ** BigInt(digits - 1 - cut));
  const unit = 10n ** BigInt(digits - 1);
  if (value > MOST_BISECTED) lower.add(unit).add((value / unit) * unit);
  else for (let cut = value / 2n; cut > 0n; cut /= 2n) lower.add(value - cut);
  return [...lower].filter((candidate) => candidate < value).sort((a, b) => (a < b ? -1 : 1));
}

/** Positive numbers that are shorter to write, or lower. */
export function plainerNumbers(value: Rational): Rational[] {
  const [top, bottom] = [BigInt(value.numerator), BigInt(value.denominator)];
  if (bottom === 1n) return lowerIntegers(top).map((lower) => Rational.of(lower));
  const ceiling = roundUp(value, Rational.ONE);
  return [
    ...plainerNumbers(ceiling),
    ceiling,
    ...approximations(value),
    ...lowerIntegers(top).map((lower) => Rational.of(lower, bottom)),
    ...lowerIntegers(bottom).map((lower) => Rational.of(top, lower)),
  ];
}

/**
 * The plainest positive fractions around the value, plainest first: the first convergents of its continued fraction, and
 * some of the fractions on the way from each to the next.
 */
export function approximations(value: Rational): Rational[] {
  const fractions: Rational[] = [];
  let [top, bottom] = [BigInt(value.numerator), BigInt(value.denominator)];
  let [p, q, earlierP, earlierQ] = [1n, 0n, 0n, 1n];
  for (let terms = 0; bottom !== 0n && terms < MOST_TERMS; terms++) {
    const whole = top / bottom;
    if (whole > 0n) {
      for (const step of [...lowerIntegers(whole), whole])
        fractions.push(Rational.of(step * p + earlierP, step * q + earlierQ));
    }
    [p, q, earlierP, earlierQ] = [whole * p + earlierP, whole * q + earlierQ, p, q];
    [top, bottom] = [bottom, top % bottom];
  }
  return fractions;
}
