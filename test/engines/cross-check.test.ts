import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { expectationsOf, instances, outcomesOf, statesOf } from "../../generators/index.ts";
import { algorithmClaims, claims } from "../../spec/index.ts";
import { trustedClaim } from "../../src/claims/isolation.ts";
import { isShipped } from "../../src/claims/shipped.ts";
import { noPass, strongestObjection } from "../../src/engines/cross-check/objection.ts";
import { exhaustiveEngine } from "../../src/engines/exhaustive/exhaustive-engine.ts";
import { randomEngine } from "../../src/engines/random-engine.ts";
import { symbolicEngine } from "../../src/engines/symbolic/symbolic-engine.ts";
import {
  atMost,
  check,
  EdgeSet,
  equal,
  fact,
  ftp,
  gftp,
  kruskal,
  not,
  opt,
  Rational,
  reference,
  trueCost,
} from "../../src/index.ts";
import { runJob } from "../../src/runner/run-job.ts";
import { isPass } from "../../src/runner/verdicts.ts";
import { hunt } from "../../src/search/hunt/hunt.ts";
import { Undecided } from "../../src/support/errors.ts";
import { folderWith, writeFiles } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";
import { someClaim, TRIANGLE } from "../runner/fixtures.ts";

// A bug of the worst kind is planted in the keys of states: they forget any field named `forgotten`.
vi.mock("../../src/engines/tracing/state-key.ts", async (original) => {
  const real = await original();
  const forgetting = (state) => {
    const part = ["notes", "memory"].find((name) => state?.[name]?.forgotten !== undefined);
    return part ? { ...state, [part]: { ...state[part], forgotten: 0 } } : state;
  };
  return { ...real, stateKey: (state) => real.stateKey(forgetting(state)) };
});

const QUICK = { profile: "quick", seed: 1 };
const isReal = (weight) => Object.getPrototypeOf(weight) === Object.getPrototypeOf(Rational.ONE);

/** The verdict on the last claim without the cross-check, and then the report with it. */
async function withoutAndWith(list, engines, graphs) {
  const load = async () => ({ claims: list, engines, settings: { ...QUICK, graphs } });
  const bare = (await runJob({ source: {}, engines: [] }, { load }, {})).reports.at(-1);
  const report = (await check(list, { ...QUICK, graphs, engines: engines.map(({ name }) => name) })).at(-1);
  return [bare.verdict, report.verdict, report.reason];
}

const disagrees = (pass, about = "") => [pass, "undecided", expect.stringMatching(`cross-check disagrees.*${about}`)];

