import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { standingWarnings } from "../../../src/support/standing-warnings.ts";
import { withdrawRefusal } from "../../../src/user-code/git/refusal.ts";
import { loadModule, loadRevision } from "../../../src/user-code/loading/load-module.ts";
import { folderWith, writeFiles } from "../../helpers/folder-with.ts";
import { commit, git, repositoryWith } from "../../helpers/repository-with.ts";

const json = JSON.stringify;
const start = process.cwd();

afterEach(() => {
  process.chdir(start);
  vi.unstubAllEnvs();
});

const thenResult = async (path = "main.mjs", name = "HEAD") =>
  (await loadRevision(`git:${name}:${path}`)).exports.result;
const thenAndNow = async (path = "main.mjs") => [await thenResult(path), (await loadModule(path)).exports.result];

function inRepository(files) {
  const folder = repositoryWith({ ".gitignore": "node_modules", ...files });
  process.chdir(folder);
  return folder;
}

describe("a revision never runs today's files", () => {
  const read = (path) => `import fs from "fs"; export const result = fs.readFileSync(${path}, "utf8");`;
  const value = (text) => ({ "value.txt": text, "value.cjs": `module.exports = "${text}";` });

  test.each([
    ["a computed import", `export const result = (await import("./value" + ".cjs")).default;`],
    ["a computed require", `export const result = require("./value" + ".cjs");`],
    [
      "an import from the current folder",
      `export const result = (await import(process.cwd() + "/value.cjs")).default;`,
    ],
    [
      "a require made for the current folder",
      `import M from "module"; export const result = M.createRequire(process.cwd() + "/")("./value.cjs");`,
    ],
    ["a file beside the module", read(`new URL("value.txt", import.meta.url)`)],
    ["a file in the current folder", read(`"value.txt"`)],
    [
      "a promise of a file",
      `import { readFile } from "fs/promises"; export const result = await readFile("value.txt", "utf8");`,
    ],
    ["a file that a package reads", `import read from "reader"; export const result = read("value.txt");`],
    ["a file that a package requires", `import read from "reader"; export const result = read.config();`],
    [
      "fs, as a package may ask for it",
      `export const result = process.getBuiltinModule("fs").readFileSync("value.txt", "utf8");`,
    ],
  ])("by %s", async (_, main) => {
    const reader = `module.exports = (path) => require("fs").readFileSync(path, "utf8");
      module.exports.config = () => require(require("path").resolve("value.cjs"));`;
    const folder = inRepository({ ...value("old"), "main.mjs": main, "node_modules/reader/index.js": reader });
    writeFiles(folder, value("new"));
    expect(await thenAndNow()).toEqual(["old", "new"]);
  });

  test("by a link to the work tree", async () => {
    const folder = inRepository({ ...value("old"), "main.mjs": read(`"link.txt"`) });
    symlinkSync(join(folder, "value.txt"), "link.txt");
    commit(folder);
    writeFiles(folder, value("new"));
    expect(await thenAndNow()).toEqual(["old", "new"]);
  });

  test("by a link that has changed, in a project that is itself reached by one", async () => {
    const door = join(folderWith(), "door");
    const folder = inRepository({ "a.txt": "old", "b.txt": "new", "main.mjs": read(json(join(door, "link.txt"))) });
    symlinkSync(folder, door);
    symlinkSync("a.txt", "link.txt");
    commit(folder);
    rmSync("link.txt");
    symlinkSync("b.txt", "link.txt");
    expect(await thenAndNow()).toEqual(["old", "new"]);
  });

  test("by #imports or a tsconfig that have changed", async () => {
    const settings = (file) => ({
      "package.json": json({ imports: { "#a": file } }),
      "tsconfig.json": json({ compilerOptions: { paths: { b: [file] } } }),
    });
    const main = `import a from "#a"; import b from "b"; export const result = a + b;`;
    const files = { "1.js": "export default 1;", "2.js": "export default 2;", "main.ts": main };
    writeFiles(inRepository({ ...files, ...settings("./1.js") }), settings("./2.js"));
    expect(await thenAndNow("main.ts")).toEqual([2, 4]);
  });

  test("by a package of the workspace, even one that has moved, or that an installed one imports", async () => {
    const folder = inRepository({
      "old/package.json": json({ name: "@me/p", main: "old.js" }),
      "old/old.js": `module.exports = require("fs").readFileSync(__dirname + "/data", "utf8");`,
      "old/data": "old",
      "app/node_modules/plugin/index.js": `module.exports = require("@me/p");`,
      "app/main.mjs": `import p from "@me/p"; import q from "plugin"; export const result = [p, q].join();`,
    });
    rmSync("old", { recursive: true });
    writeFiles(folder, { "new/package.json": json({ name: "@me/p" }), "new/index.js": `module.exports = "new";` });
    mkdirSync("node_modules/@me", { recursive: true });
    symlinkSync("../../new", "node_modules/@me/p");
    expect(await thenAndNow("app/main.mjs")).toEqual(["old,old", "new,new"]);
  });

  test("by a package that the revision itself holds", async () => {
    const files = (text) => ({ "node_modules/p/index.js": `module.exports = "${text}";` });
    const main = `export { default as result } from "p";`;
    writeFiles(inRepository({ ".gitignore": "", "main.mjs": main, ...files("old") }), files("new"));
    expect(await thenAndNow()).toEqual(["old", "new"]);
  });

  test("by a package that has been upgraded since", async () => {
    const folder = inRepository({
      "package-lock.json": json({ packages: { "node_modules/p": { version: "1.0.0" } } }),
      "node_modules/p/package.json": json({ version: "1.0.0" }),
      "node_modules/p/index.js": "module.exports = 1;",
      "main.mjs": `export { default as result } from "p";`,
    });
    expect(await thenResult()).toBe(1);
    writeFiles(folder, { "node_modules/p/package.json": json({ version: "2.0.0" }) });
    await expect(thenResult()).rejects.toThrow("locks p to version 1.0.0, and 2.0.0 is installed");
  });

  const locking = (entry) => json({ packages: { "node_modules/p": { version: "1.0.0", ...entry } } });
  const usingP = {
    "node_modules/p/package.json": json({ version: "1.0.0" }),
    "node_modules/p/index.js": "module.exports = 1;",
    "main.mjs": `export { default as result } from "p";`,
  };

  test("by a git dependency at another commit, which a change of registry is not", async () => {
    const folder = inRepository({ ...usingP, "package-lock.json": locking({ resolved: "git+x#a", integrity: "1" }) });
    writeFiles(folder, { "package-lock.json": locking({ resolved: "mirror", integrity: "1" }) });
    expect(await thenResult()).toBe(1);
    writeFiles(folder, { "package-lock.json": locking({ resolved: "git+x#b", integrity: "2" }) });
    await expect(thenResult()).rejects.toThrow("locks p to git+x#a");
  });

  const entry = (range, version, resolved = "") => `p@${range}:\n  version "${version}"\n  resolved "${resolved}"\n\n`;
  test.each([
    ["merged with another", entry("^0.9.0", "0.9.0") + entry("1.0.0", "1.0.0"), entry("1.0.0", "1.0.0")],
    ["moved to another commit", entry("main", "1.0.0", "a".repeat(40)), entry("main", "1.0.0", "b".repeat(40))],
  ])("by a package that Yarn has %s", async (_, old, current) => {
    writeFiles(inRepository({ ...usingP, "yarn.lock": old }), { "yarn.lock": current });
    await expect(thenResult()).rejects.toThrow("lists p otherwise than today's yarn.lock");
  });

  test("by an installed copy of one of its own folders", async () => {
    const folder = inRepository({
      ...usingP,
      "package.json": json({ dependencies: { p: "file:lib" } }),
      "lib/index.js": "module.exports = 1;",
      "lib/data": "1",
    });
    expect(await thenResult()).toBe(1);
    writeFiles(folder, { "node_modules/p/data": "2" });
    await expect(thenResult()).rejects.toThrow("has another data in file:lib");
  });

  test("by a package of its own that has since been merged with another version", async () => {
    const packages = { "node_modules/p": { version: "1.0.0" }, "lib/node_modules/p": { version: "0.9.0" } };
    const main = `export { result } from "./lib/a.mjs";`;
    inRepository({
      ...usingP,
      "lib/a.mjs": usingP["main.mjs"],
      "main.mjs": main,
      "package-lock.json": json({ packages }),
    });
    await expect(thenResult()).rejects.toThrow("locks p to version 0.9.0");
  });

  test.each(["node_modules/.cache/a", "node_modules/.memo", "node_modules/memo.json"])(
    "by a cache such as %s",
    async (cache) => {
      const main = `import { existsSync } from "node:fs"; export const result = existsSync("${cache}");`;
      inRepository({ "main.mjs": main, [cache]: "" });
      expect(await thenAndNow()).toEqual([false, true]);
    },
  );

  test.each([`"node_modules/p/index.js"`, `new URL("node_modules/p/index.js", import.meta.url)`])(
    "by a data file of a package that has been upgraded: %s",
    async (path) => {
      inRepository({
        ...usingP,
        "main.mjs": read(path),
        "package-lock.json": locking({ version: "0.9.0" }),
      });
      await expect(thenResult()).rejects.toThrow("locks p to version 0.9.0");
    },
  );

  test.each([
    ["package.json", "{}", json({ optionalDependencies: { p: "1" } })],
    [
      "package-lock.json",
      json({ packages: { "node_modules/q": { peerDependencies: { p: "*" } } } }, null, 2),
      locking({}),
    ],
    ["yarn.lock", "# empty", entry("1", "1.0.0")],
  ])("by a package that it only tries, and that its %s lacks", async (file, old, current) => {
    const main = `export const result = await import("p").catch(() => 0);`;
    writeFiles(inRepository({ ...usingP, "main.mjs": main, [file]: old }), { [file]: current });
    await expect(thenResult()).rejects.toThrow(/does not list p|lists p otherwise/);
  });

  test("by a package that is installed against its range, and was never saved", async () => {
    inRepository({ ...usingP, "package.json": json({ dependencies: { p: "0.9.0" } }) });
    await expect(thenResult()).rejects.toThrow("asks for p 0.9.0");
  });

  test("by a package that pnpm keeps for one part of a workspace", async () => {
    const store = "node_modules/.pnpm/p@1.0.0";
    const installed = Object.entries(usingP).map(([name, text]) => [
      `${name === "main.mjs" ? "part" : store}/${name}`,
      text,
    ]);
    const folder = inRepository({
      ...Object.fromEntries(installed),
      "part/package.json": json({ dependencies: { p: "0.9.0" } }),
    });
    writeFiles(folder, { "part/package.json": json({ dependencies: { p: "1.0.0" } }), "part/node_modules/.keep": "" });
    symlinkSync(`../../${store}/node_modules/p`, "part/node_modules/p");
    await expect(thenResult("part/main.mjs")).rejects.toThrow("asks for p 0.9.0");
  });

  test("by the settings of a package that a tsconfig extends", async () => {
    const settings = {
      "tsconfig.json": json({ extends: "./base" }),
      "base.json": json({ extends: ["p/tsconfig.json"] }),
    };
    inRepository({
      ...usingP,
      ...settings,
      "node_modules/p/tsconfig.json": "{}",
      "main.ts": "",
      "package-lock.json": locking({ version: "0.9.0" }),
    });
    await expect(thenResult("main.ts")).rejects.toThrow("locks p to version 0.9.0");
  });

  test.each([{ "lib/index.js": "module.exports = 0;" }, {}])(
    "by a copy of a package of the workspace, where it had %j",
    async (old) => {
      const manifest = json({ name: "p", version: "1.0.0" });
      const folder = inRepository({
        ...usingP,
        ...old,
        "lib/package.json": manifest,
        "node_modules/p/package.json": manifest,
      });
      expect(await thenResult()).toBe(1);
      writeFiles(folder, { "lib/index.js": usingP["node_modules/p/index.js"] });
      await expect(thenResult()).rejects.toThrow("has another index.js in its package p");
    },
  );

  test("by a version that a catalog has moved to", async () => {
    const lock = (version) =>
      `catalogs:\n  default:\n    p:\n      version: ${version}\npackages:\n  p@0.9.0:\n  p@1.0.0:\n`;
    writeFiles(inRepository({ ...usingP, "pnpm-lock.yaml": lock("0.9.0") }), { "pnpm-lock.yaml": lock("1.0.0") });
    await expect(thenResult()).rejects.toThrow("lists p otherwise");
  });

  test("by missing a module on NODE_PATH that has since been deleted", async () => {
    const main = `try { exports.result = require("tuning"); } catch { exports.result = 0; }`;
    vi.stubEnv("NODE_PATH", join(inRepository({ "main.cjs": main, "src/tuning.js": "module.exports = 1;" }), "src"));
    rmSync("src/tuning.js");
    expect(await thenAndNow("main.cjs")).toEqual([1, 0]);
  });

  test("by doing without a package that it lists, and that is gone", async () => {
    const main = `try { require("p"); } catch {}`;
    writeFiles(inRepository({ "main.cjs": main, "package.json": json({ dependencies: { p: "1" } }) }), {
      "package.json": "{}",
    });
    await expect(thenResult("main.cjs")).rejects.toThrow("lists p otherwise");
  });

  test("by another prerelease", async () => {
    const lock = (version) => ({ "pnpm-lock.yaml": `packages:\n  p@${version}:\n` });
    const folder = inRepository({
      ...usingP,
      ...lock("1.0.0-alpha"),
      "node_modules/p/package.json": json({ version: "1.0.0-beta" }),
    });
    writeFiles(folder, lock("1.0.0-beta"));
    await expect(thenResult()).rejects.toThrow("locks p to another version");
  });

  const locked = { "package-lock.json": locking({ resolved: "p.tgz", integrity: "sha512-a" }) };
  const manifest = (fields) => ({ "package.json": json(fields) });
  test.each([
    ["an override", manifest({ overrides: { q: { p: "0.9.0" } } }), manifest({ overrides: { q: { p: "1.0.0" } } })],
    ["an alias", manifest({ dependencies: { p: "npm:q@1.0.0" } }), manifest({ dependencies: { p: "1.0.0" } })],
    [
      "another part of the workspace",
      { "b/package.json": json({ dependencies: { p: "0" } }) },
      { "b/package.json": json({ dependencies: { p: "1" } }) },
    ],
    [
      "a digest",
      { "yarn.lock": `${entry("1", "1.0.0").trim()}\n  integrity sha512-a` },
      { "yarn.lock": `${entry("1", "1.0.0").trim()}\n  integrity sha512-b` },
    ],
    ["a new patch", locked, { "patches/p+1.0.0.patch": "+" }],
    [
      "a patch",
      { ...locked, ".yarn/patches/p-npm-1.0.0-ab.patch": "-" },
      { ".yarn/patches/p-npm-1.0.0-ab.patch": "+" },
    ],
    ["an archive", { ...manifest({ dependencies: { p: "file:a/lib.tgz" } }), "a/lib.tgz": "1" }, { "a/lib.tgz": "2" }],
    [
      "an install that was not saved",
      locked,
      { "node_modules/.package-lock.json": locking({ integrity: "sha512-b" }) },
    ],
  ])("by a package whose version stays, though %s has changed", async (_, old, current) => {
    const folder = inRepository({ ...usingP, ...old });
    expect(await thenResult()).toBe(1);
    writeFiles(folder, current);
    await expect(thenResult()).rejects.toThrow("git worktree");
  });

  test.each([locked, manifest({ dependencies: { p: "^1.0.0" } })])(
    "by a fork that npm link put in place of %j",
    async (old) => {
      inRepository({ "main.mjs": usingP["main.mjs"], "node_modules/.keep": "", ...old });
      symlinkSync(folderWith({ "package.json": json({ version: "1.0.0" }), "index.js": "" }), "node_modules/p");
      await expect(thenResult()).rejects.toThrow("today it is a link to another folder");
    },
  );

  test.each([
    [
      "another package",
      { "yarn.lock": entry("1", "1.0.0") },
      { "yarn.lock": `${entry("1", "1.0.0")}"@types/p@2":\n  version "2.0.0"` },
    ],
    ["the range", { "yarn.lock": entry("1", "1.0.0") }, { "yarn.lock": entry("^1.0.0", "1.0.0") }],
    ["its field", manifest({ dependencies: { p: "1", q: "1" } }), manifest({ devDependencies: { p: "1" } })],
    ["nothing but a build", manifest({ dependencies: { p: "1" }, scripts: { prepare: "npm run build" } }), {}],
    ["nothing beside an archive outside", manifest({ dependencies: { p: "file:../p.tgz" } }), {}],
    ["the need for it", manifest({ dependencies: { p: "1" } }), manifest({})],
    [
      "a dependent",
      locked,
      {
        ...manifest({ dependencies: { p: "1" } }),
        "package-lock.json": locking({ resolved: "mirror", integrity: "sha512-a" }),
      },
    ],
  ])("and runs with no warning where only %s has changed", async (_, old, current) => {
    writeFiles(inRepository({ ...usingP, ...old }), current);
    const count = standingWarnings().length;
    expect([await thenResult(), standingWarnings().slice(count)]).toEqual([1, []]);
  });

  test("in silence, where a script that runs on install has changed", async () => {
    const script = { ...manifest({ scripts: { prepare: "node fix.js" } }), "fix.js": "1" };
    writeFiles(inRepository({ ...usingP, ...locked, ...script }), { "fix.js": "2" });
    git(".", "tag", "fixed");
    await thenResult("main.mjs", "fixed");
    expect(standingWarnings().at(-1)).toContain("its own package.json may install otherwise");
  });

  test.each([
    [
      { ...locked, ...manifest({ scripts: { postinstall: "npm run generate" } }) },
      "its own package.json may install otherwise",
    ],
    [
      { ...locked, "node_modules/p/package.json": json({ version: "1.0.0", scripts: { postinstall: "x" } }) },
      "whose install script",
    ],
    [manifest({}), "today's node_modules/p, which it does not list"],
  ])("in silence, where a script may have made a package: %j", async (files, warning) => {
    git(inRepository({ ...usingP, ...files }), "tag", "made");
    await thenResult("main.mjs", "made");
    expect(standingWarnings().at(-1)).toContain(warning);
  });

  test.each([
    ["lost", { "lib/extra.json": "1" }, () => rmSync("lib/extra.json")],
    ["gained", {}, () => writeFiles(".", { "lib/extra.json": "1", "node_modules/p/extra.json": "1" })],
  ])("by a copy of one of its folders that has since %s a file", async (_, old, change) => {
    inRepository({
      ...usingP,
      ...old,
      ...manifest({ dependencies: { p: "file:lib" } }),
      "lib/index.js": usingP["node_modules/p/index.js"],
    });
    expect(await thenResult()).toBe(1);
    change();
    await expect(thenResult()).rejects.toThrow("has another extra.json");
  });

  test("by the current folder, which is its own", async () => {
    const main = `import { relative } from "node:path"; import fs from "node:fs";
      const key = relative(process.cwd(), import.meta.filename); process.chdir("link");
      export const result = [key, fs.readFileSync("data", "utf8")].join();`;
    const folder = inRepository({ "main.mjs": main, "a/data": "old", "b/data": "new" });
    symlinkSync("a", "link");
    commit(folder);
    rmSync("link");
    symlinkSync("b", "link");
    expect(await thenAndNow()).toEqual(["main.mjs,old", "main.mjs,new"]);
  });

  test("by a file of the workspace that an installed package tries, and that is gone", async () => {
    inRepository({
      "lib/package.json": json({ name: "lib" }),
      "lib/tuning.js": "module.exports = 1;",
      "node_modules/p/index.js": `try { module.exports = require("lib/tuning"); } catch { module.exports = 0; }`,
      "main.mjs": usingP["main.mjs"],
    });
    symlinkSync("../lib", "node_modules/lib");
    rmSync("lib/tuning.js");
    expect(await thenAndNow()).toEqual([1, 0]);
  });

  test.each([usingP, { "main.mjs": `await import("p").catch(() => 0);` }])(
    "by a package of its workspace that has no link today: %j",
    async (files) => {
      const workspace = {
        ...manifest({ workspaces: ["lib"] }),
        "lib/package.json": json({ name: "p" }),
        "lib/index.js": "",
      };
      inRepository({ ...files, ...workspace });
      await expect(thenResult()).rejects.toThrow("has the package p in its workspace");
    },
  );

  test("by the links of a work tree that it is nested in", async () => {
    const workspace = {
      ...manifest({ workspaces: ["lib"] }),
      "lib/package.json": json({ name: "p" }),
      "lib/index.js": "",
    };
    const folder = inRepository({ ...workspace, "main.mjs": `import "p";`, "node_modules/.keep": "" });
    symlinkSync("../lib", "node_modules/p");
    git(folder, "worktree", "add", "inner");
    await expect(thenResult("inner/main.mjs")).rejects.toThrow("has the package p in its workspace");
  });

  test("and writes to none", async () => {
    inRepository({ ...usingP, "node_modules/p/index.js": `require("fs").writeFileSync(__dirname + "/cache", "");` });
    await expect(thenResult()).rejects.toThrow("would write to today's node_modules/p/cache");
    expect(existsSync("node_modules/p/cache")).toBe(false);
  });

  const later = (file) => utimesSync(file, new Date(), new Date(Date.now() + 60_000));
  test.each([
    ["was edited", {}, () => later("node_modules/p/index.js"), "written after its package was installed"],
    [
      "gets an unlisted one",
      { "node_modules/p/index.js": `require("q");` },
      () => writeFiles(".", { "node_modules/q/index.js": "" }),
      "node_modules/q, which it does not list",
    ],
    [
      "misses build output",
      { ".gitignore": "node_modules\nbuilt.json", "main.mjs": `await import("./built.json").catch(() => 0);` },
      () => writeFiles(".", { "built.json": "1" }),
      "built.json, which is there today",
    ],
  ])("in silence, where a package %s", async (_, files, change, warning) => {
    inRepository({ ...usingP, ...locked, ...files });
    change();
    await thenResult();
    expect(standingWarnings().at(-1)).toContain(warning);
  });

  test("by a fork that git holds today", async () => {
    const folder = inRepository({ ...usingP, "src/main.mjs": usingP["main.mjs"] });
    writeFiles(folder, { "src/node_modules/p/index.js": "module.exports = 2;" });
    git(folder, "add", "--force", "src");
    expect(await thenAndNow("src/main.mjs")).toEqual([1, 2]);
  });

  test("by .. after a link that has changed", async () => {
    const folder = inRepository({ "a/b/c": "", "a/data": "old", data: "top", "main.mjs": read(`"link/../data"`) });
    symlinkSync("a/b", "link");
    commit(folder);
    writeFiles(folder, { "a/data": "new" });
    expect(await thenAndNow()).toEqual(["old", "new"]);
  });

  test("in silence, where its name is both a tag and a branch", async () => {
    const folder = inRepository({ "main.mjs": "" });
    for (const kind of ["tag", "branch"]) git(folder, kind, "twice");
    await thenResult("main.mjs", "twice");
    expect(standingWarnings().at(-1)).toContain("both a tag and a branch");
  });

  const asks = (call) => {
    const old = { "package-lock.json": locking({ version: "0.9.0" }), "main.cjs": `try { ${call}; } catch {}` };
    writeFiles(inRepository({ ...usingP, ...old }), { "package-lock.json": locking({}) });
    return thenResult("main.cjs");
  };

  test.each([`require("p/gone")`, `require.resolve("p/gone", { paths: ["."] })`, `require("./node_modules/p/gone")`])(
    "by failing at %s in a package that has changed",
    (call) => expect(asks(call)).rejects.toThrow("lists p otherwise"),
  );

  test("in silence, where it lists packages that have changed", async () => {
    await asks(`require("fs").readdirSync("node_modules")`);
    expect(standingWarnings().at(-1)).toContain("among today's packages");
  });

  test("by a git dependency that has no version", async () => {
    const lock = (commit) => ({ "package-lock.json": locking({ version: undefined, resolved: `git+x#${commit}` }) });
    writeFiles(inRepository({ ...usingP, "node_modules/p/package.json": "{}", ...lock("a") }), lock("b"));
    await expect(thenResult()).rejects.toThrow("locks p to git+x#a");
  });

  test("by failing to find the top of its project", async () => {
    inRepository({ "main.cjs": `exports.result = require("fs").existsSync(__dirname + "/.git");` });
    expect(await thenAndNow("main.cjs")).toEqual([true, true]);
  });

  test("in silence, where Node preloads one", async () => {
    inRepository({ "main.mjs": "" });
    vi.stubEnv("NODE_OPTIONS", "--no-warnings --require ./setup.js");
    await thenResult();
    expect(standingWarnings().at(-1)).toContain("today's ./setup.js, which Node preloads");
  });

  const listing = (range) => ({ "package.json": json({ dependencies: { p: range } }) });
  test.each([
    [listing("file:v1"), listing("file:v2"), "asks for p file:v1"],
    [listing("^1.0.0"), listing("^2.0.0"), "asks for p ^1.0.0"],
    [
      { "package-lock.json": locking({}) },
      { "package-lock.json": locking({ link: true }) },
      "locks p to version 1.0.0",
    ],
    [
      { "package-lock.json": json({ packages: { "node_modules/p": { link: true, resolved: "v1" } } }) },
      {},
      "links p to v1",
    ],
    [
      { "package.json": json({ dependencies: { p: "file:v1" }, imports: { "#p": "p" } }), "main.mjs": `import "#p";` },
      {},
      "asks for p file:v1",
    ],
    [{ ...listing("file:v1"), "main.mjs": read(`"node_modules/p/index.js"`) }, {}, "asks for p file:v1"],
    [listing("file:v2"), {}, undefined],
    [listing("^2.0.0"), listing("^2.1.0"), "lists p otherwise"],
  ])("by a link that has come to lead elsewhere: %j, %j", async (old, current, refusal) => {
    const version = (n) => ({
      [`v${n}/package.json`]: json({ name: "p", version: `${n}.0.0` }),
      [`v${n}/index.js`]: `module.exports = ${n};`,
    });
    const folder = inRepository({
      ...version(1),
      ...version(2),
      "main.mjs": usingP["main.mjs"],
      ...old,
      "node_modules/.keep": "",
    });
    symlinkSync("../v2", "node_modules/p");
    writeFiles(folder, current);
    if (refusal) await expect(thenResult()).rejects.toThrow(refusal);
    else expect(await thenResult()).toBe(2);
  });

  test.each([
    `require("module").createRequire(process.cwd() + "/")("#a")`,
    `require(require.resolve("./lib", { paths: ["."] }))`,
  ])("by today's package.json, in %s", async (call) => {
    const settings = (n) => ({
      "package.json": json({ imports: { "#a": `./lib/${n}.js` } }),
      "lib/package.json": json({ main: `${n}.js` }),
    });
    const files = {
      "lib/1.js": "module.exports = 1;",
      "lib/2.js": "module.exports = 2;",
      "main.cjs": `exports.result = ${call};`,
    };
    writeFiles(inRepository({ ...files, ...settings(1) }), settings(2));
    expect(await thenAndNow("main.cjs")).toEqual([1, 2]);
  });

  test("by packages that lie behind a link", async () => {
    const folder = inRepository({ "main.mjs": usingP["main.mjs"], "package-lock.json": locking({ version: "0.9.0" }) });
    symlinkSync(join(folderWith(usingP), "node_modules"), join(folder, "node_modules"));
    await expect(thenResult()).rejects.toThrow("locks p to version 0.9.0");
  });

  test.skipIf(!process.loadEnvFile)("by a file of environment variables", async () => {
    const main = `process.loadEnvFile(); export const result = process.env.AGE; delete process.env.AGE;`;
    writeFiles(inRepository({ "main.mjs": main, ".env": "AGE=old" }), { ".env": "AGE=new" });
    expect(await thenAndNow()).toEqual(["old", "new"]);
  });

  const asking = (range) => json({ dependencies: { p: range } });
  test.each([
    ["yarn.lock", (version) => `p@*:\n  version "${version}"\n\npp@*:\n  version "2.0.0"\n`],
    ["pnpm-lock.yaml", (version) => `packages:\n\n  p@${version}:\n    resolution: {}\n`],
    ["package-lock.json", (version) => json({ dependencies: { p: { version } } }, null, 2)],
    ["npm-shrinkwrap.json", (version) => json({ packages: { "node_modules/p": { version } } })],
    ["package.json", (version) => asking(`^${version}`)],
    ["package.json", (version) => json({ dependencies: { p: version }, overrides: { p: "$p" } })],
    ["package.json", (version) => json({ peerDependencies: { p: version } })],
    ["package.json", (version) => json({ dependencies: { p: "*" }, overrides: { p: version } })],
  ])("by a package that was upgraded in %s", async (file, text) => {
    const folder = inRepository({ "main.mjs": `export { default as result } from "p";`, [file]: text("1.0.0") });
    const install = (version) => ({ "node_modules/p/package.json": json({ version }), [file]: text("2.0.0") });
    writeFiles(folder, { ...install("1.0.0"), "node_modules/p/index.js": "module.exports = 1;" });
    expect(await thenResult()).toBe(1);
    writeFiles(folder, install("2.0.0"));
    await expect(thenResult()).rejects.toThrow("and 2.0.0 is installed");
  });

  test.each([
    [`require("child_process").execSync("git status")`, "execSync of node:child_process"],
    [`fetch("unknown:")`, "fetch"],
    [`require("module")._load(process.cwd() + "/main.cjs")`, "_load of node:module"],
    [`new (require("module").Module)("").load("main.cjs")`, "Module of node:module"],
  ])("by %s, even if the code catches the refusal", async (call, named) => {
    inRepository({ "main.cjs": `require("module").isBuiltin("fs"); try { ${call}; } catch {}` });
    await expect(thenResult("main.cjs")).rejects.toThrow(`calls ${named}`);
  });
});

