import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { instances, outcomesOf, standardLimits } from "../../generators/index.ts";
import { conjectureClaim } from "../../spec/conjecture.ts";
import { exportedClaims } from "../../spec/loading/exported-claims.ts";
import { loadMeasure } from "../../spec/loading/load-measure.ts";
import { loadSpec } from "../../spec/loading/user-claims.ts";
import { Space } from "../../src/engines/tracing/space.ts";
import * as wmst from "../../src/index.ts";
import { formatJunit } from "../../src/reports/junit.ts";
import { reportToJson } from "../../src/reports/reports-json.ts";
import { formatReports } from "../../src/reports/reports-text.ts";
import { standingCaveats } from "../../src/support/caveats.ts";
import { folderWith } from "../helpers/folder-with.ts";

const { all, any, atMost, check, claim, EdgeSet, equal, fact, ftp, implies, lessThan, not, Rational } = wmst;

const claimOn = (holds, more = {}) =>
  claim({ id: "mine", source: "", statement: "", forAll: instances(), holds, ...more });
const [one, yes] = [Rational.ONE, fact(true, "yes")];

describe("a surplus argument is an error", () => {
  const instance = { graph: { n: 2, edges: [[0, 1]] }, predicted: [one], actual: [one] };

  test.each([
    ...[atMost, lessThan, equal].flatMap((compare) => [() => compare(one, one, one), () => compare(one, one, "", one)]),
    () => atMost(one, one, 3),
    () => fact(true, false),
    () => fact(true, "yes", yes),
    () => not(yes, yes),
    () => implies(yes, yes, yes),
    () => Rational.of(1, 2, 3),
    () => wmst.total([one], [one]),
    () => wmst.total([one], 1),
    () => one.add(one, 1),
    () => wmst.times(one, one, one),
    () => wmst.trueCost(instance, [0], [0]),
    () => wmst.predictedCost(instance, [0], [0]),
    () => wmst.edgeError(instance, 0, 0),
    () => wmst.sumOfLargest(1, [one], [one]),
    () => wmst.minimumTreeCost(instance.graph, [one], [one]),
    ...[wmst.opt, wmst.eta, wmst.eta1, wmst.eta2].map((measure) => () => measure(instance, [0])),
  ])("%s", (call) => {
    expect(call).toThrow(/takes .*(was given|only a label)/);
  });

  test.each([
    ["a rational", one, one, ["constructor", "toString", "toJSON"]],
    ["a symbolic weight", new Space(1).variables[0], one, ["constructor"]],
    ["an edge set", EdgeSet.of([0]), EdgeSet.EMPTY, ["constructor", "toArray", "toString", "toJSON"]],
  ])("to every method of %s", (_what, value, other, exempt) => {
    const methods = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value)))
      .filter(([name, field]) => field.value && !exempt.includes(name))
      .map(([name, field]) => [name, name === "scale" ? 2 : field.value.length]);
    expect(methods.length).toBeGreaterThan(6);
    for (const [name, wanted] of methods) {
      expect(() => value[name](...Array(wanted + 1).fill(other)), name).toThrow(/was given/);
    }
  });

  test("but not the position and list that map and reduce pass", () => {
    expect([yes].map(not)).toEqual([not(yes)]);
    expect([yes, yes].reduce(implies)).toEqual(implies(yes, yes));
    expect([instance].map(wmst.opt)).toEqual([one]);
    expect([0, 1].filter(EdgeSet.prototype.has, EdgeSet.of([1]))).toEqual([1]);
  });
});

describe("a formula that is built and lost", () => {
  const options = { graphs: ["A_"], samples: 2 };
  const isExact = ({ predicted, actual }) => equal(predicted[0], actual[0]);

  test.each([
    (instance) => isExact(instance) && yes,
    (instance) => fact([instance].every(isExact), "exact"),
    (instance) => fact(!!isExact(instance), "exact"),
    (instance) => (isExact(instance) ? yes : any()),
    (instance) => all([instance].map((each) => isExact(each) && yes)),
  ])("gets a warning: %s", async (holds) => {
    const [{ warnings }] = await check(claimOn(holds), options);
    expect(warnings).toEqual([expect.stringMatching(/^holds built a formula and did not return it/)]);
  });

  test("in a witness too, and every kind of report shows it", async () => {
    const tested = claimOn(() => yes, { witnesses: { exact: (instance) => [instance].some(isExact) } });
    const reports = await check(tested, options);
    for (const text of [
      formatReports(reports),
      formatJunit(reports, new Map()),
      JSON.stringify(reports.map(reportToJson)),
    ]) {
      expect(text).toMatch(/the witness .*exact.* built a formula/);
    }
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    await wmst.assert(tested, options);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/^warning: in mine, the witness/));
    warn.mockRestore();
  });

  test("but one that is used, twice or from outside, gets none", async () => {
    const holds = (instance) => {
      const exact = isExact(instance);
      return all(yes, [implies(exact, exact)]);
    };
    expect((await check(claimOn(holds), options))[0]).not.toHaveProperty("warnings");
  });
});

