import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  againstFirstTree,
  anyOfDomains,
  anyStrategy,
  expectationsOf,
  instances,
  outcomesOf,
  parameterDomain,
  runsOf,
  triangleAdversary,
  withChoice,
} from "../../../generators/index.ts";
import { conjectureClaim } from "../../../spec/conjecture.ts";
import { algorithmClaims } from "../../../spec/index.ts";
import { loadClaims } from "../../../spec/loading/load-claims.ts";
import { atMost, check, claim, eta, fact, ftp, gftp, opt, Rational, reference } from "../../../src/index.ts";
import { BUILT_IN_ALGORITHMS } from "../../../src/problem/algorithms/built-in.ts";
import { rejectEager } from "../../../src/problem/algorithms/rejecting.ts";
import { formatWarnings } from "../../../src/reports/claim-text.ts";
import { folderWith } from "../../helpers/folder-with.ts";

const TRIANGLE = { profile: "quick", graphs: ["K3"], weights: [1, 2, 3], engines: ["exhaustive"] };
const claimOn = (forAll, holds) => claim({ id: "mine", source: "", statement: "", forAll, holds });
const reportOn = async (algorithm, id, options) =>
  (
    await check(
      algorithmClaims(algorithm).find((each) => each.id === id),
      { ...TRIANGLE, ...options },
    )
  )[0];

/** FtP, under the negated predictions if `signOf` says so. */
const signed = (signOf, more) => ({
  name: "mine",
  begin({ graph, predicted }, choices) {
    const sign = signOf(choices, this);
    return {
      tree: choices.anyMinimumTree(
        graph,
        predicted.map((weight) => weight.scale(sign)),
      ),
    };
  },
  arrive: ftp.arrive,
  ...more,
});

test("state that is kept beside the forecast is no pass, and a cache there does no harm", async () => {
  const keeping = (decide) => {
    const arrivals = new WeakMap();
    return reference({
      name: "mine",
      begin: ftp.begin,
      arrive(forecast, memory, edge) {
        arrivals.set(forecast, (arrivals.get(forecast) ?? 0) + 1);
        return { accepted: decide(memory.tree.has(edge), arrivals.get(forecast)), memory };
      },
    });
  };
  const spans = ({ instance, tree }) => fact(tree.size === instance.graph.n - 1, "spans");
  const verdictOn = async (decide) => (await check(claimOn(outcomesOf(keeping(decide)), spans), TRIANGLE))[0].verdict;
  expect(await verdictOn((planned, count) => planned && count < 3)).toBe("undecided");
  expect(await verdictOn((planned) => planned)).toBe("exhausted");
});

test("a write to `this` is a fault, in sloppy mode too", async () => {
  for (const name of ["taken", "other"]) {
    const write = new Function("choices", "self", `self.${name} = 1; return 1;`);
    const { counterexample } = await reportOn(reference(signed(write, { taken: 0 })), "valid-tree");
    expect(counterexample.violation.fault).toContain(`changed this.${name} in place`);
  }
});

test("`this` has the values that the rules have now, and a variant has its own", async () => {
  const rules = signed((_, { sign }) => sign, { sign: 1 });
  const mine = reference(rules);
  expect((await reportOn(mine, "upper-bound")).verdict).toBe("exhausted");
  expect((await reportOn(reference({ ...mine, sign: -1 }), "upper-bound")).verdict).toBe("refuted");
  rules.sign = -1;
  expect((await reportOn(mine, "upper-bound")).verdict).toBe("refuted");
  expect(BUILT_IN_ALGORITHMS.map(Object.getPrototypeOf)).toEqual(BUILT_IN_ALGORITHMS.map(() => Object.prototype));
});

test("a renamed copy is checked under all ties", async () => {
  const copy = { ...reference(signed((choices) => choices.anyOf([1, -1]))), name: "other" };
  expect((await reportOn(copy, "upper-bound")).verdict).toBe("refuted");
  const [{ evidence }] = await check(
    claimOn(outcomesOf(copy), () => fact(true, "so")),
    TRIANGLE,
  );
  expect(evidence[0].scope).toContain("all orders and ties");
});

test("one on plain numbers has a scope that names the default ties", async () => {
  const first = {
    name: "mine",
    numbers: true,
    begin: () => ({}),
    arrive: (_, memory, edge) => ({ accepted: edge > 0, memory }),
  };
  const { evidence } = await reportOn(reference(first), "valid-tree", { weights: [1] });
  expect(evidence[0].scope).toMatch(/all orders, default ties$/);
});

