import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { following } from "../../src/engines/walk.ts";
import { counterexampleFromJson } from "../../src/formats/counterexample-json.ts";
import { eta, opt, trueCost } from "../../src/index.ts";
import { rejectCommitted, rejectEager } from "../../src/problem/algorithms/rejecting.ts";
import { TieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { play } from "../../src/problem/runs/play.ts";
import { folderWith } from "../helpers/folder-with.ts";

const built = (path) => fileURLToPath(new URL(`../../dist/${path}`, import.meta.url));

async function wmst(words, { cwd = undefined, onStderr = (_text, _child) => {} } = {}) {
  const child = spawn(process.execPath, [built("cli/main.js"), ...words, "--json"], { cwd });
  let stdout = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    stdout += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text) => onStderr(text, child));
  const [status] = await once(child, "close");
  return { status, ...JSON.parse(stdout) };
}

test.each([rejectEager, rejectCommitted])("$name breaks OPT + 2η on at most 7 vertices", async (algorithm) => {
  const { status, counterexample, worst } = await wmst([
    "hunt",
    `${algorithm.name} <= opt + 2*eta`,
    "--max-vertices",
    "7",
  ]);
  expect(status).toBe(1);
  for (const stored of [counterexample, worst]) {
    const { instance, tieBreaks } = await counterexampleFromJson(stored);
    const choices = new TieBreaks(following(tieBreaks));
    const cost = trueCost(instance, play(algorithm, instance, instance.order, { choices }));
    expect(instance.graph.n).toBeLessThanOrEqual(7);
    expect(cost.gt(opt(instance).add(eta(instance).scale(2)))).toBe(true);
  }
});

const imports = `
  import { claim, atMost, opt, trueCost, ftp } from "wmst";
  import { outcomesOf } from "wmst/generators";`;

test("Ctrl-C prints the best so far", async () => {
  // The claim tells us when the hunt has passed the triangles, on which it fails.
  const spec = `${imports}
    export default claim({
      id: "optimal", source: "a test", statement: "FtP ≤ OPT", forAll: outcomesOf(ftp),
      holds({ instance, tree }) {
        if (instance.graph.n === 5) console.error("far enough");
        return atMost(trueCost(instance, tree), opt(instance));
      },
    });`;
  const onStderr = (text, child) => text.includes("far enough") && !child.killed && child.kill("SIGINT");
  const words = ["hunt", "--spec", "spec.mjs", "--profile", "deep", "--max-vertices", "30"];
  const report = await wmst(words, { cwd: folderWith({ "spec.mjs": spec }), onStderr });
  expect(report).toMatchObject({ status: 1, verdict: "refuted", interrupted: true });
  expect(report.counterexample.edges).toHaveLength(3);
});

test("an algorithm that hangs only on larger graphs is caught by the guided search", async () => {
  const algorithm = `${imports}
    export default { name: "stuck", start(graph, predicted) { while (graph.n >= 4); return ftp.start(graph, predicted); } };`;
  const words = [
    "hunt",
    "alg <= opt + 2*eta",
    "--algorithm",
    "./stuck.mjs",
    "--profile",
    "quick",
    "--max-vertices",
    "4",
  ];
  const { status, counterexample } = await wmst(words, { cwd: folderWith({ "stuck.mjs": algorithm }) });
  expect([status, new Set(counterexample.edges.flatMap(({ u, v }) => [u, v])).size]).toEqual([1, 4]);
  expect(counterexample.failed.fault).toMatch(/hung/);
});
