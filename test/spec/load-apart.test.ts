import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { loadClaims } from "../../spec/loading/load-claims.ts";
import { check } from "../../src/index.ts";
import { Globals } from "../../src/user-code/isolation/globals.ts";
import { standingObjection } from "../../src/user-code/isolation/objection.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

// Importing anything takes the last program's globals away.
afterEach(() => Globals.of("nothing", async () => undefined));

const following = (sign) => `export default { name: "mine", start(graph, predicted) {
  const tree = kruskal(graph, predicted.map((weight) => weight.scale(${sign})));
  return (edge) => tree.has(edge);
} };`;

async function diff(older, newer) {
  const header = `import { kruskal, reference } from "wmst";`;
  const folder = folderWith({ "old.mjs": header + older, "new.mjs": header + newer });
  const sides = { old: join(folder, "old.mjs"), new: join(folder, "new.mjs"), relation: "same" };
  const claims = await loadClaims({ diff: sides });
  return (await check(claims, { profile: "quick", engines: ["exhaustive"], graphs: ["Bw"], weights: [1, 2] }))[0]
    .verdict;
}

test.each([
  ["a global", (sign) => `globalThis.SIGN = ${sign}; ${following("SIGN")}`],
  [
    "a guarded helper on a prototype",
    (sign) => `const s = ${sign}; Array.prototype.sign ??= () => s; ${following("[].sign()")}`,
  ],
  [
    "a helper on edge sets",
    (sign) =>
      `import { EdgeSet } from "wmst"; EdgeSet.prototype.sign = () => ${sign}; ${following("EdgeSet.EMPTY.sign()")}`,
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

test.each([
  ["globalThis.LATE", () => delete globalThis.LATE],
  ["Map.prototype.late", () => delete Map.prototype.late],
])("a global that a run sets, such as %s, leaves no pass", { timeout: 60_000 }, async (global, remove) => {
  const code = (sign) => following(`${global} ??= ${sign}`);
  await diff(code(1), code(-1));
  expect(standingObjection()).toMatch(/the global late was first set during a run/i);
  remove();
  expect(standingObjection()).toBeUndefined();
});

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

test("a module that sets no global is left as it is", async () => {
  const folder = folderWith({ "mine.ts": `import { kruskal } from "wmst"; new TextEncoder(); ${following(1)}` });
  const [, globals] = await Globals.of("mine", () => loadClaims({ algorithm: join(folder, "mine.ts") }));
  expect(globals.isEmpty).toBe(true);
});

test("a global that cannot be taken back is refused", async () => {
  const define = async () => Object.defineProperty(JSON, Symbol("helper"), { value: 1 });
  await expect(Globals.of("mine", define)).rejects.toThrow("make it configurable");
});
