import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Space } from "../../src/engines/tracing/space.ts";
import { formOf } from "../../src/engines/tracing/symbolic-weight.ts";
import { ranked } from "../../src/problem/graphs/forests.ts";
import { eta } from "../../src/problem/measures/error-measures.ts";
import { total } from "../../src/problem/numbers/arithmetic.ts";
import { gcd, smallGcd } from "../../src/problem/numbers/integers.ts";
import { rankRationals } from "../../src/problem/numbers/rank-rationals.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { widestGaps } from "../../src/problem/numbers/widest-gaps.ts";
import { range } from "../../src/support/lists.ts";

const check = (arbitrary, holds, numRuns = 300) => fc.assert(fc.property(arbitrary, holds), { seed: 1, numRuns });
const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));
const plainRank = (weights) => range(weights.length).sort((a, b) => weights[a].cmp(weights[b]));

/** Crowded around the sizes where one kind of number gives way to the next. */
const naturals = fc
  .tuple(fc.constantFrom(3n, 26n, 31n, 52n, 53n, 64n), fc.bigInt(-7n, 7n), fc.bigInt(0n, 2n ** 64n), fc.boolean())
  .map(([bits, offset, any, near]) => (near ? 2n ** bits + offset : 1n + (any % 2n ** bits)));
const integers = fc.tuple(naturals, fc.constantFrom(1n, 1n, -1n, 0n)).map(([size, sign]) => size * sign);
const fractions = fc.tuple(integers, naturals).map(([top, bottom]) => Rational.of(top, bottom));

describe("arithmetic on both sides of an overflow", () => {
  test("gcd agrees with Euclid on bigints", () => {
    check(
      fc.tuple(integers, integers, fc.constantFrom(1n, 6n, 2n ** 31n + 1n)),
      ([a, b, factor]) => {
        expect(gcd(a * factor, b * factor)).toBe(euclid(a * factor, b * factor));
        if ([a, b].map(Number).every(Number.isSafeInteger)) {
          expect(smallGcd(Number(a), Number(b))).toBe(Number(euclid(a, b)));
        }
      },
      3000,
    );
  });

  test("sums and differences have the one representation of their value", () => {
    check(
      fc.tuple(fractions, fractions),
      ([a, b]) => {
        const [p, q, r, s] = [a.numerator, a.denominator, b.numerator, b.denominator].map(BigInt);
        expect(a.add(b)).toStrictEqual(Rational.of(p * s + r * q, q * s));
        expect(a.sub(b)).toStrictEqual(Rational.of(p * s - r * q, q * s));
        expect(a.sub(a)).toStrictEqual(Rational.ZERO);
      },
      3000,
    );
  });

  test("a decimal has the one representation of its value", () => {
    check(
      fc.tuple(integers, fc.constantFrom(1n, 5n, 1024n, 3125n), fc.nat(25)),
      ([integer, factor, places]) => {
        const digits = integer * factor;
        const given = Number.isSafeInteger(Number(digits)) ? Number(digits) : digits;
        expect(Rational.ofDecimal(given, places)).toStrictEqual(Rational.of(digits, 10n ** BigInt(places)));
      },
      3000,
    );
  });

  test("a long sum equals its terms added one by one", () => {
    const decimals = fc
      .tuple(integers, fc.bigInt(0n, 20n))
      .map(([digits, places]) => Rational.of(digits, 10n ** places));
    const [variable] = new Space(1).variables;
    check(
      fc.array(decimals, { minLength: 300 }),
      (terms) => {
        const expected = terms.reduce((sum, term) => sum.add(term));
        expect(total(terms)).toStrictEqual(expected);
        expect(formOf(total([...terms, variable])).key).toBe(formOf(variable.add(expected)).key);
      },
      10,
    );
  });
});

