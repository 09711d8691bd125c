import { randomBytes, randomInt } from "node:crypto";
import { describe, expect, test } from "vitest";
import { testClaims } from "../../cli/vitest.ts";
import {
  anyOfDomains,
  connectedGraphs,
  connectedMultigraphs,
  expectationsOf,
  instances,
  orders,
  outcomesOf,
  parameterDomain,
  runsOf,
  statesOf,
  weightings,
  withChoice,
} from "../../generators/index.ts";
import { measureClaims } from "../../spec/index.ts";
import { stateKey } from "../../src/engines/tracing/state-key.ts";
import * as wmst from "../../src/index.ts";
import { hunt } from "../../src/search/hunt/hunt.ts";

const {
  EdgeSet,
  all,
  any,
  atMost,
  check,
  claim,
  edgeError,
  equal,
  fact,
  ftp,
  gftp,
  implies,
  not,
  opt,
  Rational,
  trueCost,
} = wmst;

const claimOn = (forAll, holds) => claim({ id: "mine", source: "", statement: "", forAll, holds });
const SMALL = { profile: "quick", graphs: ["A_", "Bw"], weights: [1, 2], samples: 2 };
const reportOn = async (forAll, holds, options = {}) =>
  (await check(claimOn(forAll, holds), { ...SMALL, ...options }))[0];
const no = () => fact(false, "no");

class Eager {
  arrive() {
    return true;
  }
}

describe("a formula that is always empty", () => {
  test.each([
    ({ tree }) => all(Array.from({ length: tree.length }, no)),
    ({ instance }) => implies(equal(instance.actual[0], Rational.ONE), all([], all([]))),
    () => not(any([])),
  ])("gets a warning: %s", async (holds) => {
    expect((await reportOn(outcomesOf(ftp), holds)).warnings).toEqual([expect.stringContaining("an empty all([])")]);
  });

  test("gets none if it has parts on some graph", async () => {
    const rejected = ({ instance, tree }) => [...instance.graph.edges.keys()].filter((edge) => !tree.has(edge));
    const report = await reportOn(outcomesOf(ftp), (run) => all(rejected(run).map(() => fact(true, "rejected"))));
    expect(report).toMatchObject({ verdict: "proved" });
    expect(report).not.toHaveProperty("warnings");
  });

  test("gets none if it throws wherever it has parts", async () => {
    const report = await reportOn(instances(), ({ actual }) =>
      all(actual.slice(1).map((weight) => weight <= actual[0])),
    );
    expect([report.verdict, report.warnings]).toEqual(["undecided", undefined]);
  });

  test("gets one in a hunt", async () => {
    const empty = claimOn(instances(), () => all([]));
    const { warnings } = await hunt(empty, { profile: "quick", seed: 1, maxVertices: 2, parallelEdges: false });
    expect(warnings).toHaveLength(1);
  });
});

