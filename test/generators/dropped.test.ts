import fc from "fast-check";
import { expect, test } from "vitest";
import {
  anyOfDomains,
  arbitraryInstance,
  drawnFrom,
  expectationsOf,
  instances,
  outcomesOf,
  parameterDomain,
  standardLimits,
  statesOf,
  treePairs,
} from "../../generators/index.ts";
import { all, atMost, check, claim, eta, exact, fact, ftp, phi, Rational, reference } from "../../src/index.ts";

const yes = () => fact(true, "yes");
const warningsOn = async (forAll, options = { graphs: ["K2"], engines: ["exhaustive"] }) =>
  (await check(claim({ id: "a", source: "", statement: "", forAll, holds: yes }), options))[0].warnings;

test("a formula that is lost in where gets a warning", async () => {
  const where = ({ actual }) => [atMost(actual[0], Rational.ZERO)].every(Boolean);
  const limits = drawnFrom(arbitraryInstance({ maxVertices: 2 }), { description: "small", where });
  expect(await warningsOn(instances(limits), { samples: 1 })).toEqual([
    expect.stringMatching(/^where built a formula/),
  ]);
});

test("and so does a family that replaces its own parameter", async () => {
  const integers = { size: { from: 1, upTo: { quick: 2, default: 2, deep: 2 } } };
  const family = parameterDomain({ family: "A", integers, build: () => ({ size: 1 }) });
  expect(await warningsOn(family, { engines: ["exhaustive"] })).toEqual([
    expect.stringContaining("replaces the parameter size"),
  ]);
});

const sizes = (from, rest) => ({
  family: "A",
  integers: { k: { from, upTo: { quick: from, default: from, deep: from } } },
  build: () => ({}),
  ...rest,
});
const reals = (isInRange) => ({ reals: { grid: { x: [Rational.ONE] }, range: "any", isInRange } });

test("and a domain whose range anyOfDomains leaves out", async () => {
  const both = anyOfDomains(parameterDomain(sizes(1)), parameterDomain(sizes(2)));
  expect(await warningsOn(both, { engines: ["exhaustive"] })).toEqual([
    expect.stringContaining("a later one has others"),
  ]);
});

test.each([
  ["orders", [instances(), statesOf(ftp)], { engines: ["random"], samples: 1 }],
  [
    "values",
    [1, 2].map((x) => parameterDomain(sizes(1, { reals: { grid: { x: [Rational.of(x)] }, range: "any" } }))),
    { engines: ["exhaustive"] },
  ],
])("or whose %s it leaves out", async (_, domains, options) => {
  expect(await warningsOn(anyOfDomains(...domains), options)).toEqual([
    expect.stringContaining("a later one has others"),
  ]);
});

test("or whose generator it leaves out", async () => {
  const [small, large] = [2, 3].map((n) =>
    instances(drawnFrom(arbitraryInstance({ maxVertices: n }), { description: `${n}` })),
  );
  expect(await warningsOn(anyOfDomains(small, large), { samples: 1, engines: ["random"] })).toHaveLength(1);
});

test("the scope of anyOfDomains names the ties of a later mean", () => {
  const { inputs } = anyOfDomains(outcomesOf(ftp), expectationsOf(ftp));
  expect(inputs.enumerate("symbolic", { profile: "quick" }, true).description).toMatch(
    /ties, a mean under costliest and cheapest ties$/,
  );
});

test("a family's range may go by its integers", async () => {
  const forAll = parameterDomain(
    sizes(
      2,
      reals(({ k }) => k >= 2),
    ),
  );
  const [report] = await check(claim({ id: "a", source: "", statement: "", forAll, holds: () => fact(false, "no") }));
  expect(report.verdict).toBe("refuted");
});

test("a model with a misspelt next gets a warning", async () => {
  const model = (...given) => ({ ...instances().model(...given), step: () => undefined });
  expect(await warningsOn({ ...instances(), model })).toEqual([expect.stringContaining("has step and no next")]);
});

test("the scope of a family's samples says that they are positive", () => {
  expect(parameterDomain(sizes(1, reals())).inputs.sample({ profile: "quick" }).description).toBe(
    "A, k = 1, positive reals with any",
  );
});

test("a family with nothing in its range is no pass, and no hang", async () => {
  const forAll = parameterDomain(
    sizes(
      1,
      reals(() => false),
    ),
  );
  const [report] = await check(claim({ id: "a", source: "", statement: "", forAll, holds: yes }), {
    engines: ["random"],
  });
  expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining('"isInRange" allowed none') });
});

test.each([
  [() => parameterDomain(sizes(1, { reals: { grid: { k: [Rational.ONE] } } })), "both an integer and a real named k"],
  [() => instances({ ...standardLimits, maxVertices: 6 }), 'no option "maxVertices"'],
  [() => eta({ graph: { n: 2, edges: [[0, 1]] }, predicted: [Rational.ONE], actual: [] }), "for each edge"],
  [() => reference(ftp, { ignoreLabels: true }), 'no option "ignoreLabels"'],
  [() => all(new Set([yes()])), "not in a Set"],
  [() => parameterDomain(sizes(1, { reals: { grid: {}, inRange: yes } })), 'no option "inRange"'],
  [
    () =>
      fc.sample(drawnFrom(arbitraryInstance(), { description: "", where: async () => false }).generator.arbitrary, 1),
    "cannot be async",
  ],
  [() => parameterDomain(sizes(1, { isInRange: yes })), "belongs inside its reals"],
  [() => parameterDomain(sizes(1.5)), "must be integers"],
  [() => phi({ swaps: [] }, [0, 1]), "by its index"],
  [() => parameterDomain(sizes(1, { integers: { k: { from: 1, upTo: 5 } } })), "must be integers"],
  [
    () =>
      parameterDomain(sizes(1, { integers: { k: { from: 1, upTo: { deep: 5 } } } })).inputs.sample({
        profile: "quick",
      }),
    "no value in this profile",
  ],
  [() => instances(undefined, {}), "instances takes 1 argument"],
  [() => treePairs({}), "treePairs takes 0 arguments"],
  [() => exact(Rational.ONE, Rational.ONE), "exact takes 1 argument"],
  [() => arbitraryInstance({ maxVertice: 3 }), 'no option "maxVertice"'],
  [() => drawnFrom(fc.nat(), { description: "", samples: 3 }), 'no option "samples"'],
])("%s would drop what it is given", (call, problem) => {
  expect(call).toThrow(problem);
});
