import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { printResult } from "../../cli/job/print-result.ts";
import { jobLoader } from "../../spec/loading/job-loader.ts";
import { execute } from "../../src/runner/execute.ts";
import { mergeShards, readShard } from "../../src/runner/merge.ts";
import { planJob } from "../../src/runner/planning.ts";
import { proofsOf } from "../../src/runner/proofs.ts";
import { Queue } from "../../src/runner/queue.ts";
import { ResultTable } from "../../src/runner/result-table.ts";
import { runJob } from "../../src/runner/run-job.ts";
import { sealShard } from "../../src/runner/shards.ts";
import { TimeLeft } from "../../src/runner/time-left.ts";
import { reportsOf } from "../../src/runner/verdicts.ts";
import { Pool } from "../../src/runner/workers/pool.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

const UNITS = {
  symbolic: [
    { name: "A_", graph: "tree" },
    { name: "Bw", graph: "cyclic" },
    { name: "C~ 1/2", region: "C~", graph: "cyclic" },
    { name: "C~ 2/2", region: "C~", graph: "cyclic" },
  ],
  random: [{ name: "samples 1/2" }, { name: "samples 2/2" }],
  corpus: [{ name: "case.json" }],
};
const OK = { cases: 10n, witnessed: [] };
const SEEN = { ...OK, witnessed: ["a swap"] };

/** One claim, with these results for the units of each engine. */
function tableWith(results, claim = {}, stop = "time") {
  const table = new ResultTable({
    claims: [{ id: "c", source: "", statement: "s", expected: "holds", witnesses: [], inapplicable: [], ...claim }],
    plans: Object.keys(results).map((engine) => ({
      engine,
      claims: [0],
      scope: "all",
      units: UNITS[engine].map((unit) => ({ ...unit, effort: 1 })),
    })),
  });
  for (const [plan, found] of Object.values(results).entries()) {
    for (const [unit, result] of found.entries()) if (result) table.record({ plan, unit, results: [result] });
  }
  table.stop = stop ?? undefined;
  return table;
}
const reportWith = (...given) => reportsOf(tableWith(...given))[0];

describe("a verdict in a run that was stopped", () => {
  test("covers the graphs that were finished, and no part of another", () => {
    expect(reportWith({ symbolic: [OK, OK, OK] })).toMatchObject({
      verdict: "proved",
      cutShort: true,
      evidence: [{ verdict: "proved", scope: "on 2 of 3 graphs (not K4) from: all", cases: 20n, unfinished: ["C~"] }],
    });
  });

  test("falls back on the samples that were drawn", () => {
    expect(reportWith({ random: [null, OK], symbolic: [OK] })).toMatchObject({
      verdict: "sampled",
      evidence: [{ scope: "on 1 of 2 batches from: all" }, { verdict: "undecided" }],
    });
  });

  test("is marked if any engine was stopped, and only then", () => {
    expect(reportWith({ random: [OK], symbolic: [OK, OK, OK, OK] })).toMatchObject({ cutShort: true });
    expect(reportWith({ symbolic: [OK, OK, OK, OK] })).toEqual(reportWith({ symbolic: [OK, OK, OK, OK] }, {}, null));
  });

  const witnesses = ["a swap"];
  test.each([
    ["nothing", { symbolic: [] }, {}, /before it had finished any case/],
    ["trees", { symbolic: [OK] }, {}, /before any graph with a cycle/],
    ["trees and half a graph", { symbolic: [OK, null, null, OK] }, {}, /before any graph with a cycle/],
    ["a cycle without a case", { symbolic: [OK, { ...OK, cases: 0n }] }, {}, /before any graph with a cycle/],
    ["no witness", { symbolic: [OK, OK] }, { witnesses }, /before this was seen: a swap/],
    ["no witness in a whole plan", { random: [OK], symbolic: [OK, OK, OK, OK] }, { witnesses }, /was seen/],
    ["no stored case", { corpus: [], symbolic: [OK, OK, OK, OK] }, {}, /before every stored case/],
    ["an erratum", { symbolic: [OK, OK] }, { expected: "refuted" }, /before a counterexample/],
    ["a part that gave up", { symbolic: [OK, OK, { ...OK, undecided: "no budget" }] }, {}, /no budget/],
    ["a part that broke", { random: [OK], symbolic: [OK, OK, { ...OK, broken: "it threw" }] }, {}, /it threw/],
  ])("is no pass on %s", (_, results, claim, reason) => {
    expect(reportWith(results, claim)).toMatchObject({ verdict: "undecided", reason: expect.stringMatching(reason) });
  });

  test("counts a witness that was seen", () => {
    expect(reportWith({ symbolic: [OK, SEEN] }, { witnesses }).verdict).toBe("proved");
  });

  test("gets a certificate only for a whole proof", () => {
    const proved = (table) => proofsOf(table, reportsOf(table)).flatMap((group) => group.proved);
    expect(proved(tableWith({ symbolic: [OK, OK, OK] }))).toEqual([]);
    expect(proved(tableWith({ random: [], symbolic: [OK, OK, OK, OK] }))).toEqual(["c"]);
  });

  test.each([
    ["time", {}, 0, "skipped"],
    ["time", { strict: true }, 3, "error"],
    ["interrupt", {}, 3, "error"],
  ])("says so in every output (%s, %j)", (stop, flags, status, element) => {
    const table = tableWith({ symbolic: [OK, OK] }, {}, stop);
    const junit = join(folderWith(), "junit.xml");
    const printed = [];
    const print = (more) =>
      printResult(
        { source: {}, reports: reportsOf(table), table },
        { ...flags, ...more },
        { out: (t) => printed.push(t) },
      );
    expect(print({ json: true, junit })).toBe(status);
    expect(JSON.parse(printed.pop())).toMatchObject({
      stoppedBy: stop,
      claims: [{ cutShort: true, evidence: [{ unfinished: ["C~"] }] }],
    });
    expect(readFileSync(junit, "utf8")).toContain(`<${element} message="proved in part: s">`);
    expect(print({})).toBe(status);
    expect(printed.join("")).toMatch(/proved in part +on 2 of 3 graphs.*1 proved in part.*Not finished/s);
  });
});

