import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { Rational } from "../../../src/index.ts";
import { standingCaveats } from "../../../src/support/caveats.ts";
import { loadModule } from "../../../src/user-code/loading/load-module.ts";
import { folderWith } from "../../helpers/folder-with.ts";

const json = JSON.stringify;
const resultOf = async (files, entry) => (await loadModule(join(folderWith(files), entry))).exports.result;

describe("a program that Node runs gives what it gives in Node", () => {
  const programs = {
    "imports for their effects alone": {
      "package.json": json({ type: "module", sideEffects: false }),
      "main.mjs": `import { log } from "./log.js"; import "./a.js"; import "./b.cjs"; import "./c.js";
        export const result = log;`,
      "log.js": "export const log = (globalThis.testLog = []);",
      "a.js": `import { log } from "./log.js"; /* @__PURE__ */ log.push("a");`,
      "b.cjs": `testLog.push("b");`,
      "c.js": `testLog.push(typeof this); delete globalThis.testLog;`,
    },
    "a load that fails, and is caught": {
      "fast.js": "module.exports = 1;",
      "typed.ts": "export default 1;",
      "data.json": "1",
      "more.json": "2",
      "a.cjs": `try { module.exports = require("./typed"); } catch { module.exports = "none"; }`,
      "main.mjs": `import a from "./a.cjs"; let data = "none"; try { data = await import("./data.json"); } catch {}
        try { data = await import("./more" + ".json"); } catch {}
        export const result = [a, data, await import("./fast").catch(() => "none"), structuredClone(process.env).PATH];`,
    },
    "export conditions": {
      "node_modules/p/package.json": json({
        exports: { module: "./module.mjs", import: "./import.mjs", require: "./require.cjs" },
      }),
      "node_modules/p/module.mjs": `export default "module";`,
      "node_modules/p/import.mjs": `export default "import";`,
      "node_modules/p/require.cjs": `module.exports = "require";`,
      "node_modules/q/package.json": json({ module: "module.js", main: "main.js" }),
      "node_modules/q/module.js": `export default "module";`,
      "node_modules/q/main.js": `module.exports = "main";`,
      "a.cjs": `module.exports = [require("p")]; try { require("p/import.mjs") } catch (e) { module.exports.push(e.code) }`,
      "main.mjs": `import p from "p"; import q from "q"; import a from "./a.cjs"; export const result = [p, q, a];`,
    },
    "#imports, and a package's own name": {
      "package.json": json({
        name: "me",
        exports: "./b.mjs",
        imports: { "#a": { node: "./a.mjs", default: "./b.mjs" } },
      }),
      "a.mjs": "export default 1;",
      "b.mjs": "export default 2;",
      "main.mjs": `import a from "#a"; import b from "me"; export const result = [a, b];`,
    },
    "where each file is": {
      "lib/a.cjs": `#!/usr/bin/env node
        exports.a = [__dirname, __filename, module.filename, require.resolve("./b.mjs"), require.main === module];`,
      "lib/b.mjs": `const { url } = import.meta; export const b = [url, import.meta.dirname, import.meta.resolve("./c.js"),
        import.meta.resolve("fs"), import.meta.resolve("p"), typeof require, typeof __dirname, typeof module];`,
      "node_modules/p/index.js": "",
      "main.mjs": `import { a } from "./lib/a.cjs"; import { b } from "./lib/b.mjs"; export const result = [a, b];`,
    },
    "CommonJS exports": {
      "a.cjs": `Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 1; exports.x = 2;`,
      "b.cjs": `module.exports = require("./a.cjs");`,
      "c.cjs": `this.early = 1; exports.seen = { ...require("./d.cjs") }; exports.late = 2; return; exports.never = 3;`,
      "d.cjs": `module.exports = { ...require("./c.cjs"), sloppy: (function () { return this !== undefined; })() };`,
      "main.mjs": `import a from "./a.cjs"; import { x } from "./b.cjs"; import c from "./c.cjs";
        export const result = [a, x, c];`,
    },
    "computed imports, which share their modules with all others": {
      "state.cjs": "module.exports = { count: 0 };",
      "a.mjs": `import state from "./state.cjs"; export let seen = ++state.count; export const again = () => ++seen;`,
      "b.cjs": `require("./state" + ".cjs").count += 10; module.exports = (name) => import("./" + name + ".mjs");`,
      "main.mjs": `import { createRequire } from "node:module"; import load from "./b.cjs"; import { seen } from "./a.mjs";
        (await load("a")).again(); (await import("./a" + ".mjs")).again();
        const other = await import("./a.mjs?second"); const data = await import("data:text/javascript,export default 7");
        export const result = [seen, other.seen, data.default, createRequire(import.meta.url)("./state.cjs").count];`,
    },
    "a require that fails and is caught": {
      "a.cjs": `for (const name of ["./gone", "gone", "./bad.json", "./throws.cjs", "./throws.cjs"])
        try { require(name) } catch (error) { (exports.errors ??= []).push(error.code ?? error.name) }`,
      "bad.json": "{",
      "throws.cjs": "null.x;",
      "main.mjs": `import a from "./a.cjs"; let b = "no require"; try { b = require("./a.cjs"); } catch {}
        export const result = [a, b];`,
    },
    "what require gives for an ES module": {
      "z.mjs": "export const swap = 1;",
      "a.mjs": `export * from "./z.mjs"; export const keep = 2;`,
      "b.mjs": "export default 3;",
      "c.mjs": `const value = [4]; export { value as "module.exports" };`,
      "d.cjs": `module.exports = ["a", "b", "c"].map((name) => require("./" + name + ".mjs")).map((each) => [Object.entries(each), each.__esModule]);`,
      "main.mjs": `import "./b.mjs"; export { default as result } from "./d.cjs";`,
    },
    "data files": {
      "lib/data.txt": "42",
      "lib/a.json": "[1]",
      "lib/a.cjs": `module.exports = [require("fs").readFileSync(__dirname + "/data.txt", "utf8"), require("./a")];`,
      "main.mjs": `import a from "./lib/a.cjs"; import fs from "fs"; import { readdir } from "node:fs/promises";
        const lib = new URL("lib", import.meta.url);
        export const result = [a, await readdir(lib), (await fs.promises.stat(lib)) instanceof fs.Stats];`,
    },
  };

  test.for(Object.entries(programs))("%s", async ([name, files], { skip }) => {
    skip(name.startsWith("what require gives") && !process.features.require_module);
    const main = join(folderWith(files), "main.mjs");
    const script = `console.log(JSON.stringify((await import(${json(pathToFileURL(main))})).result))`;
    const inNode = execFileSync(process.execPath, ["--input-type=module"], { input: script, encoding: "utf8" });
    expect(json((await loadModule(main)).exports.result)).toBe(inNode.trim());
  });
});

