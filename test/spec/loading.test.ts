import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { instances } from "../../generators/index.ts";
import { claims } from "../../spec/index.ts";
import { behaviourOf } from "../../spec/loading/behaviour.ts";
import { jobLoader } from "../../spec/loading/job-loader.ts";
import { atMost, claim, eta, eta1, ftp, gftp, opt, Rational } from "../../src/index.ts";
import { parseGraph } from "../../src/problem/graphs/graph-names.ts";
import { standingCaveats } from "../../src/support/caveats.ts";
import { takeImitated } from "../../src/user-code/loading/imitated-programs.ts";
import { loadModule } from "../../src/user-code/loading/load-module.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

describe("the behaviour of a module", () => {
  const bound = (measure) =>
    claim({
      id: "a",
      source: "",
      statement: "",
      forAll: instances(),
      holds: (each) => atMost(opt(each), measure(each)),
    });
  const cutting = (limit) => ({ name: "cut", numbers: true, start: () => (_, weight) => weight < limit });
  const stopping = (at) => ({ name: "stop", start: () => (_, weight) => !weight.eq(Rational.of(at)) });
  const rare = (at) => (instance) => (instance.actual[0].eq(Rational.of(at)) ? eta1 : eta)(instance);

  test("is tried on the numbers in its text", async () => {
    const skipping = (at) => ({ default: { name: "a", numbers: true, start: () => (_, weight) => weight !== at } });
    expect(await behaviourOf(skipping(77_777), [77_777])).not.toEqual(await behaviourOf(skipping(0), [77_777]));
  });

  test.each([
    [
      { parallelEdges: "included" },
      (graph) => new Set(graph.edges.map((ends) => `${ends.toSorted()}`)).size < graph.edges.length,
    ],
    [{ graphs: [parseGraph("C50")] }, (graph) => graph.n === 50],
    [{ weights: [Rational.of(77_777)] }, (_, predicted) => predicted[0] === 77_777],
  ])("is tried on what the job asks for (%#)", async (asked, isOdd) => {
    const answering = (odd) => ({
      default: {
        name: "a",
        numbers: true,
        start:
          (...given) =>
          () =>
            odd && isOdd(...given),
      },
    });
    const differs = async (settings) =>
      !isDeepStrictEqual(
        await behaviourOf(answering(true), [], settings),
        await behaviourOf(answering(false), [], settings),
      );
    expect([await differs({}), await differs(asked)]).toEqual([false, true]);
  });

  test.each([
    ["algorithms", { default: ftp }, { default: { default: ftp } }, { default: gftp }],
    ["those on numbers", { default: cutting(2) }, { default: cutting(2) }, { default: cutting(3) }],
    [
      "those with a threshold that no sample hits",
      { default: stopping(77_777) },
      { default: stopping(77_777) },
      { default: stopping(77_778) },
    ],
    ["claims with one", { a: bound(rare(77_777)) }, { a: bound(rare(77_777)) }, { a: bound(rare(77_778)) }],
    [
      "algorithms beside a claim",
      { default: ftp, a: bound(eta) },
      { a: bound(eta), default: ftp },
      { default: gftp, a: bound(eta) },
    ],
    [
      "measures beside a claim",
      { default: eta, a: bound(eta) },
      { a: bound(eta), default: eta },
      { default: eta1, a: bound(eta) },
    ],
    ["measures", { default: eta }, { default: { name: "a", measure: eta } }, { default: eta1 }],
    ["claims", { a: bound(eta) }, { default: [bound(eta), ...claims] }, { a: bound(eta1) }],
  ])("tells %s apart by what they do", async (_, first, same, other) => {
    const behaviour = await behaviourOf(first);
    expect(await behaviourOf(same)).toEqual(behaviour);
    expect(await behaviourOf(other)).not.toEqual(behaviour);
  });

  test.each([
    ["oops", "throws"],
    ["Cannot find module './late'", null],
  ])("with the error %j is %j", async (message, outcome) => {
    const measure = () => {
      throw new Error(message);
    };
    expect(new Set(Object.values(await behaviourOf({ default: measure })))).toEqual(new Set([outcome]));
  });
});

