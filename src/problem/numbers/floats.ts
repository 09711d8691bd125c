import { commonDenominator } from "./arithmetic.ts";
import { Rational } from "./rational.ts";

/** The exact value of a finite float. */
export function rationalOfFloat(float: number): Rational {
  let [numerator, denominator] = [float, 1n];
  for (; !Number.isInteger(numerator); numerator *= 2) denominator *= 2n;
  return Rational.of(BigInt(numerator), denominator);
}

/** Whether a float holds the value exactly. */
export function isFloat(value: Rational): boolean {
  if (value.denominator === 1 && typeof value.numerator === "number") return true;
  const float = value.approximate();
  return Number.isFinite(float) && rationalOfFloat(float).eq(value);
}

/** Scaling moves a point off a boundary that a constant draws, and leaves it on those that only compare weights. */
const FACTORS = [1, 1 / 2, 2, 7 / 8, 9 / 8, 1 - 2 ** -20, 1 + 2 ** -20];
const PRECISIONS = [4, 8, 16, 28, 40, 48, 52];

/** Lists of positive floats that are much like these weights, for code that takes no others. Equal weights stay equal. */
export function* floatsLike(weights: readonly Rational[]): Generator<readonly Rational[]> {
  const seen = new Set<string>();
  for (const candidate of candidatesFor(weights)) {
    const isUsable = candidate.every((weight) => weight.sign() > 0 && isFloat(weight));
    if (isUsable && seen.size < seen.add(candidate.join()).size) yield candidate;
  }
}

function* candidatesFor(weights: readonly Rational[]): Generator<readonly Rational[]> {
  yield weights;
  const common = commonDenominator(weights);
  const power = 1n << BigInt(common.toString(2).length);
  for (const divisor of [power, power / 2n]) yield weights.map((weight) => weight.scale(common, divisor));

  const floats = weights.map((weight) => Math.min(weight.approximate(), Number.MAX_VALUE));
  const largest = Math.max(...floats);
  for (const precision of PRECISIONS) {
    const step = (size: number) => 2 ** (Math.floor(Math.log2(size)) - precision);
    for (const factor of FACTORS) {
      // One grid for all keeps sums exact. A grid for each keeps a small weight from vanishing beside a huge one.
      for (const stepFor of [() => step(largest * factor), step]) {
        const rounded = floats.map(
          (float) => Math.round((float * factor) / stepFor(float * factor)) * stepFor(float * factor),
        );
        if (rounded.every(Number.isFinite)) yield rounded.map(rationalOfFloat);
      }
    }
  }
}