describe("TypeScript", () => {
  const fields = `class A { copy = this.given; constructor(private given: number) {} } export const result = new A(1).copy;`;

  test.each([
    [{ "tsconfig.json": json({ compilerOptions: { target: "ES2020" } }) }, 1],
    [{ "tsconfig.json": json({ compilerOptions: { target: "ES2022" } }) }, undefined],
    [{ "tsconfig.json": `{ "extends": "./b.json", }`, "b.json": json({ compilerOptions: { target: "ES6" } }) }, 1],
    [
      {
        "tsconfig.json": json({ files: [], references: [{ path: "./app.json" }] }),
        "app.json": json({ include: ["src"], compilerOptions: { useDefineForClassFields: false } }),
      },
      1,
    ],
  ])("follows the file's own tsconfig: %j", async (files, result) => {
    expect(await resultOf({ ...files, "src/main.ts": fields }, "src/main.ts")).toBe(result);
  });

  test("finds files by its aliases and spellings", async () => {
    const files = {
      "tsconfig.json": json({ compilerOptions: { paths: { "@/*": ["./lib/*"] } } }),
      "package.json": json({ imports: { "#d": "./lib/d.js" } }),
      "lib/a.ts": "export default 1;",
      "lib/b/index.ts": "export default 2;",
      "lib/c.mts": "export default 3;",
      "lib/d.ts": "export default 4;",
      "node_modules/p/e.js": "module.exports = 5;",
      "main.ts": `import a from "@/a"; import b from "./lib/b"; import c from "./lib/c.mjs"; import d from "#d";
        import e from "p/e"; export const result = [a, b, c, d, e];`,
    };
    expect(await resultOf(files, "main.ts")).toEqual([1, 2, 3, 4, 5]);
  });

  test("a type may be exported again without the word type", async () => {
    const files = {
      "types.ts": "export interface A {} export type B = 1; type C = 2; export { C }; export const enum E { x = 3 }",
      "index.ts": `export { A, E } from "./types"; import { B, C } from "./types"; export { B, C };`,
      "main.ts": `import { A, E } from "./index"; export const result: A = E.x;`,
    };
    expect(await resultOf(files, "main.ts")).toBe(3);
  });

  test("in a CommonJS package it has what the compiler's output would", async () => {
    const files = {
      "package.json": json({ type: "commonjs" }),
      "a.js": `exports.__esModule = true; exports.default = 1;`,
      "b.ts": `import a from "./a.js"; export = a + 1;`,
      "main.ts": `import a from "./a.js"; import b = require("./b");
        export const result = [a, b, __filename === require("path").join(__dirname, "main.ts")];`,
    };
    expect(await resultOf(files, "main.ts")).toEqual([1, 2, true]);
  });
});

