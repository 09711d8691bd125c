import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, readProject } from "../../../src/runner/coq/build.ts";
import { Toolchain } from "../../../src/runner/coq/toolchain.ts";
import { folderWith, writeFiles } from "../../helpers/folder-with.ts";
import { mockCoq } from "../../helpers/mock-coq.ts";

const PROJECT = {
  _CoqProject: "-Q . Wmst\n# Not Listed.v\n-arg -w -arg -quiet\n\nTheorems.v\nDefinitions.v\nComparison.v\n",
  "Definitions.v": "definitions ",
  "Theorems.v": "theorems ",
  "Comparison.v": "comparison ",
};
const ALL = ["Comparison.v", "Definitions.v", "Theorems.v"];

/** Returns the folder that it built in. */
async function buildWith(mock, changes = {}) {
  const coq = new Toolchain(folderWith(), 2);
  mkdirSync(mock.cache, { recursive: true });
  const options = { cache: mock.cache, ...(await coq.identify()), onCompiled() {} };
  await build(coq, readProject(folderWith({ ...PROJECT, ...changes })), options);
  return coq.folder;
}

test("reads a project's files and flags", () => {
  const { sources, flags } = readProject(folderWith(PROJECT));
  expect([...sources.keys()].sort()).toEqual(ALL);
  expect(flags).toEqual(["-noglob", "-Q", ".", "Wmst", "-w", "-quiet"]);
});

test("compiles each file after its imports, and only once", async () => {
  const mock = mockCoq();
  await buildWith(mock);
  expect(mock.compiled().filter((file) => file !== "Comparison.v")).toEqual(["Definitions.v", "Theorems.v"]);
  expect(readFileSync(join(await buildWith(mock), "Theorems.vo"), "utf8")).toBe("theorems version 1");
  expect(mock.compiled()).toEqual([]);
});

test.each([
  ["a file", { "Theorems.v": "other" }, ["Theorems.v"]],
  ["an import", { "Definitions.v": "other" }, ["Definitions.v", "Theorems.v"]],
  ["a flag", { _CoqProject: `-arg -type-in-type\n${PROJECT._CoqProject}` }, ALL],
])("a change to %s is never answered from the cache", async (_, changes, again) => {
  const mock = mockCoq();
  await buildWith(mock);
  mock.compiled();
  await buildWith(mock, changes);
  expect(mock.compiled().sort()).toEqual(again);
});

test("nor is an upgrade of a library", async () => {
  const mock = mockCoq();
  await buildWith(mock);
  writeFiles(mock.folder, { "library.vo": "version 2" });
  expect(readFileSync(join(await buildWith(mock), "Theorems.vo"), "utf8")).toBe("theorems version 2");
});

test.each([
  ["cut short", (own) => own.subarray(0, -1)],
  ["empty", () => ""],
  ["another entry's", (_, other) => other],
])("an entry that is %s is compiled again", async (_, damage) => {
  const mock = mockCoq();
  await buildWith(mock);
  mock.compiled();
  const entries = readdirSync(mock.cache).map((name) => join(mock.cache, name));
  const contents = entries.map((entry) => readFileSync(entry));
  for (const [index, entry] of entries.entries()) writeFileSync(entry, damage(contents[index], contents.at(index - 1)));
  expect(readFileSync(join(await buildWith(mock), "Theorems.vo"), "utf8")).toBe("theorems version 1");
  expect(mock.compiled().sort()).toEqual(ALL);
});

test("a file that fails leaves no entry, and what imports it is not tried", async () => {
  const mock = mockCoq({ "fail-Definitions.v": "Error: no." });
  await expect(buildWith(mock)).rejects.toMatchObject({
    message: "Coq could not compile Definitions.v",
    detail: "Error: no.",
  });
  expect(mock.compiled()).toEqual(["Comparison.v"]);
  expect(readdirSync(mock.cache)).toHaveLength(1);
});

test("two builds can share a cache at once", async () => {
  const mock = mockCoq();
  for (const folder of await Promise.all([buildWith(mock), buildWith(mock, { "Theorems.v": "theorems " })])) {
    expect(readFileSync(join(folder, "Theorems.vo"), "utf8")).toBe("theorems version 1");
  }
  expect(readdirSync(mock.cache)).toHaveLength(3);
});
