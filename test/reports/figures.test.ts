import { expect, test } from "vitest";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import { roundDown, roundUp } from "../../src/problem/numbers/rounding.ts";
import { roundedFigure } from "../../src/reports/rounded-figure.ts";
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
  [`a,b,1${"0".repeat(23)}3\nb,c,1e24\na,c,1e24\n`, / 1 \+ [\d.]+e-2\d /],
  ["a,b,1e30\na,b,1e30\na,b,1\n", / [\d.]+e2\d /],
])("sweep writes a ratio that is very near 1, or very large, in a few digits", async (stdin, figure) => {
  const words = "sweep - --noise 5 --noise-model additive --repeats 20 --algorithm ftp --jobs 1";
  const { stdout } = await runCli(words.split(" "), { stdin });
  const table = stdout.slice(stdout.indexOf("mean ε"));
  expect(table).toMatch(figure);
  expect(table).not.toMatch(/[\d.]{11}/);
});
