import { existsSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, writeFiles } from "../../helpers/folder-with.ts";
import { commit, git } from "../../helpers/repository-with.ts";
import { inRepository, json, read, thenAndNow, thenAssumed, thenResult } from "./support.ts";

const ONLY_GITS = "had no files but those in git";
const HAD_PACKAGES = "had today's installed packages";

describe("a revision never runs today's packages", () => {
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
      "base.json": json({ extends: ["q/tsconfig.json"] }),
      "node_modules/q/tsconfig.json": json({ extends: "p/tsconfig.json" }),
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
    [
      "its origin",
      manifest({ dependencies: { p: "1" } }),
      { "node_modules/.package-lock.json": locking({ resolved: "file:../p.tgz" }) },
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
    [
      "its field",
      { ...locked, ...manifest({ dependencies: { p: "1", q: "1" } }) },
      manifest({ devDependencies: { p: "1" } }),
    ],
    ["nothing but a build", manifest({ dependencies: { p: "1" }, scripts: { prepare: "tsc -p tsconfig.json" } }), {}],
    ["nothing beside an archive outside", manifest({ dependencies: { p: "file:../p.tgz" } }), {}],
    ["the need for it", { ...locked, ...manifest({ dependencies: { p: "1" } }) }, manifest({})],
    [
      "a dependent",
      locked,
      {
        ...manifest({ dependencies: { p: "1" } }),
        "package-lock.json": locking({ resolved: "mirror", integrity: "sha512-a" }),
      },
    ],
  ])("and runs where only %s has changed", async (_, old, current) => {
    writeFiles(inRepository({ ...usingP, ...manifest({}), ...old }), current);
    expect([await thenResult(), await thenAssumed()]).toEqual([1, HAD_PACKAGES]);
  });

  test("by a package that a script may have mended otherwise", async () => {
    const script = { ...manifest({ scripts: { prepare: "node fix.js" } }), "fix.js": `mend("node_modules/p")` };
    writeFiles(inRepository({ ...usingP, ...locked, ...script }), { "fix.js": "" });
    await expect(thenResult()).rejects.toThrow("has another fix.js");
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

  test.each([
    ["is unlisted", usingP, HAD_PACKAGES],
    ["is only read", { ...usingP, "main.mjs": read(`"node_modules/p/index.js"`) }, HAD_PACKAGES],
    ["is missing", { "main.mjs": `await import("p").catch(() => 0);` }, HAD_PACKAGES],
    ["is looked for", { "main.mjs": `(await import("fs")).existsSync("node_modules/p");` }, HAD_PACKAGES],
    [
      "lists what was built",
      { ".gitignore": "built.json", "built.json": "1", "main.mjs": `(await import("fs")).readdirSync(".");` },
      ONLY_GITS,
    ],
    [
      "has yet to be built",
      { ".gitignore": "dist/", "main.mjs": `(await import("fs")).existsSync("dist");` },
      ONLY_GITS,
    ],
    ["asks git", { "main.mjs": `(await import("fs")).existsSync(".git/HEAD");` }, ONLY_GITS],
    [
      "may have been built",
      { ".gitignore": "built.json", "built.json": "1", "main.mjs": `await import("./built.json").catch(() => 0);` },
      ONLY_GITS,
    ],
  ])("in silence, where a package %s", async (_, files, assumed) => {
    inRepository(files);
    expect(await thenAssumed()).toBe(assumed);
  });

  test("by a package's data, behind a link of its own", async () => {
    const folder = inRepository({
      ...usingP,
      "main.mjs": read(`"data/index.js"`),
      "package-lock.json": locking({ version: "0.9.0" }),
    });
    symlinkSync("node_modules/p", "data");
    commit(folder);
    await expect(thenResult()).rejects.toThrow("locks p to version 0.9.0");
  });

  test("by a fork that git holds today", async () => {
    const folder = inRepository({ ...usingP, "src/main.mjs": usingP["main.mjs"] });
    writeFiles(folder, { "src/node_modules/p/index.js": "module.exports = 2;" });
    git(folder, "add", "--force", "src");
    expect(await thenAndNow("src/main.mjs")).toEqual([1, 2]);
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

  test("by listing packages that have changed", () =>
    expect(asks(`require("fs").readdirSync("node_modules")`)).rejects.toThrow("among today's packages"));

  test("by a git dependency that has no version", async () => {
    const lock = (commit) => ({ "package-lock.json": locking({ version: undefined, resolved: `git+x#${commit}` }) });
    writeFiles(inRepository({ ...usingP, "node_modules/p/package.json": "{}", ...lock("a") }), lock("b"));
    await expect(thenResult()).rejects.toThrow("locks p to git+x#a");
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

  test("by packages that lie behind a link", async () => {
    const folder = inRepository({ "main.mjs": usingP["main.mjs"], "package-lock.json": locking({ version: "0.9.0" }) });
    symlinkSync(join(folderWith(usingP), "node_modules"), join(folder, "node_modules"));
    await expect(thenResult()).rejects.toThrow("locks p to version 0.9.0");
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
});
