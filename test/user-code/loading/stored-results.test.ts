import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Checkpoint } from "../../../src/runner/checkpoint.ts";
import { withdrawRefusal } from "../../../src/user-code/git/refusal.ts";
import { THROWN_LATE } from "../../../src/user-code/isolation/timers.ts";
import { loadModule, loadRevision } from "../../../src/user-code/loading/load-module.ts";
import { differencesIn, observedFiles, stalenessTest } from "../../../src/user-code/observed-files.ts";
import { folderWith, writeFiles } from "../../helpers/folder-with.ts";
import { commit, repositoryWith } from "../../helpers/repository-with.ts";
import { runCli } from "../../helpers/run-cli.ts";

const json = JSON.stringify;
const start = process.cwd();
const run = (line) => runCli(line.split(" "));

const lastObserved = () => Object.entries(observedFiles()).findLast(([key]) => !key.startsWith("own"));
const isUnchanged = (files) => stalenessTest()(files) === undefined;

afterEach(() => process.chdir(start));

describe("a fingerprint", () => {
  const files = {
    "package.json": json({ imports: { "#a": "./1.js", "#b": "./2.js" } }),
    "tsconfig.json": "{}",
    "1.js": "export default 1;\n",
    "2.js": "export default 2;\n",
    "computed.cjs": "// nothing\n",
    "node_modules/p/index.js": `require("./inner");\n`,
    "node_modules/p/inner.js": "",
    "main.ts": `import a from "#a";\nimport b from "#b";\nimport "p";\nawait import(import.meta.dirname + "/computed.cjs");
      export default a - b;`,
  };
  const sourceWith = async (changes) =>
    (await loadModule(join(folderWith({ ...files, ...changes }), "main.ts"))).source;

  test.each([
    ["a file that a computed import loads", { "computed.cjs": "1;" }],
    ["a package", { "node_modules/p/inner.js": "1;" }],
    ["where each import leads", { "package.json": json({ imports: { "#a": "./2.js", "#b": "./1.js" } }) }],
    [
      "the type of its package",
      { "package.json": json({ type: "module", imports: { "#a": "./1.js", "#b": "./2.js" } }) },
    ],
    ["the tsconfig", { "tsconfig.json": json({ compilerOptions: { target: "ES2020" } }) }],
  ])("covers %s", async (_, changes) => {
    expect(await sourceWith(changes)).not.toBe(await sourceWith({}));
  });

  test("covers which of two versions of a package each file gets", async () => {
    const installed = (top, nested, below) => ({
      "main.ts": `import "p"; import "a"; import "b";`,
      "node_modules/a/index.js": `require("p");`,
      "node_modules/b/index.js": `require("p");`,
      "node_modules/p/index.js": top,
      [`node_modules/${below}/node_modules/p/index.js`]: nested,
    });
    expect(await sourceWith(installed("1;", "2;", "a"))).not.toBe(await sourceWith(installed("2;", "1;", "b")));
  });

  test("covers whether two files share a package", async () => {
    const shared = {
      "main.ts": `import "p"; import "a";`,
      "node_modules/a/index.js": `require("p");`,
      "node_modules/p/index.js": "",
    };
    expect(await sourceWith({ ...shared, "node_modules/a/node_modules/p/index.js": "" })).not.toBe(
      await sourceWith(shared),
    );
  });

  test("covers where import.meta.resolve leads", async () => {
    const sourceFor = async (target) => {
      const folder = folderWith({ "main.mjs": `import.meta.resolve("./link");`, a: "", b: "" });
      symlinkSync(target, join(folder, "link"));
      return (await loadModule(join(folder, "main.mjs"))).source;
    };
    expect(await sourceFor("a")).not.toBe(await sourceFor("b"));
  });

  test("ignores line ends, and files that are not loaded", async () => {
    const windows = Object.entries(files).map(([name, text]) => [name, text.replaceAll("\n", "\r\n")]);
    expect(await sourceWith({ ...Object.fromEntries(windows), "unused.js": "" })).toBe(await sourceWith({}));
  });

  test("of a revision is that of the same files on disk", async () => {
    const main = join(repositoryWith({ ...files, ".gitignore": "node_modules" }), "main.ts");
    expect((await loadRevision(`git:HEAD:${main}`)).source).toBe((await loadModule(main)).source);
  });

  test("of a program ignores its line ends too", async () => {
    const { sourceOfCommand } = await import("../../../src/user-code/exec/exec-algorithm.ts");
    const [unix, windows, other] = ["a\n", "a\r\n", "b\n"].map((text) => {
      process.chdir(folderWith({ "mine.py": text }));
      return sourceOfCommand("python3 mine.py");
    });
    expect([windows === unix, other === unix]).toEqual([true, false]);
  });
});