test("an addon is refused to a revision, and to a second module", async () => {
  inRepository({ "a.node": "", "main.cjs": `try { require("./a.node"); } catch {}` });
  await expect(thenResult("main.cjs")).rejects.toThrow("loads the addon a.node");
  for (const _ of ["first", "second"]) await loadModule("main.cjs");
  expect(withdrawRefusal()).toContain("two modules load the addon a.node");
});

describe("submodules", () => {
  function project() {
    const library = repositoryWith({ "lib.mjs": `export const result = "old";` });
    const folder = inRepository({ "main.mjs": `export * from "./vendor/lib.mjs";` });
    git(folder, "-c", "protocol.file.allow=always", "submodule", "add", "--name", "library", library, "vendor");
    commit(folder);
    writeFiles(folder, { "vendor/lib.mjs": `export const result = "new";` });
    commit(join(folder, "vendor"));
    return folder;
  }

  test("are at the commit that the revision records, and not at their own HEAD", async () => {
    project();
    expect(await thenAndNow()).toEqual(["old", "new"]);
    expect(await thenAndNow("vendor/lib.mjs")).toEqual(["old", "new"]);
    process.chdir("vendor");
    expect(await thenResult("lib.mjs")).toBe("new");
  });

  test("are found after their folder is gone", async () => {
    rmSync(join(project(), "vendor"), { recursive: true });
    expect(await thenResult()).toBe("old");
  });

  test("are named if their commit is not at hand", async () => {
    const folder = project();
    for (const path of ["vendor/.git", ".git/modules"]) rmSync(join(folder, path), { recursive: true });
    await expect(thenResult()).rejects.toThrow("needs a commit of the submodule vendor");
  });
});

