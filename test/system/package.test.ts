import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = join(import.meta.dirname, "../..");
const { version, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "wmst-package-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const npm = (cwd, ...words) => execFileSync("npm", words, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

const TYPED_IMPORTS = `
import { type Algorithm, atMost, check, claim, ftp, opt, trueCost } from "wmst";
import { outcomesOf } from "wmst/generators";
import { algorithmClaims, claims } from "wmst/spec";
import * as suites from "wmst/vitest";

const mine: Algorithm = { name: "mine", start: (graph, predicted) => ftp.start(graph, predicted) };
const neverBelowOpt = claim({
  id: "never-below-opt",
  source: "a test",
  statement: "OPT ≤ ALG",
  forAll: outcomesOf(mine),
  holds: ({ instance, tree }) => atMost(opt(instance), trueCost(instance, tree)),
});
// @ts-expect-error The types are real ones, and not any.
const misuse = () => atMost(1, claims);

const [report] = await check(neverBelowOpt, { profile: "quick" });
console.log(report?.verdict, claims.length > 40, algorithmClaims(mine).length > 2, typeof suites, typeof misuse);
`;

describe.each([
  // The build is CI's own, and packing must not replace it under the other tests.
  [
    "npm pack",
    () => join(scratch, npm(root, "pack", "--ignore-scripts", "--silent", "--pack-destination", scratch).trim()),
  ],
  ["a git+file:// URL", () => `git+${pathToFileURL(root)}`],
])("installed in an empty folder from %s", (_, source) => {
  const cwd = mkdtempSync(join(scratch, "user-"));
  const npx = (...words) => spawnSync("npx", ["--no-install", ...words], { cwd, encoding: "utf8" });
  const install = (...packages) => npm(cwd, "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  beforeAll(() => {
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    install(source());
  });

  test("the command verifies the paper, and a user's TypeScript module", () => {
    expect(npx("wmst", "--version").stdout).toBe(`${version}\n`);
    expect(npx("wmst", "verify", "--profile", "quick")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/proved.*\nNot run: .*--engine coq` checks them\.\n$/s),
    });
    writeFileSync(
      join(cwd, "mine.ts"),
      'import { type Algorithm, gftp } from "wmst"; export default { name: "mine", start: gftp.start } satisfies Algorithm;',
    );
    expect(npx("wmst", "diff", "gftp", "mine.ts", "--profile", "quick").status).toBe(0);
  });

  test("all four entry points import, with their types", () => {
    install(...["typescript", "vitest", "@types/node"].map((name) => `${name}@${devDependencies[name]}`));
    writeFileSync(join(cwd, "typed.ts"), TYPED_IMPORTS);
    const compiled = npx(
      "tsc",
      "typed.ts",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "--types",
      "node",
      "--skipLibCheck",
    );
    expect(compiled).toMatchObject({ status: 0, stdout: "" });
    expect(execFileSync("node", ["typed.js"], { cwd, encoding: "utf8" })).toBe("proved true true object function\n");
  });
});
