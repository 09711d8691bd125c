import { inspect, isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { atMost, fact } from "../../../src/claims/formula.ts";
import { DEFAULT_LIMITS } from "../../../src/engines/symbolic/budget.ts";
import { symbolicEngineWith } from "../../../src/engines/symbolic/symbolic-engine.ts";
import { largest } from "../../../src/problem/measures/extrema.ts";
import { exact } from "../../../src/problem/numbers/arithmetic.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { claimOnWeights } from "./programs.ts";
import { prove } from "./prove.ts";

const trueAfter = (action) =>
  claimOnWeights((weights) => {
    try {
      action(weights);
    } catch {
      // Swallowing the error must not rescue the proof.
    }
    return fact(true, "nothing");
  });

test.each([
  [/coerced/, ([a, b]) => a < b],
  [/coerced/, ([a]) => Number(a)],
  [/coerced/, ([a]) => `${a}`],
  [/coerced/, ([a]) => a.toString()],
  [/coerced/, ([a]) => JSON.stringify(a)],
  [/coerced/, ([a]) => a.numerator],
  [/coerced/, ([a, b]) => isDeepStrictEqual(a, b)],
  [/coerced/, ([a, b]) => isDeepStrictEqual(a.add(b), b.scale(2))],
  [/coerced/, ([a]) => ({ ...a })],
  [/coerced/, ([a]) => Object.values(a)],
  [/coerced/, (weights) => structuredClone(weights)],
  [/coerced/, ([a]) => a.approximate()],
  [/coerced/, ([a]) => exact(a)],
  [/coerced/, ([a]) => a.constructor.name],
  [/coerced/, (weights) => inspect(weights)],
  [/non-linear/, ([a, b]) => a.scale(b)],
  [/non-linear/, ([a, b]) => a.times(b)],
  [/coerced/, ([a]) => Rational.ONE.dividedBy(a)],
])("undecided with a reason like %s after %s", async (reason, action) => {
  expect(await prove(trueAfter(action))).toEqual({ verdict: "undecided", reason: expect.stringMatching(reason) });
});

test("a loop that forks for ever is undecided", async () => {
  const { reason } = await prove(
    trueAfter(([a, b]) => {
      for (let rest = a; rest.gt(b); ) rest = rest.sub(b);
    }),
  );
  expect(reason).toMatch(/forked more than/);
});

test("code that compares differently on a rerun is undecided", async () => {
  let calls = 0;
  expect((await prove(trueAfter(([a, b, c]) => a.lt(calls++ % 2 ? b : c)))).reason).toMatch(/different comparisons/);
});

test("a weight kept from another proof is undecided", async () => {
  let kept = null;
  const claim = trueAfter(([a]) => {
    kept ??= a;
    a.lt(kept);
  });
  expect((await prove(claim)).verdict).toBe("proved");
  expect((await prove(claim)).reason).toMatch(/earlier run/);
});

test.each(Object.keys(DEFAULT_LIMITS))("a budget of %s that runs out is undecided", async (what) => {
  const claim = claimOnWeights(([a, b]) => atMost(largest(a, b), a.add(b)));
  expect((await prove(claim)).verdict).toBe("proved");
  const starved = await prove(claim, {}, symbolicEngineWith({ ...DEFAULT_LIMITS, [what]: 0 }));
  expect(starved).toEqual({ verdict: "undecided", reason: `the budget of 0 ${what} ran out` });
});

test("no operation reveals a rational's value by returning one of its operands", () => {
  const [zero, two] = [Rational.of(0), Rational.of(2)];
  const results = [
    two.abs(),
    zero.abs(),
    two.add(zero),
    zero.add(two),
    two.sub(zero),
    two.scale(1),
    largest(zero, two),
  ];
  expect(results.filter((result) => result === zero || result === two)).toEqual([]);
});
