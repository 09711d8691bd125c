import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { readInstance } from "../../../src/formats/read-instance.ts";
import { figureOf } from "../../../src/reports/pictures/figure.ts";
import { cross, overlap } from "../../../src/reports/pictures/geometry.ts";
import { combinations, range } from "../../../src/support/lists.ts";
import { folderWith } from "../../helpers/folder-with.ts";
import { runCli } from "../../helpers/run-cli.ts";
import { complete, INSTANCES, instanceJson } from "./instances.ts";

const draw = (stdin, ...flags) => runCli(["draw", "-", ...flags], { stdin });
const figureFrom = async (json) => figureOf((await readInstance(Buffer.from(json), {})).instance);

function parsed(svg) {
  const found = { elements: new Set(), texts: [] };
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => found.elements.add(name));
  parser.on("text", (text) => found.texts.push(text));
  parser.write(svg).close();
  return found;
}

test.each(Object.entries(INSTANCES))("no label of the %s instance touches another", async (_, json) => {
  const { vertices, edges } = await figureFrom(json);
  const boxes = [...vertices, ...edges.map(({ label }) => label)];
  expect([...combinations(boxes, 2)].filter(([a, b]) => overlap(a, b, 0))).toEqual([]);
});

test.each([instanceJson(complete(range(4))), INSTANCES.grid])(
  "K4 and a grid are drawn without crossings",
  async (json) => {
    const { edges } = await figureFrom(json);
    expect([...combinations(edges, 2)].filter(([a, b]) => cross(a.from, a.to, b.from, b.to))).toEqual([]);
  },
);

test("SVG is well formed, and names stay text", async () => {
  const { elements, texts } = parsed((await draw(INSTANCES.hostile)).stdout);
  expect([...elements].sort()).toEqual(["g", "path", "rect", "svg", "text", "title"]);
  expect(texts).toEqual(expect.arrayContaining(["</svg><script>alert(1)</script>", "\\u{1b}[31m&amp;\\N", "1 → 1"]));
});

test("long weights are rounded and marked in labels, and exact in tooltips", async () => {
  const { texts } = parsed((await draw(INSTANCES.long)).stdout);
  expect(texts).toEqual(expect.arrayContaining(["≈1e300 → ≈6.123", "edge 0, 0–1: 1 → 1.123456789012345"]));
  expect((await draw(INSTANCES.long, "--format", "tikz")).stdout).toContain("{\\approx}1\\cdot 10^{300} \\rightarrow");
});

test("names stay text in TikZ and in DOT", async () => {
  const tikz = (await draw(INSTANCES.hostile, "--format", "tikz")).stdout;
  expect(tikz).toContain('{\\textbackslash{}input\\{x\\}\\$\\&\\%\\#\\_\\textasciicircum{}\\textasciitilde{}"}');
  expect(tikz).toContain("{東京\\textsubscript{12}-{}-x}");
  const dot = (await draw(INSTANCES.hostile, "--format", "dot")).stdout;
  expect(dot).toContain('[label="\\\\input{x}$&amp;%#_^~\\""]');
  expect(dot).toContain('[label="\\\\u{1b}[31m&amp;amp;\\\\N"]');
});

test.each([
  ["svg", /stroke-width="5"/g],
  ["tikz", /line width=2pt/g],
  ["dot", /penwidth=4/g],
])("%s shows an algorithm's tree, in a file", async (format, thick) => {
  const file = join(mkdtempSync(join(tmpdir(), "wmst-draw-")), "figure");
  const result = await draw(INSTANCES.parallel, "--format", format, "--algorithm", "gftp", "--output", file);
  expect(result).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(file, "utf8").match(thick)).toHaveLength(2);
});

test("a large graph loses its labels, with a note, and a huge one is left to Graphviz", async () => {
  const path = (edges) => instanceJson(range(edges).map((vertex) => [vertex, vertex + 1]));
  const large = await draw(path(101), "--format", "tikz");
  expect(large.stderr).toContain("leaves out their weights");
  expect(large.stdout).not.toContain("rightarrow");
  expect(await draw(path(2001))).toMatchObject({ status: 2, stderr: expect.stringContaining("use --format dot") });
  expect((await draw(path(2001), "--format", "dot")).stdout).toContain("2000 -- 2001");
});

test("the README's picture is the one that draw makes", async () => {
  const docs = join(import.meta.dirname, "../../../docs");
  const { stdout } = await runCli(["draw", join(docs, "examples/k4.json"), "--algorithm", "gftp"]);
  expect(stdout).toBe(readFileSync(join(docs, "counterexample.svg"), "utf8"));
});

test.each([
  ["figure.tex", [], "tikzpicture", ""],
  ["figure.GV", [], " -- ", ""],
  ["figure.tex", ["--format", "svg"], "<svg", ""],
  ["figure.png", [], "<svg", "note: no --format goes with the ending .png, so the file gets svg\n"],
])("the format of %s with the flags %j follows its ending", async (name, flags, text, stderr) => {
  const file = join(folderWith(), name);
  expect(await draw(INSTANCES.grid, "--output", file, ...flags)).toEqual({ status: 0, stdout: "", stderr });
  expect(readFileSync(file, "utf8")).toContain(text);
});

test("a figure does not replace its own input", async () => {
  const file = join(folderWith({ "grid.json": INSTANCES.grid }), "grid.json");
  expect(await runCli(["draw", file, "-o", file])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("would overwrite"),
  });
  expect(readFileSync(file, "utf8")).toBe(INSTANCES.grid);
});
