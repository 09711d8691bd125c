import { describe, expect, test } from "vitest";
import {
  anyOfDomains,
  arbitraryInstance,
  book,
  connectedGraphs,
  drawnFrom,
  expectationsOf,
  fanAdversary,
  instances,
  outcomesOf,
  parameterDomain,
  runsOf,
  standardReach,
  statesOf,
  treePairs,
  triangleAdversary,
  underpredictedTriangle,
  withChoice,
} from "../../generators/index.ts";
import { measureClaims } from "../../spec/index.ts";
import { isolated } from "../../src/claims/isolation.ts";
import * as wmst from "../../src/index.ts";
import { defaultTieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { agreeing } from "../../src/problem/runs/lockstep.ts";

const { all, atMost, blame, check, claim, EdgeSet, fact, ftp, gftp, opt, Rational, reference, trueCost } = wmst;

const ENGINES = ["random", "exhaustive", "symbolic"];
const TRIANGLES = { profile: "quick", graphs: ["Bw"], samples: 20 };
const REFUSED = { verdict: "undecided", reason: expect.stringMatching(/changed .* in place/) };

const claimOn = (forAll, holds, more = {}) => claim({ id: "mine", source: "", statement: "", forAll, holds, ...more });
const isOptimal = ({ instance, tree }) => atMost(trueCost(instance, tree), opt(instance));
/** Runs as a CommonJS file does, where a write to a frozen object would be dropped in silence. */
const sloppy = (body) => new Function("it", body);
const writing = (body) => (subject) => {
  sloppy(body)(subject);
  return all();
};
const triangle = () => ({
  n: 3,
  edges: [
    [0, 1],
    [1, 2],
    [0, 2],
  ],
});

const WRITES = [
  "it.instance = { ...it.instance, actual: it.instance.predicted }",
  "it.instance.actual = it.instance.predicted",
  "it.instance.actual.fill(it.instance.actual[0])",
  "it.instance.actual.length = 0",
  "it.instance.actual[0].edge = 0",
  "it.instance.graph.n = 2",
  "it.instance.graph.edges.pop()",
  "it.instance.graph.edges[0].reverse()",
  "it.instance.graph.edges[0].seen = true",
  "it.instance.graph[Symbol.for('cache')] = 1",
  "Object.defineProperty(it.instance.graph, 'cache', { value: 1, configurable: true })",
  "Object.setPrototypeOf(it.instance.graph, null)",
  "it.tree.words.length = 0",
  "it.tree.has = () => true",
  "delete it.tree",
  "it.tree = null; throw new Error('and then it fails')",
];

describe.each(ENGINES)("in the %s engine", (engine) => {
  const options = { ...TRIANGLES, engines: [engine] };
  const verdicts = async (...claims) => check(claims, options);
  const wrong = (forAll = outcomesOf(ftp)) => claimOn(forAll, isOptimal, { id: "wrong" });

  test.each(WRITES)("a claim that does %s is refused, and hides no failure of another", async (body) => {
    const found = await verdicts(claimOn(outcomesOf(ftp), writing(body)), wrong());
    expect(found).toMatchObject([REFUSED, { verdict: "refuted" }]);
  });

  test("a claim cannot set the value of a weight", async () => {
    const setting = claimOn(instances(), writing("for (const w of it.actual) w.numerator = 0"));
    expect(await verdicts(setting)).toMatchObject([{ verdict: "undecided" }]);
  });

  test("a witness is held to the same", async () => {
    const witnesses = { emptied: sloppy("it.tree.words.length = 0; return false") };
    const found = await verdicts(
      claimOn(outcomesOf(ftp), () => all(), { witnesses }),
      wrong(),
    );
    expect(found).toMatchObject([REFUSED, { verdict: "refuted" }]);
  });

  test("a write leaves nothing in a cache that another claim uses", async () => {
    const optima = new WeakMap();
    const optOf = (instance) => optima.get(instance) ?? optima.set(instance, opt(instance)).get(instance);
    const holds = ({ instance, tree }) => atMost(trueCost(instance, tree), optOf(instance));
    const inflating = (run) => {
      run.instance.actual = run.instance.actual.map((weight) => weight.scale(1000));
      return holds(run);
    };
    const found = await verdicts(claimOn(outcomesOf(ftp), inflating), claimOn(outcomesOf(ftp), holds, { id: "b" }));
    expect(found).toMatchObject([REFUSED, { verdict: "refuted" }]);
  });

  const family = (build) =>
    parameterDomain({
      family: "a family",
      integers: { l: { from: 1, upTo: { quick: 2, default: 2, deep: 2 } } },
      reals: { grid: { k: [Rational.of(2), Rational.of(3)] }, range: "k > 0" },
      build,
    });

  test.each([
    ["notes", () => statesOf(gftp, blame), "it.notes.pairings.push(1)"],
    ["swaps", () => runsOf(gftp), "it.swaps.push(1)"],
    ["a mean", () => expectationsOf(gftp), "it.expected = null"],
    ["a choice", () => withChoice(instances(), () => ({ list: [1, 2] })), "it.list.pop()"],
    ["one of two domains", () => anyOfDomains(outcomesOf(ftp), outcomesOf(gftp)), "it.tree.words.pop()"],
    ["a family's member", () => family(({ k, l }) => ({ made: book({ k, l }) })), "it.made.order.reverse()"],
    ["a game", () => family(({ l }, play) => fanAdversary(ftp, { k: 2, l }, play)), "it.instance.names.pop()"],
  ])("nor can a claim change %s", async (_what, domain, body) => {
    expect(await verdicts(claimOn(domain(), writing(body)))).toMatchObject([REFUSED]);
  });

  test.each([
    ["the instance", (instance) => sloppy("it.actual = it.predicted")(instance)],
    ["the algorithm's memory", (_instance, { memory }) => sloppy("it.log = 1")(memory)],
    ["the unseen edges", (_instance, { unseen }) => unseen.words.pop()],
    ["the new tree", (_instance, _before, _edge, { memory }) => memory.tree.words.pop()],
  ])("an observer cannot change %s", async (_what, write) => {
    const after = (...given) => {
      write(...given);
      return null;
    };
    const observed = claimOn(statesOf(gftp, { begin: () => null, after }), () => all());
    expect(await verdicts(observed)).toMatchObject([REFUSED]);
  });

  test("nor can a choice, a measure or a domain change what it is given", async () => {
    const choosing = withChoice(outcomesOf(ftp), sloppy("it.instance.actual = it.instance.predicted; return {}"));
    const model = (graph) => ({ start: () => graph.edges.pop().length, subject: () => ({}) });
    const [monotone] = measureClaims({ name: "m", measure: sloppy("return it.actual.reverse()[0]") });
    const found = await verdicts(
      wrong(choosing),
      claimOn({ ...instances(), model }, () => all()),
      monotone,
    );
    expect(found).toMatchObject([REFUSED, REFUSED, REFUSED]);
    expect(await verdicts(wrong())).toMatchObject([{ verdict: "refuted" }]);
  });

  test("rules that write to the predictions are at fault", async () => {
    const begin = (forecast, choices) => ftp.begin(sloppy("it.predicted.first = 0; return it")(forecast), choices);
    const turning = reference({ name: "turning", begin, arrive: ftp.arrive });
    const [{ counterexample }] = await verdicts(claimOn(outcomesOf(turning), () => all()));
    expect(counterexample.violation.fault).toMatch(/turning changed predicted in place/);
  });

  test("code that sorts or drains its own results passes, and the next code gets them whole", async () => {
    const after = (_instance, _before, _edge, { cycle = [] }) => cycle.splice(0).length;
    const draining = ({ instance: { graph } }) => {
      const trees = wmst.spanningTrees(graph).splice(0);
      for (const tree of trees) tree.words.pop();
      return fact(trees.length === 3, "three trees");
    };
    const [{ verdict }] = await verdicts(claimOn(statesOf(gftp, { begin: () => 0, after }), draining));
    expect(verdict).toMatch(/sampled|exhausted|proved/);
  });

  test("a claim sees the very object that was chosen", async () => {
    const [kind, harsh] = [{ name: "kind" }, { name: "harsh" }];
    const judged = withChoice(outcomesOf(ftp), (_run, choices) => ({ judge: choices.anyOf([kind, harsh]) }));
    const tested = claimOn(judged, ({ judge }) => fact(judge !== harsh, "the judge is kind"));
    expect(await verdicts(tested)).toMatchObject([{ verdict: "refuted" }]);
  });

  class Stack {
    #items = [1];
    pop() {
      return this.#items.pop();
    }
  }
  const closure = (items) => ({ pop: () => items.pop() });
  const getter = (items) => Object.defineProperty({}, "top", { get: () => items.pop() });

  test.each([
    ["a Map", () => new Map([[1, 1]]), "return it.delete(1)"],
    ["a list in a Map", () => new Map([[1, [1]]]), "return it.get(1).pop()"],
    ["a Set", () => new Set([1]), "return it.delete(1)"],
    ["a typed array", () => Int8Array.of(1), "return it[0] && it[0]--"],
    ["a date", () => new Date(1), "return it.getTime() && !it.setTime(0)"],
    ["an iterator", () => [1].values(), "return it.next().value"],
    ["a private field", () => new Stack(), "return it.pop()"],
    ["a closure", () => closure([1]), "return it.pop()"],
    ["a getter", () => getter([1]), "return it.top"],
  ])("a claim cannot empty %s for the next", async (_what, make, take) => {
    const model = () => {
      const held = make();
      return { start: () => null, subject: () => ({ held }) };
    };
    const domain = { ...instances(), model };
    const taking = claimOn(domain, ({ held }) => writing(take)(held));
    const empty = claimOn(domain, ({ held }) => fact(!sloppy(take)(held), "it is empty"), { id: "empty" });
    const [, { verdict }] = await verdicts(taking, empty);
    expect(verdict).toMatch(/refuted|undecided/);
  });
});

test("a write to a Map, a Set or a typed array is undone", () => {
  const make = () => ({ map: new Map([[1, 2]]), set: new Set([1, 2]), bytes: Int8Array.of(1), list: [1, 2], a: 1 });
  const subject = make();
  const writer = writing("it.map.clear(); it.set.add(3); it.bytes[0] = 5; it.list.push(3); delete it.map; it.b = 1");
  expect(() => isolated(claimOn(instances(), writer)).holds(subject)).toThrow(/changed subject in place/);
  expect(Object.entries(subject)).toEqual(Object.entries(make()));
});

test("a write that cannot be undone leaves no later claim a pass on that graph", async () => {
  const options = { engines: ["exhaustive"], graphs: [{ n: 2, edges: [[1, 0]] }] };
  await check(claimOn(instances(), writing("Object.freeze(it.graph.edges[0].fill(0))")), options);
  const later = (graph) => fact(graph.edges[0][0] === 0, "the edge starts at 0");
  const [{ verdict }] = await check(
    claimOn(instances(), ({ graph }) => later(graph)),
    options,
  );
  expect(verdict).toBe("refuted");
  const locked = { list: [1] };
  const { holds } = isolated(claimOn(instances(), writing("Object.freeze(it.list.fill(0))")));
  expect(() => holds(locked)).toThrow(/in place/);
  expect(() => isolated(claimOn(instances(), () => all())).holds(locked)).toThrow(/changed and then locked/);
});

test("a write to what a claim kept from an earlier call gives no pass", async () => {
  const keeping = (write) => {
    let kept = null;
    return (subject) => {
      if (kept && kept.instance.graph !== subject.instance.graph) write(kept);
      kept = subject;
      return all();
    };
  };
  const turning = claimOn(
    outcomesOf(ftp),
    keeping(({ instance }) => instance.graph.edges[0].fill(0)),
  );
  const other = claimOn(outcomesOf(gftp), () => all(), { id: "other" });
  const [, found] = await check([turning, other], { engines: ["exhaustive"], profile: "quick" });
  expect(found).toMatchObject({
    verdict: "undecided",
    reason: expect.stringMatching(/in place, by code that ran earlier/),
  });
  expect(await check(other, { engines: ["exhaustive"], profile: "quick" })).toMatchObject([{ verdict: "exhausted" }]);
});

test("notes with hidden state, which no claim could have to itself, are refused", async () => {
  const moments = statesOf(ftp, { begin: () => [1].values(), after: (_instance, { notes }) => notes });
  const [{ reason }] = await check(
    claimOn(moments, () => all()),
    { ...TRIANGLES, engines: ["random"] },
  );
  expect(reason).toMatch(/hidden state/);
});

test("pairs of trees, and the instances that a filter sees, are read only too", async () => {
  const where = sloppy("it.actual = it.predicted; return true");
  const drawn = outcomesOf(ftp, drawnFrom(arbitraryInstance({ maxVertices: 4 }), { description: "mine", where }));
  const claims = [claimOn(treePairs(), writing("it.first.words.pop()")), claimOn(drawn, isOptimal, { id: "drawn" })];
  expect(await check(claims, TRIANGLES)).toMatchObject([REFUSED, REFUSED]);
});

describe("what the library returns is the caller's own", () => {
  const two = Rational.of(2);
  const vandalise = (value) => {
    if (Object(value) !== value) return;
    for (const key of Object.keys(value)) {
      vandalise(value[key]);
      Reflect.deleteProperty(value, key);
    }
  };
  const graph = triangle();
  const refutation = async () => (await check(claimOn(outcomesOf(ftp), isOptimal), TRIANGLES))[0];

  test.each(
    Object.entries({
      spanningTrees: () => wmst.spanningTrees(graph),
      anySpanningTree: () => wmst.anySpanningTree(graph, defaultTieBreaks),
      treePath: () => wmst.treePath(graph, EdgeSet.of([0, 1]), 2),
      connectedGraphs: () => connectedGraphs(4),
      underpredictedTriangle: () => underpredictedTriangle(two),
      triangleAdversary: () => triangleAdversary(ftp, { k: two.abs(), K: Rational.of(3) }),
      fanAdversary: () => fanAdversary(ftp, { k: 2, l: 1 }),
      book: () => book({ k: two, l: 2 }),
      constants: () => [EdgeSet.EMPTY, Rational.ZERO, Rational.ONE, standardReach],
      check: refutation,
    }),
  )("%s", async (_name, call) => {
    const text = (value) => JSON.stringify(value, (_key, part) => (typeof part === "bigint" ? `${part}` : part));
    const first = await call();
    const expected = text(first);
    vandalise(first);
    expect(text(await call())).toBe(expected);
  });

  test.each([
    [standardReach, "it.quick.symbolic.vertices = 2"],
    [standardReach, "it.quick.exhaustive.pop()"],
    [outcomesOf(ftp), "it.model = null"],
    [instances(), "it.inputs.enumerate = null"],
  ])("or else a write to it throws (%#)", (shared, body) => {
    expect(() => sloppy(body)(shared)).toThrow(TypeError);
  });

  test("constants cannot be redefined", () => {
    expect([
      Reflect.set(EdgeSet, "EMPTY", null),
      Reflect.set(Rational, "ZERO", null),
      Reflect.set(blame, "after", null),
    ]).not.toContain(true);
  });

  test("an algorithm in a game changes only its own copies", () => {
    const start = (given, predicted) => {
      const decide = ftp.start(structuredClone(given), [...predicted]);
      vandalise([given, predicted]);
      return (edge, weight) => {
        vandalise(weight);
        return decide(edge, weight);
      };
    };
    expect(fanAdversary({ name: "vandal", start }, { k: 2, l: 1 })).toEqual(fanAdversary(ftp, { k: 2, l: 1 }));
  });
});

describe("nothing is remembered about a list or a graph that its owner has changed", () => {
  test("trees and paths", () => {
    const graph = triangle();
    const answers = () => [
      wmst.spanningTrees(graph).length,
      wmst.anySpanningTree(graph, defaultTieBreaks).size,
      wmst.treePath(graph, wmst.spanningTrees(graph)[0], graph.edges.length - 1).length,
    ];
    expect(answers()).toEqual([3, 2, 2]);
    graph.edges.push([2, 3], [0, 3]);
    graph.n = 4;
    expect(answers()).toEqual([8, 3, 3]);
  });

  test("the graphs of an earlier check", async () => {
    const graph = { n: 3, edges: triangle().edges.toReversed() };
    const verdictOn = async (given) =>
      (await check(claimOn(outcomesOf(ftp), isOptimal), { engines: ["symbolic"], graphs: [given] }))[0].verdict;
    const twin = structuredClone(graph);
    expect(await verdictOn(graph)).toBe("refuted");
    graph.edges.pop();
    expect(await verdictOn(twin)).toBe("refuted");
  });

  test("a tie that algorithms break alike", () => {
    const choices = agreeing(defaultTieBreaks);
    const weights = [1, 2, 3].map((value) => Rational.of(value));
    expect(choices().anyHeaviest([0, 1, 2], weights)).toBe(2);
    expect(choices().anyHeaviest([0, 1, 2], weights.reverse())).toBe(0);
  });
});

test("a sample with too many trees to list ends the sampling, and refutes nothing", async () => {
  const vertices = [...Array(12).keys()];
  const complete = { n: 12, edges: vertices.flatMap((v) => vertices.slice(0, v).map((u) => [u, v])) };
  const listing = claimOn(instances(), ({ graph }) => fact(wmst.spanningTrees(graph).length > 0, "there is a tree"));
  const [found] = await check(listing, { engines: ["random"], graphs: [complete] });
  expect(found).toMatchObject({ verdict: "undecided", reason: expect.stringMatching(/too many spanning trees/) });
});
