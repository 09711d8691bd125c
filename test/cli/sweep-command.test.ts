import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { reportSweep } from "../../cli/sweep-file.ts";
import { eta, ftp, gftp, inRandomOrder, readInstance, withNoise } from "../../src/index.ts";
import { trueCost } from "../../src/problem/measures/costs.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import { play } from "../../src/problem/runs/play.ts";
import { sweepPlot } from "../../src/reports/sweep/sweep-plot.ts";
import { sweepText } from "../../src/reports/sweep/sweep-text.ts";
import { packedGraph, resultsOf, SweepResponder } from "../../src/runner/sweep/protocol.ts";
import { sweepResult } from "../../src/runner/sweep/sweep.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

const GRID = join(import.meta.dirname, "../../docs/examples/grid.gr");
const sweep = (...flags) => runCli(["sweep", GRID, ...flags]);
async function sweepJson(...flags) {
  const { status, stdout, stderr } = await sweep("--json", ...flags);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
const moduleWith = (start, name = "mine") =>
  join(folderWith({ "mine.mjs": `export default { name: "${name}", start: ${start} };` }), "mine.mjs");
const GREEDY = `({ n, edges }) => {
  let colours = [...Array(n).keys()];
  return (edge) => {
    const [a, b] = edges[edge].map((end) => colours[end]);
    colours = colours.map((colour) => (colour === a ? b : colour));
    return a !== b;
  };
}`;

test("each run is what the paper's algorithm does on that repeat's draw", async () => {
  const { instance } = await readInstance(GRID, { noise: 0 });
  const { runs } = await sweepJson("--noise", "0,1/2", "--noise", "2", "--repeats", "7", "--seed", "5");
  const expected = ["0", "0.5", "2"].flatMap((noise) =>
    [0, 1, 2, 3, 4, 5, 6].flatMap((repeat) => {
      const drawn = inRandomOrder(withNoise(instance, { noise, seed: 5, repeat }), { seed: 5, repeat });
      return [ftp, gftp].map((algorithm) => {
        const cost = `${trueCost(drawn, play(algorithm, drawn, drawn.order))}`;
        return { noise, repeat, algorithm: algorithm.name, cost, opt: "1419", eta: `${eta(drawn)}` };
      });
    }),
  );
  expect(runs).toMatchObject(expected);
});

test("the first repeat has the predictions of run, in any model", async () => {
  const flags = ["--noise", "0.3", "--noise-model", "outliers", "--seed", "9"];
  const { eta, results } = JSON.parse((await runCli(["run", GRID, "--json", ...flags])).stdout);
  expect((await sweepJson(...flags, "--repeats", "1")).runs[0]).toMatchObject({ eta, cost: results[0].cost });
});

test("any number of workers gives the same result, with a user's algorithm too", async () => {
  const flags = ["--repeats", "5", "--algorithm", "gftp", "--algorithm", moduleWith(GREEDY, "gftp")];
  const { runs } = await sweepJson(...flags, "--jobs", "2");
  expect(runs.filter(({ algorithm }) => algorithm === "gftp")).toEqual(
    (await sweepJson("--repeats", "5", "--algorithm", "gftp", "--jobs", "1")).runs,
  );
  // It ignores the predictions, so it shows that each level gets the same orders.
  const greedy = runs.filter(({ guarantee }) => guarantee === null);
  expect(greedy.slice(5, 10).map(({ cost }) => cost)).toEqual(greedy.slice(0, 5).map(({ cost }) => cost));
  expect(greedy[0]).toMatchObject({ algorithm: expect.stringContaining("mine.mjs"), withinBound: false });
});

describe("a worker", () => {
  const design = { levels: [parseRational("1")], noiseModel: "lognormal", repeats: 3, seed: 1 };
  const reply = async (specifier, name) => {
    const { instance } = await readInstance(Buffer.from("a b 1/3\nb c 12345678901234567890.5"), { noise: 0 });
    const source = { graph: packedGraph(instance), algorithms: [{ specifier, name }], design };
    return new SweepResponder().respond({ source, draws: [2] });
  };

  test("gets the weights exactly", async () => {
    expect(`${resultsOf(await reply("ftp", "ftp"))[0].costs}`).toBe("74074073407407407345/6");
  });

  test("passes a fault on, with its draw", async () => {
    const answer = await reply(moduleWith("() => () => false"), "renamed");
    expect(() => resultsOf(answer)).toThrow(/^at noise 1, in repeat 2 of seed 1: renamed returned no spanning tree/);
    expect(answer.error).toBe("AlgorithmFault");
  });

  test("that dies leaves no result", async () => {
    const dying = moduleWith("() => () => { setTimeout(() => { throw new Error('late'); }); return true; }");
    const { status, stdout, stderr } = await runCli(["sweep", "-", "--jobs", "1", "--algorithm", dying], {
      stdin: "a b 1",
    });
    expect({ status, stdout, stderr }).toEqual({
      status: 3,
      stdout: "",
      stderr: expect.stringContaining("a worker died"),
    });
  });
});

test("the files hold the same runs as the JSON, and the progress goes to a screen", async () => {
  const folder = folderWith({});
  const [csv, svg, html] = ["new/runs.csv", "plot.svg", "page.html"].map((name) => join(folder, name));
  const words = ["sweep", GRID, "--repeats", "3", "--json", "--csv", csv, "--svg", svg, "--html", html];
  const { stdout, stderr } = await runCli(words, { interactive: true });
  expect(stderr).toContain("0 of 24 runs");
  const { data } = Papa.parse(readFileSync(csv, "utf8").trim(), { header: true });
  const { runs } = JSON.parse(stdout);
  expect(data).toMatchObject(
    runs.map(({ noise, repeat, algorithm, cost, opt, eta }) => ({
      noise,
      repeat: `${repeat}`,
      algorithm,
      cost,
      opt,
      eta,
    })),
  );
  for (const [row, { ratio }] of data.entries()) expect(Number(ratio)).toBeCloseTo(runs[row].cost / 1419, 14);
  expect((await sweep("--repeats", "3", "--csv", "-")).stdout).toBe(readFileSync(csv, "utf8"));
  expect(readFileSync(html, "utf8")).toContain(readFileSync(svg, "utf8").trim());
});

describe("a result", () => {
  const result = (algorithms, ...draws) =>
    sweepResult({
      levels: [parseRational("0.5")],
      noiseModel: "additive",
      repeats: draws.length,
      seed: 4,
      vertices: 3,
      edges: 3,
      opt: parseRational("10"),
      algorithms,
      draws: draws.map((draw) => {
        const [eta, ...costs] = draw.split(" ").map(parseRational);
        return { eta, costs };
      }),
    });
  const [FTP, MINE] = [
    { name: "ftp", guaranteed: true },
    { name: "<mine>", guaranteed: false },
  ];
  async function reported(swept) {
    let printed = "";
    const print = (text) => {
      printed += text;
    };
    return [await reportSweep(swept, "file", {}, { out: print, err: print }), printed];
  }

  test("has the exact means, and Student's interval", () => {
    // The ratios are 2, 3 and 4, so the margin is 4.303/√3 = 2.48434, and the interval stops at 1.
    const [{ epsilon, ratio, worst, interval }] = result([FTP], "20 20", "20 30", "30 40").summaries;
    expect(`${[epsilon, ratio, worst, interval.low, interval.high]}`).toBe("7/3,3,4,1,5.48434");
    expect(sweepText(result([FTP], "1 10.0001"))).toMatch(/1\.0000100 +none: one run/);
  });

  test("fails on the least breach of a guarantee, and only of a guarantee", async () => {
    expect(await reported(result([FTP, MINE], "1 12 12", "1 12 99"))).toEqual([
      0,
      expect.stringMatching(/ftp kept .* 2 of 2 runs.\n<mine> has no known guarantee. .* in 1 of 2 runs/),
    ]);
    expect(await reported(result([FTP], "1 12", "1 12.00000000000000000001"))).toEqual([
      1,
      expect.stringMatching(/BROKE[\s\S]*ftp at noise 0.5, in repeat 1 of seed 4: 12.00000000000000000001 > 12/),
    ]);
  });

  test.each([["0 10 10"], ["1e-200 10 10.0000000000000000001"], ["1e400 1e400 11", "1 12 11"]])(
    "is plotted as valid SVG at any scale, %#",
    (...draws) => {
      const { text } = sweepPlot(result([{ ...FTP, name: "long/".repeat(20) }, MINE], ...draws), "epsilon");
      expect(() => new SaxesParser().write(text).close()).not.toThrow();
      expect(text).not.toMatch(/NaN|Infinity|undefined/);
    },
  );
});

test.each([
  ["--noise 0.5,1/2", "the level 0.5 twice"],
  ["--noise 1,,2", '--noise: "" is not a number'],
  ["--noise 2 --noise-model outliers", "from 0 to 1"],
  ["--repeats 0", "at least 1"],
  ["--repeats 25001", "up to 200000 runs"],
  ["--json --csv -", "--json and --csv would both write to standard output"],
  ["--svg a.svg --html ./a.svg", "would both write"],
  ["--csv test", "cannot write test: it is a folder"],
  ["--csv package.json/runs.csv", "is no folder"],
  [`--csv ${GRID}`, "would overwrite"],
])("%s is refused", async (flags, message) => {
  expect(await sweep(...flags.split(" "))).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(existsSync("a.svg")).toBe(false);
});

test("a graph whose OPT is 0 is refused", async () => {
  expect((await runCli(["sweep", "-"], { stdin: "a b 0" })).stderr).toContain("OPT is 0");
});
