import { expect, test } from "vitest";
import { mergedExpectation } from "../../src/engines/steps/merged-expectation.ts";
import { gftp } from "../../src/problem/algorithms/gftp.ts";
import { instanceOf } from "../../src/problem/instance.ts";
import { total } from "../../src/problem/numbers/arithmetic.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { range } from "../../src/support/lists.ts";
import { assertSameOpt, csvOf } from "../bench/large-graphs.ts";
import { askZ3 } from "../bench/peers/direct-encoding.ts";
import { compileLoop } from "../bench/peers/gftp-loop.ts";
import { benchFile, PYTHON, timed } from "../bench/processes.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

test("the C loop's runs cost in all what the reference's do", () => {
  const graph = { n: 4, edges: range(4).flatMap((v) => range(v).map((u) => [u, v])) };
  const means = range(2 ** 12).map((bits) => {
    const weights = range(12).map((bit) => Rational.of(1 + ((bits >> bit) & 1)));
    return mergedExpectation(gftp, instanceOf(graph, weights));
  });
  expect(JSON.parse(timed(compileLoop(folderWith(), 2), []).stdout)).toEqual({
    runs: 2 ** 12 * 720,
    violations: 0,
    totalCost: Number(`${total(means).scale(720)}`),
  });
});

test.each([
  ["2", "unsat"],
  ["1.5", "unsat"],
  ["1.49", "sat"],
])("on the triangle, the direct encoding of GFtP > OPT + %s η is %s", (factor, answer) => {
  expect(askZ3(folderWith(), 3, factor, 60).stdout.trim()).toBe(answer);
});

test.each([{ shape: "path" }, { shape: "random", allDigits: true }])(
  "SciPy and NetworkX find our OPT on %j",
  async (graph) => {
    const file = csvOf(folderWith(), { ...graph, edges: 5000 });
    const { opt } = JSON.parse((await runCli(["run", file, "--json"])).stdout);
    const scipy = JSON.parse(timed(PYTHON, [benchFile("peers/scipy_tree.py"), file]).stdout).opt;
    const networkx = Number(timed(PYTHON, [benchFile("peers/networkx_tree.py"), file]).stdout);
    for (const theirs of [scipy, networkx]) expect(() => assertSameOpt(opt, theirs)).not.toThrow();
    expect(() => assertSameOpt(opt, scipy + 1)).toThrow("by the peer");
  },
);