describe("a claim that compares weights as objects", () => {
  test.each([
    (run) => fact(trueCost(run.instance, run.tree) !== opt(run.instance), "never optimal"),
    ({ instance }) => fact(edgeError(instance, 0) !== Rational.ZERO, "never right"),
    ({ instance }) => fact(!instance.predicted.includes(instance.actual[0].scale(1)), "never predicted"),
    ({ instance: { actual } }) => fact(new Set(actual.map((each) => each.abs())).size === actual.length, "distinct"),
    ({ instance, tree }) => fact(tree !== wmst.kruskal(instance.graph, instance.predicted), "never follows"),
  ])("is no pass if it fails by their values: %s", async (holds) => {
    const { verdict, reason } = await reportOn(outcomesOf(ftp), holds, { engines: ["symbolic"] });
    expect([verdict, reason]).toEqual(["undecided", expect.stringContaining("tells equal weights or edge sets apart")]);
  });

  test.each([
    [
      "an observer",
      statesOf(ftp, { begin: (instance) => edgeError(instance, 0) === Rational.ZERO, after: (_, { notes }) => notes }),
    ],
    ["a choice", withChoice(instances(), (instance) => ({ notes: edgeError(instance, 0) === Rational.ZERO }))],
  ])("is no pass if %s does it", async (_, forAll) => {
    const { reason } = await reportOn(forAll, ({ notes }) => fact(!notes, "never right"), { engines: ["exhaustive"] });
    expect(reason).toContain("tells equal weights or edge sets apart");
  });

  class Noting {
    marks = [];
    constructor(graph, predicted) {
      this.tree = wmst.kruskal(graph, predicted);
    }
    arrive(edge) {
      if (!this.tree.has(edge)) this.marks.push(edge);
      return this.tree.has(edge);
    }
  }

  test("gets a warning if it names a field that the class lacks", async () => {
    const { warnings } = await reportOn(statesOf(Noting, { fields: ["makrs"] }), ({ fields }) =>
      fact(!fields.makrs, "none"),
    );
    expect(warnings).toEqual([expect.stringContaining("the field makrs, which Noting lacks")]);
  });

  test.each([
    (fields) => !{ ...fields }.marks,
    (fields) => Object.values(fields).every((field) => !Array.isArray(field)),
  ])("is no pass if it goes through the fields, and one is not named: %s", async (isTrue) => {
    const holds = ({ fields }) => fact(isTrue(fields), "none");
    const reportWith = (fields) => reportOn(statesOf(Noting, { fields }), holds, { engines: ["symbolic"] });
    expect((await reportWith(["tree"])).reason).toContain('"marks" is hidden');
    expect((await reportWith(["tree", "marks"])).verdict).toBe("refuted");
  });

  test("nor if another class has a method of that field's name", async () => {
    class Other {
      constructor(graph, predicted) {
        this.tree = wmst.kruskal(graph, predicted);
      }
      late() {}
      arrive(edge) {
        return this.tree.has(edge);
      }
    }
    class Mine {
      constructor(graph, predicted) {
        this.tree = wmst.kruskal(graph, predicted);
        this.late = true;
      }
      arrive(edge) {
        return this.tree.has(edge);
      }
    }
    const holds = ({ fields }) => fact(!{ ...fields }.late, "on time");
    const reportAbout = (type) => reportOn(statesOf(type, { fields: ["tree"] }), holds, { graphs: ["A_"] });
    expect((await reportAbout(Other)).verdict).toBe("proved");
    expect((await reportAbout(Mine)).reason).toContain('"late" is hidden');
  });

  test("is no pass if it does so only on a narrow path", async () => {
    const holds = ({ actual: [a, b, c], predicted }) => fact(!a.eq(predicted[0].scale(977)) || b !== c, "apart");
    const { reason } = await reportOn(instances(), holds, { graphs: ["K3"], engines: ["symbolic"] });
    expect(reason).toContain("By their values, the claim fails");
  });

  test("is sampled at best if it holds either way on the samples", async () => {
    const holds = (run) => (trueCost(run.instance, run.tree) === opt(run.instance) ? all() : fact(true, "dearer"));
    const { verdict, evidence } = await reportOn(outcomesOf(ftp), holds);
    expect([verdict, evidence.at(-1).reason]).toEqual(["sampled", expect.stringContaining("says something else")]);
  });

  test.each([
    ({ actual, predicted }) => new Set([...actual, ...predicted]).size === 1,
    ({ actual, predicted }) => actual.every((weight, edge) => weight === predicted[edge]),
  ])("is no pass if it asks %s, which few samples meet", async (isSpecial) => {
    const holds = (instance) => fact(!isSpecial(instance), "never");
    const { reason } = await reportOn(instances(), holds, { graphs: ["K4"], engines: ["symbolic"] });
    expect(reason).toContain("By their values, the claim fails");
  });

  test.each(["exhaustive", "symbolic"])(
    "is no pass for %s if it asks which of the instance's lists a state holds",
    async (engine) => {
      const forAll = withChoice(instances(), (each, choices) => ({
        list: choices.anyOf([each.actual, each.predicted]),
      }));
      const holds = ({ list, predicted }) =>
        list === predicted ? not(equal(list[0], Rational.of(7))) : fact(true, "so");
      const report = await reportOn(forAll, holds, { engines: [engine] });
      expect(report).toMatchObject({
        verdict: "undecided",
        reason: expect.stringMatching(/makes the instance anew|cross-check disagrees/),
      });
    },
  );

  test("is not confused with one that compares its own constants", async () => {
    const kinds = { first: { name: "first" }, later: { name: "later" } };
    const observer = {
      begin: ({ actual }) => ({ kind: kinds.first, weight: actual[0] }),
      after: (_, { notes }) => notes,
    };
    const holds = ({ instance, notes }) =>
      all(fact(notes.kind === kinds.first, "first"), equal(notes.weight, instance.actual[0]));
    const report = await reportOn(statesOf(ftp, observer), holds);
    expect([report.verdict, report.warnings]).toEqual(["proved", undefined]);
  });
});