describe("what Node alone would refuse still loads", () => {
  test.each([
    ["fields of JSON", { "a.json": json({ x: 1 }), "main.js": `export { x as result } from "./a.json";` }],
    [
      "CommonJS exports that only running shows",
      { "a.cjs": `exports["x".trim()] = 1;`, "main.js": `export { x as result } from "./a.cjs";` },
    ],
    [
      "CommonJS in a package of ES modules",
      { "package.json": json({ type: "module" }), "main.js": "exports.result = 1;" },
    ],
    ["require in an ES module", { "a.json": "1", "main.js": `export const result = require("./a.json");` }],
    [
      "a decorator",
      { "main.js": "const one = () => () => 1; class A { @one x() {} } export const result = new A().x();" },
    ],
  ])("%s", async (_, files) => {
    expect(await resultOf(files, "main.js")).toBe(1);
  });

  test("CommonJS outside of any project gets the running wmst", async () => {
    expect(await resultOf({ "main.cjs": `exports.result = require("wmst").Rational;` }, "main.cjs")).toBe(Rational);
  });
});

describe("require of an ES module", () => {
  const files = {
    "state.mjs": "export const state = { count: 0 };",
    "count.cjs": `require("./state.mjs").state.count++;`,
  };

  test("runs its imports first, and in strict mode", async () => {
    const more = {
      "a.mjs": `export const early = state.count; import { state } from "./state.mjs"; import "./count.cjs";
        import path from "node:path"; export default [this, typeof module, path.basename(import.meta.url)];`,
      "main.cjs": `exports.result = { ...require("./a.mjs") };`,
    };
    const result = { __esModule: true, early: 1, default: [undefined, "undefined", "a.mjs"] };
    expect(await resultOf({ ...files, ...more }, "main.cjs")).toEqual(result);
  });

  test("gets the instance that was imported", async () => {
    const main = `import { state } from "./state.mjs"; import "./count.cjs"; export const result = state.count;`;
    expect(await resultOf({ ...files, "main.mjs": main }, "main.mjs")).toBe(1);
  });

  test("is one instance, with live exports, if it is imported afterwards", async () => {
    const more = {
      "state.mjs": "export let count = 0; export const add = () => count++; globalThis.testAdd ??= add;",
      "count.cjs": `require("./state.mjs").add();`,
      "main.mjs": `import "./count.cjs"; import { add, count } from "./state.mjs"; add(); testAdd();
        delete globalThis.testAdd; export const result = count;`,
    };
    expect(await resultOf(more, "main.mjs")).toBe(3);
  });

  test.each([
    [`import "./count.cjs"; import "./state.mjs"; await 0;`, "state.mjs is required, and then imported"],
    [`require("./main.mjs");`, "required while it is still running"],
  ])("never runs a file twice: %s", async (main, message) => {
    await expect(resultOf({ ...files, "main.mjs": main }, "main.mjs")).rejects.toThrow(message);
  });
});

