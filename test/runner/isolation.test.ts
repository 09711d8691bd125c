import fs from "node:fs";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { algorithmClaims } from "../../spec/index.ts";
import { AlgorithmFault, check } from "../../src/index.ts";
import { orFault } from "../../src/support/errors.ts";
import { callUserCode, whileImporting } from "../../src/user-code/isolation/call-user-code.ts";
import { cautiously } from "../../src/user-code/isolation/time-limit.ts";
import { supervised, watchUserCode } from "../../src/user-code/isolation/watch-user-code.ts";
import { keepWatch } from "../../src/user-code/isolation/watchdog.ts";
import { watchedClaims } from "../../src/user-code/isolation/watched-claims.ts";
import { fewEdges, ftpThat, SMALL, sleepForEver, someClaim } from "./fixtures.ts";

const ignoringErrors = (action) => () => {
  try {
    action();
  } catch {}
};

afterEach(() => vi.useRealTimers());

test.each([
  ["logs", () => console.log("x =", 1), 'printed "x = 1"'],
  ["writes to the stream", () => process.stdout.write("hi\n"), 'printed "hi"'],
  ["writes to the descriptor", () => fs.writeSync(1, "hi"), 'printed "hi"'],
  ["exits, and hides it", ignoringErrors(() => process.exit(0)), "process.exit()"],
  ["kills itself", () => process.kill(process.pid, "SIGCONT"), "process.kill()"],
  ["hangs", sleepForEver, "it hung"],
])("an algorithm that %s is refuted on a triangle", async (_, misbehave, fault) => {
  const [report] = await check(algorithmClaims(ftpThat(misbehave))[0], {
    ...SMALL,
    maxVertices: undefined,
    graphs: ["Cx"],
  });
  expect(report.counterexample.violation.fault).toContain(fault);
  expect(report.counterexample.instance.graph.n).toBe(3);
});

test("work that carries on after each hang is ended", () => {
  const stubborn = () => {
    for (;;) orFault(() => callUserCode(sleepForEver));
  };
  expect(() => supervised(cautiously({ call: 1, cause: "time" }, 300), stubborn)).toThrow("it hung");
});

test("an offence is charged to its own call, and exceptions pass through", () => {
  expect(() => callUserCode(() => callUserCode(() => console.info("x")))).toThrow(AlgorithmFault);
  expect(callUserCode(() => 7)).toBe(7);
  expect(() => callUserCode(() => JSON.parse("{"))).toThrow(SyntaxError);
});

test("printing at import is a fault of that import alone", async () => {
  await expect(whileImporting("noisy.js", async () => console.log("hi"))).rejects.toThrow(/noisy.js: at import.*"hi"/);
  expect(await whileImporting("quiet.js", async () => callUserCode(() => 7))).toBe(7);
});

test("a user's claim that prints is undecided, and one that is false is refuted", async () => {
  const noisy = someClaim("noisy", { witnesses: { w: () => console.log("hi") ?? true } });
  const reports = await check(watchedClaims([noisy, fewEdges()], "source"), SMALL);
  expect(reports.map(({ verdict }) => verdict)).toEqual(["undecided", "refuted"]);
  expect(reports[0].reason).toContain('printed "hi"');
});

test("work that outgrows its budget starts again, and is not taken for a hang", () => {
  vi.useFakeTimers();
  let starts = 0;
  const work = () => {
    starts++;
    return [1, 2, 3, 4, 5].map((step) => callUserCode(() => vi.advanceTimersByTime(1000) && step));
  };
  expect(watchUserCode(() => watchUserCode(work))).toEqual([1, 2, 3, 4, 5]);
  expect(starts).toBe(3);
});

describe("the watchdog", () => {
  function watch(change, seconds) {
    vi.useFakeTimers();
    const state = { pulse: new Int32Array([7]), turn: new Int32Array(1), cpu: 0, memory: 0, ppid: 1 };
    const said = [];
    const host = {
      pid: 9,
      get ppid() {
        return state.ppid;
      },
      cpuUsage: () => ({ user: state.cpu * 1000, system: 0 }),
      memoryUsage: { rss: () => state.memory },
      kill: (pid) => said.push(pid),
    };
    const timer = keepWatch({ ...state, parent: 1, patienceMs: 3000 }, host, (_, text) =>
      said.push(JSON.parse(text).stall),
    );
    onTestFinished(() => clearInterval(timer));
    for (let tenth = 0; tenth < 10 * seconds && said.length === 0; tenth++) {
      change(state);
      vi.advanceTimersByTime(100);
    }
    return said.slice(0, 2);
  }
  const adding = (field, amount) => (state) => {
    state[field] += amount;
  };

  test.each([
    ["ends a busy call", adding("cpu", 100), 4, [{ call: 7, cause: "time" }, -9]],
    ["ends a sleeping call", () => {}, 31, [{ call: 7, cause: "time" }, -9]],
    ["ends a growing call", adding("memory", 1e8), 1, [{ call: 7, cause: "memory" }, -9]],
    ["ends an orphan", adding("ppid", 1), 1, [-9, -9]],
    ["spares a call on a busy machine", adding("cpu", 5), 20, []],
    ["spares calls that return", (state) => [adding("cpu", 100)(state), state.pulse[0]++], 60, []],
    ["leaves a call to its own time limit", (state) => [adding("cpu", 100)(state), state.pulse.fill(-7)], 10, []],
    ["spares our own long work", (state) => [adding("cpu", 100)(state), state.pulse.fill(0)], 60, []],
  ])("%s", (_, change, seconds, said) => {
    expect(watch(change, seconds)).toEqual(said);
  });
});
