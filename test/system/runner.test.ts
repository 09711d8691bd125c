import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { MAIN, project } from "../helpers/project.ts";
import { ftpModule } from "../runner/fixtures.ts";

const PATIENTLY = { timeout: 120_000, interval: 10 };

test("a faulty algorithm fails its vitest suite readably", () => {
  const suite = `import { describeAlgorithm } from "wmst/vitest";
    import faulty from "./faulty.js";
    describeAlgorithm(faulty, { as: "ftp", profile: "quick" });`;
  const { status, stderr } = project({ "faulty.js": ftpModule("return true"), "faulty.test.js": suite }).shell(
    "vitest run",
  );
  expect(stderr).toMatch(/FAIL +faulty.test.js > mine > valid-tree.*ŵ → w/s);
  expect(status).toBe(1);
});

describe("a program that calls check", () => {
  const checking = (
    holds,
  ) => `import { atMost, check, claim, not } from "wmst"; import { instances } from "wmst/generators";
    import { either } from "./either.js";
    const [report] = await check(claim({ id: "a", source: "", statement: "", forAll: instances(), holds: ${holds} }), { graphs: ["K2"] });
    console.log(report.warnings);`;
  const either = "export const either = (p, q) => p() || q();";
  const run = (holds) => project({ "main.js": checking(holds), "either.js": either }).shell("node main.js");

  test("is not green if a claim ends the process", () => {
    expect(run("() => process.exit(0)")).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("middle of a check"),
    });
  });

  test("is warned of a formula that another file tests", () => {
    const holds = "({ actual: [w] }) => either(() => atMost(w, w), () => not(atMost(w, w)))";
    expect(run(holds).stdout).toContain("takes a formula for true or false");
  });
});

describe("one job", () => {
  const JOB =
    "verify gftp-cost-bound erratum-theorem9-counter --engine exhaustive --engine random --weights 1..2 --json";

  test("gives the same report on one core, on three, and in shards under GNU parallel", () => {
    const { shell } = project();
    const alone = shell(`wmst ${JOB} --jobs 1`);
    expect(JSON.parse(alone.stdout).claims.map(({ verdict }) => verdict)).toEqual(["exhausted", "refuted"]);
    expect(shell(`wmst ${JOB} --jobs 3`).stdout).toBe(alone.stdout);
    const merged = shell(`seq 3 | parallel 'wmst ${JOB} --shard {}/3 > shard{}' && wmst merge shard? --json`);
    expect(merged).toMatchObject({ status: 0, stdout: alone.stdout });
  });

  test("resumes to the same report after SIGKILL", async () => {
    const { cwd, shell } = project();
    const saved = () =>
      existsSync(join(cwd, "kept")) ? readdirSync(join(cwd, "kept"), { recursive: true }).length : 0;
    for (const files of [4, 9]) {
      const run = spawn("node", [MAIN, ...JOB.split(" "), "--checkpoint", "kept", "--jobs", "2"], { cwd });
      const ended = once(run, "exit");
      await vi.waitFor(() => expect(saved()).toBeGreaterThanOrEqual(files), PATIENTLY);
      run.kill("SIGKILL");
      expect(await ended).toEqual([null, "SIGKILL"]);
    }
    expect(shell(`wmst ${JOB} --checkpoint kept`)).toMatchObject({
      status: 0,
      stdout: shell(`wmst ${JOB}`).stdout,
      stderr: expect.stringContaining("resuming"),
    });
  });
});

describe("a user's algorithm", () => {
  const VERIFY = "verify valid-tree --algorithm ./mine.js --engine exhaustive --graph Bw --jobs 1";

  test.each([
    ["uses up memory", ["for (const all = []; ; ) all.push(Array(1e5).fill(0))"], 1, /3 vertices.*out of memory/s],
    ["hangs at import", ["", "for (;;);"], 1, /was imported, it hung/],
    ["waits for ever at import", ["", "await new Promise(() => {})"], 2, /never happens/],
    ["prints at import", ["", "console.log('hello')"], 1, /at import.*"hello"/],
    ["exits from a timer", ["setImmediate(() => process.exit(0))"], 3, /worker died.*process.exit/],
    [
      "has its worker killed",
      ["execSync('kill -9 $PPID')", "import { execSync } from 'node:child_process'"],
      3,
      /SIGKILL/,
    ],
  ])("that %s never passes", (_, code, status, message) => {
    const result = project({ "mine.js": ftpModule(...code) }).shell(`wmst ${VERIFY}`);
    expect(result.stdout + result.stderr).toMatch(message);
    expect(result.status).toBe(status);
  });

  test("that is refuted gets a replay command that works as printed, and its status through a closed pipe", () => {
    const { shell } = project({ "it's mine.js": ftpModule("return true") });
    const verify = `wmst ${VERIFY.replace("./mine.js", `"./it's mine.js"`)}`;
    const [, command] = /Replay: (.*)/.exec(shell(verify).stdout);
    expect(shell(command)).toMatchObject({ status: 1, stdout: expect.stringContaining("contain a cycle") });
    expect(shell(`${verify} | true`)).toMatchObject({ status: 1, stderr: "" });
  });

  test("that loops does not outlive a killed wmst", async () => {
    const { cwd } = project({ "mine.js": ftpModule("fs.writeFileSync('pid', String(process.pid)); for (;;);") });
    const run = spawn("node", [MAIN, ...VERIFY.split(" ")], { cwd });
    const pid = await vi.waitUntil(
      () => existsSync(join(cwd, "pid")) && readFileSync(join(cwd, "pid"), "utf8"),
      PATIENTLY,
    );
    run.kill("SIGKILL");
    const state = () => spawnSync("ps", ["-o", "state=", "-p", pid], { encoding: "utf8" }).stdout.trim();
    await vi.waitFor(() => expect(state()).toMatch(/^Z?$/), PATIENTLY);
  });
});

test.each(["> /dev/full", "--junit /dev/full"])("a full disk under %s is no pass", (sink) => {
  const { status, stderr } = project().shell(`wmst verify harmonic-bound --profile quick ${sink}`);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("ENOSPC") });
});
