import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { range } from "../../../src/support/lists.ts";
import { folderWith } from "../../helpers/folder-with.ts";
import { runCli } from "../../helpers/run-cli.ts";
import { INSTANCES, instanceJson } from "./instances.ts";

const folder = mkdtempSync(join(tmpdir(), "wmst-page-"));
const count = (html, text) => html.split(text).length - 1;

async function page(words, stdin = "") {
  const file = join(folder, "page.html");
  const { status } = await runCli([...words, "--html", file], { stdin });
  return { status, html: readFileSync(file, "utf8") };
}

test("verify lists claims with statements, verdicts and scopes, and draws each counterexample", async () => {
  const ids = ["gftp-cost-bound", "erratum-theorem9-counter", "erratum-open-range"];
  const { status, html } = await page(["verify", ...ids, "--profile", "quick", "--jobs", "1"]);
  expect(status).toBe(0);
  for (const text of ["3 of 3 as expected", "c(T_GFtP) ≤ ĉ(T_FtP) + η", "✓ proved", "all positive real weights"]) {
    expect(html).toContain(text);
  }
  expect(html).toContain('<section id="erratum-theorem9-counter">');
  expect(count(html, '<path class="mark sampled')).toBeGreaterThan(200);
});

test("diff steps through both runs", async () => {
  const { status, html } = await page(["diff", "ftp", "gftp", "--profile", "quick", "--engine", "random"]);
  expect(status).toBe(1);
  expect(html).toContain("✗ <a");
  expect(count(html, "<figure data-run=")).toBe(2);
});

test("diff tells two versions of one name apart, and opens where they first differ", async () => {
  const named = (name) => `import { ${name} as it } from "wmst"; export default { name: "mine", start: it.start };`;
  const paths = ["ftp", "gftp"].map((name) => join(folderWith({ "mine.js": named(name) }), "mine.js"));
  const { html } = await page(["diff", ...paths, "--profile", "quick", "--engine", "random", "--jobs", "1"]);
  expect(html).toContain('data-failing="3" data-parting="2"');
  expect(html.slice(html.lastIndexOf('class="legend"'))).toMatch(/old mine.*new mine/s);
});

test("hunt shows the smallest and the worst counterexample, or how far it looked", async () => {
  const small = ["--profile", "quick", "--max-vertices", "3"];
  const { html } = await page(["hunt", "gftp <= ftp", ...small]);
  expect(html).toContain("The smallest counterexample");
  expect(html).toContain("The worst counterexample");
  const standing = await page(["hunt", "opt <= ftp", ...small]);
  expect(standing.html).toContain("1 of 1 as expected");
  expect(standing.html).not.toContain("<section");
});

test("run keeps names as text, and refers to nothing outside the page", async () => {
  const { html } = await page(["run", "-"], INSTANCES.hostile);
  expect(count(html, "<script")).toBe(1);
  expect(html).not.toContain("\u001b");
  expect(html).not.toMatch(/\b(src|href)="[^#]|url\(|@import/);
  expect(count(html, '<path class="mark featured')).toBe(2);
});

test("run leaves a huge graph undrawn", async () => {
  const { html } = await page(["run", "-"], instanceJson(range(2001).map((vertex) => [vertex, vertex + 1])));
  expect(html).toContain("A graph with more than 2000 edges is not drawn.");
});

test("an algorithm that throws still gets its page", async () => {
  const file = join(folder, "throws.mjs");
  writeFileSync(file, 'export default { name: "<b>", start() { throw new Error("<i>no"); } };');
  const { status, html } = await page(["verify", "valid-tree", "--algorithm", file, "--profile", "quick"]);
  expect(status).toBe(1);
  expect(html).toContain("&#60;i&#62;no");
  expect(html).toContain("Of 0 runs");
});