describe("the user's repository", () => {
  const files = (text) => ({ "src/main.mjs": `export const result = "${text}";` });

  test("is left as it was, in a hook too", async () => {
    const folder = inRepository(files("old"));
    writeFiles(folder, files("new"));
    git(folder, "add", ".");
    git(folder, "config", "core.splitIndex", "true");
    const state = () => [readFileSync(join(folder, ".git/index")), readdirSync(folder, { recursive: true })];
    const before = state();
    vi.stubEnv("GIT_DIR", ".git").stubEnv("GIT_INDEX_FILE", join(folder, ".git/index"));
    expect(await thenAndNow("src/main.mjs")).toEqual(["old", "new"]);
    process.chdir("src");
    expect(await thenAndNow()).toEqual(["old", "new"]);
    expect(state()).toEqual(before);
  });

  test("may be known through GIT_DIR alone", async () => {
    const gitDir = join(repositoryWith(files("old")), ".git");
    process.chdir(folderWith(files("new")));
    vi.stubEnv("GIT_DIR", gitDir).stubEnv("GIT_WORK_TREE", ".");
    expect(await thenAndNow("src/main.mjs")).toEqual(["old", "new"]);
  });

  test("may lie in a project whose files and packages it imports", async () => {
    const main = `import p from "p"; import a from "../a.js"; export const result = [p, a, typeof module];`;
    const outer = folderWith({
      "node_modules/p/index.js": "module.exports = 1;",
      "package.json": json({ type: "module" }),
      "a.js": "export default 2;",
      "inner/main.js": main,
    });
    process.chdir(join(outer, "inner"));
    git(".", "init");
    commit(".");
    expect(await thenResult("main.js")).toEqual([1, 2, "undefined"]);
  });
});

describe("the checkout is removed", () => {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
  const loader = new URL("../../../src/user-code/loading/load-module.ts", import.meta.url).href;

  test.each([
    ["after an error", "null.x", undefined],
    ["after Ctrl-C", "setInterval(() => {}, 1000)", "SIGINT"],
    ["after a kill", "setInterval(() => {}, 1000)", "SIGKILL"],
  ])("%s", async (_, code, signal) => {
    inRepository({ "main.mjs": `console.log(import.meta.filename); ${code};` });
    const script = `import("${loader}").then(({ loadRevision }) => loadRevision("git:HEAD:main.mjs"))`;
    const env = { ...process.env, WMST_SCRATCH: undefined };
    const child = spawn(process.execPath, ["--import", tsx, "-e", script], {
      env,
      stdio: ["ignore", "pipe", "ignore"],
    });
    const exited = once(child, "exit");
    const [scratch] = /^.*?wmst-\w+/.exec(String(await once(child.stdout, "data")));
    if (signal) {
      expect(existsSync(scratch)).toBe(true);
      child.kill(signal);
    }
    await exited;
    await expect.poll(() => existsSync(scratch), { timeout: 30_000 }).toBe(false);
  });
});