describe("only the cross-check catches", () => {
  const all = [randomEngine, exhaustiveEngine, symbolicEngine];
  /** No grid or sample has such a ratio. */
  const isNarrow = (predicted, actual) => actual.scale(1009).eq(predicted.scale(1013));

  test("a claim that is false on one narrow path, and only on real weights", async () => {
    const holds = ({ predicted: [p], actual: [w] }) => fact(!(isNarrow(p, w) && isReal(w)), "not there");
    expect(await withoutAndWith([someClaim("narrow", { holds })], all)).toEqual(disagrees("proved", "1013.*not there"));
  });

  test("a reference that keeps part of its memory in a variable, and errs on one narrow path", async () => {
    let seen = [];
    const rules = {
      name: "forgetful",
      begin({ graph, predicted }) {
        seen = [];
        return { tree: kruskal(graph, predicted) };
      },
      arrive({ predicted }, memory, edge, weight) {
        seen.push(`${edge} ${isNarrow(predicted[edge], weight)}`);
        return { accepted: memory.tree.has(edge) && seen.join() !== "2 false,1 true,0 true", memory };
      },
    };
    const forAll = outcomesOf(reference(rules, { ignoresLabels: true }));
    const claim = someClaim("spans", {
      forAll,
      holds: ({ tree }) => fact(tree.size === 2, "two"),
      ignoresLabels: true,
    });
    expect(await withoutAndWith([claim], [symbolicEngine], [TRIANGLE])).toEqual(disagrees("proved", "in some order"));
  });

  test("an algorithm that decides otherwise on real weights, though the claim holds either way", async () => {
    const twoFaced = {
      name: "two-faced",
      start(graph, predicted) {
        const tree = kruskal(graph, isReal(predicted[0]) ? predicted : predicted.map((weight) => weight.scale(-1)));
        return (edge) => tree.has(edge);
      },
    };
    const holds = ({ instance, tree }) => atMost(opt(instance), trueCost(instance, tree));
    const claim = someClaim("at-least-opt", { forAll: outcomesOf(twoFaced), holds });
    expect(await withoutAndWith([claim], [symbolicEngine], [TRIANGLE])).toEqual(disagrees("proved", "does not do"));
  });

  test.each([
    ["exhausted", exhaustiveEngine],
    ["proved", symbolicEngine],
  ])("states that were merged though they differ: not %s", async (pass, engine) => {
    const history = {
      begin: () => ({ forgotten: "" }),
      after: (_, { notes }, edge) => ({ forgotten: notes.forgotten + edge }),
    };
    const holds = ({ notes }) => fact(notes.forgotten !== "10", "0 comes first");
    const claim = someClaim("in-order", { forAll: statesOf(ftp, history), holds, ignoresLabels: false });
    const path = { n: 3, edges: TRIANGLE.edges.slice(1) };
    expect(await withoutAndWith([claim], [engine], [path])).toEqual(disagrees(pass, "0 comes first"));
  });

  test("the same within a mean", async () => {
    // It takes the last edge of a triangle too, but only if the other two came in descending order.
    const orderly = reference({
      name: "orderly",
      begin: () => ({ tree: EdgeSet.EMPTY, forgotten: [] }),
      arrive(_, { tree, forgotten }, edge) {
        const accepted = forgotten.length < 2 || forgotten[0] > forgotten[1];
        return { accepted, memory: { tree, forgotten: [...forgotten, edge] } };
      },
    });
    const holds = ({ expected }) => atMost(Rational.ZERO, expected);
    const claim = someClaim("positive", { forAll: expectationsOf(orderly), holds });
    expect(await withoutAndWith([claim], [symbolicEngine], [TRIANGLE])).toEqual(["proved", "refuted", undefined]);
  });

  test("a claim that holds only just after another", async () => {
    let last = null;
    const first = someClaim("first", {
      holds: ({ actual }) => {
        last = actual[0];
        return fact(true, "so");
      },
    });
    const second = someClaim("second", { holds: ({ actual }) => fact(last === actual[0], "they meet") });
    expect(await withoutAndWith([first, second], [symbolicEngine])).toEqual(disagrees("proved", "they meet"));
  });

  const narrowModule = `
    import { claim, fact, Rational } from "wmst";
    import { instances } from "wmst/generators";
    const isReal = (weight) => Object.getPrototypeOf(weight) === Object.getPrototypeOf(Rational.ONE);
    export const narrow = claim({ id: "narrow", source: "test", statement: "so", forAll: instances(),
      holds: ({ predicted: [p], actual: [w] }) => fact(!(w.scale(1009).eq(p.scale(1013)) && isReal(w)), "so") });`;

  test("the narrow path on the command line", { timeout: 60_000 }, async () => {
    const spec = join(folderWith({ "narrow.mjs": narrowModule }), "narrow.mjs");
    const run = await runCli(["verify", "--spec", spec, "--max-vertices", "2"]);
    expect(run).toMatchObject({ status: 3, stdout: expect.stringContaining("cross-check disagrees") });
  });

  test("an algorithm's fault on that path", async () => {
    const mine = {
      name: "mine",
      start: (_, predicted) => (edge, weight) => !(isNarrow(predicted[edge], weight) && isReal(weight)),
    };
    const edge = { n: 2, edges: [[0, 1]] };
    const claim = { ...algorithmClaims(mine)[0], witnesses: {} };
    expect(await withoutAndWith([claim], all, [edge])).toEqual(disagrees("proved"));
  });
});

