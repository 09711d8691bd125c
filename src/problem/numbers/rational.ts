import { noteConstant, standFor } from "../../support/shared-equals.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import { formatFraction } from "./format-fraction.ts";
import { decimalDenominator, gcd, isSafe, smallGcd } from "./integers.ts";
import { COERCION_MESSAGE, notAWeight, SYMBOLIC, type Weight } from "./weight.ts";

// A float product or sum of safe integers is exact whenever it is itself in the safe range.
const isSmall = (value: number) => Math.abs(value) <= Number.MAX_SAFE_INTEGER;

/**
 * An exact fraction in lowest terms, with a positive denominator. Both parts are numbers while both are safe integers,
 * and both are bigints otherwise, so each value has one representation.
 */
export class Rational implements Weight {
  static {
    // Shows V8 at once that both fields hold anything. Otherwise the first numerator past 2^31 makes it box every
    // numerator as a float, and rebuild each existing value when it is next read.
    new Rational(0n, 1n);
  }

  static readonly ZERO = Object.freeze(new Rational(0, 1));
  static readonly ONE = Object.freeze(new Rational(1, 1));

  declare readonly numerator: number | bigint;
  declare readonly denominator: number | bigint;

  private constructor(numerator: number | bigint, denominator: number | bigint) {
    this.numerator = numerator;
    this.denominator = denominator;
    // biome-ignore lint/correctness/noConstructorReturn: every way to make a value leads through here.
    if (standFor) return standFor(this, String(this));
  }

  /** The ratio of two integers. */
  static of(numerator: number | bigint, denominator: number | bigint = 1): Rational {
    if (arguments.length > 2) refuseSurplus("of", 2, arguments);
    if (denominator === 0 || denominator === 0n) throw new RangeError("a denominator must not be zero");
    if (Number.isSafeInteger(numerator) && Number.isSafeInteger(denominator)) {
      return Rational.ofSmall(numerator as number, denominator as number);
    }
    return Rational.ofBig(exactInteger(numerator), exactInteger(denominator));
  }

  /** digits / 10^places. Only twos and fives can cancel, and that is much quicker than Euclid's algorithm. */
  static ofDecimal(digits: number | bigint, places: number): Rational {
    let [twos, fives] = [places, places];
    if (Number.isSafeInteger(digits)) {
      let top = digits as number;
      for (; twos > 0 && Number.isInteger(top / 2); twos--) top /= 2;
      for (; fives > 0 && Number.isInteger(top / 5); fives--) top /= 5;
      const { big, small } = decimalDenominator(twos, fives);
      return small === undefined ? new Rational(BigInt(top), big) : new Rational(top + 0, small);
    }
    let top = exactInteger(digits);
    for (; twos > 0 && top % 2n === 0n; twos--) top /= 2n;
    for (; fives > 0 && top % 5n === 0n; fives--) top /= 5n;
    const { big, small } = decimalDenominator(twos, fives);
    return small !== undefined && isSafe(top) ? new Rational(Number(top), small) : new Rational(top, big);
  }

  private static ofSmall(numerator: number, denominator: number): Rational {
    // Adding 0 turns −0 into 0.
    if (denominator === 1) return new Rational(numerator + 0, 1);
    const divisor = smallGcd(numerator, denominator) * Math.sign(denominator);
    return new Rational(numerator / divisor + 0, denominator / divisor);
  }

  private static ofBig(numerator: bigint, denominator: bigint): Rational {
    const divisor = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
    return Rational.ofReduced(numerator / divisor, denominator / divisor);
  }

  private static ofReduced(top: bigint, bottom: bigint): Rational {
    return isSafe(bottom) && isSafe(top) ? new Rational(Number(top), Number(bottom)) : new Rational(top, bottom);
  }

  cmp(other: Weight): -1 | 0 | 1 {
    if (arguments.length > 1) refuseSurplus("cmp", 1, arguments);
    if (!(other instanceof Rational)) return (0 - symbolic(other).cmp(this)) as -1 | 0 | 1;
    if (typeof this.numerator === "number" && typeof other.numerator === "number") {
      // Rounding is monotone, so quotients that differ as floats differ the same way exactly.
      const mine = this.numerator / (this.denominator as number);
      const theirs = other.numerator / (other.denominator as number);
      if (mine !== theirs) return mine < theirs ? -1 : 1;
      if (this.numerator === other.numerator && this.denominator === other.denominator) return 0;
    }
    const left = BigInt(this.numerator) * BigInt(other.denominator);
    const right = BigInt(other.numerator) * BigInt(this.denominator);
    return left < right ? -1 : left > right ? 1 : 0;
  }

  lt(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("lt", 1, arguments);
    return other instanceof Rational ? this.cmp(other) < 0 : symbolic(other).gt(this);
  }

  lte(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("lte", 1, arguments);
    return other instanceof Rational ? this.cmp(other) <= 0 : symbolic(other).gte(this);
  }

  gt(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("gt", 1, arguments);
    return !this.lte(other);
  }

  gte(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("gte", 1, arguments);
    return !this.lt(other);
  }