describe("ranking by float keys", () => {
  test("agrees with the plain sort on values that floats confuse, overflow on or lose", () => {
    const scales = fc.constantFrom(0, 0, 300, 302, 308, 400, -300, -302, -320, -400).map((power) => {
      const size = 10n ** BigInt(Math.abs(power));
      return power < 0 ? Rational.of(1, size) : Rational.of(size);
    });
    const centres = fc.array(
      fc.tuple(fractions, scales).map(([value, scale]) => value.times(scale)),
      { minLength: 1, maxLength: 4 },
    );
    const nudges = fc.array(fc.tuple(fc.nat(), fc.bigInt(-2n, 2n), fc.constantFrom(2n, 20n, 29n, 33n, 53n, 90n)), {
      size: "medium",
    });
    check(
      fc.tuple(centres, nudges),
      ([values, steps]) => {
        const weights = steps.map(([which, by, bits]) =>
          values[which % values.length].scale(2n ** bits + by, 2n ** bits),
        );
        expect(rankRationals(weights)).toEqual(plainRank(weights));
      },
      200,
    );
  });

  test("agrees with the plain sort on long lists of short decimals with many ties", () => {
    const decimals = fc.integer({ min: -400, max: 400 }).map((top) => Rational.of(top, 100));
    check(
      fc.array(decimals, { minLength: 1000 }),
      (weights) => void expect(ranked(weights)).toEqual(plainRank(weights)),
      10,
    );
  });

  test("tells apart fractions of safe integers that have one float", () => {
    const weights = [Rational.of(2 ** 30, 2 ** 30 + 1), Rational.of(2 ** 30 - 1, 2 ** 30)];
    expect(weights[0].approximate()).toBe(weights[1].approximate());
    expect(rankRationals(weights)).toEqual([1, 0]);
  });

  test("leaves a list with a symbolic weight to the plain sort", () => {
    expect(rankRationals([Rational.ONE, ...new Space(1).variables])).toBeUndefined();
  });
});

describe("filtering gaps by floats", () => {
  const etaByDefinition = (n, predicted, actual) =>
    predicted
      .map((weight, edge) => weight.sub(actual[edge]).abs())
      .sort((a, b) => b.cmp(a))
      .slice(0, n - 1)
      .reduce((sum, error) => sum.add(error));

  test("leaves η exact where gaps are lost beside their weights, nearly tie, overflow or underflow", () => {
    const size = (power) => (power < 0 ? Rational.of(1, 10n ** BigInt(-power)) : Rational.of(10n ** BigInt(power)));
    const pairs = fc.array(fc.tuple(fc.constantFrom(0n, 1n, 50n, 54n, 70n), fc.bigInt(0n, 40n), fc.bigInt(-9n, 9n)), {
      minLength: 260,
    });
    check(
      fc.tuple(pairs, fc.constantFrom(0, 0, 0, -20, 280, 400, -310, -400), fc.integer({ min: 2, max: 300 })),
      ([rows, power, n]) => {
        const predicted = rows.map(([bits, offset]) => size(power).scale(2n ** bits + offset, 3));
        const gaps = rows.map(([, offset, nudge]) => size(power).scale((offset % 3n) * 2n ** 60n + nudge, 2n ** 60n));
        const actual = predicted.map((weight, edge) => weight.add(gaps[edge]));
        expect(eta({ graph: { n, edges: [] }, predicted, actual })).toStrictEqual(
          etaByDefinition(n, predicted, actual),
        );
      },
      60,
    );
  });

  test("keeps no more than it must where the gaps are far apart", () => {
    const rising = range(1000).map((value) => Rational.of(value, 7));
    expect(widestGaps(3, rising, rising.toReversed())).toEqual([0, 1, 998, 999]);
  });

  test("leaves a list with a symbolic weight alone", () => {
    const ones = range(300).map(() => Rational.ONE);
    expect(widestGaps(3, ones, ones.with(299, new Space(1).variables[0]))).toBeUndefined();
  });
});
