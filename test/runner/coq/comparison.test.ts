import { expect, test } from "vitest";
import { comparisonScope } from "../../../generators/inputs/comparison-scope.ts";
import { EdgeSet, Rational } from "../../../src/index.ts";
import { allRuns, oneRun } from "../../../src/runner/coq/answers.ts";
import { compare, questionsOf } from "../../../src/runner/coq/comparison.ts";
import { Toolchain } from "../../../src/runner/coq/toolchain.ts";
import { folderWith } from "../../helpers/folder-with.ts";
import { mockCoq, rowsFor } from "../../helpers/mock-coq.ts";

const weights = (...values) => values.map((value) => Rational.of(value));
const graph = {
  n: 3,
  edges: [
    [0, 1],
    [1, 2],
    [0, 2],
  ],
};
const triangle = { graph, predicted: weights(2, 3, 2), actual: weights(1, 1, 2), order: [1, 0, 2] };
const run = { instance: triangle, firstTree: EdgeSet.of([0, 2]), favourites: [0, 1, 2] };
const scope = { description: "", grids: [], instances: [triangle], runs: [run] };
const inWords = (answers) => Object.fromEntries(answers.map(({ subject, rows, read }) => [subject, read(rows)]));

function compareWith(rows, own = scope) {
  mockCoq({ "Questions0.v": rows.join("\n") });
  return compare(new Toolchain(folderWith(), 1), [], own, 1);
}

test("the answers on the triangle of §2.4 are the known ones, with both ends of its tie", () => {
  const answers = inWords(allRuns(triangle));
  expect(answers).toMatchObject({ OPT: ["2/1"], η: ["3/1"], "the mean of ftp": ["3/1"], "the mean of gftp": ["8/3"] });
  const swap = "a step from (unseen {0,1,2}, T {0,2}, accepted {}) to (unseen {0,2}, T";
  expect(answers["the steps of gftp"].filter((step) => step.startsWith(swap)).sort()).toEqual([
    `${swap} {0,1}, accepted {1})`,
    `${swap} {1,2}, accepted {1})`,
  ]);
});

test("a given run breaks its tie as it is told", () => {
  const instance = { ...triangle, actual: weights(3, 1, 3) };
  expect(inWords(oneRun({ ...run, instance }))["the tree of gftp"]).toEqual(["{1,2}"]);
  expect(inWords(oneRun({ ...run, instance, favourites: [2, 1, 0] }))["the tree of gftp"]).toEqual(["{0,1}"]);
});

test("a number of several words is compared whole", () => {
  const [{ rows, read }] = allRuns({ ...triangle, actual: weights(2n ** 64n, 2n ** 65n, 5) });
  expect([rows, read(rows)]).toEqual([[[5n, 2n], [1n]], [`${2n ** 64n + 5n}/1`]]);
});

test("the questions are terms of Comparison.v", () => {
  const [grid, , given] = questionsOf({ ...scope, grids: [{ graph, grid: [Rational.of(1), Rational.of(5, 2)] }] });
  expect(grid.term).toBe("on_grid (Graph 3 [(0, 1); (1, 2); (0, 2)])%nat [1 # 1; 5 # 2]%Q");
  expect(grid.cases).toHaveLength(64);
  expect(given.term).toMatch(/^one_run \(instance_of .*\) \[0; 2\]%nat \[0; 1; 2\]%nat \[1; 0; 2\]%nat$/);
});

test("equal answers pass, in whichever order the steps come", async () => {
  const reversed = (row) => row.replace(/(?<=^\[\| )[^|]*(?= \|)/, (words) => words.split(";").reverse().join(";"));
  expect(await compareWith(rowsFor(scope).map(reversed))).toBe(2);
});

test("a change to any one row is found", async () => {
  const rows = rowsFor(scope);
  for (const [index, row] of rows.entries()) {
    await expect(compareWith(rows.with(index, row.replace("0x", "0x1")))).rejects.toThrow(
      "Coq and the TypeScript differ",
    );
  }
});

test("a step that only one side has is shown, with its instance", async () => {
  const rows = rowsFor(scope);
  await expect(compareWith(rows.with(9, rows[9].replace(/0x\w+%uint63;/, "")))).rejects.toMatchObject({
    message: "Coq and the TypeScript differ on the steps of gftp",
    detail: expect.stringMatching(
      /^only the TypeScript has a step from \(unseen \{0,1,2\}.*\non the instance \{"version":1/,
    ),
  });
});

test.each([
  ["none", () => []],
  ["too few", (rows) => rows.slice(0, -1)],
  ["too many", (rows) => [...rows, rows[0]]],
])("%s of the rows is no pass", async (_, change) => {
  await expect(compareWith(change(rowsFor(scope)))).rejects.toThrow("Coq's answers are unreadable");
});

test("nor is a crash of the TypeScript", async () => {
  const broken = { ...scope, instances: [], runs: [{ ...run, instance: { ...triangle, order: [7] } }] };
  await expect(compareWith([], broken)).rejects.toThrow("the TypeScript failed");
});

test("the default scope has parallel edges throughout, and fits the encoding", () => {
  const { grids, instances, runs } = comparisonScope({ profile: "default", seed: 1 });
  const graphs = [grids, instances, runs.map(({ instance }) => instance)].map((cases) =>
    cases.map((each) => each.graph),
  );
  const hasParallel = ({ edges }) => new Set(edges.map((ends) => `${ends.toSorted()}`)).size < edges.length;
  expect(graphs.map((list) => [list.length, list.some(hasParallel)])).toEqual([
    [20, true],
    [30, true],
    [300, true],
  ]);
  expect(graphs.map((list) => Math.max(...list.map(({ edges }) => edges.length)))).toEqual([4, 6, 60]);
});