describe("a misspelt name is refused, as in Node", () => {
  const files = {
    "limits.cjs": "module.exports = Object.assign({}, { most: 1 });",
    "limits.json": json({ most: 1 }),
    "other.json": json({ least: 1 }),
    "all.mjs": `export * from "./limits.cjs";`,
    "limits.mjs": "export const most = 1;",
    "required.cjs": `module.exports = require("./main.mjs");`,
  };

  test.each([
    ["main.mjs", `import { least } from "./limits.cjs";`],
    ["main.mjs", `import { least } from "./limits.json";`],
    ["main.mjs", `import { least } from "./all.mjs";`],
    ["main.mjs", `export { least } from "./limits.cjs";`],
    ["main.mjs", `import { least as found } from "./other.json"; import { least } from "./limits.json";`],
    ["required.cjs", `import { least } from "./limits.mjs";`],
    ["required.cjs", `import { least } from "wmst";`],
  ])("from %s: %s", async (entry, main) => {
    await expect(resultOf({ ...files, "main.mjs": main }, entry)).rejects.toThrow('has no export named "least"');
  });
});

test("TypeScript gets a file's source, and not what was once compiled from it", async () => {
  const files = { "part.js": "export default 1;", "part.ts": "export default 2;" };
  const main = `import result from "./part.js"; export { result };`;
  expect(await resultOf({ ...files, "main.ts": main }, "main.ts")).toBe(2);
  expect(await resultOf({ ...files, "main.mjs": main }, "main.mjs")).toBe(1);
  const folder = { "lib/index.js": files["part.js"], "lib/index.ts": files["part.ts"] };
  expect(await resultOf({ ...folder, "main.ts": main.replace("./part.js", "./lib") }, "main.ts")).toBe(2);
});

test("TypeScript outside of an ES package imports a CommonJS package as the compiler would", async () => {
  const files = {
    "node_modules/p/index.js": "module.exports = Object.assign({}, { __esModule: true, default: 1, hidden: 2 });",
    "main.ts": `import first, { hidden } from "p"; export const result = [first, hidden];`,
  };
  expect(await resultOf(files, "main.ts")).toEqual([1, 2]);
});

test.each([
  [
    "all of a JSON file",
    { "a.json": json({ x: 1 }), "main.ts": `import * as a from "./a.json"; export const result = a.x;` },
  ],
  [
    "the same in an ES module",
    { "a.json": json({ x: 1 }), "main.mts": `export const { x: result } = await import("./a.json");` },
  ],
  [
    "all of CommonJS",
    { "a.cjs": "module.exports = { x: 1 };", "main.ts": `import * as a from "./a.cjs"; export const result = a.x;` },
  ],
  [
    "what CommonJS has changed since",
    {
      "a.cjs": "exports.x = 0; exports.set = () => exports.x++;",
      "main.ts": `import { set, x } from "./a.cjs"; set(); export const result = x;`,
    },
  ],
  [
    "the length of a JSON list",
    { "a.json": "[7]", "main.ts": `import * as a from "./a.json"; export const result = a.length;` },
  ],
  [
    "a static getter",
    {
      "a.cjs": "module.exports = class { static get x() { return 1; } };",
      "main.ts": `import { x } from "./a.cjs"; export const result = x;`,
    },
  ],
  [
    "a name that a barrel exports after a cycle",
    {
      "a.cjs": "",
      "index.ts": `export * from "./user"; export * from "./constants";`,
      "user.ts": `import { ONE } from "./index"; export const get = () => ONE;`,
      "constants.ts": "export const ONE = 1;",
      "main.ts": `import "./a.cjs"; import { get } from "./index"; export const result = get();`,
    },
  ],
  [
    "CommonJS's names though it tests for them",
    {
      "main.ts": `let x = 0; try { x = __dirname && typeof require === "function" ? 1 : 0; } catch {}
        export const result = require.main === module ? 0 : x;`,
    },
  ],
  [
    "a package that can only be imported",
    {
      "tsconfig.json": json({ compilerOptions: { module: "commonjs" } }),
      "node_modules/p/package.json": json({ exports: { import: "./a.mjs" } }),
      "node_modules/p/a.mjs": "export const x = 1;",
      "main.ts": `import { x } from "p"; export const result = x;`,
    },
  ],
  [
    "CommonJS beside a top-level await",
    { "a.cjs": "exports.x = 1;", "main.ts": `import { x } from "./a.cjs"; export const result = await x;` },
  ],
  [
    "a barrel's names in the compiler's order",
    {
      "z.ts": "export const z = 1;",
      "a.ts": "export const a = 0;",
      "index.ts": `export * from "./z"; export * from "./a";`,
      "main.ts": `import * as all from "./index"; export const [result] = Object.values(all);`,
    },
  ],
  [
    "what require gets for an alias, with no tsconfig",
    {
      "package.json": json({ imports: { "#x": { import: "./a.mjs", require: "./b.mjs" } } }),
      "a.mjs": "export const x = 0;",
      "b.mjs": "export const x = 1;",
      "main.ts": `export { x as result } from "#x";`,
    },
  ],
  [
    "the build of a package that require gets, if it is compiled to that",
    {
      "tsconfig.json": json({ compilerOptions: { module: "commonjs" } }),
      "node_modules/p/package.json": json({ exports: { import: "./a.mjs", require: "./a.cjs" } }),
      "node_modules/p/a.mjs": "export const x = 0;",
      "node_modules/p/a.cjs": "exports.x = 1;",
      "main.ts": `export { x as result } from "p";`,
    },
  ],
])("TypeScript sees %s", async (_, files) => {
  expect(await resultOf(files, Object.keys(files).at(-1))).toBe(1);
});

