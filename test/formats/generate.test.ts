import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

async function generate(words) {
  const { status, stdout, stderr } = await runCli(["generate", ...words.split(" ")]);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

async function run(stdin, ...flags) {
  const { stdout, stderr } = await runCli(["run", "-", "--json", ...flags], { stdin });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test.each(["json", "csv"])("Theorem 8's book has its known values, as %s", async (format) => {
  expect(await run(await generate(`book --k 2 --l 3 --delta 1/2 --format ${format}`), "--expected")).toMatchObject({
    opt: "3.5",
    eta: "8",
    epsilon: "16/7",
    results: [{ cost: "15.5" }, { expected: "9.5" }],
  });
});

test("the other families cost what their proofs say", async () => {
  expect(await run(await generate("underpredicted --k 5"))).toMatchObject({
    opt: "3",
    results: [{ cost: "8" }, { cost: "8" }],
  });
  expect(await run(await generate("triangle --k 4 --big-k 9"))).toMatchObject({
    opt: "2",
    results: [{}, { cost: "5" }],
  });
  const fan = await run(await generate("fan --k 3 --l 2 --algorithm ftp"), "--algorithm", "ftp");
  expect([fan.eta, fan.results[0].cost - fan.opt]).toEqual(["21", 10]);
});

test("a seed gives one instance, with the same results in both formats", async () => {
  for (const seed of [1, 2, 3, 4]) {
    const json = await generate(`random --seed ${seed} --weights ties`);
    expect(await generate(`random --seed ${seed} --weights ties`)).toBe(json);
    expect(await generate(`random --seed ${seed + 1} --weights ties`)).not.toBe(json);
    expect(await run(await generate(`random --seed ${seed} --weights ties --format csv`))).toEqual(await run(json));
  }
});

test.each([
  ["--vertices 2", 2, 1],
  ["--vertices 12 --edges 66", 12, 66],
  ["--vertices 1000", 1000, 3000],
])("random %s is simple, connected and of that size", async (flags, vertices, edges) => {
  expect(await run(await generate(`random ${flags} --predictions perfect`))).toMatchObject({
    vertices,
    edges,
    eta: "0",
  });
});

test("a file's name sets its format", async () => {
  const folder = mkdtempSync(join(tmpdir(), "wmst-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "book.csv");
  expect(await generate(`book --output ${file}`)).toBe("");
  const { stdout } = await runCli(["run", file, "--json", "--input-format", "table"]);
  expect(JSON.parse(stdout)).toMatchObject({ vertices: 5, edges: 7 });
});

test.each([
  ["bok", /book, underpredicted/],
  ["book --seed 1", /--seed has no effect on book/],
  ["book --k x", /--k: "x" is not a number/],
  ["book --l 1000000000", /2000000001 edges, and at most 2000000/],
  ["fan --k 2.5", /whole number/],
  ["fan --k 100 --l 100", /at most 10000/],
  ["random --edges 5", /needs --vertices/],
  ["random --vertices 4 --edges 7", /3 to 6 edges/],
  ["random --weights odd", /one of ties, integers/],
])("generate %s is refused", async (words, message) => {
  const { status, stdout, stderr } = await runCli(["generate", ...words.split(" ")]);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
});

test.each([
  ["", "returned no spanning tree"],
  ['console.log("hello");', "printed"],
])("an adversary's instance is not written against a faulty algorithm: %s", async (opening, message) => {
  const folder = folderWith({ "mine.js": `${opening} export default { name: "mine", start: () => () => true };` });
  expect(await runCli(["generate", "triangle", "--algorithm", join(folder, "mine.js")])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