test.each([
  [() => outcomesOf(ftp, undefined, gftp), "one claim for each algorithm"],
  [() => runsOf(ftp, undefined, gftp), "one claim for each algorithm"],
  [() => expectationsOf(ftp, undefined, gftp), "one claim for each algorithm"],
  [() => statesOf(gftp, { fields: ["tree"] }), "fields are for a class"],
  [() => not([no()]), "not takes no list"],
  [() => wmst.spanningTrees({ n: 2, edges: [[0, 1]] }, []), "takes 1 argument"],
  [() => any([[no()]]), "holds another list"],
  [() => anyOfDomains([instances()]), "takes no list"],
  [() => testClaims([], {}, []), "as one list"],
  [() => measureClaims({ name: "a", measure: opt }, { name: "b", measure: opt }), "once for each measure"],
  [() => outcomesOf(ftp, gftp), "make a second claim"],
  [() => instances({ where: () => true }), "implies(condition"],
])("%s is refused", (make, cure) => {
  expect(make).toThrow(cure);
});

test("a family whose build returns nothing is no pass", async () => {
  const integers = { l: { from: 1, upTo: { quick: 2, default: 2, deep: 2 } } };
  const family = parameterDomain({ family: "mine", integers, build() {} });
  const [{ verdict, reason }] = await check(
    claimOn(family, ({ bad }) => fact(!bad, "good")),
    { profile: "quick" },
  );
  expect([verdict, reason]).toEqual(["undecided", expect.stringContaining("returned undefined")]);
});

describe("a second check learns anew what the code does", () => {
  const settings = { sign: 1 };
  const treeOf = (graph, predicted) =>
    wmst.kruskal(
      graph,
      predicted.map((weight) => weight.scale(settings.sign)),
    );
  const options = { graphs: ["Bw"], weights: [1, 2, 3], engines: ["exhaustive"] };
  const { kruskal } = wmst;
  class Mine {
    constructor(graph, predicted) {
      this.tree = kruskal(
        graph,
        predicted.map((weight) => weight.scale(settings.sign)),
      );
    }
    arrive(edge) {
      return this.tree.has(edge);
    }
  }
  const rules = wmst.reference({
    ...ftp,
    name: "mine",
    begin: ({ graph, predicted }) => ({ tree: treeOf(graph, predicted) }),
  });
  const bound = (cost, instance) => atMost(cost, opt(instance).add(wmst.eta(instance).scale(2)));

  test.each([
    ["a class", outcomesOf(Mine), ({ instance, tree }) => bound(trueCost(instance, tree), instance)],
    ["a reference's mean", expectationsOf(rules), ({ instance, expected }) => bound(expected, instance)],
  ])("for %s", async (_, forAll, holds) => {
    settings.sign = 1;
    expect((await reportOn(forAll, holds, options)).verdict).toBe("exhausted");
    settings.sign = -1;
    expect((await reportOn(forAll, holds, options)).verdict).toBe("refuted");
  });
});