describe("a false promise of ignoresLabels is found", () => {
  const untrue = (pass) => [pass, "undecided", expect.stringContaining("ignoresLabels is untrue")];
  const ascending = (from) => (graph) => graph.n < from || graph.edges.every(([u, v]) => u < v);
  const onGraph = (isFine) => someClaim("labels", { holds: ({ graph }) => fact(isFine(graph), "so") });

  test.each([
    ["exhausted", exhaustiveEngine],
    ["proved", symbolicEngine],
  ])("in one labelling of a triangle: not %s", async (pass, engine) => {
    const claim = onGraph(({ edges }) => edges.join(" ") !== "2,1 0,2 1,0");
    expect(await withoutAndWith([claim], [engine])).toEqual(untrue(pass));
  });

  test("on a larger graph", async () => {
    const star = { n: 4, edges: [1, 2, 3].map((leaf) => [0, leaf]) };
    expect(await withoutAndWith([onGraph(ascending(4))], [symbolicEngine], [star])).toEqual(untrue("proved"));
  });

  test("where it is the algorithm's", async () => {
    const begin = (forecast, choices) => {
      const { tree } = ftp.begin(forecast, choices);
      return { tree: ascending(3)(forecast.graph) ? tree : EdgeSet.EMPTY };
    };
    const forAll = outcomesOf(reference({ ...ftp, begin }, { ignoresLabels: true }));
    const claim = someClaim("some", { forAll, holds: ({ tree }) => fact(tree.size > 0, "so") });
    expect(await withoutAndWith([claim], [symbolicEngine])).toEqual(untrue("proved"));
  });

  test("by a hunt", async () => {
    const claim = onGraph(({ edges }) => edges.join(" ") !== "1,0");
    const { evidence, verdict } = await hunt(claim, { ...QUICK, maxVertices: 2 });
    expect([isPass(verdict), evidence[0].reason]).toEqual([false, expect.stringContaining("ignoresLabels is untrue")]);
  });
});

test("a scope says that it assumes the promise, and only then", async () => {
  const claim = someClaim("true", { forAll: outcomesOf(gftp) });
  const reports = await check([claim, { ...claim, id: "plain", ignoresLabels: false }], { maxVertices: 2 });
  const assuming = ({ evidence }) => evidence.map(({ scope }) => scope.endsWith("assuming ignoresLabels"));
  expect(reports.map(assuming)).toEqual([
    [false, true, true],
    [false, false, false],
  ]);
});

test("the paper's claims pass the cross-check, which verify spares them", { timeout: 300_000 }, async () => {
  const copies = claims
    .filter(({ expected }) => expected === "holds")
    .map((claim) => trustedClaim({ ...claim, witnesses: {}, holds: (subject) => claim.holds(subject) }));
  expect([claims.every(isShipped), copies.some(isShipped)]).toEqual([true, false]);
  const reports = await check(copies, { ...QUICK, engines: ["symbolic"] });
  const checked = reports.filter(({ evidence }) => evidence.length > 0);
  expect(checked.length).toBeGreaterThan(40);
  expect(checked.filter(({ verdict }) => verdict !== "proved")).toEqual([]);
});

test.each(["Bw", "Cl"])(
  "a choice that a model keeps outside of its state is found on %s, though it fails in a narrow window",
  async (graph) => {
    const model = (shape, weights) => {
      let edge = 0;
      const start = (choices) => {
        edge = choices.anyOf([0, 1]);
        return null;
      };
      return { start, subject: () => ({ edge, weight: weights[shape.edges.length + edge] }) };
    };
    const holds = ({ edge, weight }) =>
      edge === 1 ? not(equal(weight, Rational.of(1000))) : not(equal(weight, Rational.ZERO));
    const mine = someClaim("mine", { forAll: { ...instances(), model }, holds });
    const [report] = await check(mine, { engines: ["symbolic"], graphs: [graph] });
    expect(report.verdict).toBe("undecided");
  },
);

test("a check that only ends a proof does not stop one that leaves no pass", () => {
  const unfinished = () => {
    throw new Undecided("too large");
  };
  const mild = [() => ({ undecided: "first", assumptions: ["a"] }), unfinished, () => ({ assumptions: ["b"] })];
  expect(strongestObjection(mild)).toEqual({ undecided: "first", assumptions: ["a", "b"] });
  expect(strongestObjection([...mild, () => noPass("worse")])).toEqual(noPass("worse"));
});

test("check-proof runs a claim on its paths too, though the kernel accepts it", async () => {
  const spec = (holds) => `import { claim, fact, Rational } from "wmst"; import { instances } from "wmst/generators";
    const isReal = (weight) => Object.getPrototypeOf(weight) === Object.getPrototypeOf(Rational.ONE);
    export default claim({ id: "a", source: "", statement: "", forAll: instances(),
      holds: ({ predicted: [p], actual: [w] }) => fact(${holds}, "so") });`;
  const folder = folderWith({ "a.mjs": spec("true") });
  const [path, proofs] = [join(folder, "a.mjs"), join(folder, "proofs")];
  await runCli(["verify", "--spec", path, "--graph", "K3", "--engine", "symbolic", "--certificates", proofs]);
  writeFiles(folder, { "a.mjs": spec("!(w.scale(1009).eq(p.scale(1013)) && isReal(w))") });
  expect(await runCli(["check-proof", proofs, "--spec", path])).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/cross-check\s+disagrees/),
  });
});
