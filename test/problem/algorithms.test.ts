import { expect, test } from "vitest";
import { tieBreaks } from "../../generators/index.ts";
import { isReference, reference } from "../../src/problem/algorithms/algorithm.ts";
import { fingerprint, rememberSource } from "../../src/problem/algorithms/fingerprint.ts";
import { ftp } from "../../src/problem/algorithms/ftp.ts";
import { gftp } from "../../src/problem/algorithms/gftp.ts";
import { kruskal } from "../../src/problem/graphs/forests.ts";
import { play } from "../../src/problem/runs/play.ts";
import { objection } from "../../src/problem/runs/referee.ts";
import { Recorder } from "../../src/problem/runs/trace.ts";
import { rationals, TRIANGLE } from "../helpers/graphs.ts";
import { smallInstances } from "../helpers/small-instances.ts";

const triangle = (predicted, actual) => ({
  graph: TRIANGLE,
  predicted: rationals(...predicted),
  actual: rationals(...actual),
});

test("FtP takes the predicted tree, and GFtP some spanning tree, through either interface", () => {
  for (const instance of smallInstances(100, { maxVertices: 20, maxEdges: 60 })) {
    const { graph, predicted, order } = instance;
    expect(play(ftp, instance, order)).toEqual(order.filter((edge) => kruskal(graph, predicted).has(edge)));
    expect(objection(graph, play(gftp, instance, order))).toBeUndefined();
    expect(play({ ...gftp }, instance, order)).toEqual(play(gftp, instance, order));
  }
});

test.each([
  ["swaps for the heaviest unseen edge, at equal weight too", [1, 1, 2], [2, 0, 1], [2, 0]],
  ["rejects what is heavier than that", [1, 1, 2.5], [2, 0, 1], [0, 1]],
  ["never evicts an edge that has arrived", [1, 1, 1], [1, 2, 0], [1, 2]],
  ["rejects when the whole cycle has arrived", [9, 9, 1], [0, 1, 2], [0, 1]],
  ["takes an evicted edge back", [9, 1, 2], [2, 1, 0], [2, 1]],
])("GFtP %s", (_name, actual, order, accepted) => {
  expect(play(gftp, triangle([1, 2, 3], actual), order)).toEqual(accepted);
});

test("GFtP leaves its first tree and its evictions to the tie-breaks", () => {
  const runs = tieBreaks((choices) => play(gftp, triangle([1, 1, 2], [5, 5, 1]), [2, 0, 1], { choices }).join());
  expect([...runs]).toEqual(["2,0", "2,1"]);
});

test("a trace has every step, and a reference algorithm's reasons", () => {
  const recorder = new Recorder();
  for (const algorithm of [gftp, { name: "copy", start: gftp.start }])
    play(algorithm, triangle([1, 2, 3], [1, 1, 2]), [2, 1], { recorder });
  expect(JSON.parse(JSON.stringify(recorder.traces))).toEqual([
    {
      algorithm: "gftp",
      firstTree: [0, 1],
      steps: [
        { edge: 2, accepted: true, tree: [0, 2], cycle: [0, 1], evicted: 1 },
        { edge: 1, accepted: true, tree: [1, 2], cycle: [0, 2], evicted: 0 },
      ],
    },
    {
      algorithm: "copy",
      steps: [
        { edge: 2, accepted: true },
        { edge: 1, accepted: true },
      ],
    },
  ]);
});

test("a copy is no reference, and a fingerprint follows the code", () => {
  const mine = { name: "gftp", start: () => () => true };
  expect([isReference(gftp), isReference({ ...gftp })]).toEqual([true, false]);
  const prints = [gftp, reference({ ...ftp, name: "gftp" }), mine].map(fingerprint);
  rememberSource(mine, "other text");
  expect(new Set([...prints, fingerprint(mine)]).size).toBe(4);
  expect(fingerprint(reference(gftp))).toBe(prints[0]);
});