test.each([check, wmst.assert])("a claim after the options is refused", async (run) => {
  await expect(run(claimOn(instances(), no), SMALL, claimOn(instances(), no))).rejects.toThrow("as one list");
});

test("a choice that has no name is no pass", async () => {
  const forAll = withChoice(outcomesOf(ftp), ({ instance }, choices) =>
    choices.anyOf(wmst.spanningTrees(instance.graph)),
  );
  expect((await reportOn(forAll, () => fact(true, "so"))).reason).toContain("must name what it chose");
});

test("a list of cases is not used up, or cut short by the position that map gives", () => {
  for (const cases of [orders(2), weightings(1, [Rational.ONE, Rational.of(2)])])
    expect([...cases, ...cases]).toHaveLength(4);
  expect(Array.from([[0], [1]], EdgeSet.of).map(({ size }) => size)).toEqual([1, 1]);
  expect(Int32Array.of(0).every(EdgeSet.prototype.has, EdgeSet.of([0]))).toBe(true);
  expect([2, 3, 4].flatMap(connectedGraphs)).toHaveLength(9);
  expect([1, 2].flatMap(connectedMultigraphs)).toHaveLength(3);
});

test("a dictionary without a prototype is a state of its own", () => {
  expect(stateKey(Object.assign(Object.create(null), { a: 1 }))).not.toBe(stateKey({ a: 1 }));
});

test("a choice that replaces a field of the subject warns each claim, and one that repeats it does not", async () => {
  const anyTree = ({ instance }, choices) => ({
    instance,
    tree: choices.anyMinimumTree(instance.graph, instance.actual),
  });
  const isOptimal = ({ instance, tree }) => atMost(trueCost(instance, tree), opt(instance));
  const first = claimOn(withChoice(outcomesOf(ftp), anyTree), isOptimal);
  const reports = await check([first, { ...first, id: "second" }], SMALL);
  for (const { warnings } of reports) expect(warnings).toEqual([expect.stringContaining("the subject's own tree")]);
  expect(reports).toHaveLength(2);
});

test("a deep comparison that goes by the names of fields gets no proof", async () => {
  const isEqual = (a, b) =>
    typeof a === "object"
      ? Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => isEqual(a[key], b[key]))
      : a === b;
  const holds = ({ actual }) => fact(!isEqual(actual[0], Rational.of(99)), "never 99");
  expect((await reportOn(instances(), holds, { engines: ["symbolic"] })).verdict).toBe("undecided");
});

test.each([
  ["a class", Eager],
  ["a reference", ftp],
])("each claim about %s has the observer that a reused record held when it was made", async (_, algorithm) => {
  const options = { begin: () => 0, after: () => 0 };
  const domains = [1, 0].map((count) => statesOf(algorithm, Object.assign(options, { after: () => count })));
  const claims = domains.map((forAll, index) => ({
    ...claimOn(forAll, ({ notes }) => fact(notes === 0, "none")),
    id: `c${index}`,
  }));
  const reports = await check(claims, { graphs: ["K2"], engines: ["exhaustive"] });
  expect(reports.map(({ verdict }) => verdict)).toEqual(["refuted", "exhausted"]);
});

test("edge sets differ as text, and are no numbers", () => {
  expect([`${EdgeSet.of([2, 0])}`, String(EdgeSet.EMPTY)]).toEqual(["{0,2}", "{}"]);
  expect(() => EdgeSet.of([0]) <= EdgeSet.of([1])).toThrow("an edge set is no number");
});

test("a graph without n has no tree", () => {
  expect(() => wmst.minimumTreeCost({ edges: [[0, 1]] }, [Rational.ONE])).toThrow("a graph is { n, edges }");
});

