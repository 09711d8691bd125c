import fc from "fast-check";
import { expect, test } from "vitest";
import { connectedGraphs } from "../../../generators/enumerators/connected-graphs.ts";
import { relationClaim } from "../../../spec/index.ts";
import { tabulated } from "../../../src/engines/steps/default-run-table.ts";
import { replayedExpectation } from "../../../src/engines/steps/replayed-expectation.ts";
import { ftp, gftp } from "../../../src/index.ts";
import { BUILT_IN_ALGORITHMS } from "../../../src/problem/algorithms/built-in.ts";
import { play } from "../../../src/problem/runs/play.ts";
import { check } from "../../../src/runner/check.ts";
import { InputError } from "../../../src/support/errors.ts";
import { runCli } from "../../helpers/run-cli.ts";
import { integers, triangle } from "../../user-code/guard/triangle.ts";
import prim from "../../zoo/correct/prim.ts";
import { gftpWith } from "../../zoo/parts.ts";

const SMALL = { profile: "quick", engines: ["random", "symbolic"], samples: 10 };
const RELATIONS = ["same", "no-worse", "no-worse-expected"];
const report = async (older, newer, relation) => (await check(relationClaim(older, newer, relation), SMALL))[0];
const diff = (...words) =>
  runCli(["diff", ...words, "--profile", "quick", "--engine", "random,symbolic", "--jobs", "1"]);

test.each(RELATIONS)("a rewrite is %s, and rejecting every edge is not", async (relation) => {
  expect((await report(gftp, { name: "mine", ...gftpWith({}) }, relation)).verdict).toBe("proved");
  const idle = { name: "idle", start: () => () => false };
  expect((await report(gftp, idle, relation)).verdict).toBe("refuted");
  expect((await report(idle, idle, relation)).verdict).toBe("refuted");
});

test("other ties are another algorithm", async () => {
  expect((await report(gftp, prim, "same")).counterexample.instance.graph.n).toBe(3);
});

test("no-worse has a direction", async () => {
  const careful = { name: "careful", ...gftpWith({}) };
  const wasteful = {
    name: "wasteful",
    start(graph, predicted) {
      const decide = careful.start(graph, predicted);
      return (edge, weight) => decide(edge, weight.sub(weight));
    },
  };
  for (const relation of ["no-worse", "no-worse-expected"]) {
    const { violation, instance, traces } = (await report(careful, wasteful, relation)).counterexample;
    expect(violation.sides.left.gt(violation.sides.right)).toBe(true);
    const costOf = (algorithm) =>
      traces.length === 0
        ? replayedExpectation(algorithm, instance)
        : play(algorithm, instance, instance.order)
            .map((edge) => instance.actual[edge])
            .reduce((a, b) => a.add(b));
    expect([violation.sides.left, violation.sides.right]).toEqual([costOf(wasteful), costOf(careful)]);
  }
});

test("two versions with one name are told apart", async () => {
  const { traces } = (await report({ ...ftp, name: "mine" }, { ...gftp, name: "mine" }, "same")).counterexample;
  expect(traces.map(({ algorithm }) => algorithm)).toEqual(["old mine", "new mine"]);
});

test("the mean by replay is the known one for the paper's triangle", () => {
  const instance = triangle({ predicted: integers(2, 3, 1), actual: integers(1, 1, 2) });
  expect(`${replayedExpectation(gftp, instance)}`).toBe("8/3");
});

test.each(BUILT_IN_ALGORITHMS)("the table of $name answers as it does", (algorithm) => {
  const weights = fc
    .array(fc.integer({ min: 1, max: 4 }), { minLength: 6, maxLength: 6 })
    .map((list) => integers(...list));
  const graph = [...connectedGraphs(4)].find(({ edges }) => edges.length === 6);
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
  const alike = fc.property(weights, weights, orders, (predicted, actual, order) => {
    const instance = { graph, predicted, actual };
    return `${play(tabulated(algorithm), instance, order)}` === `${play(algorithm, instance, order)}`;
  });
  fc.assert(alike, { seed: 1, numRuns: 2000 });
});

test("diff --json gives the verdict and its evidence", async () => {
  const { status, stdout } = await diff("gftp", "gftp-fast", "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: "proved",
    evidence: [{ engine: "random" }, { engine: "symbolic" }],
  });
});

test("diff shows both traces and the first difference", async () => {
  const { status, stdout } = await diff("ftp", "gftp");
  expect(status).toBe(1);
  expect(stdout).toContain("3 vertices, 3 edges");
  expect(stdout).toMatch(/ftp +gftp\n(.*\n)*.*rejects +accepts, evicts \d +← first difference/);
});

test("an unknown relation or algorithm is bad usage", async () => {
  expect(() => relationClaim(ftp, gftp, "better")).toThrow(InputError);
  expect((await diff("ftp", "gftp", "--relation", "better")).status).toBe(2);
  expect(await diff("ftp", "gfpt")).toMatchObject({ status: 2, stderr: expect.stringContaining("did you mean gftp?") });
});

test("a second relation is refused, and not dropped", async () => {
  const run = await runCli(["diff", "ftp", "ftp", "--relation", "no-worse", "--relation", "same"]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("one relation at a time") });
});