describe("what code reads after its fingerprint was taken", () => {
  test.each([
    ["a file that it loads then", `require("./la" + "te")`],
    ["a file's size", `require("fs").statSync("late.js").size`],
    ["whether a folder could be made", `require("fs").mkdirSync("lock")`],
    ["the mode of an open file", `require("fs").fstatSync(1)`],
    ["a handle", `require("fs").promises.open("late.js").then((handle) => handle.close())`],
    ["the right to read a file", `require("fs").accessSync("late.js", 4)`],
    ["another current folder", `process.chdir(".")`],
    ["the home folder", `require("os").homedir()`],
    ["where a link leads", `require("fs").realpathSync("late.js")`],
  ])("keeps a unit out of any later run: %s", async (_, read) => {
    process.chdir(folderWith({ "main.cjs": `exports.late = () => ${read};`, "late.js": "" }));
    const { exports } = await loadModule("main.cjs");
    const before = observedFiles() ?? {};
    exports.late();
    const observed = Object.fromEntries(Object.entries(observedFiles()).filter(([key]) => !(key in before)));
    const [outcome, checkpoint] = [{ plan: 0, unit: 0, results: [] }, new Checkpoint("saved", "job", "code")];
    checkpoint.save(outcome);
    expect(checkpoint.load(outcome)).toEqual(outcome);
    checkpoint.save({ ...outcome, observed });
    expect(checkpoint.load(outcome)).toBeUndefined();
  });

  test("is in the scope after merge if it cannot be compared", async () => {
    const mine = `import { execSync } from "node:child_process"; execSync("git --version"); export { ftp as default } from "wmst";`;
    process.chdir(folderWith({ "mine.mjs": mine }));
    for (const shard of [1, 2]) {
      const { stdout } = await run(
        `verify valid-tree --algorithm mine.mjs --graph C3 --profile quick --json --shard ${shard}/2`,
      );
      writeFiles(".", { [`${shard}.json`]: stdout });
    }
    expect((await run("merge 1.json 2.json --json")).stdout).toContain(
      "all shards got the same from node:child_process",
    );
  });

  test("keeps a checkpoint from the same code in another folder, and its shards apart", {
    timeout: 90_000,
  }, async () => {
    const mine = `import { readFileSync } from "node:fs"; import { ftp } from "wmst";
      const isRight = readFileSync(new URL("data", import.meta.url), "utf8") === "right";
      export default { name: "mine", start: (graph, predicted) => (isRight ? ftp.start(graph, predicted) : () => true) };`;
    process.chdir(folderWith({ "a/mine.mjs": mine, "a/data": "right", "b/mine.mjs": mine, "b/data": "wrong" }));
    const verify = (folder, shard) =>
      run(
        `verify valid-tree --algorithm ${folder}/mine.mjs --graph C3 --engine exhaustive --checkpoint saved --json --shard ${shard}`,
      );
    const [a, b] = [await verify("a", "1/1"), await verify("b", "1/1")].map(({ stdout }) => JSON.parse(stdout));
    expect([a, b].map(({ claims }) => claims[0].verdict)).toEqual(["undecided", "refuted"]);
    expect(differencesIn([a, b].map(({ shard }) => shard.outcomes[0].observed)).files[0]).toBe("data");
  });

  test("is dropped from a checkpoint after an error that any unit may have caused", () => {
    const checkpoint = new Checkpoint(folderWith(), "job", "code");
    const outcomes = [[], [{ broken: `a worker died: ${THROWN_LATE}` }], []].map((results, unit) => ({
      plan: 0,
      unit,
      results,
    }));
    for (const outcome of outcomes) checkpoint.save(outcome);
    expect(outcomes.flatMap((outcome) => checkpoint.load(outcome) ?? [])).toEqual([]);
  });

  test("includes which files a module read as it loaded", async () => {
    const main = `require("fs").readFileSync(__filename + ".txt");`;
    process.chdir(folderWith({ "a.cjs": main, "a.cjs.txt": "1", "b.cjs": main, "b.cjs.txt": "2" }));
    for (const name of ["a.cjs", "b.cjs"]) await loadModule(name);
    const read = Object.entries(observedFiles()).filter(([key]) => key.endsWith("reads as it loads"));
    expect(read.at(-1)[1]).not.toBe(read.at(-2)[1]);
  });

  test("includes the time zone, which the scope names if the shards differ in it", async () => {
    process.chdir(folderWith({ "mine.mjs": `export { ftp as default } from "wmst";` }));
    for (const [index, zone] of ["UTC", "Asia/Tokyo"].entries()) {
      vi.stubEnv("TZ", zone);
      const words = `verify valid-tree --algorithm mine.mjs --graph C3 --profile quick --json --shard ${index + 1}/2`;
      writeFiles(".", { [`${index}.json`]: (await run(words).finally(vi.unstubAllEnvs)).stdout });
    }
    expect((await run("merge 0.json 1.json --json")).stdout).toContain("the time zone, in which the shards differ");
  });

  const merged = async (files, prepare) => {
    const [folder, shards] = [folderWith(files), []];
    for (const shard of [1, 2]) {
      prepare(shard, folder);
      const words = `verify valid-tree --algorithm mine.cjs --graph P3 --graph C3 --engine exhaustive --weights 1 --jobs 1 --json --shard ${shard}/2`;
      shards.push(
        join(folderWith({ "shard.json": (await run(words).finally(vi.unstubAllEnvs)).stdout }), "shard.json"),
      );
    }
    return runCli(["merge", ...shards, "--json"]);
  };

  test("includes the folder, for code that asks for it", { timeout: 90_000 }, async () => {
    const mine = `process.cwd(); module.exports = require("wmst").ftp;`;
    const { stdout } = await merged({ "1/mine.cjs": mine, "2/mine.cjs": mine }, (shard, folder) =>
      process.chdir(join(folder, `${shard}`)),
    );
    expect(stdout).toContain("the folder of module 1, in which the shards differ");
  });

  test.each([
    ["MINE_MODE", "different versions of $MINE_MODE"],
    ["OTHER_MODE", "the list of environment variables, in which the shards differ"],
  ])("includes %s, which a package's list has in one shard only", { timeout: 90_000 }, async (name, message) => {
    const files = {
      "node_modules/settings.js": `for (const name of Object.keys(process.env)) if (/^MINE_/.test(name)) process.env[name];`,
      "mine.cjs": `require("settings"); module.exports = require("wmst").ftp;`,
    };
    const { stdout, stderr } = await merged(files, (shard, folder) => {
      process.chdir(folder);
      if (shard === 1) vi.stubEnv(name, "dense");
    });
    expect(stdout + stderr).toContain(message);
  });

  test("is no difference in shards that have only a digest of a package's list", () => {
    const stored = { "variable $**": "0123456789abcdef".repeat(4), "variable $MODE": "1" };
    expect(differencesIn([stored, stored])).toEqual({ files: [], machines: [] });
  });

  test("is compared between shards", () => {
    expect(differencesIn([{ "code a": "1" }, undefined, { "code a": "1", "content b": "2" }]).files[0]).toBeUndefined();
    expect(differencesIn([{ "content b c": "1" }, {}, { "content b c": "2" }]).files[0]).toBe("b c");
  });

  test.each([
    ["a data file", `fs.readFileSync("data")`, { data: "2" }],
    ["a file that is opened to be read and added to", `fs.closeSync(fs.openSync("both", "a+"))`, { both: "2" }],
    ["a file that was not there", `fs.existsSync("extra")`, { extra: "" }],
    ["a folder's names", `fs.readdirSync(".")`, { extra: "" }],
  ])("is noted: %s", async (_, read, change) => {
    process.chdir(
      folderWith({
        "main.cjs": `const fs = require("fs"); fs.writeFileSync("log", ""); ${read};`,
        data: "1",
        both: "",
      }),
    );
    await loadModule("main.cjs");
    const [key, state] = lastObserved();
    writeFiles(".", { log: "no matter" });
    expect(isUnchanged({ [key]: state })).toBe(true);
    writeFiles(".", change);
    expect(isUnchanged({ [key]: state })).toBe(false);
  });

  test("is noted for each copy of a package", async () => {
    const copy = (folder, data) => ({
      [`${folder}/tuning/index.js`]: `require("fs").readFileSync(__dirname + "/data");`,
      [`${folder}/tuning/data`]: data,
    });
    const nested = "node_modules/heap/node_modules";
    const files = {
      "main.cjs": `require("tuning"); require("heap");`,
      "node_modules/heap/index.js": `require("tuning");`,
    };
    process.chdir(folderWith({ ...files, ...copy("node_modules", "1"), ...copy(nested, "2") }));
    await loadModule("main.cjs");
    const seen = Object.fromEntries([lastObserved()]);
    expect(isUnchanged(seen)).toBe(true);
    writeFiles(".", copy(nested, "1"));
    expect(isUnchanged(seen)).toBe(false);
  });

  test("is noted in a revision, by what its name stands for", async () => {
    process.chdir(repositoryWith({ "main.cjs": `require("fs").readFileSync("data");`, data: "1" }));
    await loadRevision("git:HEAD:main.cjs");
    const seen = { "revision HEAD": observedFiles()["revision HEAD"] };
    writeFiles(".", { data: "2" });
    expect(isUnchanged(seen)).toBe(true);
    commit(".");
    expect(isUnchanged(seen)).toBe(false);
  });

  test.each([
    ["main.mjs", "process.env.NAME"],
    ["main.mjs", `import { env } from "node:process"; const { NAME } = env`],
    ["main.cjs", `"NAME" in process.env`],
    ["main.cjs", `process.env.hasOwnProperty("NAME")`],
    ["main.cjs", `require("vm").runInNewContext("env.NAME", { env: process.env })`],
    ["main.cjs", `delete require.cache[__filename]; process.env.NAME`],
    ["main.cjs", `require("vm").runInThisContext("process.env.NAME", { filename: "/settings.js" })`],
    ["main.cjs", `Error.stackTraceLimit = 0; process.env.NAME; Error.stackTraceLimit = 10`],
    ["main.cjs", `require("settings")`],
    ["main.cjs", `require("asks")`],
    ["main.cjs", `new Function("variables", "return variables.NAME")(process.env)`],
  ])("is noted for an environment variable, in %s: %s", async (main, read) => {
    const name = `WMST_TEST_${Object.keys(observedFiles() ?? {}).length}`;
    const code = (text) => text.replace("NAME", name);
    await loadModule(
      join(
        folderWith({
          [main]: code(read),
          "node_modules/settings.js": code("process.env.NAME"),
          "node_modules/asks.js": code(`Object.hasOwn(process.env, "NAME")`),
        }),
        main,
      ),
    );
    const seen = Object.fromEntries(Object.entries(observedFiles()).filter(([key]) => key.includes(name)));
    expect(isUnchanged(seen)).toBe(true);
    process.env[name] = "1";
    expect(isUnchanged(seen)).toBe(false);
    delete process.env[name];
  });

  test.each([
    ["code copies them all", "exports.settings = { SIGN: 1, ...process.env };", "variable $*"],
    ["Node lists them for the code", "new URLSearchParams(process.env);", "variable $*"],
    ["a package lists them", `require("settings");`, "variable $**"],
  ])("is noted for a variable that is not set, where %s", async (_, main, key) => {
    await loadModule(
      join(folderWith({ "main.cjs": main, "node_modules/settings.js": "Object.keys(process.env);" }), "main.cjs"),
    );
    const seen = { [key]: observedFiles()[key] };
    expect(isUnchanged(seen)).toBe(true);
    process.env.SIGN = "-1";
    expect(isUnchanged(seen)).toBe(false);
    delete process.env.SIGN;
  });

  test("counts as changed if it came from another program", async () => {
    await loadModule(
      join(folderWith({ "main.cjs": `require("child_process").execSync("git --version");` }), "main.cjs"),
    );
    expect(isUnchanged(Object.fromEntries([lastObserved()]))).toBe(false);
  });

  test("is the revision's own where wmst reads it, and is refused where promisify would hide a program", async () => {
    const main = `import { readInstance } from "wmst"; import { promisify } from "node:util"; import { exec } from "node:child_process";
      export const read = () => readInstance("true.csv", { predictedFile: "predicted.csv" });
      export const call = () => promisify(exec)("git --version");`;
    const edge = (weight) => `u,v,weight\na,b,${weight}\n`;
    process.chdir(repositoryWith({ "main.mjs": main, "true.csv": edge(1), "predicted.csv": edge(2) }));
    writeFiles(".", { "true.csv": edge(3), "predicted.csv": edge(4) });
    const { exports } = await loadRevision("git:HEAD:main.mjs");
    const { actual, predicted } = (await exports.read()).instance;
    expect(`${[actual, predicted]}`).toBe("1,2");
    expect(exports.call).toThrow("calls exec of node:child_process");
    withdrawRefusal();
  });
});

test("a certificate about a revision is found from the command's folder", async () => {
  const mine = `import { ftp } from "wmst"; export default { name: "mine", start: ftp.start };`;
  process.chdir(repositoryWith({ "mine.mjs": mine }));
  await run("verify valid-tree --algorithm git:HEAD:mine.mjs --graph K3 --engine symbolic --certificates proofs");
  expect(await run("check-proof proofs")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 proved") });
});

describe("what the first release stored about a user's modules", () => {
  /** By name: mine.ts and plan.ts, claims.js and greedy.cjs, and all that version 0.1.0 wrote about them. */
  const stored = JSON.parse(gunzipSync(readFileSync(join(import.meta.dirname, "version-1.json.gz"))));
  const inCopy = () => process.chdir(folderWith(stored));

  test("a certificate is accepted", async () => {
    inCopy();
    const accepted = { status: 0, stdout: expect.stringContaining("2 proved") };
    expect(await run("check-proof algorithm-proofs")).toMatchObject(accepted);
  });

  test("shards merge", async () => {
    inCopy();
    const { status, stdout } = await run("merge shard-1.json shard-2.json --json");
    expect([status, JSON.parse(stdout).claims[0].verdict]).toEqual([0, "proved"]);
  });
});