test("a tsconfig's references are followed to any depth", async () => {
  const files = {
    "tsconfig.json": json({ files: [], references: [{ path: "./all.json" }] }),
    "all.json": json({ files: [], references: [{ path: "./app.json" }] }),
    "app.json": json({ include: ["*.ts"], compilerOptions: { target: "ES2020" } }),
    "main.ts": `class A { x?: number } export const result = "x" in new A();`,
  };
  expect(await resultOf(files, "main.ts")).toBe(false);
});

test("a jsconfig's paths are followed", async () => {
  const files = {
    "jsconfig.json": json({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }),
    "src/a.js": "export const result = 1;",
    "main.js": `export { result } from "@/a";`,
  };
  expect(await resultOf(files, "main.js")).toBe(1);
});

test.each([
  [
    "a.mjs gets require",
    { "a.mjs": `export const load = () => require("os"); try { load(); } catch {}`, "main.ts": `import "./a.mjs";` },
  ],
  ["the missing file that it extends", { "tsconfig.json": json({ extends: "absent/tsconfig.json" }), "main.ts": "" }],
  ["the main script", { "node_modules/root/index.js": "require.main?.filename;", "main.ts": `import "root";` }],
  [
    "before the statements above them",
    {
      "tsconfig.json": json({ compilerOptions: { module: "commonjs" } }),
      "main.ts": `export const a = process.title; import "node:os";`,
    },
  ],
  [
    "none of the metadata",
    {
      "tsconfig.json": json({ compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } }),
      "main.ts": "const mark = () => {}; export class A { @mark size: number = 1; }",
    },
  ],
  ["it has a top-level await", { "part.cjs": "", "main.ts": `import "./part.cjs"; await 0;` }],
  ["/dev/null always holds the same", { "main.ts": `import fs from "node:fs"; fs.readFileSync("/dev/null");` }],
  [
    "main.ts gets require",
    { "package.json": json({ type: "module" }), "main.ts": `export const late = () => require("os");` },
  ],
  [
    "what is left in cache.json",
    {
      "main.ts": `import fs from "fs"; const file = __dirname + "/cache.json"; if (!fs.existsSync(file)) fs.writeFileSync(file, "1");`,
    },
  ],
  ["a timer that Node does not wait for", { "main.ts": "export const later = (work) => setTimeout(work, 9).unref();" }],
  [
    "the package coin drew from Math.random",
    { "node_modules/coin/index.js": "Math.random();", "main.ts": `import "coin";` },
  ],
])("a program loads with the assumption %j", async (caveat, files) => {
  const before = standingCaveats().assumptions.length;
  await resultOf(files, "main.ts");
  expect(standingCaveats().assumptions.slice(before).join()).toContain(caveat);
});

test("an ES module that Node cannot be left to run is named in the scope", async () => {
  await resultOf({ "lone.mjs": "export default 1;", "main.cjs": `require("./lone.mjs");` }, "main.cjs");
  expect(standingCaveats().assumptions.at(-1)).toContain("lone.mjs means the same as CommonJS");
});