test("a graph is finished only in all of its labellings", async () => {
  const job = {
    source: { algorithm: "gftp-fast" },
    ids: ["valid-tree"],
    engines: ["symbolic"],
    scope: { maxVertices: 3 },
  };
  const { summary } = planJob(await jobLoader.load(job));
  const table = new ResultTable(summary);
  for (const { plan, unit } of table.units[0].slice(0, -1)) table.record({ plan, unit, results: [OK] });
  table.stop = "time";
  const [{ verdict, evidence }] = reportsOf(table);
  expect([verdict, evidence[0].scope]).toEqual(["undecided", expect.stringMatching(/^on 2 of 3 graphs \(not K3\)/)]);
});

test("against a clock, every plan gets its small units done first", () => {
  const units = [0, 1].flatMap((plan) =>
    [1, 5].map((effort) => ({ plan, effort, round: 1, region: `${plan} ${effort}` })),
  );
  const [queue, worker] = [new Queue(units, true), {}];
  expect(units.map(() => queue.take(worker).region)).toEqual(["0 1", "1 1", "0 5", "1 5"]);
});

test("a failure that is still being shrunk takes the pass away", async () => {
  const table = tableWith({ symbolic: [OK, OK] }, {}, null);
  const worker = { perform: (_, onFailing) => new Promise(() => onFailing([true])) };
  await execute(table, table.units[0].slice(2), [worker], undefined, { stop: Promise.resolve("time") });
  expect(reportsOf(table)[0]).toMatchObject({ verdict: "undecided", reason: expect.stringMatching(/seems to fail/) });
});

test("a worker tells of a failure before it has shrunk it", async () => {
  const job = { source: {}, ids: ["erratum-theorem8-epsilon"], engines: ["random"], scope: { profile: "quick" } };
  const pool = new Pool({ script: jobLoader.workerScript, job, runsUserCode: false, subject: "wmst" });
  const heard = [];
  const outcome = await pool
    .workers(1)[0]
    .perform({ plan: 0, unit: 0, wanted: [true] }, (failing) => heard.push(failing))
    .finally(() => pool.close());
  expect(heard).toEqual([[true]]);
  expect(outcome.results[0].counterexample).toBeDefined();
});

