import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import * as generators from "../../../generators/index.ts";
import * as spec from "../../../spec/index.ts";
import { gftp, Rational } from "../../../src/index.ts";
import { fingerprint } from "../../../src/problem/algorithms/fingerprint.ts";
import { InputError } from "../../../src/support/errors.ts";
import { loadAlgorithm } from "../../../src/user-code/loading/load-algorithm.ts";
import { loadModule } from "../../../src/user-code/loading/load-module.ts";
import { folderWith, writeFiles } from "../../helpers/folder-with.ts";
import { repositoryWith } from "../../helpers/repository-with.ts";
import { playTriangle } from "../guard/triangle.ts";

const rejecting = (from) => `import { rejected } from "${from}";
export default { name: "mine", start: () => (edge) => edge !== rejected };`;

async function refusal(specifier) {
  const error = await loadAlgorithm(specifier).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

test("built-in names, and a suggestion for a mistyped one", async () => {
  expect(await loadAlgorithm("gftp")).toBe(gftp);
  expect(await refusal("GFtP")).toContain("did you mean gftp?");
  expect(await refusal("kruskal")).toContain('there is no algorithm "kruskal". Give one of');
  expect(await refusal("docs/examples/gftp.py")).toContain('such as "exec:python3 mine.py"');
  expect(await refusal("python3 mine.py")).toContain('such as "exec:python3 mine.py"');
  expect(await refusal("my algorithm.js")).toContain("there is no such file");
  expect(await refusal("gftp-fats")).toContain("did you mean gftp-fast?");
});

describe("modules", () => {
  test.each([
    ["mine.js", rejecting("./part.js")],
    ["mine.mjs", rejecting("./part.ts")],
    ["my #1 idée.ts", `enum Unused { a }\n${rejecting("./part")}`],
    ["mine.cjs", `require("node:fs"); module.exports = { name: "mine", start: () => (edge) => edge !== 1 };`],
  ])("%s loads from a folder with no package.json", async (file, text) => {
    const folder = folderWith({ [file]: text, "part.ts": "export const rejected: number = await 1;" });
    expect(playTriangle(await loadAlgorithm(join(folder, file)))).toEqual([0, 2]);
  });

  test("a module may import another by its URL", async () => {
    const part = pathToFileURL(join(folderWith({ "part.js": "export const rejected = 1;" }), "part.js"));
    const folder = folderWith({ "mine.js": rejecting(part.href) });
    expect(playTriangle(await loadAlgorithm(join(folder, "mine.js")))).toEqual([0, 2]);
  });

  test("the entry points are the running ones, even where another copy is installed", async () => {
    const folder = folderWith({
      "node_modules/wmst/index.js": "exports.Rational = 0;",
      "mine.ts": `export { Rational } from "wmst"; export { claims } from "wmst/spec";
        export { outcomesOf } from "wmst/generators";`,
    });
    const { exports } = await loadModule(join(folder, "mine.ts"));
    expect(exports.Rational).toBe(Rational);
    expect(exports.claims).toBe(spec.claims);
    expect(exports.outcomesOf).toBe(generators.outcomesOf);
  });

  test("packages, JSON and files beside a module are found", async () => {
    const folder = folderWith({
      "node_modules/two/index.js": "module.exports = 2;",
      "lib/three.cjs": `module.exports = require("two") + 1;`,
      "lib/four.txt": "4",
      "lib/four.ts": `import { readFileSync } from "node:fs";
        export default Number(readFileSync(new URL("four.txt", import.meta.url)));`,
      "five.json": "5",
      "mine.js": `import a from "two"; import b from "./lib/three.cjs"; import c from "./lib/four.ts";
        import d from "./five.json"; export const all = [a, b, c, d];`,
    });
    expect((await loadModule(join(folder, "mine.js"))).exports.all).toEqual([2, 3, 4, 5]);
  });

  test("the fingerprint follows every file, and not the folder", async () => {
    const print = async (rejected) => {
      const folder = folderWith({ "mine.js": rejecting("./a.js"), "a.js": `export const rejected = ${rejected};` });
      return fingerprint(await loadAlgorithm(join(folder, "mine.js")));
    };
    expect(await print(1)).toBe(await print(1));
    expect(await print(1)).not.toBe(await print(2));
  });

  test("the fingerprint changes when two imported files trade their texts", async () => {
    const print = async (a, b) => {
      const [main, text] = [`import "./b.js"; ${rejecting("./a.js")}`, (edge) => `export const rejected = ${edge};`];
      const folder = folderWith({ "mine.js": main, "a.js": text(a), "b.js": text(b) });
      return fingerprint(await loadAlgorithm(join(folder, "mine.js")));
    };
    expect(await print(1, 2)).toBe(await print(1, 2));
    expect(await print(1, 2)).not.toBe(await print(2, 1));
  });

  test("the fingerprint follows files that are imported with attributes", async () => {
    const print = async (a, b) => {
      const imports = ["a", "b"].map((name) => `import ${name} from "./${name}.json" with { type: "json" };`).join("");
      const main = `${imports} export default { name: "mine", start: () => (edge) => edge !== a - b };`;
      const folder = folderWith({ "mine.js": main, "a.json": a, "b.json": b });
      return fingerprint(await loadAlgorithm(join(folder, "mine.js")));
    };
    expect(new Set([await print("1", "2"), await print("2", "1"), await print("1", "3")]).size).toBe(3);
  });

  test("re-exporting a built-in algorithm leaves its fingerprint alone", async () => {
    const before = fingerprint(gftp);
    const folder = folderWith({ "mine.js": `export { gftp as default } from "wmst";` });
    expect(fingerprint(await loadAlgorithm(join(folder, "mine.js")))).toBe(before);
  });

  test("a fault names its file and line", async () => {
    const text = `type Edge = number;\n\nexport default { name: "mine", start: () => (edge: Edge) =>\n  edge.ends[0] };`;
    const algorithm = await loadAlgorithm(join(folderWith({ "mine.ts": text }), "mine.ts"));
    expect(() => playTriangle(algorithm)).toThrow(/mine threw on edge 0: TypeError.* \(mine\.ts:4\)$/);
  });

  test.each([
    ["export default {", /mine\.ts:1:17: Expected/],
    ["import.meta.url; export default {", /mine\.ts:1:34: Expected/],
    [`import "./gone.js";`, /cannot find "\.\/gone\.js", which .*mine\.ts imports/],
    [`import "./notes.txt";`, /only these kinds of file/],
    [`import { nothing } from "wmst"; nothing();`, /'wmst' does not provide an export named 'nothing'/],
    [`import "wmst/vitest";`, /"wmst\/vitest" cannot be imported here/],
    [`export { nothing } from "node:fs";`, /^.{0,200}nothing.{0,20}$/],
    [`\nthrow new Error("not today");`, /not today \(mine\.ts:2\)/],
    ["export const start = 1;", /the default export of .*mine\.ts is missing/],
  ])("%j is refused", async (text, message) => {
    expect(await refusal(join(folderWith({ "mine.ts": text, "notes.txt": "" }), "mine.ts"))).toMatch(message);
  });

  test("a path that is no file is refused", async () => {
    expect(await refusal("./gone.js")).toMatch(/^cannot load .\/gone.js: there is no such file; check the path/);
    expect(await refusal(folderWith())).toContain("it is not a file");
  });
});

describe("git:REV:path", () => {
  /** The committed version rejects edge 0, and the working tree's rejects edge 2. */
  function repository(files = {}) {
    const folder = repositoryWith({
      "src/mine.js": rejecting("../lib/part.js"),
      "lib/part.ts": "export const rejected = 0;",
      ...files,
    });
    writeFiles(folder, { "lib/part.ts": "export const rejected = 2;", "lib/new.js": "export const rejected = 2;" });
    return folder;
  }

  test("imports come from the revision, even when their folders are gone", async () => {
    const folder = repository();
    expect(playTriangle(await loadAlgorithm(`${folder}/src/mine.js`))).toEqual([0, 1]);
    expect(playTriangle(await loadAlgorithm(`git:HEAD:${folder}/src/mine.js`))).toEqual([1, 2]);
    for (const name of ["src", "lib"]) rmSync(join(folder, name), { recursive: true });
    expect(playTriangle(await loadAlgorithm(`git:HEAD:${folder}/src/mine.js`))).toEqual([1, 2]);
  });

  test("so does a file that an alias stands for", async () => {
    const imports = JSON.stringify({ imports: { "#part": "./lib/part.ts" } });
    const folder = repository({ "package.json": imports, "src/mine.js": rejecting("#part") });
    expect(playTriangle(await loadAlgorithm(`git:HEAD:${folder}/src/mine.js`))).toEqual([1, 2]);
  });

  test.each(["mine.js", "./mine.js", "src/mine.js"])("%s is found from a subfolder", async (path) => {
    const cwd = vi.spyOn(process, "cwd").mockReturnValue(join(repository(), "src"));
    const algorithm = await loadAlgorithm(`git:HEAD:${path}`).finally(() => cwd.mockRestore());
    expect(playTriangle(algorithm)).toEqual([1, 2]);
  });

  test("what the revision lacks is never taken from the working tree", async () => {
    const folder = repository({ "early.js": rejecting("./lib/new.js") });
    expect(await refusal(`git:HEAD:${folder}/early.js`)).toContain("revision HEAD has no file lib/new.js");
    expect(await refusal(`git:HEAD:${folder}/lib/new.js`)).toContain("revision HEAD has no file");
    expect(await refusal(`git:--all:${folder}/early.js`)).toContain('git knows no revision "--all"');
    expect(await refusal(`git:HEAD:${folderWith()}/mine.js`)).toContain("cannot read revision HEAD");
    expect(await refusal("git:HEAD")).toContain("git:REV:path");
  });
});
