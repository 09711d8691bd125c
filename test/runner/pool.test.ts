import { expect, onTestFinished, test } from "vitest";
import { Pool } from "../../src/runner/workers/pool.ts";
import { Responder } from "../../src/runner/workers/responder.ts";
import { AlgorithmFault, InputError } from "../../src/support/errors.ts";
import { scriptedEngine, someClaim } from "./fixtures.ts";

const assignment = { plan: 0, unit: 0, wanted: [true] };

function poolFor(job, onStderr = () => {}) {
  const script = new URL("scripted-worker.mjs", import.meta.url);
  const pool = new Pool({ script, job, runsUserCode: true, subject: "mine.js", onStderr });
  onTestFinished(() => pool.close());
  return pool;
}

test.each([
  ["is killed", { dies: true }, { broken: "a worker died: it was killed by SIGKILL" }],
  [
    "runs out of memory",
    { dies: true, stderr: "FATAL ERROR: heap" },
    { broken: "a worker died: it ran out of memory" },
  ],
  ["stalls once", { stalls: true, curedFrom: 5 }, { limitedFrom: 5 }],
  ["stalls again at another call", { stalls: true, curedFrom: 1 }, { limitedFrom: 1 }],
  ["always stalls", { stalls: true, curedFrom: -1 }, { broken: expect.stringContaining("it hung") }],
])("a worker that %s", async (_, job, result) => {
  expect((await poolFor(job).workers(1)[0].perform(assignment)).results).toMatchObject([result]);
});

test.each([
  [{ refusal: "no such file" }, InputError, "no such file"],
  [{ refusal: "it threw", isFault: true }, AlgorithmFault, "it threw"],
  [{ stall: { call: 0, cause: "memory" } }, AlgorithmFault, "while mine.js was imported, it ran out of memory"],
  [{ crash: "boom" }, InputError, "died while it loaded mine.js: boom"],
])("a load that ends in %j is refused", async (load, kind, message) => {
  const error = await poolFor({ load })
    .summary()
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toContain(message);
});

test("workers must agree on the plan", async () => {
  const pool = poolFor({ varies: true });
  await pool.summary();
  await expect(pool.workers(2)[1].perform(assignment)).rejects.toThrow("mine.js changed during the run");
});

test("only the start of a flood on standard error is passed on", async () => {
  let shown = "";
  const pool = poolFor({ stderr: "x".repeat(30_000), dies: true }, (text) => {
    shown += text;
  });
  await pool.workers(1)[0].perform(assignment);
  expect(shown).toMatch(/^x{20000}\nnote: .*not shown\n$/);
});

test("a worker plans its job and runs its units, or says why it cannot", async () => {
  const responder = new Responder(async (cases) => {
    if (!cases) throw new InputError("no cases");
    return { claims: [someClaim("x")], settings: {}, engines: [scriptedEngine("random", [{ cases }])] };
  });
  await expect(responder.respond({ assignment })).rejects.toThrow("before its job");
  expect(await responder.respond({ job: 0n })).toEqual({ refusal: "no cases", isFault: false });
  expect((await responder.respond({ job: 3n })).summary.plans).toHaveLength(1);
  const { outcome } = await responder.respond({ assignment, stall: { call: 1, cause: "time" } });
  expect(outcome.results).toEqual([{ cases: 3n, witnessed: [] }]);
});
