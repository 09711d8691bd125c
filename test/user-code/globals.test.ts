import { join } from "node:path";
import { afterEach, expect, onTestFinished, test } from "vitest";
import { loadClaims } from "../../spec/loading/load-claims.ts";
import { check } from "../../src/index.ts";
import { Globals } from "../../src/user-code/isolation/globals.ts";
import { standingObjection } from "../../src/user-code/isolation/objection.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

// Importing anything takes the last program's globals away.
afterEach(() => Globals.importing(async () => undefined));

const SMALL = { profile: "quick", engines: ["exhaustive"], graphs: ["Bw"], weights: [1, 2] };
const following = (sign) => `export default { name: "mine", start(graph, predicted) {
  const tree = kruskal(graph, predicted.map((weight) => weight.scale(${sign})));
  return (edge) => tree.has(edge);
} };`;

async function diff(older, newer) {
  const header = `import { kruskal, reference } from "wmst";`;
  const folder = folderWith({ "old.mjs": header + older, "new.mjs": header + newer });
  const sides = { old: join(folder, "old.mjs"), new: join(folder, "new.mjs"), relation: "same" };
  const claims = await loadClaims({ diff: sides });
  return (await check(claims, SMALL))[0].verdict;
}

test.each([
  ["a global", (sign) => `globalThis.SIGN = ${sign}; ${following("SIGN")}`],
  [
    "one of Node's getters",
    (sign) => `globalThis.TextDecoderStream = { sign: ${sign} }; ${following("TextDecoderStream.sign")}`,
  ],
  [
    "a guarded helper on a prototype",
    (sign) => `const s = ${sign}; Array.prototype.sign ??= () => s; ${following("[].sign()")}`,
  ],
  [
    "a helper on edge sets",
    (sign) =>
      `import { EdgeSet } from "wmst"; EdgeSet.prototype.sign = () => ${sign}; ${following("EdgeSet.EMPTY.sign()")}`,
  ],
  [
    "a helper on a rarer class",
    (sign) => `Float32Array.prototype.sign = ${sign}; ${following("new Float32Array().sign")}`,
  ],
  [
    "a helper that is defined for good",
    (sign) => `Object.defineProperty(Array.prototype, "sign", { value: () => ${sign} }); ${following("[].sign()")}`,
  ],
  [
    "several such",
    (sign) =>
      `Object.defineProperties(Math, { way: { value: ${sign} } }); Reflect.defineProperty(Math, "one", { value: 1 }); ${following("Math.way * Math.one")}`,
  ],
  [
    "a helper on a class that Node loads late",
    (sign) => `Buffer.prototype.sign = ${sign}; ${following("Buffer.alloc(1).sign")}`,
  ],
  [
    "a helper on a class of Node's modules",
    (sign) => `import Emitter from "node:events"; Emitter.prototype.sign = ${sign}; ${following("new Emitter().sign")}`,
  ],
  ["a field of one of them", (sign) => `import path from "node:path"; path.sign = ${sign}; ${following("path.sign")}`],
  ["a flag", (sign) => `process.argv.push("${sign}"); ${following("Number(process.argv.at(-1))")}`],
  [
    "a helper on a class of Intl",
    (sign) => `Intl.Collator.prototype.sign = ${sign}; ${following("Intl.Collator.prototype.sign")}`,
  ],
  ["a field of the process", (sign) => `process.sign = ${sign}; ${following("process.sign")}`],
  [
    "the whole environment",
    (sign) => `process.env = { ...process.env, SIGN: "${sign}" }; ${following("Number(process.env.SIGN)")}`,
  ],
  ["an environment variable", (sign) => `process.env.SIGN ??= "${sign}"; ${following("Number(process.env.SIGN)")}`],
  [
    "a global that a reference reads",
    (sign) => `globalThis.SIGN = ${sign}; export default reference({ name: "mine",
      begin: ({ graph, predicted }) => ({ tree: kruskal(graph, predicted.map((weight) => weight.scale(SIGN))) }),
      arrive: (_, memory, edge) => ({ accepted: memory.tree.has(edge), memory }) });`,
  ],
])("each side of a diff has its own value of %s", async (_, code) => {
  expect(await diff(code(1), code(-1))).toBe("refuted");
  expect(await diff(code(1), code(1))).toBe("exhausted");
});

