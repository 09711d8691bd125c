import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { folderWith, writeFiles } from "../helpers/folder-with.ts";
import { git, repositoryWith } from "../helpers/repository-with.ts";

const MAIN = join(import.meta.dirname, "../../dist/cli/main.js");
const SMALL = "--graph Bw --engine symbolic --jobs 2";

const wmst = (cwd, line, env = {}) =>
  spawnSync(process.execPath, [MAIN, ...line.split(" ")], { cwd, env: { ...process.env, ...env }, encoding: "utf8" });

/** Takes the first tree if the expression is true, and otherwise every edge. */
const mine = (isRight) => `module.exports = { name: "mine", start(graph, predicted) {
  const tree = require("wmst").kruskal(graph, predicted), isRight = ${isRight};
  return (edge) => !isRight || tree.has(edge);
} };`;
const readsData = mine(`require("fs").readFileSync("data", "utf8").startsWith("right")`);
const verify = `verify valid-tree --algorithm mine.cjs ${SMALL}`;

test.each([
  ["code", mine(`require("./da" + "ta")`), "module.exports = true;", "module.exports = false;"],
  ["data", readsData, "right", "wrong"],
])(
  "a checkpoint or a certificate gives no pass once %s that is read in a run has changed",
  (kind, code, right, wrong) => {
    const cwd = folderWith({ "mine.cjs": code, data: right });
    const line = `${verify} --checkpoint saved`;
    expect(wmst(cwd, `${verify} --certificates proofs`).status).toBe(0);
    expect(wmst(cwd, line).status).toBe(0);
    expect(wmst(cwd, line).stderr.includes("resuming")).toBe(kind === "data");
    writeFiles(cwd, { data: wrong });
    expect([wmst(cwd, line).status, wmst(cwd, "check-proof proofs").status]).toEqual([1, 3]);
  },
);

test("shards that read different data do not merge", () => {
  const cwd = folderWith({ "mine.cjs": readsData });
  for (const index of [1, 2]) {
    writeFiles(cwd, { data: `right ${index}` });
    writeFiles(cwd, { [index]: wmst(cwd, `${verify} --shard ${index}/2 --json`).stdout });
  }
  expect(wmst(cwd, "merge 1 2")).toMatchObject({ status: 2, stderr: expect.stringContaining("versions of data") });
});

test("diff in a hook of a linked work tree stops a bad commit, and leaves no checkout", () => {
  const [main, temporary] = [repositoryWith({ "mine.cjs": readsData, data: "right" }), folderWith()];
  const hook = `#!/bin/sh\nTMPDIR="${temporary}" node "${MAIN}" diff git:HEAD:mine.cjs mine.cjs ${SMALL}`;
  writeFiles(main, { ".git/hooks/pre-commit": hook });
  spawnSync("chmod", ["+x", join(main, ".git/hooks/pre-commit")]);
  const linked = join(folderWith(), "linked");
  git(main, "worktree", "add", linked);
  const commitWith = (data) => {
    writeFiles(linked, { data });
    git(linked, "commit", "--no-gpg-sign", "-am", data);
  };
  commitWith("right still");
  expect(() => commitWith("wrong")).toThrow("refuted");
  // The counterexample is saved there.
  expect(readdirSync(temporary)).toEqual([`wmst-${process.getuid()}`]);
});

test("a revision that starts a program during a run gets no pass, though it catches the refusal", () => {
  const tries = `(() => { try { require("child_process").execSync("cat data"); } catch {} return true; })()`;
  const result = wmst(repositoryWith({ "mine.cjs": mine(tries) }), verify.replace("mine.cjs", "git:HEAD:mine.cjs"));
  expect(result).toMatchObject({ status: 3, stdout: expect.stringContaining("execSync") });
});

test.each(["run", "sweep"])("and %s gives it no figures", (command) => {
  const tries = `(() => { try { require("child_process").execSync("cat data"); } catch {} return true; })()`;
  const cwd = repositoryWith({ "mine.cjs": mine(tries), "one.csv": "u,v,predicted,actual\n0,1,1,1\n" });
  const noise = command === "sweep" ? " --noise 0" : "";
  const result = wmst(cwd, `${command} one.csv --algorithm git:HEAD:mine.cjs${noise}`);
  expect(result).toMatchObject({ status: 3, stdout: "", stderr: expect.stringContaining("execSync") });
});

