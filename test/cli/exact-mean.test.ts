import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

const TRIANGLE = "u,v,predicted,actual\na,b,2,1\nb,c,3,1\na,c,2,2\n";

/** On a triangle, it leaves out edge 0 where `heads` is true, and else edge 1. */
function runWithCoin(prelude, heads, ...flags) {
  const text = `${prelude};
    export default { name: "mine", start() { const skipped = (${heads}) ? 0 : 1; return (edge) => edge !== skipped; } };`;
  const path = join(folderWith({ "mine.mjs": text }), "mine.mjs");
  return runCli(["run", "-", "--algorithm", path, ...flags], { stdin: TRIANGLE });
}

test("a mean that rests on the clock says so in its JSON", { timeout: 60_000 }, async () => {
  const { stdout } = await runWithCoin("const started = Date.now()", "started > 0", "--expected", "--json");
  expect(JSON.parse(stdout).assumptions).toContain("no answer rests on the clock");
});

test.each([
  ["a coin that hardly ever comes up", "", "Math.random() < 1e-12", "uses Math.random"],
  [
    "one that is tossed in the first run",
    "let coin; const { random } = Math",
    "(coin ??= random()) < 2",
    "Math.random",
  ],
  ["another source", 'import { randomInt } from "node:crypto"', "randomInt(2 ** 47) === 0", "crypto.randomInt"],
  [
    "a key",
    'import { generateKeySync } from "node:crypto"',
    'generateKeySync("aes", { length: 128 }).type === "public"',
    "crypto.generateKeySync",
  ],
  ["the clock", "", "process.hrtime.bigint() % 1000n < 500n", "answered differently"],
  // Last, since what is drawn at import stays noted in this process.
  ["one that is tossed once, at import", "const coin = Math.random()", "coin < 0.5", "uses Math.random"],
])("a mean is not called exact with %s", { timeout: 60_000 }, async (_, prelude, heads, cause) => {
  const run = await runWithCoin(prelude, heads, "--expected");
  expect(run).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(cause) });
});

test("such an algorithm still gets an estimate", { timeout: 60_000 }, async () => {
  expect((await runWithCoin("", "Math.random() < 0.5", "--samples", "10")).status).toBe(0);
});