test("its swaps are seen though it does not name the evicted edge", async () => {
  const silent = reference({ ...gftp, arrive: (...given) => ({ ...gftp.arrive(...given), evicted: undefined }) });
  const [{ verdict }] = await check(
    claimOn(runsOf(silent), ({ swaps }) => fact(swaps.length === 0, "no swaps")),
    TRIANGLE,
  );
  expect(verdict).toBe("refuted");
});

test("a stored case still fails when its ties have moved", async () => {
  const corpus = folderWith();
  const [before, after] = [
    (choices) => choices.anyOf([1, -1]),
    (choices) => choices.anyOf([1, 1]) * choices.anyOf([1, -1]),
  ];
  await reportOn(reference(signed(before)), "upper-bound", { corpus });
  const { evidence } = await reportOn(reference(signed(after)), "upper-bound", { corpus });
  expect(evidence[0]).toMatchObject({ engine: "corpus", verdict: "refuted" });
});

test("a module's claims that are not exported get a warning, and those of a class's getters are found", async () => {
  const text = `import { claim, eta, fact, Rational } from "wmst"; import { instances } from "wmst/generators";
    const make = (id, holds = () => fact(true, id)) => claim({ id, source: "", statement: "", forAll: instances(), holds });
    const forgotten = make("forgotten");
    const TWO = Rational.of(2);
    export const a = { ...make("template"), id: "a" };
    export class More { static get b() { return make("b", (instance) => fact(eta(instance) !== TWO, "never 2")); } }`;
  const claims = await loadClaims({ specs: [join(folderWith({ "spec.mjs": text }), "spec.mjs")] });
  const reports = await check(claims, TRIANGLE);
  for (const { warnings } of reports) expect(warnings).toEqual([expect.stringContaining("also makes forgotten, but")]);
  expect(formatWarnings(reports)).toEqual([expect.stringMatching(/^warning: in b and a, |^warning: in a and b, /)]);
  expect(reports.find(({ id }) => id === "b").reason).toContain("tells equal weights");
});

