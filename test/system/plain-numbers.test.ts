import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, writeFiles } from "../helpers/folder-with.ts";
import { repositoryWith } from "../helpers/repository-with.ts";

const ROOT = join(import.meta.dirname, "../..");
const manual = readFileSync(join(ROOT, "docs/examples/prim.js"), "utf8");
const mended = manual.replace("1e18", "Infinity");

const wmst = (cwd, line) =>
  spawnSync(process.execPath, [join(ROOT, "dist/cli/main.js"), ...line.split(" ")], { cwd, encoding: "utf8" });

test("a certificate is checked again, with its note on rounding", () => {
  const cwd = folderWith({
    "prim.js": mended.replace("predicted[edge] < lightest", "predicted[edge] / 3 < lightest / 3"),
  });
  expect(
    wmst(cwd, "verify upper-bound --algorithm prim.js --graph Cx --engine symbolic --certificates proofs").status,
  ).toBe(0);
  const [{ verdict, evidence }] = JSON.parse(wmst(cwd, "check-proof proofs --json").stdout).claims;
  expect([verdict, evidence[0].scope]).toEqual(["proved", expect.stringContaining("floats could round")]);
});

test("diff finds a tolerance that was added since a revision", () => {
  const cwd = repositoryWith({ "prim.js": mended });
  const diff = "diff git:HEAD:prim.js prim.js --graph Cx --engine symbolic";
  expect(wmst(cwd, diff).status).toBe(0);
  writeFiles(cwd, { "prim.js": mended.replace("< lightest", "< lightest - 1e-12") });
  expect(wmst(cwd, diff).status).toBe(1);
});
