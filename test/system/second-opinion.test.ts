import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { picksFrom, seededRandom, shuffled } from "../../src/problem/choices/random-picks.ts";
import { runCli } from "../helpers/run-cli.ts";

const folder = mkdtempSync(join(tmpdir(), "wmst-smtlib-"));
async function verify(name, ...words) {
  expect(
    (await runCli(["verify", ...words, "--engine", "symbolic", "--jobs", "1", "--smtlib", join(folder, name)])).stderr,
  ).not.toContain("error");
}

/** A few scripts from each claim's folder, without their status, which a solver would otherwise see. */
function sample(name, answer, each) {
  const pick = picksFrom(seededRandom(1));
  return readdirSync(join(folder, name)).flatMap((claim) => {
    const files = readdirSync(join(folder, name, claim)).filter((file) => file.endsWith(`.${answer}.smt2`));
    const read = (file) => readFileSync(join(folder, name, claim, file), "utf8").replace(/.*:status.*\n/, "");
    return shuffled(pick, files.sort()).slice(0, each).map(read);
  });
}

const costly = join(folder, "costly.mjs");
writeFileSync(
  costly,
  `export default { name: "costly", start({ n, edges }, predicted) {
    const tree = [...edges.keys()].sort((a, b) => predicted[b].cmp(predicted[a])).slice(0, n - 1);
    return (edge) => tree.includes(edge);
  } };`,
);
await verify("all", "--max-vertices", "3");
await verify("k4", "gftp-upper-bound", "gftp-cost-bound", "gftp-cycle-order", "eta-monotone", "--graph", "C~");
await verify("false", "upper-bound", "--algorithm", costly, "--max-vertices", "3");

describe.each([
  ["z3", ["-in", "-model"]],
  ["cvc5", ["--lang=smt2", "--produce-models", "--dump-models"]],
])("%s", (solver, flags) => {
  const solve = (input) => execFileSync(solver, flags, { input, encoding: "utf8", timeout: 60_000 });

  test("confirms a seeded sample of the obligations", () => {
    const scripts = [...sample("all", "unsat", 3), ...sample("k4", "unsat", 8)];
    expect(scripts.length).toBeGreaterThan(60);
    expect(new Set(scripts.map(solve))).toEqual(new Set(["unsat\n"]));
  });

  test("finds a model for a false claim", () => {
    expect(solve(sample("false", "sat", 1)[0])).toMatch(/^sat\n.*define-fun x0/s);
  });
});
