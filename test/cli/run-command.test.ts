import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { book } from "../../generators/families/book.ts";
import { toOrderedInstance } from "../../generators/families/construction.ts";
import { instanceToJson } from "../../src/formats/instance-json.ts";
import { readInstance } from "../../src/formats/read-instance.ts";
import { gftp } from "../../src/problem/algorithms/gftp.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import { play } from "../../src/problem/runs/play.ts";
import { range } from "../../src/support/lists.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

const csv = (...rows) => `u,v,predicted,actual\n${rows.join("\n")}\n`;
const TRIANGLE = csv("u1,u2,2,1", "u2,u3,3,1", "u1,u3,2,2");
const cycle = (edges) => csv(...range(edges).map((edge) => `${edge},${(edge + 1) % edges},${1 + edge},1`));

const run = (stdin, ...flags) => runCli(["run", "-", ...flags], { stdin });
async function runJson(stdin, ...flags) {
  const { status, stdout, stderr } = await run(stdin, "--json", ...flags);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

function moduleWith(start, name = "mine") {
  return join(folderWith({ "mine.mjs": `export default { name: "${name}", start: ${start} };` }), "mine.mjs");
}
const GREEDY = `({ n, edges }) => {
  let colours = [...Array(n).keys()];
  return (edge) => {
    const [a, b] = edges[edge].map((end) => colours[end]);
    colours = colours.map((colour) => (colour === a ? b : colour));
    return a !== b;
  };
}`;

describe("what another command printed with --json", () => {
  const printed = async (line) => (await runCli([...line.split(" "), "--json"])).stdout;

  test.each([
    ["worst --algorithm ftp --graph C~", { edges: 6, opt: "3", eta: "3" }],
    ["diff ftp gftp --profile quick --jobs 1", { edges: 3, opt: "2", eta: "0" }],
    ["verify erratum-theorem8-epsilon --profile quick --jobs 1", { edges: 3, epsilon: "8/3" }],
  ])("gives the instance in it: %s", async (line, scores) => {
    expect(await runJson(await printed(line))).toMatchObject(scores);
  });

  test("is refused if it holds none", async () => {
    expect(await run(await printed("verify harmonic-bound --profile quick --jobs 1"))).toMatchObject({
      status: 2,
      stderr: "error: standard input is a report without a counterexample; only a refuted claim has one\n",
    });
  });
});

describe("known answers", () => {
  test("the triangle of §2.4", async () => {
    expect(await runJson(TRIANGLE, "--expected")).toEqual({
      vertices: 3,
      edges: 3,
      opt: "2",
      eta: "3",
      epsilon: "1.5",
      results: [
        { algorithm: "ftp", cost: "3", ratio: "1.5", guarantee: "8", tree: [0, 2], expected: "3" },
        { algorithm: "gftp", cost: "2", ratio: "1", guarantee: "8", tree: [0, 1], expected: "8/3" },
      ],
    });
  });

  test("Theorem 8 with k = 2, ℓ = 3 and δ = 1/2", async () => {
    const instance = toOrderedInstance(book({ k: parseRational("2"), l: 3, delta: parseRational("1/2") }));
    const json = await runJson(JSON.stringify(instanceToJson(instance)), "--algorithm", "gftp", "--expected");
    expect(json).toMatchObject({ opt: "3.5", eta: "8", epsilon: "16/7", results: [{ expected: "9.5" }] });
  });

  const ROADS = join(import.meta.dirname, "../../../shared/data");
  test.skipIf(!existsSync(ROADS)).each([
    ["sioux-falls", 24, 38, "138.9468354727185469 115.5085974384960798 162.7237267287245816 163.2759829544143101"],
    ["anaheim", 416, 634, "262.00467582407412591 28.23462855586589799 266.20972542640397402 266.22108288543072969"],
  ])("the roads of %s", async (name, n, m, sums) => {
    const algorithms = ["ftp", "gftp", "gftp-fast"].flatMap((algorithm) => ["--algorithm", algorithm]);
    const { stdout } = await runCli(["run", join(ROADS, `${name}.csv`), "--json", ...algorithms]);
    const { vertices, edges, opt, eta, results } = JSON.parse(stdout);
    expect([vertices, edges, [opt, eta, results[0].cost, results[1].cost].join(" ")]).toEqual([n, m, sums]);
    expect(results[2].tree).toEqual(results[1].tree);
  });
});

describe("output", () => {
  test("is aligned text", async () => {
    expect(
      (await run(TRIANGLE, "--algorithm", "gftp", "--algorithm", "gftp-fast", "--expected", "--trace")).stdout,
    ).toMatchInlineSnapshot(`
      "graph      3 vertices, 3 edges
      OPT        2
      η          3
      ε = η/OPT  1.5
      OPT + 2η   8

      algorithm  cost  ratio  guarantee
      gftp       2     1      ratio ≤ 1 + 2ε = 4
      gftp-fast  2     1      ratio ≤ 1 + 2ε = 4

      In random order, exactly:
      algorithm  expected cost  ratio
      gftp       8/3 ≈ 2.66667  4/3 ≈ 1.33333
      gftp-fast  8/3 ≈ 2.66667  4/3 ≈ 1.33333

      Trace of gftp, whose first tree has the edges 0, 2:
      step  edge  ends   ŵ → w  decision  evicts  rest of its cycle
      1     0     u1–u2  2 → 1  accepts
      2     1     u2–u3  3 → 1  accepts   2       0, 2
      3     2     u1–u3  2 → 2  rejects           0, 1

      Trace of gftp-fast:
      step  edge  ends   ŵ → w  decision
      1     0     u1–u2  2 → 1  accepts
      2     1     u2–u3  3 → 1  accepts
      3     2     u1–u3  2 → 2  rejects
      "
    `);
  });

  test("leaves ε and the ratios undefined when OPT is 0", async () => {
    const free = csv("a,b,2,0", "a,b,1,5");
    expect(await runJson(free)).toMatchObject({
      opt: "0",
      epsilon: null,
      results: [{ cost: "5", ratio: null }, { cost: "0" }],
    });
    const { stdout } = await run(free);
    expect(stdout).toContain("undefined, since OPT is 0");
    expect(stdout).toMatch(/ftp +5 +undefined +cost ≤ OPT \+ 2η/);
  });

  test("names edges by their place in the file, where loops count too", async () => {
    const looped = TRIANGLE.replace("u1,u2", "u1,u1,1,1\nu1,u2");
    const [{ tree, trace }] = (await runJson(looped, "--algorithm", "gftp", "--trace")).results;
    expect(tree).toEqual([1, 2]);
    expect(trace.firstTree).toEqual([1, 3]);
    expect(trace.steps[1]).toEqual({ edge: 2, accepted: true, cycle: [1, 3], evicted: 3 });
  });

  test("labels an estimate as one, and repeats it for a seed", async () => {
    const estimate = async (seed) => (await runJson(TRIANGLE, "--samples", "400", "--seed", seed)).results[1].estimate;
    const first = await estimate("7");
    expect(first).toMatchObject({ samples: 400, seed: 7, confidence: 0.95 });
    expect([first.low, first.high].map((end) => parseRational(end).cmp(parseRational("8/3")))).toEqual([-1, 1]);
    expect(await estimate("7")).toEqual(first);
    expect((await estimate("6")).mean).not.toBe(first.mean);
    const { stdout } = await run(TRIANGLE, "--samples", "400", "--seed", "7");
    expect(stdout).toContain("an estimate from 400 orders (seed 7)");
    expect(stdout).toContain(`${first.low} to ${first.high}`);
    expect(stdout).toContain("all samples cost the same");
  });

  test("on a large graph has the reference's tree, under the name gftp", async () => {
    const text = csv(
      ...range(1500).map((edge) => `${edge % 301},${301 + (edge % 97)},${(edge * 37) % 50},${(edge * 11) % 60}`),
    );
    const { instance } = await readInstance(Buffer.from(text), { name: "large.csv" });
    expect((await runJson(text)).results[1]).toMatchObject({
      algorithm: "gftp",
      tree: play(gftp, instance, instance.order),
    });
  });
});

describe("a user's algorithm", () => {
  test("gets no guarantee, and an exact mean from every order", async () => {
    const flags = ["--algorithm", moduleWith(GREEDY), "--expected"];
    const heavy = csv("a,b,9,9", "b,c,1,1", "a,c,1,1");
    expect((await run(heavy, ...flags)).stdout).toMatch(
      /mine +10 +5 +none known; here above OPT \+ 2η[\s\S]*mine +22\/3/,
    );
  });

  test("goes by its path where it shares a name", async () => {
    const path = moduleWith(GREEDY, "gftp");
    const { results } = await runJson(TRIANGLE, "--algorithm", "gftp", "--algorithm", path);
    expect(results).toMatchObject([
      { algorithm: "gftp", guarantee: "8" },
      { algorithm: path, guarantee: null },
    ]);
  });

  test.each([
    ["() => () => true", "mine returned no spanning tree: the accepted edges contain a cycle"],
    ["() => () => { throw new Error('oops'); }", "mine threw on edge 0: Error: oops"],
    ["() => () => { process.stdout.write('noise'); return true; }", "mine: it printed"],
    ["() => () => { for (;;); }", "mine: it hung"],
  ])("%s is a fault, and no result is printed", async (start, message) => {
    const { status, stdout, stderr } = await run(TRIANGLE, "--algorithm", moduleWith(start), "--json");
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toContain(message);
  });

  test("is refereed in each sampled order too", async () => {
    const firstOrderOnly = moduleWith("() => { let step = 0; return (edge) => edge === step++ && edge < 2; }");
    expect((await run(TRIANGLE, "--algorithm", firstOrderOnly)).status).toBe(0);
    expect((await run(TRIANGLE, "--algorithm", firstOrderOnly, "--samples", "20")).status).toBe(1);
  });

  test("has a lower limit for --expected", async () => {
    const { status, stderr } = await run(cycle(10), "--algorithm", moduleWith(GREEDY), "--expected");
    expect([status, stderr]).toEqual([2, expect.stringContaining("--expected with mine takes up to 9 edges")]);
  });
});

test.each([
  [16, "--expected", "takes up to 15 edges, and this graph has 16; --samples"],
  [10_001, "--trace", "--trace takes up to 10000 edges"],
  [20_001, "--algorithm reject-eager", "takes up to 20000 edges"],
  [3, "--samples 1", "at least 2"],
  [3, "--seed 1", "--seed has no effect without --samples"],
  [3, "--algorithm gfpt", "did you mean"],
])("%i edges with %s are refused", async (edges, flags, message) => {
  const { status, stdout, stderr } = await run(cycle(edges), ...flags.split(" "));
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});
