import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { instances } from "../../generators/index.ts";
import { algorithmClaims } from "../../spec/index.ts";
import { atMost, check, fact, Rational } from "../../src/index.ts";
import { execute } from "../../src/runner/execute.ts";
import { loadJob } from "../../src/runner/job.ts";
import { ResultTable } from "../../src/runner/result-table.ts";
import { UnitRunner } from "../../src/runner/unit-runner.ts";
import { reportsOf } from "../../src/runner/verdicts.ts";
import { Undecided } from "../../src/support/errors.ts";
import { TimerWait } from "../../src/user-code/isolation/timers.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";
import { fewEdges, ftpModule, ftpThat, SMALL, sleepForEver, someClaim } from "./fixtures.ts";

const sizeOf = ({ counterexample }) => counterexample.instance.graph.edges.length;

describe("shrinking", () => {
  test("keeps to the graph and the weights that were asked for", async () => {
    const never = someClaim("never", { holds: () => fact(false, "so") });
    const [report] = await check(never, { engines: ["exhaustive"], graphs: ["C~"], weights: [5, 7] });
    expect(sizeOf(report)).toBe(6);
    expect(report.counterexample.instance.actual.join()).toBe("5,5,5,5,5,5");
  });

  test("steps round the inputs on which the claim throws", async () => {
    const third = someClaim("third", { holds: ({ actual: [a, b, c] }) => atMost(c, a.add(b)) });
    const [listed] = await check(third, { graphs: ["Bw"], profile: "quick" });
    expect([listed.verdict, sizeOf(listed)]).toEqual(["refuted", 3]);
    const holds = ({ graph }) => fact(graph.edges[3][0] < 0, "so");
    const [sampled] = await check(someClaim("fourth", { holds }), { engines: ["random"], samples: 1, seed: 2 });
    expect([sampled.verdict, sizeOf(sampled)]).toEqual(["refuted", 4]);
  });

  test("that cannot list simpler inputs reports the case as it was found", async () => {
    const simpler = () => JSON.parse("{");
    const forAll = { ...instances(), inputs: { ...instances().inputs, simpler } };
    expect(sizeOf((await check(fewEdges("few", { forAll }), SMALL))[0])).toBe(3);
  });
});

test.each(["exhaustive", "symbolic"])("a failure that %s saw outlasts a run that gives up", async (engine) => {
  const holds = ({ actual: [weight] }) => {
    if (Object.getPrototypeOf(weight) === Object.getPrototypeOf(Rational.ONE)) throw new Undecided("no values, please");
    return fact(false, "so");
  };
  const options = { engines: [engine], graphs: ["Bw"] };
  const [report] = await check(someClaim("shy", { holds }), options);
  expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining("a case failed") });
});

describe("a stored case gives no pass if it", () => {
  test("gives up", async () => {
    const corpus = folderWith();
    const small = ({ actual }) => fact(actual[0].lt(Rational.of(5)), "so");
    await check(someClaim("mine", { holds: small }), { ...SMALL, weights: [9], corpus });
    const holds = (instance) => {
      if (!small(instance).holds) throw new Undecided("too heavy");
      return fact(true, "so");
    };
    const [report] = await check(someClaim("mine", { holds }), { ...SMALL, corpus });
    expect(report.verdict).toBe("undecided");
    expect(report.reason).toMatch(/stored case could not be run.*mine-\w+\.json: too heavy/);
  });

  test("is one of which the claim now sees nothing", async () => {
    const corpus = folderWith();
    await check(fewEdges(), { ...SMALL, corpus });
    const model = (graph, weights) => ({
      ...instances().model(graph, weights),
      start: () => (graph.edges.length < 3 ? null : undefined),
    });
    const [report] = await check(fewEdges("few-edges", { forAll: { ...instances(), model } }), { ...SMALL, corpus });
    expect(report).toMatchObject({
      verdict: "undecided",
      reason: expect.stringContaining("outside the claim's range"),
    });
  });
});