test.each([
  [{ "a.mjs": "", "main.mjs": `import "./a.mjs";` }, []],
  [{ "main.cjs": `require("wmst"); require("node:path");` }, [["Node"]]],
  [{ "main.cjs": `require("wmst");` }, []],
  [{ "main.cjs": "exports.isMain = !module.parent;" }, [["Node", "Node's require"]]],
  [{ "a.js": "export {};", "main.mjs": `import "./a";` }, [["Node"]]],
  [{ "main.mjs": `import.meta.resolve("./a");` }, [["Node"]]],
  [{ "main.ts": "" }, []],
  [{ "main.ts": "export default typeof module;" }, [["tsx"]]],
  [{ "tsconfig.json": "{}", "main.ts": "" }, [["tsx"]]],
  [{ "main.mjs": `export const later = () => import("./a");` }, [["Node"]]],
  [{ "a.cjs": "", "main.mjs": `import "./a.cjs";` }, [["Node"]]],
  [{ "a.ts": "", "main.mjs": `import "./a.ts";` }, [["Node", "tsx"]]],
  [{ "lib/tsconfig.json": "{}", "lib/a.ts": "", "main.ts": `import "./lib/a.ts";` }, [["tsx"]]],
])("the program %j is compared with %j", async (files, runners) => {
  takeImitated();
  await loadModule(join(folderWith(files), Object.keys(files).at(-1)));
  expect(takeImitated().map((program) => program.runners)).toEqual(runners);
});

test.each([
  ["export default 1;", 0],
  ["globalThis.flag ??= 1;", 2],
])("two plain modules, of which one is %s, need %i comparisons", async (text, count) => {
  takeImitated();
  const folder = folderWith({ "a.mjs": text, "b.mjs": "" });
  for (const name of ["a.mjs", "b.mjs"]) await loadModule(join(folder, name));
  expect(takeImitated()).toHaveLength(count);
});

test("two modules that share what cannot be kept apart are refused", async () => {
  const side = (answer) => `if (process.listenerCount("answer") === 0) process.on("answer", () => ${answer});
    export default { name: "mine", start: () => process.listeners("answer")[0] };`;
  const folder = folderWith({ "a.mjs": side(true), "b.mjs": side(false) });
  const { status, stderr } = await runCli(["diff", join(folder, "a.mjs"), join(folder, "b.mjs")]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("b.mjs, since it is another program")]);
});

test.each([
  [
    (rule) => `process.on("rule", (asked) => { asked.limit = ${rule}; }); const own = {}; process.emit("rule", own);`,
    3,
  ],
  [(rule) => `const own = (process[Symbol.for("rule")] ??= { limit: ${rule} });`, 1],
  [(rule) => `import { Rational as own } from "wmst"; own.limit ??= ${rule};`, 1],
  [(rule) => `import { kruskal as own } from "wmst"; own.limit ??= ${rule};`, 1],
])("nor do two modules pass as the same by what they keep on a shared object: %s", async (keep, status) => {
  const side = (limit) => `import { ftp, gftp } from "wmst"; ${keep(limit)}
    export default { name: "mine", start: (graph, predicted) => (graph.n < own.limit ? ftp : gftp).start(graph, predicted) };`;
  const folder = folderWith({ "a.mjs": side(4), "b.mjs": side(3) });
  const words = ["diff", join(folder, "a.mjs"), join(folder, "b.mjs"), "--graph", "K3", "--engine", "symbolic"];
  expect((await runCli(words)).status).toBe(status);
});

test("a program that tsx runs otherwise is refused, with a case that shows it", async () => {
  const folder = folderWith({
    "way.cjs": "exports.__esModule = true;",
    "main.ts": `import way from "./way.cjs"; export default { name: "mine", start: () => () => way !== undefined };`,
  });
  const job = { source: { algorithm: join(folder, "main.ts") }, ids: [], engines: [], scope: {}, isFirstLoad: true };
  await expect(jobLoader.load(job)).rejects.toThrow(
    /when tsx loads it: on the edges .* accepts \{\} there, and accepts \{0/,
  );
});

test("one that cannot be compared has that in its scope", async () => {
  const folder = folderWith({
    "odds.cjs": "module.exports = 2;",
    "main.cjs": `const odds = require("./odds.cjs");
      module.exports = { name: "mine", start: () => process.exit(odds) };`,
  });
  const job = { source: { algorithm: join(folder, "main.cjs") }, ids: [], engines: [], scope: {}, isFirstLoad: true };
  expect((await jobLoader.load(job)).caveats.assumptions).toEqual([expect.stringContaining("was not finished")]);
});

const caveatsOf = async (files, entry) => {
  const source = { algorithm: join(folderWith(files), entry) };
  return (await jobLoader.load({ source, ids: [], engines: [], scope: {}, isFirstLoad: true })).caveats;
};

test("one of which tsx loads other files is no pass", async () => {
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions: { baseUrl: "." } }),
    "constants.ts": "",
    "main.ts": `import "constants"; export { ftp as default } from "wmst";`,
  };
  expect((await caveatsOf(files, "main.ts")).objection).toMatch(/which also runs .*constants.ts/);
});