describe("a real run", () => {
  const job = { source: {}, ids: ["consistency"], engines: ["symbolic"], scope: { maxVertices: 4 } };
  /** Interrupts the run once so many units are done. */
  function stoppedAfter(count, options = {}) {
    const controller = new AbortController();
    let done = 0;
    const progress = () => ({ advance: () => ++done === count && controller.abort(), news() {}, end() {} });
    return runJob(job, jobLoader, { jobs: 1, signal: controller.signal, ...options }, { err() {}, progress });
  }

  test("reports what the same graphs give alone, and resumes to the whole result", async () => {
    const checkpoint = folderWith();
    const { reports, table } = await stoppedAfter(3, { checkpoint });
    expect(reports[0].evidence[0].scope).toMatch(/^on 3 of \d+ graphs from: /);
    const small = await runJob({ ...job, scope: { maxVertices: 3, parallelEdges: false } }, jobLoader, { jobs: 1 });
    expect(reports[0]).toMatchObject({ verdict: "proved", evidence: [{ cases: small.reports[0].evidence[0].cases }] });
    expect(table.stop).toBe("interrupt");

    const resumed = await stoppedAfter(-1, { checkpoint });
    expect(resumed.reports).toEqual((await stoppedAfter(-1)).reports);
    expect([resumed.table.stop, resumed.reports[0].cutShort]).toEqual([undefined, undefined]);
  });

  test("merges shards that were stopped into what they finished", async () => {
    const files = [];
    for (const index of [1, 2]) {
      const { shard } = await stoppedAfter(index === 1 ? 1 : -1, { shard: { index, count: 2 } });
      files.push(readShard(`${index}`, JSON.stringify(sealShard({}, shard))));
    }
    const [report] = reportsOf(mergeShards(files));
    expect(report).toMatchObject({ verdict: "proved", cutShort: true });
    expect(report.evidence[0].unfinished.length).toBeGreaterThan(0);
  });

  test("with no time, gives no pass and leaves the certificates alone", async () => {
    const folder = join(folderWith(), "proofs");
    const ran = await runCli(["verify", "consistency", "--time", "0.001", "--certificates", folder]);
    expect(ran).toMatchObject({ status: 3, stderr: expect.stringContaining("no proof was finished") });
    expect(ran.stdout).toMatch(/1 undecided.*the time ran out/s);
    expect(existsSync(folder)).toBe(false);
  });

  test("says so if the time runs out while the code loads", async () => {
    const module = join(folderWith({ "mine.mjs": "for (;;);" }), "mine.mjs");
    const stderr = "error: the time ran out before the claims were loaded and the work was planned\n";
    expect(await runCli(["diff", "gftp", module, "--time", "0.01"])).toEqual({ status: 3, stdout: "", stderr });
  });

  test("ends at Ctrl-C, and then lets go of the signal", async () => {
    const listeners = process.listenerCount("SIGINT");
    const ran = runCli(["verify", "consistency", "--jobs", "1", "--json"]);
    await expect.poll(() => process.listenerCount("SIGINT"), { interval: 1, timeout: 60_000 }).toBe(listeners + 1);
    process.listeners("SIGINT").at(-1)("SIGINT");
    const { status, stdout } = await ran;
    expect([status, JSON.parse(stdout).stoppedBy]).toEqual([3, "interrupt"]);
    await expect.poll(() => process.listenerCount("SIGINT"), { timeout: 60_000 }).toBe(listeners);
  });
});

describe("the time left", () => {
  const unit = (plan) => ({ plan, effort: 100e6 });

  test("follows each plan's own pace", () => {
    let pending = [unit(0)];
    const left = new TimeLeft(() => pending, 1);
    left.record(unit(0), 1e6);
    left.record(unit(1), 1000e6);
    expect(left.after(1001e6)).toBeLessThan(5e6);
    pending = [unit(1)];
    expect(left.after(1001e6) / 1000e6).toBeCloseTo(1, 1);
  });

  test("is not shared among workers that have nothing to do, and is unknown once it is overrun", () => {
    const left = new TimeLeft(() => [unit(0)], 8);
    expect([left.after(30e6), left.after(101e6)]).toEqual([70e6, undefined]);
  });
});
