import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exact, sum, times } from "../../src/problem/numbers/arithmetic.ts";
import { factorial, gcd, lcm } from "../../src/problem/numbers/integers.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { at, cached, combinations, permutations } from "../../src/support/lists.ts";
import { rationals } from "../helpers/graphs.ts";

const OPTIONS = { seed: 1, numRuns: 800 };
const abs = (value) => (value < 0n ? -value : value);

// Sums overflow near 2⁵³, and products near its root.
const integer = fc.oneof(
  fc.bigInt(-20n, 20n),
  fc
    .tuple(fc.constantFrom(94906266n, 2n ** 52n, 2n ** 53n, -(2n ** 53n), 10n ** 30n), fc.bigInt(-3n, 3n))
    .map(([base, offset]) => base + offset),
  fc.bigInt(-(2n ** 54n), 2n ** 54n),
);
const fraction = fc.tuple(
  integer,
  fc.oneof(
    fc.constant(1n),
    integer.map((value) => abs(value) || 1n),
  ),
);

/** The value is top/bottom, in lowest terms, and is held in numbers exactly when both parts are safe. */
function isExactly({ numerator, denominator }, top, bottom) {
  const [p, q] = [BigInt(numerator), BigInt(denominator)];
  const type = abs(p) < 2n ** 53n && q < 2n ** 53n ? "number" : "bigint";
  const types = [typeof numerator, typeof denominator];
  return (
    p * bottom === top * q &&
    q > 0n &&
    gcd(p, q) === 1n &&
    types.every((one) => one === type) &&
    !Object.is(numerator, -0)
  );
}

describe("rationals agree with bigint arithmetic, on both sides of overflow", () => {
  test.each([
    ["add", (x, y, a, b, c, d) => isExactly(x.add(y), a * d + c * b, b * d)],
    ["sub", (x, y, a, b, c, d) => isExactly(x.sub(y), a * d - c * b, b * d)],
    ["times", (x, y, a, b, c, d) => isExactly(x.times(y), a * c, b * d) && isExactly(times(y, x), a * c, b * d)],
    ["scale", (x, _y, a, b, c, d) => isExactly(x.scale(c, -d), -a * c, b * d)],
    ["dividedBy", (x, y, a, b, c, d) => c === 0n || isExactly(x.dividedBy(y), a * d, b * c)],
    ["abs", (x, _y, a, b) => isExactly(x.abs(), abs(a), b) && x.sign() === Math.sign(Number(a))],
    ["cmp", (x, y, a, b, c, d) => x.cmp(y) === Math.sign(Number(a * d - c * b))],
    [
      "lt to eq",
      (x, y, a, b, c, d) =>
        `${[x.lt(y), x.lte(y), x.gt(y), x.gte(y), x.eq(y)]}` ===
        `${[a * d < c * b, a * d <= c * b, a * d > c * b, a * d >= c * b, a * d === c * b]}`,
    ],
    ["text", (x, _y, a, b) => isExactly(parseRational(String(x)), a, b)],
    [
      "approximate",
      (x, _y, a, b) => Math.abs(x.approximate() - Number(a) / Number(b)) <= Math.abs(x.approximate()) * 2 ** -49,
    ],
  ])("%s", (_name, agrees) => {
    fc.assert(
      fc.property(fraction, fraction, ([a, b], [c, d]) => agrees(Rational.of(a, b), Rational.of(c, d), a, b, c, d)),
      OPTIONS,
    );
  });
});

test("fractions that are the same float still compare right", () => {
  const top = Number.MAX_SAFE_INTEGER;
  expect(Rational.of(top, top - 1).cmp(Rational.of(top - 1, top - 2))).toBe(-1);
});

test("text is a decimal where that is exact", () => {
  expect(JSON.stringify(rationals("25/2", "16/6", "-1/80", "4/2", "1e21"))).toBe(
    '["12.5","8/3","-0.0125","2","1000000000000000000000"]',
  );
});

test("misuse names what to write", () => {
  const [one, two] = rationals(1, 2);
  expect(() => one < two).toThrow("a.lt(b)");
  expect(() => one + two).toThrow("a.add(b)");
  expect(() => one.lt(2)).toThrow("expected a Weight, but got number");
  expect(() => one.add(null)).toThrow("expected a Weight, but got null");
  expect(() => one.scale(0.5)).toThrow("w.scale(3, 2)");
  expect(() => one.scale(two)).toThrow("a value of type object");
  expect(() => one.scale(1, 0)).toThrow("must not be zero");
  expect(() => exact({})).toThrow("expected a concrete weight");
});

test("integer helpers", () => {
  expect([gcd(-12n, 18n), lcm(4n, 6n), factorial(0), factorial(20)]).toEqual([6n, 12n, 1n, 2432902008176640000n]);
  expect(`${sum()} ${sum(...rationals("1/2", "1/3", "1/6"))}`).toBe("0 1");
});

test("list helpers", () => {
  expect([...combinations([..."abc"], 2)].join(" ")).toBe("a,b a,c b,c");
  expect([...permutations([])]).toEqual([[]]);
  expect(() => at([1], 1)).toThrow("no item 1 in a list of 1");
  const cache = new Map();
  expect([cached(cache, "key", () => 0), cached(cache, "key", () => 1)]).toEqual([0, 0]);
});