test("rules may be the methods of a class, with private fields too", async () => {
  class Open {
    name = "mine";
    sign = 1;
    begin(forecast, choices) {
      return signed(() => this.sign).begin(forecast, choices);
    }
    arrive(...given) {
      return ftp.arrive(...given);
    }
  }
  class Private extends Open {
    #sign = 1;
    begin(forecast, choices) {
      return signed(() => this.#sign).begin(forecast, choices);
    }
  }
  for (const Rules of [Open, Private])
    expect((await reportOn(reference(new Rules()), "upper-bound")).verdict).toBe("exhausted");
});

test("one on plain numbers gets numbers, or is refused", async () => {
  const arrive = (_, memory, edge, weight) => ({ accepted: edge > 0 && weight !== 2, memory });
  const numeric = reference({ name: "mine", numbers: true, begin: () => ({}), arrive });
  const [{ verdict }] = await check(
    claimOn(outcomesOf(numeric), ({ tree }) => fact(tree.size === 2, "spans")),
    TRIANGLE,
  );
  expect(verdict).toBe("refuted");
  expect(() => runsOf(numeric)).toThrow("gets exact weights here");
});

test("a conjecture covers two answers to one question, as the algorithm on its own does", async () => {
  const twice = reference({
    name: "mine",
    begin: (forecast, choices) => ({ ...ftp.begin(forecast, choices), again: ftp.begin(forecast, choices).tree }),
    arrive: (_, memory, edge) => ({ accepted: memory.tree.has(edge) && memory.again.has(edge), memory }),
  });
  expect((await check(conjectureClaim("alg <= opt + 2*eta", twice), TRIANGLE))[0].verdict).toBe("refuted");
});

test("a mean over runs that end in no tree is a fault", async () => {
  const idle = reference({ ...ftp, arrive: (_, memory) => ({ accepted: false, memory }) });
  const [{ counterexample }] = await check(
    claimOn(expectationsOf(idle), () => fact(true, "so")),
    TRIANGLE,
  );
  expect(counterexample.violation.fault).toContain("no spanning tree");
});

test.each([
  [
    "rejects an edge for another",
    "refuted",
    {
      ...rejectEager,
      arrive: (...given) =>
        given[1].tree.has(given[2])
          ? rejectEager.arrive(...given)
          : { accepted: false, memory: { ...given[1], unseen: given[1].unseen.without(given[2]) } },
    },
  ],
  ["keeps its tree as a list", "undecided", { ...ftp, begin: (...given) => ({ tree: [...ftp.begin(...given).tree] }) }],
  [
    "changes its memory in place",
    "undecided",
    {
      ...gftp,
      arrive(forecast, memory, ...rest) {
        const decision = gftp.arrive(forecast, memory, ...rest);
        return { accepted: decision.accepted, memory: Object.assign(memory, decision.memory) };
      },
    },
  ],
])("that there are no swaps is no pass for one that %s", async (_, verdict, rules) => {
  const noSwaps = claimOn(runsOf(reference(rules)), ({ swaps }) => fact(swaps.length === 0, "no swaps"));
  expect((await check(noSwaps, { profile: "quick", engines: ["random"], graphs: ["K3"] }))[0].verdict).toBe(verdict);
});

describe("an adversary in a family", () => {
  const sides = { k: Rational.of(2), K: Rational.of(5) };
  const reportFor = async (build, holds) =>
    (
      await check(claimOn(parameterDomain({ family: "mine", integers: {}, build }), holds), { engines: ["exhaustive"] })
    )[0];

  test.each([
    ["is not handed the options", () => triangleAdversary(anyStrategy(), sides)],
    ["is handed the bare choices", (_, { choices }) => triangleAdversary(anyStrategy(), sides, choices)],
    ["plays a renamed copy", (_, options) => triangleAdversary({ ...anyStrategy(), name: "any" }, sides, options)],
  ])("meets every tie though it %s", async (_, build) => {
    expect((await reportFor(build, ({ tree }) => fact(tree.has(0), "the first edge"))).verdict).toBe("refuted");
  });

  test("refuses a variant whose rules would not be run", async () => {
    const build = (_, options) => triangleAdversary({ ...gftp, arrive: ftp.arrive }, sides, options);
    expect((await reportFor(build, () => fact(true, "so"))).reason).toContain("its start still runs the old ones");
  });
});

test("a step that is not one swap is no pass", async () => {
  const dropping = reference({
    ...ftp,
    arrive: (_, { tree }, edge) => ({ accepted: tree.has(edge), memory: { tree: tree.without(edge) } }),
  });
  const [{ reason }] = await check(
    claimOn(runsOf(dropping), () => fact(true, "so")),
    TRIANGLE,
  );
  expect(reason).toContain("more than one swap");
});

test("a mean is proved right for one that compares the weights in its memory", async () => {
  // It takes the dearest tree, on the paths where its two kept weights come in one order.
  const keeping = (isWrong) =>
    reference({
      name: "mine",
      begin: (forecast, choices) => ({
        ...ftp.begin(forecast, choices),
        kept: [forecast.predicted[0], forecast.predicted[1]],
      }),
      arrive: (_, memory, edge) => ({ accepted: isWrong(...memory.kept) ? edge < 2 : memory.tree.has(edge), memory }),
    });
  const bound = ({ instance, expected }) => atMost(expected, opt(instance).add(eta(instance).scale(2)));
  const verdictOn = async (isWrong) =>
    (await check(claimOn(expectationsOf(keeping(isWrong)), bound), { graphs: ["K3"], engines: ["symbolic"] }))[0]
      .verdict;
  for (const isWrong of [(a, b) => a.lt(b), (a, b) => a.gt(b)]) expect(await verdictOn(isWrong)).toBe("refuted");
  expect(await verdictOn((a, b) => a.lt(b) && b.lt(a))).toBe("proved");
});

test("a claim that takes a mean itself is no pass if ties matter", async () => {
  const [graph, predicted] = [
    {
      n: 3,
      edges: [
        [0, 1],
        [1, 2],
        [0, 2],
      ],
    },
    Array(3).fill(Rational.ONE),
  ];
  const instance = { graph, predicted, actual: [Rational.of(2), Rational.ONE, Rational.ONE], order: [0, 1, 2] };
  const meanOf = (algorithm) => againstFirstTree(algorithm, { graph, predicted }, () => instance).expectedCost();
  const reportFor = async (algorithm) =>
    (
      await check(
        claimOn(instances(), () => atMost(Rational.ONE, meanOf(algorithm))),
        { ...TRIANGLE, weights: [1] },
      )
    )[0];
  expect((await reportFor(gftp)).reason).toContain("this mean depends on ties");
  expect((await reportFor(ftp)).verdict).toBe("exhausted");
  expect(String(meanOf(gftp))).toBe("8/3");
});

test("a choice of domains has the default ties if any of them has", async () => {
  const first = {
    name: "mine",
    numbers: true,
    begin: () => ({}),
    arrive: (_, memory, edge) => ({ accepted: edge > 0, memory }),
  };
  const either = anyOfDomains(outcomesOf(ftp), outcomesOf(reference(first)));
  const [{ evidence }] = await check(
    claimOn(either, () => fact(true, "so")),
    { ...TRIANGLE, weights: [1] },
  );
  expect(evidence[0].scope).toMatch(/all orders, default ties$/);
});

test.each([(choices) => [choices], () => []])("an adversary in a choice meets every tie: %s", async (options) => {
  const sides = { k: Rational.of(2), K: Rational.of(5) };
  const games = withChoice(instances(), (_, choices) => ({
    tree: triangleAdversary(anyStrategy(), sides, ...options(choices)).tree,
  }));
  const [{ verdict }] = await check(
    claimOn(games, ({ tree }) => fact(tree.has(0), "first")),
    { ...TRIANGLE, weights: [1] },
  );
  expect(verdict).toBe("refuted");
});

test("a claim that another of its id has replaced gets a warning, and a deep comparison of weights gets no proof", async () => {
  const text = `import { isDeepStrictEqual } from "node:util"; import { claim, fact, ftp, Rational } from "wmst";
    import { instances, outcomesOf } from "wmst/generators";
    const holds = ({ actual }) => fact(!isDeepStrictEqual(new Set([actual]), new Set([[Rational.of(10)]])), "not 10");
    export let last;
    for (const forAll of [outcomesOf(ftp), instances()]) last = claim({ id: "a", source: "", statement: "", forAll, holds });`;
  const claims = await loadClaims({ specs: [join(folderWith({ "spec.mjs": text }), "spec.mjs")] });
  const [{ verdict, reason, warnings }] = await check(claims, { graphs: ["P2"], engines: ["exhaustive", "symbolic"] });
  expect([verdict, reason, warnings]).toEqual(["exhausted", undefined, [expect.stringContaining("also makes a")]]);
  expect((await check(claims, { graphs: ["P2"], weights: [10], engines: ["exhaustive"] }))[0].verdict).toBe("refuted");
});

test.each([
  ["assert.notDeepStrictEqual(actual[0], Rational.of(99))", "undecided"],
  ["assert.deepStrictEqual(actual, [...actual])", "proved"],
])("a claim that calls %s is %s", async (call, verdict) => {
  const text = `import assert from "node:assert/strict"; import { claim, fact, Rational } from "wmst";
    import { instances } from "wmst/generators";
    export default claim({ id: "a", source: "", statement: "", forAll: instances(), holds: ({ actual }) => fact(!${call}, "so") });`;
  const claims = await loadClaims({ specs: [join(folderWith({ "spec.mjs": text }), "spec.mjs")] });
  expect((await check(claims, { graphs: ["P2"], engines: ["symbolic"] }))[0].verdict).toBe(verdict);
});

describe("one that counts arrivals in its module", () => {
  let seen = 0;
  const late = reference({
    name: "late",
    begin(forecast, choices) {
      seen = 0;
      return gftp.begin(forecast, choices);
    },
    arrive: (forecast, memory, edge, weight, choices) =>
      gftp.arrive(forecast, memory, edge, seen++ === 0 ? weight.add(Rational.of(9)) : weight, choices),
  });

  test.each([
    ["a claim", () => claimOn(expectationsOf(late), ({ expected, instance }) => atMost(opt(instance), expected))],
    ["a conjecture", () => conjectureClaim("opt <= E[alg]", late)],
  ])("has no mean in %s", async (_, make) => {
    const [{ verdict, reason }] = await check(make(), { graphs: ["K3"], engines: ["symbolic"] });
    expect([verdict, reason]).toEqual(["undecided", expect.stringContaining("keeps state outside of its memory")]);
  });
});
