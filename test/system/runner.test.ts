import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { folderWith } from "../helpers/folder-with.ts";
import { ftpModule } from "../runner/fixtures.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const MAIN = join(ROOT, "dist/cli/main.js");
const PATIENTLY = { timeout: 120_000, interval: 10 };

/** A project that has wmst installed, and a shell in it. */
function project(files = {}) {
  const cwd = folderWith({
    "package.json": '{ "type": "module" }',
    "node_modules/.bin/wmst": `#!/bin/sh\nexec node "${MAIN}" "$@"`,
    ...files,
  });
  chmodSync(join(cwd, "node_modules/.bin/wmst"), 0o755);
  symlinkSync(ROOT, join(cwd, "node_modules/wmst"));
  symlinkSync(join(ROOT, "node_modules/vitest"), join(cwd, "node_modules/vitest"));
  const env = { ...process.env, PATH: `${cwd}/node_modules/.bin:${process.env.PATH}`, TMPDIR: cwd, NO_COLOR: "1" };
  return { cwd, shell: (line) => spawnSync("bash", ["-o", "pipefail", "-c", line], { cwd, env, encoding: "utf8" }) };
}

describe("the manual", () => {
  const page = (name) => readFileSync(join(ROOT, "docs", name), "utf8");
  const examples = join(ROOT, "docs/examples/library");

  test.each(["verify.md", "library.md", "clusters.md", "variants.md"])("%s has commands that work", (name) => {
    const { cwd, shell } = project();
    cpSync(examples, cwd, { recursive: true });
    for (const [, file, code] of page(name).matchAll(/Save this as `(\S+)`:\n\n```js\n(.*?)```/gs))
      writeFileSync(join(cwd, file), code);
    const lines = [...page(name).matchAll(/^```sh\n(.*?)\n```/gms)].flatMap(([, block]) => block.split("\n"));
    expect(lines).not.toEqual([]);
    for (const line of lines) {
      const { status, stdout, stderr } = shell(line);
      expect(status, `${line}\n${stdout}${stderr}`).toBe(line.endsWith("# exits 1") ? 1 : 0);
    }
  });

  test("quotes its example files as they are", () => {
    for (const name of ["claims.js", "largest-error.js", "check.js", "follow.test.js"]) {
      expect(page("library.md")).toContain(readFileSync(join(examples, name), "utf8"));
    }
    expect(page("clusters.md")).toContain(page("examples/verify.sbatch"));
  });

  test("has library examples that work, and a faulty algorithm fails its vitest suite readably", () => {
    const faulty = readFileSync(join(examples, "follow.test.js"), "utf8").replace("./follow.js", "./faulty.js");
    const { cwd, shell } = project({ "faulty.js": ftpModule("return true"), "faulty.test.js": faulty });
    cpSync(examples, cwd, { recursive: true });
    expect(shell("node check.js")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^refuted\nInstance/) });
    const { stdout, stderr } = shell("node node_modules/vitest/vitest.mjs run");
    expect(stdout).toMatch(/Test Files +1 failed \| 1 passed/);
    expect(stderr).toMatch(/FAIL +faulty.test.js > mine > valid-tree.*ŵ → w/s);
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