test("a claim that reads a weight's value costs the others neither a proof nor a refutation", async () => {
  const holds = [
    ({ actual }) => fact(true, `${actual[0]}`),
    ({ actual }) => atMost(actual[0], Rational.of(1000)),
    ({ actual }) => atMost(Rational.ZERO, actual[0]),
  ];
  const claims = holds.map((each, index) => ({ ...claimOn(instances(), each), id: `c${index}` }));
  const reports = await check(claims, { graphs: ["K3"], engines: ["symbolic"] });
  expect(reports.map(({ verdict }) => verdict)).toEqual(["undecided", "refuted", "proved"]);
});

test.each([Eager, ftp])(
  "an observer's hook that is never called gets a warning, and a helper none",
  async (algorithm) => {
    const observer = {
      zero: () => 0,
      begin() {
        return this.zero();
      },
      after: (_, { notes }) => notes,
    };
    const warningsOn = async (given) => (await reportOn(statesOf(algorithm, given), () => fact(true, "yes"))).warnings;
    expect(await warningsOn({ ...observer, end: () => 1 })).toEqual([expect.stringContaining("an observer has end")]);
    expect(await warningsOn(observer)).toBeUndefined();
  },
);

test.each([Eager, ftp])("an observer that forgets to return its notes gets a warning", async (algorithm) => {
  const forAll = statesOf(algorithm, { begin: () => 0, after() {} });
  const { warnings } = await reportOn(forAll, ({ notes }) => fact(!(notes > 0), "none"));
  expect(warnings).toEqual([expect.stringContaining("after returned nothing")]);
});

test("a class whose numbers is not static is at fault", async () => {
  class Mine extends Eager {
    numbers = true;
  }
  const { counterexample } = await reportOn(outcomesOf(Mine), () => fact(true, "true"));
  expect(counterexample.violation.fault).toContain("write static numbers = true");
});

// Last, since every later check in this process gets a warning.
describe("code that draws random numbers is only sampled", () => {
  const tossing = (heads) => ({
    name: "mine",
    start: (graph, predicted) => (heads() ? () => false : ftp.start(graph, predicted)),
  });
  const spans = ({ instance, tree }) => fact(tree.size === instance.graph.n - 1, "spans");
  const coins = [];
  const tossedOnce = () => coins[0] ?? coins[coins.push(Math.random()) - 1];

  test.each([
    ["Math.random", () => Math.random() < 1e-12],
    ["Math.random", () => tossedOnce() > 2],
    ["crypto.randomInt", () => randomInt(2 ** 47) === 0],
    ["crypto.randomBytes", () => randomBytes(6).every((byte) => byte === 0)],
    ["crypto.getRandomValues", () => crypto.getRandomValues(new BigInt64Array(1))[0] === 0n],
  ])("%s, in %s", async (source, heads) => {
    const { verdict, evidence } = await reportOn(outcomesOf(tossing(heads)), spans);
    expect(verdict).toBe("sampled");
    expect(evidence.at(-1).reason).toContain(`the code uses ${source}`);
  });

  test("in a claim too, though it kept the function, and the next check is not held to that", async () => {
    const { random } = Math;
    expect((await reportOn(instances(), () => fact(random() > 1e-12, "lucky"))).verdict).toBe("sampled");
    expect((await reportOn(instances(), ({ actual }) => atMost(Rational.ZERO, actual[0]))).verdict).toBe("proved");
  });

  test("in every claim that could use what another drew", async () => {
    const drawn = [];
    const holds = () => fact((drawn[0] ?? drawn[drawn.push(Math.random()) - 1]) < 2, "lucky");
    const claims = [claimOn(instances(), holds), { ...claimOn(outcomesOf(gftp), holds), id: "other" }];
    expect((await check(claims, SMALL)).map(({ verdict }) => verdict)).toEqual(["sampled", "sampled"]);
  });
});