test.each([
  ["a source of TypeScript", { "local.ts": "" }, `require("./local")`, "local.ts"],
  ["a folder", { "local/index.js": "" }, `import("./local")`, "index.js"],
  [
    "an alias",
    { "jsconfig.json": JSON.stringify({ compilerOptions: { baseUrl: "." } }), "local.js": "" },
    `require("local")`,
    "local.js",
  ],
])("nor is one that Node lets go on without %s", async (_, files, load, file) => {
  const main = `const attempt = async (load) => { try { await load(); } catch {} }; attempt(() => ${load}); module.exports = require("wmst").ftp;`;
  expect((await caveatsOf({ ...files, "main.cjs": main }, "main.cjs")).objection).toMatch(
    new RegExp(`which does not run .*${file}`),
  );
});

test("but one may use a package that wmst uses too", async () => {
  const main = `import "node:path"; await import(${JSON.stringify(join(import.meta.dirname, "../../node_modules/zod/index.js"))});
    export { ftp as default } from "wmst";`;
  expect(await caveatsOf({ "main.mjs": main }, "main.mjs")).toEqual({ assumptions: [], objection: undefined });
});

test("or have wmst load more of itself", async () => {
  const main = `import { readInstance } from "wmst"; export { ftp as default } from "wmst";
    await readInstance(new URL("a.csv", import.meta.url).pathname); process.title;`;
  const files = { "a.csv": "u,v,predicted,actual\na,b,1,1\n", "main.mjs": main };
  expect(await caveatsOf(files, "main.mjs")).toEqual({ assumptions: [], objection: undefined });
});

test("claims about code on plain numbers are compared on samples alone", async () => {
  const spec = `import "node:path"; import { algorithmClaims } from "wmst/spec";
    export default algorithmClaims({ name: "mine", numbers: true, start: () => (_, weight) => weight > 1 })[0];`;
  const source = { specs: [join(folderWith({ "a.mjs": spec }), "a.mjs")] };
  const { claims, caveats } = await jobLoader.load({ source, ids: [], engines: [], scope: {}, isFirstLoad: true });
  expect([claims.length, caveats.assumptions]).toEqual([1, []]);
});

test("a load that Node would fail at during a run is in the scope", async () => {
  const main = `export default { name: "mine", start: () => () => require("./yes.cjs") };`;
  const { assumptions } = await caveatsOf({ "yes.cjs": "module.exports = true;", "main.mjs": main }, "main.mjs");
  expect(assumptions).toEqual([expect.stringContaining("Node cannot load all that its runs ask for")]);
});

test("a second tsconfig excuses a difference only if it changes the code", async () => {
  const files = (target) => ({
    "tsconfig.json": JSON.stringify({ compilerOptions: { target: "ES2022" } }),
    "lib/tsconfig.json": JSON.stringify({ compilerOptions: { target } }),
    "lib/part.ts": "export class Part { field; }",
    "way.cjs": "exports.__esModule = true;",
    "main.ts": `import way from "./way.cjs"; import "./lib/part";
      export default { name: "mine", start: () => () => way !== undefined };`,
  });
  await expect(caveatsOf(files("ES2022"), "main.ts")).rejects.toThrow("another program when tsx loads it");
  expect((await caveatsOf(files("ES2020"), "main.ts")).assumptions).toEqual([expect.stringContaining("only one of")]);
  expect(standingCaveats().assumptions).toContainEqual(
    expect.stringMatching(/part.ts is compiled by .*lib.tsconfig.json/),
  );
});

test.each(["module.parent", "require.main"])(
  "one whose %s is otherwise when it is required is refused",
  async (asked) => {
    const main = `const isDemo = !${asked}; module.exports = { name: "mine", start: () => () => isDemo };`;
    await expect(caveatsOf({ "main.cjs": main }, "main.cjs")).rejects.toThrow("when Node's require loads it");
  },
);

test("work that an import does not await is in the scope of each command", async () => {
  const main = `import { ftp } from "wmst"; let isRight = false; setTimeout(() => { isRight = true; }, 20);
    export default { name: "mine", start: (...given) => (isRight ? ftp.start(...given) : () => false) };`;
  const mine = join(folderWith({ "main.mjs": main }), "main.mjs");
  for (const words of [["verify", "valid-tree", "--profile", "quick"], ["worst"]]) {
    const { stdout } = await runCli([...words, "--algorithm", mine, "--graph", "K2", "--json"]);
    expect(stdout).toContain(`callers wait for the work that ${mine} starts at import`);
  }
});
