import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { standingCaveats } from "../../../src/support/caveats.ts";
import { withdrawRefusal } from "../../../src/user-code/git/refusal.ts";
import { loadModule } from "../../../src/user-code/loading/load-module.ts";
import { folderWith, writeFiles } from "../../helpers/folder-with.ts";
import { commit, git, repositoryWith } from "../../helpers/repository-with.ts";
import { runCli } from "../../helpers/run-cli.ts";
import { inRepository, json, read, thenAndNow, thenAssumed, thenResult } from "./support.ts";

describe("a revision never runs today's files", () => {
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

  test.each(["node_modules/.cache/a", "node_modules/.memo", "node_modules/memo.json"])(
    "by a cache such as %s",
    async (cache) => {
      const main = `import { existsSync } from "node:fs"; export const result = existsSync("${cache}");`;
      inRepository({ "main.mjs": main, [cache]: "" });
      expect(await thenAndNow()).toEqual([false, true]);
    },
  );

  test("by missing a module on NODE_PATH that has since been deleted", async () => {
    const main = `try { exports.result = require("tuning"); } catch { exports.result = 0; }`;
    vi.stubEnv("NODE_PATH", join(inRepository({ "main.cjs": main, "src/tuning.js": "module.exports = 1;" }), "src"));
    rmSync("src/tuning.js");
    expect(await thenAndNow("main.cjs")).toEqual([1, 0]);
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
    expect(standingCaveats().warnings.at(-1)).toContain("both a tag and a branch");
  });

  test("by failing to find the top of its project", async () => {
    inRepository({ "main.cjs": `exports.result = require("fs").existsSync(__dirname + "/.git");` });
    expect(await thenAndNow("main.cjs")).toEqual([true, true]);
  });

  test("in silence, where Node preloads one", async () => {
    inRepository({ "main.mjs": "" });
    vi.stubEnv("NODE_OPTIONS", "--no-warnings --require ./setup.js");
    expect(await thenAssumed()).toContain("today's ./setup.js, which Node preloads");
  });

  test("by a preloaded file that has changed", async () => {
    writeFiles(inRepository({ "main.mjs": "", "setup.js": "1" }), { "setup.js": "2" });
    vi.stubEnv("NODE_OPTIONS", "--require ./setup.js");
    await expect(thenResult()).rejects.toThrow("has another ./setup.js than Node has preloaded");
  });

  test.each([(file) => `import ${json(file)};`, (file) => read(json(file))])(
    "in silence, where it takes a file from outside of the repository: %s",
    async (main) => {
      inRepository({ "main.mjs": main(join(folderWith({ "a.mjs": "" }), "a.mjs")) });
      expect(await thenAssumed()).toBe("had today's files outside the repository");
    },
  );

  test("and nothing is assumed where it keeps to its own", async () => {
    inRepository({ "main.mjs": `import "./a.mjs"; import "wmst"; ${read(`"data"`)}`, "a.mjs": "", data: "" });
    expect(await thenAssumed()).toBe("");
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

  test.skipIf(!process.loadEnvFile)("by a file of environment variables", async () => {
    const main = `process.loadEnvFile(); export const result = process.env.AGE; delete process.env.AGE;`;
    writeFiles(inRepository({ "main.mjs": main, ".env": "AGE=old" }), { ".env": "AGE=new" });
    expect(await thenAndNow()).toEqual(["old", "new"]);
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

  test("have the .git by which code finds their top", async () => {
    const folder = project();
    writeFiles(folder, { "top.cjs": `exports.result = require("fs").existsSync("vendor/.git");` });
    commit(folder);
    expect(await thenAndNow("top.cjs")).toEqual([true, true]);
  });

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

test.each([
  ["", false],
  ["process.env.FAST;", true],
])("a revision that runs %j has today's variables in its scope: %s", async (code, isAssumed) => {
  inRepository({ "main.mjs": `${code} export { ftp as default } from "wmst";` });
  const { status, stdout } = await runCli(["diff", "git:HEAD:main.mjs", "ftp", "--graph", "K3", "--json"]);
  expect([status, stdout.includes("HEAD had today's environment variables")]).toEqual([0, isAssumed]);
});
