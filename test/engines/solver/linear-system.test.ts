import fc from "fast-check";
import { expect, test } from "vitest";
import { proposeExactly } from "../../../src/engines/solver/exact-simplex.ts";
import { ONE_IS_POSITIVE } from "../../../src/engines/solver/farkas-program.ts";
import { loadHighs } from "../../../src/engines/solver/highs.ts";
import { proposeWithHighs } from "../../../src/engines/solver/highs-proposal.ts";
import { isConfirmed } from "../../../src/engines/solver/inequality.ts";
import { IntegerSimplex } from "../../../src/engines/solver/integer-simplex.ts";
import { solveEquations } from "../../../src/engines/solver/linear-equations.ts";
import { LinearSystem } from "../../../src/engines/solver/linear-system.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";

const highs = await loadHighs();

function row(coefficients, relation, constant = 0) {
  const positions = [...coefficients.keys()].filter((position) => Number(coefficients[position]) !== 0);
  return {
    positions,
    coefficients: positions.map((position) => Rational.of(coefficients[position])),
    constant: Rational.of(constant),
    strict: relation === ">",
  };
}

function solve(rows, solver = highs) {
  const system = new LinearSystem(2, () => solver ?? undefined);
  for (const each of rows) system.add(each);
  return system.solve();
}

test("all three solvers give confirmed answers of the same kind, also after rows are removed", () => {
  const small = fc.integer({ min: -3, max: 3 });
  const anyRow = fc.tuple(fc.tuple(small, small, small), fc.constantFrom(">", "≥"), small);
  const kinds = { point: 0, contradiction: 0 };
  fc.assert(
    fc.property(fc.array(anyRow, { minLength: 5, maxLength: 10 }), (written) => {
      const rows = [ONE_IS_POSITIVE, ...written.map((each) => row(...each))];
      const simplex = new IntegerSimplex(3);
      for (const each of rows) simplex.add(each);
      for (; rows.length > 3; simplex.remove(rows.pop())) {
        const answers = [simplex.propose(), proposeWithHighs(highs, 3, rows), proposeExactly(3, rows)];
        expect(answers.map((answer) => isConfirmed(answer, 3, new Set(rows)))).toEqual([true, true, true]);
        expect(new Set(answers.flatMap(Object.keys)).size).toBe(1);
        kinds[Object.keys(answers[0])[0]]++;
      }
    }),
    { seed: 4, numRuns: 60 },
  );
  expect(Math.min(kinds.point, kinds.contradiction)).toBeGreaterThan(30);
});

const huge = 10n ** 30n;
const overflowing = [row([1, 0], ">"), row([-3n * huge, 2n * huge + 1n], ">"), row([2n * huge, -huge - 1n], ">")];

test("integers that overflow the fast path go to HiGHS", () => {
  const simplex = new IntegerSimplex(2);
  for (const each of overflowing) simplex.add(each);
  expect(simplex.propose()).toBeUndefined();
  const [x, y] = solve(overflowing).point;
  expect(y.dividedBy(x).gt(Rational.of(3n * huge, 2n * huge + 1n))).toBe(true);
  expect(y.dividedBy(x).lt(Rational.of(2n * huge, huge + 1n))).toBe(true);
  expect(solve([...overflowing, row([1, -1], "≥")])).toHaveProperty("contradiction");
});

test("the exact solver takes over from one that crashes or is missing, and a wrong basis is not believed", () => {
  const solverThat = (withModel) => ({ infinity: highs.infinity, constants: highs.constants, withModel });
  const crashing = solverThat(() => {
    throw new Error("out of memory");
  });
  for (const solver of [crashing, null]) {
    expect(solve(overflowing, solver)).toEqual(proposeExactly(2, [ONE_IS_POSITIVE, ...overflowing]));
  }
  for (const basicSlacks of [[0, 1, 2, 3], [0], [0, 0, 1, 2]]) {
    const wrong = solverThat(() => ({ basicColumns: [], basicSlacks }));
    expect(solve(overflowing, wrong)).toEqual(proposeExactly(2, [ONE_IS_POSITIVE, ...overflowing]));
  }
});

test("confirmation tells strict from weak, and refuses foreign rows and bad multipliers", () => {
  const [above, notBelow, notAbove] = [row([1, -1], ">"), row([1, -1], "≥"), row([-1, 1], "≥")];
  const confirms = (pairs, rows) =>
    isConfirmed({ contradiction: pairs.map(([each, n]) => [each, Rational.of(n)]) }, 2, new Set(rows));
  expect(
    confirms(
      [
        [above, 1],
        [notAbove, 1],
      ],
      [above, notAbove],
    ),
  ).toBe(true);
  expect(
    confirms(
      [
        [notBelow, 1],
        [notAbove, 1],
      ],
      [notBelow, notAbove],
    ),
  ).toBe(false);
  expect(
    confirms(
      [
        [above, 1],
        [notAbove, 2],
      ],
      [above, notAbove],
    ),
  ).toBe(false);
  expect(
    confirms(
      [
        [above, 1],
        [notAbove, 1],
      ],
      [above],
    ),
  ).toBe(false);
  expect(
    confirms(
      [
        [above, 1],
        [notBelow, -1],
      ],
      [above, notBelow],
    ),
  ).toBe(false);
  const tie = { point: [Rational.ONE, Rational.ONE] };
  expect([above, notBelow].map((each) => isConfirmed(tie, 2, new Set([each])))).toEqual([false, true]);
});

test("equations are solved exactly", () => {
  const exactly = (numbers) => numbers.map((number) => Rational.of(number));
  expect(
    solveEquations(
      [
        [0, 3],
        [2, 1],
      ].map(exactly),
      exactly([1, 1]),
    ).join(),
  ).toBe("1/3,1/3");
  expect(
    solveEquations(
      [
        [1, 2],
        [2, 4],
      ].map(exactly),
      exactly([1, 1]),
    ),
  ).toBeUndefined();
});
