import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { MAX_BYTES, MAX_EDGES } from "../../src/formats/limits.ts";
import { runCli } from "../helpers/run-cli.ts";
import { EDGES, edgesOf, HEADER, ROWS, read, refusalOf } from "./support.ts";

const NUMBERED = "0,1,5,4\n1,2,7,8\n0,2,6,6\n";
const FOURTH = { columns: { u: "2", v: "3", predicted: "4", actual: "4" } };

describe("a row that may be no edge", () => {
  test.each([
    [`0,1,2,3\n${NUMBERED}`, {}, /^line 1 \("0,1,2,3"\).*pandas' header.*--header/],
    [`,0,1,2\n0,0,1,5\n1,1,2,7`, FOURTH, /^line 1 .*pandas' header/],
    ["3 3 4\n1 2 5\n2 3 7\n1 3 6\n3 1 2", { noise: 0 }, /^line 1 .*the counts of vertices and edges/],
    ["x 4 4 4\na 1 2 5\na 2 3 7\na 1 3 6\na 3 4 9\n".replace("x 4", "x sp"), FOURTH, /^line 1 /],
    ["a 1 2 5\na 2 3 7\n", {}, /DIMACS.*--u-column 2/],
    [`${HEADER}${NUMBERED}0,all,9,9\n1,0,2,2`, {}, /unlike the other rows: line 5 \("0,all,9,9"\)/],
    [`${HEADER}${ROWS}Total,a,1,1`, {}, /^line 5 .*totals/],
    [`${HEADER}${NUMBERED}1,5,18,18`, {}, /^line 5 .*totals/],
    ["a,1,2,5\na,2,3,7\n9,3,4,1\na,1,3,6\na,1,4,2", FOURTH, /unlike the other rows: line 3/],
  ])("gets a warning, %#", async (input, options, warning) => {
    expect((await read(input, options)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    [HEADER + ROWS, {}],
    [NUMBERED, {}],
    [`0,1,2,3\n${NUMBERED}`, { header: false }],
    [`${HEADER}0,1,2,3\n${NUMBERED}`, {}],
    [`${HEADER}s,1,1,1\ns,2,1,1\n1,2,1,1\n1,t,1,1\n2,t,4,4`, {}],
  ])("is not seen in ordinary rows, %#", async (input, options) => {
    expect((await read(input, options)).warnings).toEqual([]);
  });

  test("is printed, and is named when it disconnects the graph", async () => {
    expect((await runCli(["run", "-"], { stdin: `0,1,2,3\n${NUMBERED}` })).stderr).toMatch(/^warning: line 1/m);
    expect(await refusalOf(`${HEADER}${ROWS}Total,all,1,1`)).toMatch(/disconnected[\s\S]*warning: line 5.*totals/);
  });
});

test("--header takes unknown names in the usual order, after an index without a name", async () => {
  expect(await edgesOf(`0,1,2,3\n${ROWS}`, { header: true })).toEqual(EDGES);
  const indexed = `,0,1,2,3\n${ROWS.replace(/.+/g, "7,$&")}`;
  expect(await edgesOf(indexed, { header: true })).toEqual(EDGES);
  expect(await refusalOf(indexed)).toMatch(/--header if this row is pandas' header/);
  expect(await refusalOf(`p,q,actual,x\n${ROWS}`, { header: true })).toMatch(/no column is named/);
});

test("columns that are picked by number are named, with the first edge", async () => {
  expect((await read(`p,q,x,y\n${ROWS}`, { columns: { u: "1", v: "2", predicted: "4", actual: "3" } })).notes).toEqual([
    'the columns are read as u (1, "p"), v (2, "q"), predicted (4, "y"), actual (3, "x"); ' +
      'the first edge, on line 2, is "a"–"b" with predicted 2, actual 1.5',
  ]);
});

describe("a header that is one cell short", () => {
  test.each([
    ['"from" "to" "predicted" "weight"\n"1" 1 2 2 1\n"4" 2 3 3.5 1.5', {}, ["1 2 2 1", "2 3 3.5 1.5"]],
    ["from\tto\tpredicted\tweight\n1\ta\tb\t2\t1\n2\tb\tc\t3\t4", {}, ["a b 2 1", "b c 3 4"]],
    ['"from" "to" "weight"\n"1" 5 6 2\n"2" 6 7 3', { noise: 0 }, ["5 6 2 2", "6 7 3 3"]],
    ['"V1" "V2" "V3" "V4"\n"1" 5 6 2 1\n"2" 6 7 3 4', { header: true }, ["5 6 2 1", "6 7 3 4"]],
  ])("is R's, above numbered rows, %#", async (input, options, edges) => {
    expect(await edgesOf(input, options)).toEqual(edges);
  });

  test.each([
    ['"from" "to" "weight"\n"1" 1 2 2\n"2" 2 3 3', /one weight/],
    [`${HEADER}1,2,3,4,5\n2,3,1,1,5`, /has 5 cells, not 4/],
    ['"u" "v" "predicted" "actual"\n"1" 1 2 2 1\n"2" 2 3 3', /5 cells, not 4/],
  ])("shifts no columns otherwise, %#", async (input, message) => {
    expect(await refusalOf(input)).toMatch(message);
  });
});

describe("a message names the real cause", () => {
  test.each([
    [`Here it is:\n\n\`\`\`csv\n${HEADER}${ROWS}\`\`\`\n`, /^line 3: this is a Markdown fence/],
    ['```json\n{"edges": [{"u": 1, "v": 2, "predicted": 1, "actual": 2}]}\n```', /^line 1: this is a Markdown fence/],
    ["| u | v | predicted | actual |\n|---|---|---|---|\n| a | b | 1 | 2 |", /^line 2: .*Markdown table/],
    ["\n<!DOCTYPE html>\n<html><body></body></html>", /web page/],
    ["version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12", /Git LFS/],
    ["graph G {\n a -- b [weight=1];\n}", /DOT/],
    ["NAME : tiny\nTYPE : TSP\nDIMENSION : 2\nNODE_COORD_SECTION\n1 0 0\n2 3 0", /^this is TSPLIB.*\n.*tsplib95.load/],
    ['Creator "me"\ngraph\n[\n node [ id 1 ]\n]', /^this is GML.*\n.*read_gml/],
    ['<?xml version="1.0"?>\n<gexf version="1.2"/>', /^this is GEXF.*\n.*read_gexf/],
    ['% roads\n*Vertices 2\n1 "a" 0.1 0.2\n*Edges\n1 2 1', /^this is Pajek.*\n.*read_pajek/],
    [Buffer.from("\xee\xf2,\xe4\xee,x,y\na,b,1,2", "latin1"), /cause may be that the input is not UTF-8.*--encoding/],
    [gzipSync(Buffer.concat([Buffer.alloc(257, 97), Buffer.from("ustar\0")])), /tar archive/],
    [gzipSync(HEADER + ROWS).subarray(0, 30), /gzip, but is damaged or cut short/],
    [`${HEADER}"a${"\n".repeat(300)}",b,1,2`, /not closed within the limit of 200 lines/],
    [`${"title\n".repeat(100)}${HEADER}${ROWS}`, /limit of 100 rows of titles/],
  ])("%#", async (input, message) => {
    expect(await refusalOf(input)).toMatch(message);
  });

  test("a wrong --encoding", async () => {
    expect(await refusalOf(`${HEADER}a,b,1,2`, { encoding: "utf-16le" })).toMatch(/is UTF-8, and not utf-16le/);
  });

  test("the limit on size, which counts the unpacked bytes", async () => {
    const part = gzipSync(Buffer.alloc(MAX_BYTES / 256, 32));
    expect(await refusalOf(Buffer.concat(Array(257).fill(part)))).toMatch(/once unpacked.*limit of 256 MiB/);
  });

  // Neither document is closed, so only a count that comes before the parser can name the limit.
  test.each([
    ['{ "a": "[{", /* [ */ "edges": [', "{},"],
    ["<graphml><!-- <edge/> --><graph>", "<edge/>"],
  ])("the limit on edges, after %s", async (start, edge) => {
    const column = start.length + MAX_EDGES * edge.length + 1;
    expect(await refusalOf(start + edge.repeat(MAX_EDGES + 1))).toBe(
      `line 1, column ${column}: there are more edges than the limit of ${MAX_EDGES}`,
    );
  });
});
