import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { withNoise } from "../../src/formats/predictions/noise.ts";
import { exp, roundedDecimal } from "../../src/formats/predictions/portable-math.ts";
import { inRandomOrder } from "../../src/formats/predictions/random-streams.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import { range } from "../../src/support/lists.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";
import { edgesOf, read, refusalOf } from "./support.ts";

const TRUE = "u,v,weight\na,b,1\nb,c,1.5\na,c,2\n";

function bundle(weights) {
  const actual = weights.map(parseRational);
  return { graph: { n: 2, edges: actual.map(() => [0, 1]) }, predicted: actual, actual, order: range(actual.length) };
}
const drawn = (weights, options) => withNoise(bundle(weights), options).predicted.map(String);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe("one weight", () => {
  test.each([
    TRUE,
    "a b 1\nb c 1.5\na c 2",
    "a b 9 1\nb c 9 1.5\na c 9 2",
    TRUE.replace("weight", "km"),
    "id,from,to,lanes,Length (km)\n7,a,b,3,1\n8,b,c,3,1.5\n9,a,c,3,2",
    "a b {'value': 1}\nb c {'value': 1.5}\na c {'value': 2}",
  ])("is its own prediction without noise, %#", async (input) => {
    expect(await edgesOf(input, { noise: 0 })).toEqual(["a b 1 1", "b c 1.5 1.5", "a c 2 2"]);
  });

  test("a guess at its column is noted, and so are predictions that go unused", async () => {
    expect((await read("u,v,pred,km\na,b,1,2", { noise: 0 })).notes).toEqual([
      'the true weight is read from "km" (4); see --actual-column',
      'the file\'s own predictions, in "pred" (3), are not used',
    ]);
    expect(await refusalOf("u,v,x,y\na,b,1,2", { noise: 0 })).toMatch(/--actual-column/);
    expect(await refusalOf("u,v,predicted\na,b,1", { noise: 0 })).toMatch(/--actual-column/);
  });
});

describe("noise", () => {
  afterEach(() => vi.restoreAllMocks());
  const MANY = Array(20_000).fill("50");

  // Papers cite a seed, so these digits must never change.
  test("gives the same decimals everywhere, without the functions that engines may round differently", () => {
    for (const name of ["exp", "log", "log10", "log2", "pow", "sqrt", "cos", "sin", "random"]) {
      vi.spyOn(Math, name).mockReturnValue(Number.NaN);
    }
    const weights = ["1", "1/3", "0", "2e-9", "12345678901234567890"];
    const results = ["lognormal", "additive", "outliers"].map((noiseModel) =>
      drawn(weights, { noise: 0.5, noiseModel, seed: 7 }).join(" "),
    );
    const { order } = inRandomOrder(bundle(weights), { seed: 7 });
    vi.restoreAllMocks();
    expect([...results, order.join(" ")]).toMatchInlineSnapshot(`
      [
        "1.06912389 0.378371807 0 0.00000000276286579 9307234810000000000",
        "1.06683952 0.460067672 0.164059494 0.323121292 12345678900000000000",
        "0.0245039201 1/3 0 0.000000002 268790930000000000000",
        "2 3 1 4 0",
      ]
    `);
  });

  test("depends on the seed and the repeat", () => {
    const draws = [{}, { seed: 2 }, { repeat: 1 }, { seed: 2 ** 32 + 1 }].map(
      (draw) => drawn(["1"], { noise: 1, ...draw })[0],
    );
    expect(new Set(draws).size).toBe(4);
    expect(drawn(["1"], { noise: "1", seed: 1, repeat: 0 })).toEqual([draws[0]]);
    expect(drawn(["1/3", "1e-200"], { noise: 0 })).toEqual(bundle(["1/3", "1e-200"]).actual.map(String));
  });

  test.each([
    ["lognormal", (prediction) => Math.log(prediction / 50)],
    ["additive", (prediction) => prediction - 50],
  ])("%s has normal deviations of the given σ", (noiseModel, deviation) => {
    const scores = drawn(MANY, { noise: 2, noiseModel }).map((text) => deviation(Number(text)) / 2);
    for (const [bound, share] of [
      [-2, 0.0228],
      [-1, 0.1587],
      [0, 0.5],
      [0.5, 0.6915],
      [1, 0.8413],
      [3, 0.9987],
    ]) {
      const error = Math.sqrt((share * (1 - share)) / scores.length);
      expect(Math.abs(mean(scores.map((score) => Number(score < bound))) - share)).toBeLessThan(4 * error);
    }
  });

  test("additive noise gives no negative weight", () => {
    expect(Math.min(...drawn(MANY.slice(0, 200), { noise: 500, noiseModel: "additive" }).map(Number))).toBeGreaterThan(
      0,
    );
  });

  test("outliers are that share of the edges, and are 10 to 100 times off", () => {
    const powers = drawn(MANY, { noise: 0.25, noiseModel: "outliers" }).map((text) => Math.log10(Number(text) / 50));
    const outliers = powers.filter((power) => power !== 0);
    expect(outliers.length / powers.length).toBeCloseTo(0.25, 1.7);
    expect(outliers.filter((power) => Math.abs(Math.abs(power) - 1.5) > 0.5)).toEqual([]);
    expect(mean(outliers)).toBeCloseTo(0, 0.8);
  });

  test("every order is as likely", () => {
    const counts = new Map();
    for (const repeat of range(3000)) {
      const order = inRandomOrder(bundle(["1", "1", "1"]), { repeat }).order.join("");
      counts.set(order, (counts.get(order) ?? 0) + 1);
    }
    expect([...counts.values()].map((count) => Math.abs(count - 500) < 80)).toEqual(Array(6).fill(true));
  });

  test("its exponential and its rounding are right", () => {
    for (const x of [-100, -7.3, -1.15, 0, 1e-9, 1.15, 42, 100]) expect(exp(x) / Math.exp(x)).toBeCloseTo(1, 12);
    expect([2 / 3, 999999999.9, 1234567891234, 1e-5].map((x) => `${roundedDecimal(x)}`)).toEqual([
      "0.666666667",
      "1000000000",
      "1234567890000",
      "0.00001",
    ]);
  });

  test.each([
    [{ noise: -1 }, /^--noise: .*from 0 to 10/],
    [{ noise: "0,1" }, /^--noise: "0,1" is not a number/],
    [{ noise: "1e-400" }, /below 1e-100/],
    [{ noise: 2, noiseModel: "outliers" }, /share of outliers must be from 0 to 1/],
    [{ noise: 1, noiseModel: "pink" }, /no noise model "pink"/],
    [{ noise: 1, seed: 0.5 }, /whole numbers/],
    [{ noiseModel: "additive" }, /no effect without --noise/],
    [{ noise: 1, columns: { predicted: "3" } }, /give one of the two/],
    [{ noise: 1, predictedFile: "other.csv" }, /give one of the two/],
  ])("%j is refused", async (options, message) => {
    expect(await refusalOf(TRUE, options)).toMatch(message);
  });

  test("refuses weights that a float cannot hold", async () => {
    expect(await refusalOf("a b 1e400", { noise: 1 })).toMatch(/rescale them/);
  });
});

