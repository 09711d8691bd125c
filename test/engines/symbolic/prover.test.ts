import fc from "fast-check";
import { expect, test } from "vitest";
import { isTrue } from "../../../src/claims/evaluate.ts";
import { any, atMost, equal, fact, implies, lessThan } from "../../../src/claims/formula.ts";
import { failingRun } from "../../../src/engines/every-run.ts";
import { replay } from "../../../src/engines/walk.ts";
import { largest } from "../../../src/problem/measures/extrema.ts";
import { AlgorithmFault } from "../../../src/support/errors.ts";
import { claimOnWeights, formula, gridPoints, run, VARIABLES } from "./programs.ts";
import { kernelCheck, prove } from "./prove.ts";

const points = [...gridPoints()];

/** A proof must pass the kernel and hold on the grid. A refutation must replay, and the kernel must reject its proof. */
async function expectAgreement(claim, tally) {
  const { verdict, failure, proofs } = await prove(claim);
  tally[verdict]++;
  if (verdict === "proved") {
    expect(points.find((point) => failingRun(claim, null, point, 0))).toBeUndefined();
    expect(kernelCheck(claim, proofs)).toBeGreaterThan(0);
    return;
  }
  expect(verdict).toBe("refuted");
  expect(failure.weights.every((weight) => weight.sign() > 0)).toBe(true);
  expect(replay(claim, failure)).toBeDefined();
  expect(() => kernelCheck(claim, proofs)).toThrow(/not cover|not closed/);
}

test("on random claims, the prover agrees with concrete runs", async () => {
  const tally = { proved: 0, refuted: 0 };
  // Few random formulas are true. Adding alternatives until the grid is covered gives true ones, and near misses.
  const covering = fc.array(formula, { minLength: 6, maxLength: 6 }).map((formulas) => {
    const covers = (count) => points.every((point) => formulas.slice(0, count).some((f) => isTrue(run(f, point))));
    return formulas.slice(0, [1, 2, 3].find(covers) ?? 1);
  });
  await fc.assert(
    fc.asyncProperty(covering, (formulas) =>
      expectAgreement(
        claimOnWeights((weights) => any(formulas.map((each) => run(each, weights)))),
        tally,
      ),
    ),
    { seed: 2, numRuns: 150 },
  );
  expect(Math.min(tally.proved, tally.refuted)).toBeGreaterThan(30);
});

test("on random machines whose states merge, the prover agrees with concrete runs", async () => {
  const tally = { proved: 0, refuted: 0 };
  const index = fc.nat(VARIABLES - 1);
  const relation = fc.constantFrom("lt", "lte", "gt", "gte");
  const step = fc.record({ left: index, relation, right: index, yes: fc.nat(1), no: fc.nat(2) });
  const layer = fc.array(fc.array(step, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 2 });
  const machine = fc.record({ layers: fc.array(layer, { minLength: 3, maxLength: 5 }), last: step });
  await fc.assert(
    fc.asyncProperty(machine, ({ layers, last }) => {
      const model = (weights) => ({
        start: () => [0, 0],
        next([depth, lane], choices) {
          const options = layers[depth]?.[lane];
          if (!options) return undefined;
          const { left, relation, right, yes, no } = choices.anyOf(options);
          return [depth + 1, weights[left][relation](weights[right]) ? 2 * yes : no];
        },
        subject: ([depth, lane]) => (depth === layers.length && lane === 1 ? weights : undefined),
      });
      const compare = last.yes ? atMost : lessThan;
      return expectAgreement(
        claimOnWeights((w) => compare(w[last.left], w[last.right]), { model }),
        tally,
      );
    }),
    { seed: 3, numRuns: 200 },
  );
  expect(Math.min(tally.proved, tally.refuted)).toBeGreaterThan(30);
});

test.each([
  ["proved", ([a, b]) => atMost(a, largest(a, b))],
  ["refuted", ([a, b]) => lessThan(a, largest(a, b))],
  ["proved", ([a, b]) => lessThan(a, a.add(b))],
  ["proved", ([a, b, c]) => (a.lt(b) && b.lte(c) ? lessThan(a, c) : fact(true, "skipped"))],
  ["refuted", ([a, b, c]) => (a.lte(b) && b.lte(c) ? lessThan(a, c) : fact(true, "skipped"))],
  ["proved", ([a, b]) => implies(lessThan(a.scale(2), b), lessThan(a.scale(3), b.add(a)))],
  ["refuted", ([a, b]) => implies(atMost(a.scale(2), b), lessThan(a.scale(3), b.add(a)))],
])("strict and weak inequalities stay apart: %s, %s", async (verdict, holds) => {
  expect((await prove(claimOnWeights(holds))).verdict).toBe(verdict);
});

test("a fault on a path that no weights take is no fault, and one on a real path is", async () => {
  const faultyWhen = (condition) =>
    claimOnWeights(() => fact(true, "nothing"), {
      parts: 3,
      model: (weights) => ({
        start() {
          if (condition(weights)) throw new AlgorithmFault("it threw");
          return 0;
        },
        subject: () => weights,
      }),
    });
  const never = faultyWhen(([a, b, c]) => a.add(b).lt(c) && c.lt(a));
  const { verdict, proofs } = await prove(never);
  expect(verdict).toBe("proved");
  expect(kernelCheck(never, proofs)).toBeGreaterThan(0);

  const sometimes = faultyWhen(([a, b, c]) => a.add(b).lt(c) && c.lt(a.scale(2)));
  expect(replay(sometimes, (await prove(sometimes)).failure).violation.fault).toBe("it threw");
  expect(() => kernelCheck(sometimes, proofs)).toThrow();
});

test("a witness is seen only if some weights satisfy it", async () => {
  const witnesses = {
    rare: ([a, b]) => equal(a.scale(1_000_003), b.scale(7)),
    never: ([a, b]) => a.add(b).lte(a),
    forked: ([a, b]) => a.lt(b),
  };
  const { witnessed } = await prove(claimOnWeights(([a]) => equal(a, a), { witnesses }));
  expect(witnessed).toEqual(["rare", "forked"]);
});
