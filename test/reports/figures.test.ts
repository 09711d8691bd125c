import { expect, test } from "vitest";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import { roundDown, roundUp } from "../../src/problem/numbers/rounding.ts";
import { roundedFigure } from "../../src/reports/rounded-figure.ts";
import { sweepText } from "../../src/reports/sweep/sweep-text.ts";
import { runCli } from "../helpers/run-cli.ts";

test.each([
  ["22/7", "3.143"],
  ["0", "0"],
  ["1234567", "1235000"],
  ["2.5e38", "2.5e38"],
  ["1e30", "1e30"],
  ["99999999", "1e8"],
  ["-1.23456e-400", "-1.235e-400"],
  ["1.00001e20", "1.001e20", roundUp],
  ["1.99999e20", "1.999e20", roundDown],
])("%s is rounded to %s", (text, expected, round) => {
  expect(roundedFigure(parseRational(text), { digits: 4, round })).toBe(expected);
});

test("run rounds to a few digits, and keeps sums exact", async () => {
  const stdin = "a,b,1,1e30\nb,c,2,1e-9\na,c,3,3e-9\n";
  const { stdout } = await runCli(["run", "-", "--samples", "20"], { stdin });
  expect(stdout).toContain("1000000000000000000000000000000.000000001  ≈ 2.5e38");
  expect(stdout).not.toMatch(/(≈|to) [\d.]{10}/);
});

test.each([
  ["1.0123456", "1.0123 1.0123 to 1.0124 1.0123"],
  ["1.000000000000000000000001234", "1 + 1.23e-24 1 + 1.23e-24 to 1 + 1.24e-24 1 + 1.23e-24"],
  ["1.23412e29", "1.234e29 1.234e29 to 1.235e29 1.234e29"],
])("sweep writes the ratio %s in a few digits, and rounds its interval outwards", (text, cells) => {
  const [ratio, one] = [text, "1"].map((number) => parseRational(number));
  const level = { noise: one, epsilon: one, algorithm: { name: "ftp" }, ratio, worst: ratio };
  const summaries = [{ ...level, interval: { low: ratio, high: ratio } }];
  const sweep = { vertices: 2, edges: 1, opt: one, noiseModel: "lognormal", repeats: 2, seed: 1, algorithms: [] };
  expect(sweepText({ ...sweep, summaries }).replace(/ +/g, " ")).toContain(`1 1 ftp ${cells}\n`);
});