describe("a file of predictions", () => {
  const from = (text, more = {}) => ({ predictedFile: Buffer.from(text), ...more });

  test.each([
    "u,v,predicted\nb,a,2\na,c,4\nb,c,3.5",
    "u,v,weight\nb,a,2\na,c,4\nb,c,3.5",
    "b a 2\na c 4\nb c 3.5\na b 2",
    "u,v,actual,predicted\nb,a,9,2\na,c,9,4\nb,c,9,3.5",
  ])("is joined by the ends, either way round, %#", async (text) => {
    expect(await edgesOf(TRUE, from(text))).toEqual(["a b 2 1", "b c 3.5 1.5", "a c 4 2"]);
  });

  test("says which edges do not match", async () => {
    expect(await refusalOf(TRUE, from("a b 1\nb a 2\nb C 3\na c 4"))).toMatch(
      /1 edge has no prediction: "b"–"c" \(edge 1\)\n.*differing predictions: "a"–"b" \(edge 0\)\n.*matches no edge of the graph: "b"–"C" \(edge 2\)/,
    );
    expect((await read(`${TRUE}c,c,1`, from(`${TRUE}c,d,1`))).notes).toContain(
      'the predicted file: 1 prediction matches no edge of the graph: "c"–"d" (edge 3)',
    );
  });

  test("serves parallel edges by direction, and then in turn", async () => {
    const options = from("b a 7\nb a 8\na b 9");
    expect(await edgesOf("a b 1\na b 2\nb a 3", options)).toEqual(["a b 9 1", "a b 8 2", "b a 7 3"]);
    expect(await refusalOf("a b 1\nb a 2", from("a b 1"))).toMatch(/no prediction: "b"–"a"/);
  });

  test("is joined before opposite arcs become one edge", async () => {
    const arcs = "p sp 3 4\na 1 2 5\na 2 1 5\na 2 3 7\na 3 2 7";
    expect(await edgesOf(arcs, from("2 1 4\n3 2 8\n2 3 6"))).toEqual(["1 2 4 5", "2 3 6 7", "3 2 8 7"]);
  });

  test("may use the nodes' ids or their names", async () => {
    const graph = (names, weights) =>
      JSON.stringify({
        nodes: [...names].map((name, id) => ({ id, name })),
        links: weights.map((weight, source) => ({ source, target: source + 1, weight })),
      });
    for (const text of ["x y 3\ny z 4", "0 1 3\n1 2 4", graph("zyx", [4, 3])]) {
      expect(await edgesOf(graph("xyz", [1, 2]), from(text))).toEqual(["x y 3 1", "y z 4 2"]);
    }
  });
});

test("the flags reach run", async () => {
  const folder = folderWith({ "true.csv": TRUE, "guesses.csv": "u,v,low,high\nb,a,0,2\na,c,0,2\nb,c,0,3.5" });
  const [file, guesses] = [join(folder, "true.csv"), join(folder, "guesses.csv")];
  const json = async (words, stdin = "") =>
    JSON.parse((await runCli(["run", file, "--json", ...words], { stdin })).stdout);
  expect(await json(["--predicted-file", guesses, "--predicted-column", "high"])).toMatchObject({
    opt: "2.5",
    eta: "3",
  });
  expect(await json(["--predicted-file", "-"], TRUE)).toMatchObject({ eta: "0" });
  const noisy = (...words) => json(["--noise", "0.5", ...words]);
  const errors = [
    await noisy(),
    await noisy("--seed", "1"),
    await noisy("--seed", "2"),
    await noisy("--noise-model", "additive"),
  ];
  expect(errors.map(({ eta }) => errors.findIndex((other) => other.eta === eta))).toEqual([0, 0, 2, 3]);
  expect((await runCli(["run", file, "--predicted-file", guesses, "--html", guesses])).stderr).toMatch(
    /would overwrite/,
  );
  expect((await runCli(["run", "-", "--predicted-file", "-"])).stderr).toMatch(/only one of the two/);
});