test("a stored case of a claim that was renamed gets a note", async () => {
  const corpus = folderWith();
  await check(fewEdges("old-name"), { ...SMALL, corpus });
  const { stderr } = await runCli([
    "verify",
    "gftp-upper-bound",
    "--graph",
    "K2",
    "--profile",
    "quick",
    "--corpus",
    corpus,
  ]);
  expect(stderr).toContain("the corpus also has cases of old-name");
});

describe("an error from a timer gives no pass", () => {
  const lastUnit = { engines: ["random"], samples: 5 };

  test("in check, though the caller handles it", async () => {
    const handlers = process.listeners("uncaughtException");
    process.removeAllListeners("uncaughtException").on("uncaughtException", () => {});
    onTestFinished(() => {
      process.removeAllListeners("uncaughtException");
      for (const handler of handlers) process.on("uncaughtException", handler);
    });
    let calls = 0;
    const late = ftpThat(() => ++calls === 1 && setTimeout(() => JSON.parse("late"), 30));
    const [report] = await check(algorithmClaims(late)[0], lastUnit);
    await sleep(40);
    expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringMatching(/from a timer.*late/) });
  });

  test("or else the scope assumes that there is none, if the timer is too long to wait for", async () => {
    const timers = [];
    onTestFinished(() => timers.forEach(clearTimeout));
    const late = ftpThat(() => timers.length === 0 && timers.push(setTimeout(() => {}, 60_000)));
    const [{ evidence }] = await check(algorithmClaims(late)[0], lastUnit);
    expect(evidence[0].scope).toContain("work that had not ended after 1 s throws no error");
  });

  test("is waited for, though an older timer ends first", async () => {
    const fired = [];
    setTimeout(() => fired.push("older"), 5);
    await new TimerWait().after(async () => setTimeout(() => fired.push("made by the work"), 60));
    expect(fired).toEqual(["older", "made by the work"]);
  });

  test.each([
    ["it comes after the last unit", 'setTimeout(() => { throw new Error("late"); }, 200)'],
    [
      "the code listens for rejections",
      'process.on("unhandledRejection", () => {}) && Promise.reject(new Error("late"))',
    ],
    [
      "it comes from a thread of Node's",
      'pbkdf2("a", "b", 3e5, 32, "sha256", () => { throw new Error("late"); }) ?? true',
    ],
    ["it comes from a program's callback", 'exec("sleep 0.4", () => { throw new Error("late"); })'],
  ])("in a worker, though %s", async (_, begin) => {
    const late = `import { exec } from "node:child_process"; import { pbkdf2 } from "node:crypto"; ${ftpModule(`globalThis.timer ??= ${begin}`)}`;
    const path = join(folderWith({ "late.mjs": late }), "late.mjs");
    const run = await runCli(["verify", "valid-tree", "--algorithm", path, "--engine", "random", "--samples", "5"]);
    expect(run).toMatchObject({ status: 3, stdout: expect.stringContaining("a timer or a promise: late") });
  });

  test("in a worker that waits for the others", async () => {
    const runner = new UnitRunner(await loadJob({ engines: ["random"], scope: { samples: 5 } }, [someClaim("true")]));
    const table = new ResultTable(runner.summary);
    const worker = { perform: (unit) => runner.perform(unit, (work) => work()), lateProblem: () => "it died" };
    await execute(table, table.units.flat(), [worker]);
    expect(reportsOf(table)[0]).toMatchObject({ verdict: "undecided", reason: "it died" });
  });
});

test("a call that is slow only once is blamed on the time limit", { timeout: 60_000 }, async () => {
  let calls = 0;
  const slow = ftpThat(() => ++calls <= 2 && sleepForEver());
  const [report] = await check(algorithmClaims(slow)[0], { engines: ["random"], samples: 5 });
  expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining("the time limit is 3 s") });
});