describe("a module's claims", () => {
  const [a, b] = ["a", "b"].map((id) => claimOn(() => all(), { id }));
  const circle = { a, list: [b] };
  circle.list.push(circle);

  test.each([
    ["nested lists", { table: [[a], [[b]]] }],
    ["objects", { byName: { a, deeper: { b, parts: { holds: () => yes } } } }],
    ["a Map and a Set", { map: new Map([[a, new Set([b])]]) }],
    ["a promise", { a, later: Promise.resolve([b, a]) }],
    ["the fields of a claim, as CommonJS gives them", { ...a, default: a, b }],
    ["a circle", { circle }],
    [
      "a collection of one's own, which may be endless",
      {
        suite: {
          *[Symbol.iterator]() {
            for (yield a; ; ) yield ["b", b];
          },
        },
      },
    ],
    ["fields of a list and of a function", { a: Object.assign([], { a }), b: Object.assign(() => 1, { b }) }],
    [
      "a symbol and a getter",
      { all: [{ [Symbol("a")]: a }, Object.defineProperty({}, "b", { get: () => b, enumerable: true })] },
    ],
    [
      "the class above, and a class's getter",
      {
        a: Object.setPrototypeOf(class {}, Object.assign(class {}, { a })),
        suite: new (class {
          get list() {
            return [b];
          }
        })(),
      },
    ],
  ])("are found, once each, in %s", async (_where, exports) => {
    expect(await exportedClaims(exports, "mine.js")).toEqual({ claims: [a, b], lookalikes: [] });
  });

  test("are told from records that only look like one, and from the rows that they were made of", async () => {
    const exports = {
      a,
      slips: [
        { id: "slip", forall: instances(), hold: () => yes },
        { source: "", statement: "", check: () => yes },
      ],
      row: { id: a.id, statement: "", bound: () => one },
      common: { source: "", forAll: instances() },
    };
    expect((await exportedClaims(exports, "mine.js")).lookalikes).toEqual(["slips[0]", "slips[1]"]);
  });

  test("get a warning where a private field holds a copy", async () => {
    const text = `import { claim, fact } from "wmst"; import { instances } from "wmst/generators";
      export const a = claim({ id: "a", source: "", statement: "", forAll: instances(), holds: () => fact(true, "a") });
      class Suite { #all = [{ ...a, id: "b", holds: () => fact(false, "b") }]; at(index) { return this.#all[index]; } }
      export const suite = new Suite();`;
    const [{ warnings }] = await check(await loadSpec(join(folderWith({ "a.mjs": text }), "a.mjs")), {
      graphs: ["K2"],
    });
    expect(warnings).toEqual([expect.stringContaining("also makes b")]);
  });

  test("get a warning where an exported function would make one", async () => {
    const text = `import { claim, fact } from "wmst"; import { instances } from "wmst/generators";
      const make = (id) => claim({ id, source: "", statement: "", forAll: instances(), holds: () => fact(true, id) });
      export const suite = { now: make("a"), later: () => make("b") };`;
    const claims = await loadSpec(join(folderWith({ "a.mjs": text }), "a.mjs"));
    const [{ warnings }] = await check(claims, { graphs: ["K2"] });
    expect(warnings).toEqual([expect.stringContaining("exports the function suite.later")]);
  });

  test.each([
    [{ lazy: { claims: [a].values() } }, /an iterator as lazy.claims/],
    [{ deep: [[{ holds: () => yes }]] }, /not made by claim/],
    [{ deep: { bare: { id: "bare", holds: () => yes } } }, /not made by claim/],
    [{ deep: new Map([[1, { ...a, witness: {} }]]) }, /no use for "witness"/],
  ])("are refused where they cannot be checked (%#)", async (exports, message) => {
    await expect(exportedClaims(exports, "mine.js")).rejects.toThrow(message);
  });
});

test.each(["η²", "eta¹", "η₂²", "optⁿ", "eta^2", "2²"])("%s in a conjecture is a power, and is refused", (term) => {
  expect(() => conjectureClaim(`gftp <= opt + ${term}`)).toThrow(/a power is not linear/);
});

test.each(["η②", "η½"])("%s is no name either", (term) => {
  expect(() => conjectureClaim(`gftp <= opt + ${term}`)).toThrow(/no meaning/);
});

test("limits that are no limits get an error that says what they are", () => {
  expect(() => [ftp].map((each, position) => outcomesOf(each, position + 1))).toThrow("its scope limits");
  const quick = { ...standardLimits.quick, exhaustive: [{ vertices: 3, grid: [1, 2, 3] }] };
  expect(() => outcomesOf(ftp, { ...standardLimits, quick })).toThrow("one whole number");
});

test("a second measure among the exports gets a warning", async () => {
  const text = `import { eta } from "wmst"; export const first = { name: "a", measure: (i) => eta(i) };
      export const second = { name: "b", measure: (i) => eta(i) }; export default { ...first };`;
  await loadMeasure(join(folderWith({ "two.mjs": text }), "two.mjs"));
  expect(standingCaveats().warnings).toEqual([expect.stringContaining("also exports the measure second")]);
});
