import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const root = join(import.meta.dirname, "../..");
const scratch = mkdtempSync(join(tmpdir(), "wmst-coq-"));
const installed = join(scratch, "package");
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// The package as npm ships it, and a copy of the user's cache, so that a build which is there need not be repeated.
beforeAll(() => {
  const words = ["pack", "--ignore-scripts", "--silent", "--pack-destination", scratch];
  execFileSync("tar", ["-xzf", execFileSync("npm", words, { cwd: root, encoding: "utf8" }).trim()], { cwd: scratch });
  symlinkSync(join(root, "node_modules"), join(installed, "node_modules"));
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "wmst/coq");
  if (existsSync(cache)) cpSync(cache, join(scratch, "wmst/coq"), { recursive: true });
});

function verify() {
  const words = ["verify", "--engine", "coq", "--profile", "quick", "--json"];
  const { status, stdout } = spawnSync(process.execPath, [join(installed, "dist/cli/main.js"), ...words], {
    cwd: scratch,
    env: { ...process.env, XDG_CACHE_HOME: scratch },
    encoding: "utf8",
  });
  const { claims, coq } = JSON.parse(stdout);
  return { status, verdicts: [...new Set(claims.map(({ verdict }) => verdict))], reason: coq.reason };
}

function change(file, pattern, replacement) {
  const path = join(installed, file);
  const text = readFileSync(path, "utf8");
  expect(text).toMatch(pattern);
  writeFileSync(path, text.replace(pattern, replacement));
  onTestFinished(() => writeFileSync(path, text));
}

test("the packed package proves its claims", () => {
  expect(verify()).toEqual({ status: 0, verdicts: ["proved"], reason: undefined });
});

test.each([
  [
    "an admitted proof",
    ["coq/LowerBounds/Optimality.v", /(Lemma no_smoother_algorithm .*\n)Proof\.[\s\S]*Qed\./, "$1Admitted."],
    "the proofs assume Optimality.no_smoother_algorithm",
  ],
  [
    "an axiom",
    [
      "coq/Theorems.v",
      /(Theorem gftp_random_order_tight .*\n)Proof.*/,
      "Axiom wish : False.\n$1Proof. case: wish. Qed.",
    ],
    "the proofs assume wish",
  ],
  [
    "a GFtP that does not swap on a tie",
    ["dist/src/problem/algorithms/gftp.js", "weight.lte(", "weight.lt("],
    "Coq and the TypeScript differ on the steps of gftp",
  ],
  [
    "an η that adds n errors",
    ["dist/src/problem/measures/error-measures.js", "graph.n - 1", "graph.n"],
    "Coq and the TypeScript differ on η",
  ],
])("%s gives no pass", (_, edit, reason) => {
  change(...edit);
  expect(verify()).toEqual({ status: 3, verdicts: ["undecided"], reason });
});
