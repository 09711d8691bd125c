import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { folderWith } from "../helpers/folder-with.ts";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const MAIN = inProject("dist/cli/main.js");

function verify(cwd, algorithm, ...words) {
  const command = [MAIN, "verify", "--algorithm", algorithm, "--json", ...words];
  const { status, stdout, stderr } = spawnSync("node", command, { cwd, encoding: "utf8" });
  expect(stderr).not.toMatch(/^\s+at /m);
  return { status, claims: JSON.parse(stdout).claims };
}

/** GFtP, which first does this at each arrival on a graph with a cycle. */
const misbehaving = (deed) => `import { gftp } from "wmst";
const kept = new Set();
export default {
  name: "mine",
  start(graph, predicted) {
    const decide = gftp.start(graph, [...predicted]);
    return (edge, weight) => {
      const accepted = decide(edge, weight);
      if (graph.edges.length >= graph.n) { ${deed} }
      return accepted;
    };
  },
};`;

test.each([
  [`throw new Error("oops");`, /threw on edge \d: Error: oops \(mine\.js:9\)/],
  ["for (;;);", /hung/],
  ["process.exit(0);", /exit/],
  [`console.log("{}");`, /print/],
  ["return accepted ? 1 : 0;", /returned [01] on edge/],
  [`return Promise.reject(new Error("later"));`, /returned a promise/],
  ["predicted.sort((a, b) => a.cmp(b));", /changed its input/],
  ["try { graph.edges[edge].reverse(); } catch {}", /changed its input: the graph/],
])("a module that does %s is refuted on a triangle", (deed, fault) => {
  const folder = folderWith({ "mine.js": misbehaving(deed) });
  const { status, claims } = verify(folder, "mine.js", "valid-tree", "upper-bound", "--profile", "quick");
  expect(status).toBe(1);
  for (const { counterexample } of claims) {
    expect(counterexample.failed.fault).toMatch(fault);
    expect(counterexample.edges).toHaveLength(3);
  }
});

// Each run of these is one that FtP or GFtP makes, so that only repetition can find the fault.
test.each([
  ["a coin", "Math.random() < 0.5"],
  ["the clock", "Date.now() % 2 === 0"],
  ["earlier runs", "runs++ % 2 === 0"],
])("a module that consults %s is refuted", (_source, condition) => {
  const text = `import { ftp, gftp } from "wmst"; let runs = 0;
    export default { name: "mine", start: (...inputs) => (${condition} ? ftp : gftp).start(...inputs) };`;
  const { status, claims } = verify(folderWith({ "mine.js": text }), "mine.js", "valid-tree", "--profile", "quick");
  expect(status).toBe(1);
  expect(claims[0].counterexample.failed.fault).toContain("answered differently");
});

const PYTHON = readFileSync(inProject("docs/examples/gftp.py"), "utf8");

test("the Python example passes as GFtP", () => {
  const { status, claims } = verify(inProject(""), "exec:python3 docs/examples/gftp.py", "--as", "gftp");
  expect(status).toBe(0);
  expect(claims.map(({ verdict }) => verdict)).toEqual(Array(11).fill("exhausted"));
});

test.each([
  ["weight > self", "weight >= self", "no tie-break lets it"],
  ["self.tree ^=", "print('swap'); self.tree ^=", "printed 'swap"],
  ["self.tree ^=", "1 / 0; self.tree ^=", "ZeroDivisionError"],
  ["self.tree ^=", "sys.stdin.read(); self.tree ^=", "did not answer"],
])("the Python example with %j changed to %j is refuted on a triangle", (before, after, message) => {
  const folder = folderWith({ "mine.py": PYTHON.replace(before, after) });
  const { status, claims } = verify(
    folder,
    "exec:python3 mine.py",
    "conformance",
    "--as",
    "gftp",
    "--max-vertices",
    "3",
  );
  expect(status).toBe(1);
  expect(JSON.stringify(claims[0].counterexample.failed)).toContain(message);
  expect(claims[0].counterexample.edges).toHaveLength(3);
});

test("a process that ignores its input does not outlive a killed wmst", async () => {
  const cwd = folderWith();
  const wmst = spawn("node", [MAIN, "verify", "--algorithm", "exec:echo $$ > pid; exec sleep 600"], {
    cwd,
    stdio: "ignore",
  });
  const pid = () => (existsSync(join(cwd, "pid")) ? readFileSync(join(cwd, "pid"), "utf8").trim() : "");
  const isRunning = () =>
    existsSync(`/proc/${pid()}`) && readFileSync(`/proc/${pid()}/cmdline`, "utf8").includes("sleep");
  await vi.waitFor(() => expect(pid() !== "" && isRunning()).toBe(true), 60_000);
  wmst.kill("SIGKILL");
  await vi.waitFor(() => expect(isRunning()).toBe(false), 30_000);
});
