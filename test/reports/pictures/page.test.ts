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

test("a page about no algorithm has no plot", async () => {
  const { html } = await page("verify harmonic-bound --profile quick --jobs 1".split(" "));
  expect([html.includes("1 of 1 as expected"), html.includes("ALG/OPT against ε")]).toEqual([true, false]);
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
  expect(html).toContain('data-step="2" data-kind="difference"');
  expect(new Set(html.match(/step \d/g))).toEqual(new Set(["step 2"]));
  expect(html.slice(html.lastIndexOf('class="legend"'))).toMatch(/old mine.*new mine/s);
});

test("hunt shows the smallest and the worst counterexample, or how far it looked", async () => {
  const small = ["--profile", "quick", "--max-vertices", "3"];
  const { html } = await page(["hunt", "gftp <= ftp", ...small]);
  expect(html).toMatch(/The smallest (and worst )?counterexample found/);
  expect(html).toMatch(/worst counterexample/);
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

test("a page shows OPT, η and an optimal tree, and cites edges by their indices", async () => {
  const { html } = await page(["run", "-", "--algorithm", "gftp"], "a,b,3,1\nb,c,1,1\na,c,2,2");
  for (const text of ["OPT = 2, η = 2. An optimal tree has the edges 0, 1.", ">★0: 3 → 1<", ">2: 2 → 2<"]) {
    expect(html).toContain(text);
  }
  expect(html).toContain("Edge 0 (a–b, 3 → 1) arrives, and is accepted. It evicts edge 2 (a–c).");
  expect(html).not.toContain('type="range"');
});

test.each([
  [30, "edges show their indices only"],
  [400, "No labels fit"],
])("a tree of %d edges gets a slider, and only labels that can be read", async (edges, omission) => {
  const ends = range(edges).map((vertex) => [Math.floor(vertex / 3), vertex + 1]);
  const { html } = await page(
    ["run", "-", "--algorithm", "ftp"],
    instanceJson(ends, () => [1234567, 7654321]),
  );
  expect(html).toContain(`<input type="range" min="0" max="${edges}"`);
  expect(html).toContain(omission);
  expect(Number(/role="img" width="([\d.]+)"/.exec(html)[1])).toBeLessThanOrEqual(1200);
});

test("a plot accounts for every run that it does not show", async () => {
  const code = `import { ftp } from "wmst";
    export default { name: "mine", start(graph, predicted) {
      if (graph.n > 6) throw new Error("too large");
      return ftp.start(graph, predicted);
    } };`;
  const words = ["run", "-", "--algorithm", join(folderWith({ "mine.js": code }), "mine.js"), "--algorithm", "ftp"];
  const { html } = await page(words, "a,b,1000,1");
  const [, failed, skipped] =
    /mine failed on sampled instance (\d+), and was not run on the other (\d+): .*too large/.exec(html);
  const beyond = [...html.matchAll(/<li>(\d+) of \d+ runs? of/g)].reduce((sum, [, runs]) => sum + Number(runs), 0);
  expect(Number(failed) + Number(skipped)).toBe(200);
  expect(Number(/has (\d+) marks/.exec(html)[1]) + beyond + 1 + Number(skipped)).toBe(2 * 201);
  expect(html).toContain("1 of 1 run of ftp on the instances above: beyond the axes");
  expect((await page(["run", "-"], "a,b,1,0")).html).toContain("ftp has no ratio on 1 instance, where OPT is 0");
});

test("a sweep's page leaves out a plot along which nothing varies, and counts the runs that it thins out", async () => {
  const sweep = async (flags) => (await page(`sweep - --jobs 1 ${flags}`.split(" "), "a,b,1\nb,c,2\na,c,3")).html;
  expect(count(await sweep("--noise 0"), "<svg")).toBe(0);
  const many = await sweep("--noise 1 --repeats 700");
  expect(count(many, "<svg")).toBe(1);
  expect(many).toContain("Faint marks show 1200 of the 1400 runs");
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
  expect(html).not.toContain("ALG/OPT against ε");
});