test.each([`module.paths.unshift("vendor")`, `module.paths = ["vendor"]`])(
  "%s is refused, and not ignored",
  async (code) => {
    await expect(resultOf({ "main.cjs": code }, "main.cjs")).rejects.toThrow("cannot load");
  },
);

test("a package's module field counts only where Node finds no entry", async () => {
  const folder = folderWith({
    "node_modules/only/package.json": '{ "module": "esm/entry" }',
    "node_modules/only/esm/entry.js": 'export default "module";',
    "node_modules/both/package.json": '{ "module": "esm.js" }',
    "node_modules/both/esm.js": 'export default "module";',
    "node_modules/both/index.js": 'module.exports = "index";',
    "main.mjs": `import only from "only"; import both from "both"; export const result = [only, both];`,
  });
  expect((await loadModule(join(folder, "main.mjs"))).exports.result).toEqual(["module", "index"]);
});

test("two loads share no state, in their own files or in packages", async () => {
  const folder = folderWith({
    "node_modules/p/index.js": "module.exports = { count: 0 };",
    "a.mjs": "export default { count: 0 };",
    "main.mjs": `import p from "p"; import a from "./a.mjs"; export const result = [++p.count, ++a.count];`,
  });
  for (const _ of [1, 2]) expect((await loadModule(join(folder, "main.mjs"))).exports.result).toEqual([1, 1]);
});

test("a linked package is one module with the file that it links to", async () => {
  const folder = folderWith({
    "packages/p/index.js": "module.exports = {};",
    "node_modules/.keep": "",
    "main.cjs": `exports.result = require("p") === require("./packages/p");`,
  });
  symlinkSync("../packages/p", join(folder, "node_modules/p"));
  expect((await loadModule(join(folder, "main.cjs"))).exports.result).toBe(true);
});

test("a compiled CommonJS entry has its default and named exports", async () => {
  const folder = folderWith({ "main.js": "exports.__esModule = true; exports.default = 1; exports.other = 2;" });
  expect((await loadModule(join(folder, "main.js"))).exports).toMatchObject({ default: 1, other: 2 });
});

test("CommonJS has the children that Node gives it, and its handlers for other kinds of file", async () => {
  const main = `require.extensions[".txt"] = (module, file) => { module.exports = require("fs").readFileSync(file, "utf8"); };
    require("./first.cjs"); require("./second.cjs"); require("./second.cjs");
    exports.result = [require("./word.txt"), module.children.length];`;
  const files = { "first.cjs": `require("./second.cjs");`, "second.cjs": "", "word.txt": "false", "main.cjs": main };
  expect(await resultOf(files, "main.cjs")).toEqual(["false", 3]);
});

test("a handler for JavaScript, which is not called, is named in the scope", async () => {
  await resultOf({ "a.js": "", "main.cjs": `require.extensions[".js"] = () => {}; require("./a.js");` }, "main.cjs");
  expect(standingCaveats().assumptions.at(-1)).toContain("does not change what .js files mean");
});

test("a tsconfig also compiles the files that it includes from outside of its folder", async () => {
  const files = {
    "app/tsconfig.json": json({ compilerOptions: { target: "ES2020" }, include: [".", "../shared"] }),
    "app/main.ts": `import { Part } from "../shared/part"; export const result = Object.keys(new Part());`,
    "shared/part.ts": "export class Part { field?: number; }",
  };
  expect(await resultOf(files, "app/main.ts")).toEqual([]);
});

test.each(["function rule() {}", "const rule = () => {};", "class rule {}"])(
  "%s keeps its name, though it shadows another",
  async (inner) => {
    const main = `function rule() {} function inside() { ${inner} const { name } = rule; return name; }
    export const result = [rule, inside()].at(-1);`;
    expect(await resultOf({ "main.ts": main }, "main.ts")).toBe("rule");
  },
);

test("a query in the target of an alias makes another instance", async () => {
  const files = {
    "package.json": json({ type: "module", imports: { "#a": "./c.js?a", "#b": "./c.js?b", "#c": "./c.js?b" } }),
    "c.js": "export default {};",
    "main.js": `import a from "#a"; import b from "#b"; import c from "#c"; export const result = [a === b, b === c];`,
  };
  expect(await resultOf(files, "main.js")).toEqual([false, true]);
});