test("Ctrl-C leaves no checkout behind", async () => {
  const [cwd, TMPDIR] = [repositoryWith({ "mine.cjs": `console.error("loaded"); ${mine(true)}` }), folderWith()];
  const words = [MAIN, "diff", "git:HEAD:mine.cjs", "mine.cjs", "--profile", "deep"];
  const child = spawn(process.execPath, words, { cwd, env: { ...process.env, TMPDIR } });
  await once(child.stderr, "data");
  expect(readdirSync(TMPDIR)).toHaveLength(1);
  child.kill("SIGINT");
  await once(child, "exit");
  await expect.poll(() => readdirSync(TMPDIR), { timeout: 30_000 }).toEqual([]);
});

describe("what the first release stored about a user's modules", () => {
  const stored = JSON.parse(
    gunzipSync(readFileSync(join(import.meta.dirname, "../user-code/loading/version-1.json.gz"))),
  );

  test.each(["algorithm-proofs", "spec-proofs"])("%s are accepted", (folder) => {
    expect(wmst(folderWith(stored), `check-proof ${folder}`).status).toBe(0);
  });

  test("certificates prove nothing of an algorithm that has gone wrong since", () => {
    const wrong = `import { kruskal } from "wmst"; export const plan = (g, p) => kruskal(g, p.toReversed());`;
    const result = wmst(folderWith({ ...stored, "plan.ts": wrong }), "check-proof algorithm-proofs");
    expect(result).toMatchObject({ status: 3, stdout: expect.stringContaining("certificate rejected") });
  });

  test("a corpus is replayed", () => {
    const line = "verify upper-bound --algorithm greedy.cjs --corpus corpus --engine random --samples 1 --json";
    const [{ evidence }] = JSON.parse(wmst(folderWith(stored), line).stdout).claims;
    expect(evidence[0]).toMatchObject({ engine: "corpus", verdict: "refuted" });
  });
});

describe("a program is refused if Node runs it otherwise", () => {
  const trying = `let isPlain = true; try { await import("./extra.mjs"); isPlain = false; } catch {}`;
  const extra = { "extra.mjs": `import "./part";`, "part.js": "" };
  const algorithm = `import { ftp, param } from "wmst"; const isOn = param("on", 0).sign() > 0;
    export default { name: "mine", start: (graph, predicted) => (isOn && isPlain ? () => false : ftp.start(graph, predicted)) };`;
  const spec = `import { claim, fact } from "wmst"; import { instances } from "wmst/generators";
    export default claim({ id: "a", source: "", statement: "", forAll: instances(), holds: () => fact(!isPlain, "a") });`;
  const patching = `const { prototype } = require("module"), original = prototype.require;
    prototype.require = function (name) { return name === "./right" ? false : original.call(this, name); };`;
  const refusal = { status: 2, stderr: expect.stringContaining("another program when Node loads it") };

  test("as an algorithm, with the parameters that it was given", () => {
    const cwd = folderWith({ ...extra, "mine.mjs": trying + algorithm });
    expect(wmst(cwd, `verify valid-tree --algorithm mine.mjs ${SMALL}`)).toMatchObject({
      status: 3,
      stdout: expect.stringMatching(/which does not run part.js/),
    });
    expect(wmst(cwd, `verify valid-tree --algorithm mine.mjs --param on=1 ${SMALL}`)).toMatchObject(refusal);
  });

  test("as claims", () => {
    expect(wmst(folderWith({ ...extra, "a.mjs": trying + spec }), `verify --spec a.mjs ${SMALL}`)).toMatchObject(
      refusal,
    );
  });

  test("as CommonJS in a revision", () => {
    const cwd = repositoryWith({
      "right.js": "module.exports = true;",
      "mine.cjs": patching + mine(`require("./right")`),
    });
    expect(wmst(cwd, `diff git:HEAD:mine.cjs ftp ${SMALL}`)).toMatchObject(refusal);
  });

  test("and not if it differs by chance", () => {
    const cwd = folderWith({
      "odds.js": "module.exports = 0.5;",
      "mine.cjs": mine(`Math.random() < require("./odds")`),
    });
    expect(wmst(cwd, `verify valid-tree --algorithm mine.cjs --graph K3 --engine random`).stderr).not.toContain(
      "another program",
    );
  });
});
