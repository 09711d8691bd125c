const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LARGEST_INT32 = 2 ** 31 - 1;
const SMALLEST_SAFE = -LARGEST_SAFE;

export function isSafe(value: bigint): boolean {
  return value <= LARGEST_SAFE && value >= SMALLEST_SAFE;
}

/** Euclid's algorithm, which moves on to cheaper kinds of number as its values shrink. */
export function gcd(a: bigint, b: bigint): bigint {
  let x = a < 0n ? -a : a;
  let y = b < 0n ? -b : b;
  while (y > LARGEST_SAFE) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return y === 0n ? x : BigInt(smallGcd(Number(y), Number(x % y)));
}

/** The same for safe integers, without allocating. */
export function smallGcd(a: number, b: number): number {
  let x = Math.abs(a);
  let y = Math.abs(b);
  // `%` is slow on floats. A quotient of safe integers never rounds up to a whole number, so this remainder is exact.
  while (x > LARGEST_INT32 || y > LARGEST_INT32) {
    if (y === 0) return x;
    const rest = x - Math.floor(x / y) * y;
    x = y;
    y = rest;
  }
  return int32Gcd(x | 0, y | 0);
}

function int32Gcd(a: number, b: number): number {
  let x = a;
  let y = b;
  while (y !== 0) {
    const rest = (x % y) | 0;
    x = y;
    y = rest;
  }
  return x;
}

const powersOfTen: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  powersOfTen[exponent] ??= 10n ** BigInt(exponent);
  return powersOfTen[exponent];
}

interface Denominator {
  readonly big: bigint;
  /** The same, if it is a safe integer. */
  readonly small: number | undefined;
}

const denominators: Denominator[][] = [];

/** 2^twos × 5^fives. A million decimals share a few of these, which leaves far fewer objects to collect. */
export function decimalDenominator(twos: number, fives: number): Denominator {
  const row = denominators[twos] ?? [];
  const known = row[fives];
  if (known) return known;
  const big = 2n ** BigInt(twos) * 5n ** BigInt(fives);
  row[fives] = { big, small: isSafe(big) ? Number(big) : undefined };
  denominators[twos] = row;
  return row[fives];
}

export function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}

export function factorial(count: number): bigint {
  let product = 1n;
  for (let factor = 2; factor <= count; factor++) product *= BigInt(factor);
  return product;
}