test("the new side cannot use a global that only the old one sets", async () => {
  expect(await diff(`globalThis.SIGN = 1; ${following("SIGN")}`, following("SIGN"))).toBe("refuted");
});

test.each(["globalThis.LATE", "Map.prototype.late"])(
  "a global that a run sets, such as %s, leaves no pass",
  async (name) => {
    await diff(following(`${name} ??= 1`), following(`${name} ??= -1`));
    expect(standingObjection()).toMatch(/the global late was first set during a run/i);
  },
);

test("the command says so", { timeout: 60_000 }, async () => {
  const code = (sign) => `import { kruskal } from "wmst"; ${following(`globalThis.LATE ??= ${sign}`)}`;
  const folder = folderWith({ "a.mjs": code(1), "b.mjs": code(-1) });
  const run = await runCli([
    "diff",
    join(folder, "a.mjs"),
    join(folder, "b.mjs"),
    "--graph",
    "C3",
    "--engine",
    "random",
  ]);
  expect(run).toMatchObject({ status: 3, stdout: expect.stringContaining("LATE was first set") });
});

test("each algorithm of a conjecture has its own globals", async () => {
  const code = (sign) => `import { kruskal } from "wmst"; globalThis.SIGN = ${sign}; ${following("SIGN")}`;
  const folder = folderWith({ "a.mjs": code(1), "b.mjs": code(-1) });
  const source = { algorithm: join(folder, "a.mjs"), namedAlgorithms: { b: join(folder, "b.mjs") } };
  const claims = await loadClaims({ ...source, conjecture: "a = b" });
  expect((await check(claims, { engines: ["exhaustive"], graphs: ["Bw"], weights: [1, 2] }))[0].verdict).toBe(
    "refuted",
  );
});

test("each spec has its own globals, also those that it sets later", async () => {
  const spec = (
    id,
    sign,
  ) => `const { claim, fact } = require("wmst"); const { instances, withChoice } = require("wmst/generators");
    early = ${sign};
    module.exports = claim({ id: "${id}", source: "", statement: "",
      forAll: withChoice(instances(), () => ({ sign: early })),
      holds: ({ sign }) => fact(sign === ${sign} && (globalThis.late ??= sign) === sign, "its own") });`;
  const folder = folderWith({ "a.cjs": spec("a", 1), "b.cjs": spec("b", -1) });
  const specs = ["a.cjs", "b.cjs"].flatMap((file) => ["--spec", join(folder, file)]);
  const run = await runCli(["verify", ...specs, "--graph", "P3", "--engine", "symbolic", "--jobs", "1"]);
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining("2 proved") });
});

test("each side stays in the folder that it went to, and paths start from the command's", async () => {
  const code = `import { kruskal } from "wmst"; import { readFileSync } from "node:fs";
    process.chdir(import.meta.dirname); ${following('Number(readFileSync("sign", "utf8"))')}`;
  const [start, folder] = [
    process.cwd(),
    folderWith({ "old/mine.mjs": code, "old/sign": "1", "mine.mjs": code, sign: "-1" }),
  ];
  process.chdir(folder);
  onTestFinished(() => process.chdir(start));
  const claims = await loadClaims({ diff: { old: "old/mine.mjs", new: "mine.mjs", relation: "same" } });
  expect((await check(claims, SMALL))[0].verdict).toBe("refuted");
  expect(process.cwd()).toBe(folder);
});

test("a global that cannot be taken back leaves no pass", async () => {
  const { defineProperty } = Object;
  await Globals.importing(async () => defineProperty(JSON, Symbol("helper"), { value: 1 }));
  expect(standingObjection()).toContain("is defined for good");
});