  eq(other: Weight): boolean {
    if (arguments.length > 1) refuseSurplus("eq", 1, arguments);
    return this.cmp(other) === 0;
  }

  add(other: Rational): Rational;
  add(other: Weight): Weight;
  add(other: Weight): Weight {
    if (arguments.length > 1) refuseSurplus("add", 1, arguments, "write sum(a, b, c)");
    return other instanceof Rational ? Rational.combine(this, other, 1) : symbolic(other).add(this);
  }

  sub(other: Rational): Rational;
  sub(other: Weight): Weight;
  sub(other: Weight): Weight {
    if (arguments.length > 1) refuseSurplus("sub", 1, arguments);
    return other instanceof Rational ? Rational.combine(this, other, -1) : symbolic(other).scale(-1).add(this);
  }

  private static combine(a: Rational, b: Rational, sign: 1 | -1): Rational {
    if (typeof a.numerator === "number" && typeof b.numerator === "number") {
      const aBottom = a.denominator as number;
      const bBottom = b.denominator as number;
      const shared = aBottom === bBottom ? aBottom : smallGcd(aBottom, bBottom);
      const left = a.numerator * (bBottom / shared);
      const right = sign * b.numerator * (aBottom / shared);
      const bottom = aBottom * (bBottom / shared);
      if (isSmall(left) && isSmall(right) && isSmall(left + right) && isSmall(bottom)) {
        return Rational.ofSmall(left + right, bottom);
      }
    }
    const aBottom = BigInt(a.denominator);
    const bBottom = BigInt(b.denominator);
    const shared = gcd(aBottom, bBottom);
    const aOwn = aBottom / shared;
    const left = BigInt(a.numerator) * (bBottom / shared);
    const right = BigInt(b.numerator) * aOwn;
    const top = sign > 0 ? left + right : left - right;
    // Both fractions are in lowest terms, so only a factor that their denominators share can cancel.
    const divisor = gcd(top, shared);
    return Rational.ofReduced(top / divisor, aOwn * (bBottom / divisor));
  }

  /** Always a new object, as for a symbolic weight, so that `x.abs() === x` cannot serve as a hidden comparison. */
  abs(): Rational {
    if (arguments.length > 0) refuseSurplus("abs", 0, arguments);
    return new Rational(this.numerator < 0 ? -this.numerator : this.numerator, this.denominator);
  }

  scale(numerator: number | bigint, denominator: number | bigint = 1): Rational {
    if (arguments.length > 2) refuseSurplus("scale", 2, arguments);
    return this.times(Rational.of(numerator, denominator));
  }

  times(other: Rational): Rational {
    if (arguments.length > 1) refuseSurplus("times", 1, arguments);
    if (typeof this.numerator === "number" && typeof other.numerator === "number") {
      const top = this.numerator * other.numerator;
      const bottom = (this.denominator as number) * (other.denominator as number);
      if (isSmall(top) && isSmall(bottom)) return Rational.ofSmall(top, bottom);
    }
    return Rational.ofBig(
      BigInt(this.numerator) * BigInt(other.numerator),
      BigInt(this.denominator) * BigInt(other.denominator),
    );
  }

  dividedBy(other: Rational): Rational {
    if (arguments.length > 1) refuseSurplus("dividedBy", 1, arguments);
    return this.scale(other.denominator, other.numerator);
  }

  sign(): -1 | 0 | 1 {
    if (arguments.length > 0) refuseSurplus("sign", 0, arguments);
    return this.numerator > 0 ? 1 : this.numerator < 0 ? -1 : 0;
  }

  /** A float within one part in 2^50 of the value, unless that overflows or underflows. */
  approximate(): number {
    if (arguments.length > 0) refuseSurplus("approximate", 0, arguments);
    if (typeof this.numerator === "number") return this.numerator / (this.denominator as number);
    const [top, bottom] = [Number(this.numerator), Number(this.denominator)];
    if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
    const bits = (value: bigint | number) => value.toString(16).length * 4;
    const shift = 72 - bits(this.numerator) + bits(this.denominator);
    const quotient = Number((this.numerator << BigInt(shift)) / BigInt(this.denominator));
    const half = Math.trunc(shift / 2);
    return quotient * 2 ** -half * 2 ** (half - shift);
  }

  /** A decimal where one is exact, such as "12.5", and otherwise a fraction, such as "8/3". */
  toString(): string {
    if (this.denominator === 1) return String(this.numerator);
    return formatFraction(BigInt(this.numerator), BigInt(this.denominator));
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new TypeError(COERCION_MESSAGE);
  }
}

Object.freeze(Rational);
for (const constant of [Rational.ZERO, Rational.ONE]) noteConstant(constant, String(constant));

function exactInteger(value: number | bigint): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isInteger(value)) return BigInt(value);
  const given = typeof value === "number" ? value : `a value of type ${typeof value}`;
  throw new TypeError(`expected an integer, but got ${given}: a weight scales by integers only, as in w.scale(3, 2)`);
}

function symbolic(value: Weight): Weight {
  if (typeof value === "object" && value !== null && SYMBOLIC in value) return value;
  throw notAWeight(value);
}
