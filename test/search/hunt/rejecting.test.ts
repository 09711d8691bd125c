import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { expectationsOf, statesOf } from "../../../generators/index.ts";
import { conjectureClaim } from "../../../spec/conjecture.ts";
import { everyState } from "../../../src/engines/every-run.ts";
import { all, atMost, check, claim, eta, ftp, gftp, largest, opt, Rational, treePath } from "../../../src/index.ts";
import {
  rejectCautious,
  rejectCommitted,
  rejectEager,
  rejectInformed,
} from "../../../src/problem/algorithms/rejecting.ts";
import { parseGraph6 } from "../../../src/problem/graphs/graph6.ts";
import { play } from "../../../src/problem/runs/play.ts";
import { noNotes } from "../../../src/problem/runs/process.ts";
import { runCli } from "../../helpers/run-cli.ts";

/** Edges arrive by index. Parallel edges make the smallest examples, and the algorithms take them. */
function accepted(algorithm, rows) {
  const column = (index) => rows.map((row) => Rational.of(row[index]));
  const edges = rows.map(([u, v]) => [u, v]);
  const instance = { graph: { n: Math.max(...edges.flat()) + 1, edges }, predicted: column(2), actual: column(3) };
  return play(algorithm, instance, [...rows.keys()]);
}

const between = (...weights) => weights.map(([predicted, actual]) => [0, 1, predicted, actual]);

test.each([
  ["a tree edge that ties with its rival is kept", between([1, 2], [2, 1]), [0], [0], [0]],
  ["the lowest prediction replaces a dear tree edge", between([1, 9], [3, 3], [2, 2]), [2], [2], [2]],
  ["only reject-eager replaces a replacement", between([1, 9], [2, 9], [3, 3]), [2], [1], [1]],
  ["a swap can evict a replacement", between([1, 9], [5, 2], [2, 1]), [1], [1], [1]],
  ["a rejected edge with a lower prediction stops reject-cautious", between([2, 2], [1, 9], [3, 3]), [2], [2], [1]],
  [
    "a bridge is kept",
    [
      [0, 1, 1, 9],
      [1, 2, 1, 1],
      [1, 2, 2, 2],
    ],
    [0, 1],
    [0, 1],
    [0, 1],
  ],
])("%s", (_, rows, ...trees) => {
  expect([rejectEager, rejectCommitted, rejectCautious].map((algorithm) => accepted(algorithm, rows))).toEqual(trees);
});

/** The invariant that the proof in docs/findings/rejecting.md rests on. */
const cycleOrder = (algorithm) =>
  claim({
    id: "cycle-order",
    source: "docs/findings/rejecting.md",
    statement: "ŵ(t) ≤ h(e) for each e ∉ T and each unseen t on its cycle",
    forAll: statesOf(algorithm, noNotes),
    holds({ instance: { graph, predicted, actual }, tree, unseen }) {
      const h = (edge) => (unseen.has(edge) ? predicted[edge] : largest(predicted[edge], actual[edge]));
      const cycle = (edge) => treePath(graph, tree, edge).filter((step) => unseen.has(step));
      return all(
        [...graph.edges.keys()].flatMap((edge) => cycle(edge).map((step) => atMost(predicted[step], h(edge)))),
      );
    },
    ignoresLabels: true,
  });

test("reject-cautious keeps its invariant and OPT + 2η on all graphs up to 4 vertices", async () => {
  const claims = [cycleOrder(rejectCautious), conjectureClaim("reject-cautious <= opt + 2*eta")];
  const reports = await check(claims, { engines: ["symbolic"] });
  expect(reports.map(({ verdict }) => verdict)).toEqual(["proved", "proved"]);
});

test.each([
  [gftp, "proved"],
  [rejectEager, "refuted"],
  [rejectCommitted, "refuted"],
])("the invariant tells the algorithms apart, case %#", async (algorithm, verdict) => {
  const [report] = await check(cycleOrder(algorithm), { engines: ["symbolic"], graphs: [parseGraph6("C}")] });
  expect(report.verdict).toBe(verdict);
});

test("the documented instance takes reject-committed past OPT + 2η, and reject-cautious not", async () => {
  const file = fileURLToPath(new URL("../../../docs/examples/reject-committed.json", import.meta.url));
  const { stdout } = await runCli([
    "run",
    file,
    "--algorithm",
    "reject-committed",
    "--algorithm",
    "reject-cautious",
    "--json",
  ]);
  const { opt, eta, results } = JSON.parse(stdout);
  expect([opt, eta, results[0].cost]).toEqual(["10", "50", "114"]);
  expect(Number(results[1].cost)).toBeLessThanOrEqual(110);
});

test.each([ftp, gftp, rejectEager, rejectCommitted, rejectCautious, rejectInformed])(
  "$name loses 3k against η = 3(k + 1) on the documented K₄, in random order",
  (algorithm) => {
    const [graph, k] = [parseGraph6("C~"), 1000];
    const onPath = graph.edges.map(([u, v]) => Math.abs(u - v) === 1);
    const weights = [...onPath.map((on) => (on ? 1 : k + 2)), ...onPath.map((on) => (on ? k + 2 : 2))];
    const means = everyState(
      expectationsOf(algorithm),
      graph,
      weights.map((weight) => Rational.of(weight)),
    );
    const losses = [...means].map(({ subject: { instance, expected } }) => [
      expected.sub(opt(instance)),
      eta(instance),
    ]);
    expect(losses.join()).toBe("3000,3003");
  },
);
