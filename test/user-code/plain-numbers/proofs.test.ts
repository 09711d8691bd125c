import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { algorithmClaims } from "../../../spec/index.ts";
import { check } from "../../../src/index.ts";
import { parseGraph6 } from "../../../src/problem/graphs/graph6.ts";
import { floatsLike, isFloat } from "../../../src/problem/numbers/floats.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { automatonOf } from "../../../src/user-code/automata/automata.ts";
import { Refusal } from "../../../src/user-code/copying/refusal.ts";
import { rewrittenCopyOf } from "../../../src/user-code/guard/rewritten-copies.ts";
import { loadAlgorithm } from "../../../src/user-code/loading/load-algorithm.ts";
import { loadModule } from "../../../src/user-code/loading/load-module.ts";
import { observedFiles } from "../../../src/user-code/observed-files.ts";
import { folderWith } from "../../helpers/folder-with.ts";

/** A triangle with a fourth edge, in one labelling. */
const SMALL = { engines: ["symbolic"], graphs: ["Cx"] };
const PATH = { ...SMALL, graphs: ["Ch"] };

async function reportOn(path, id = "consistency", as = undefined) {
  const claims = algorithmClaims(await loadAlgorithm(path), { as });
  const [report] = await check(
    claims.filter((claim) => claim.id === id),
    SMALL,
  );
  return report;
}

const reportOnFiles = (files, ...rest) => reportOn(join(folderWith(files), Object.keys(files)[0]), ...rest);

const prim = ({ none = "Infinity", isBetter = "p[e] < best", head = "" } = {}) => `${head}
export default { name: "prim", numbers: true, start({ n, edges }, p) {
  const inside = new Set([0]), tree = new Set();
  for (let step = 1; step < n; step++) {
    let best = ${none}, pick;
    for (const [e, [u, v]] of edges.entries()) {
      if (inside.has(u) !== inside.has(v) && ${isBetter}) [best, pick] = [p[e], e];
    }
    tree.add(pick);
    for (const vertex of edges[pick] ?? []) inside.add(vertex);
  }
  return (edge) => tree.has(edge);
} };`;

test.each(["kruskal-package.mjs", "heap-package.mjs"])("%s is proved to be FtP", async (file) => {
  const { verdict, evidence } = await reportOn(join(import.meta.dirname, "modules", file), "conformance", "ftp");
  expect(verdict).toBe("proved");
  expect(evidence[0].scope).not.toContain("round");
});

test("a class that compares its weights as numbers is proved to be GFtP", async () => {
  const report = await reportOn(join(import.meta.dirname, "modules", "plain-gftp.mjs"), "conformance", "gftp");
  expect(report.verdict).toBe("proved");
});

test.each([
  ["a tolerance of 1e-12", { isBetter: "p[e] < best - 1e-12" }],
  ["1e18 as infinity", { none: "1e18" }],
  ["a ratio that is off by a tenth", { isBetter: "p[e] * 1.1 < best" }],
])("%s is refuted, on weights that floats hold", async (_, change) => {
  const { verdict, counterexample } = await reportOnFiles({ "mine.js": prim(change) });
  expect(verdict).toBe("refuted");
  expect([...counterexample.instance.predicted, ...counterexample.instance.actual].every(isFloat)).toBe(true);
});

test("a variable that only the rewritten copy reads is noted", async () => {
  const text = `export default { name: "mine", numbers: true, start: () => () => !process.env.WMST_TEST_RARE };`;
  const { exports } = await loadModule(join(folderWith({ "mine.js": text }), "mine.js"));
  rewrittenCopyOf(exports.default)().definition.start()();
  expect(Object.keys(observedFiles())).toContain("variable $WMST_TEST_RARE");
});

test("the scope says so if the proof rests on arithmetic", async () => {
  const { verdict, evidence } = await reportOnFiles({ "mine.js": prim({ isBetter: "p[e] / 3 < best / 3" }) });
  expect([verdict, evidence[0].scope]).toEqual(["proved", expect.stringContaining("floats could round")]);
});

describe("the rewritten copy is the same program", () => {
  test.each([
    [
      "with a file that sets another up",
      {
        "mine.js": prim({ head: `import { s } from "./s.js"; import "./set.cjs";`, isBetter: "p[e] < best - s.gap" }),
        "s.js": "export const s = { gap: 0 };",
        "set.cjs": `require("./s.js").s.gap = Number(require("fs").readFileSync(__dirname + "/gap", "utf8"));`,
        gap: "1e-12",
      },
      "refuted",
    ],
    [
      "with lists from JSON and from wmst, and a late require",
      {
        "mine.js": prim({
          head: `import data from "./data.json"; import { EdgeSet, treePath } from "wmst"; import assert from "assert";
            import { createRequire } from "module"; const load = createRequire(import.meta.url);
            const path = () => treePath({ n: 2, edges: [[0, 1], [0, 1]] }, EdgeSet.of([0]), 1);`,
          isBetter: `(assert(p[e] > 0), load("./less.cjs")(Math.max(...data.map(() => p[e])), path().map(() => best)[0]))`,
        }),
        "data.json": "[1]",
        "less.cjs": "module.exports = (a, b) => a < b;",
      },
      "proved",
    ],
    [
      "with an error and a buffer from Node",
      {
        "mine.js": prim({
          head: `import { createRequire } from "module"; let gap = 0; class Mine extends Error {}
            try { createRequire(import.meta.url)("./local.js"); } catch (error) {
              if (error instanceof Error && !(error instanceof Mine) && Buffer.from("a") instanceof Uint8Array) gap = 2 ** -40;
            }`,
          isBetter: "p[e] < best - gap",
        }),
      },
      "refuted",
    ],
    [
      "or not proved, with Node's own buffer",
      { "mine.js": prim({ head: "new Float64Array(Buffer.alloc(8).buffer);" }) },
      "undecided",
    ],
    [
      "or with a Set for Node",
      { "mine.js": prim({ head: `import { types } from "util"; types.isSet(new Set());` }) },
      "undecided",
    ],
    [
      "with state that outlives a run",
      { "mine.js": prim({ head: "let runs = 0;", none: "(runs++, Infinity)" }) },
      "proved",
    ],
  ])("%s", async (_, files, verdict) => {
    expect(await reportOnFiles(files)).toMatchObject({ verdict });
  });

  test("for an algorithm that a file of claims hands to wmst", async () => {
    const folder = folderWith({
      "claims.js": `import { algorithmClaims } from "wmst/spec"; import good from "./good.js"; import bad from "./bad.js";
        export const claims = [good, bad].map((mine) => algorithmClaims(mine)[1]);`,
      "good.js": prim(),
      "bad.js": prim({ none: "1e18" }),
    });
    const { claims } = (await loadModule(join(folder, "claims.js"))).exports;
    for (const [index, verdict] of ["proved", "refuted"].entries()) {
      expect(await check([claims[index]], SMALL)).toMatchObject([{ verdict }]);
    }
  });
});

test.each([
  [
    { "mine.ts": prim({ head: "type Unused = 1;\n\n", isBetter: "(p[e] as number) <\n Math.floor(best)" }) },
    /rounding.* \(mine\.ts:10\)$/,
  ],
  [
    {
      "mine.js": prim({ head: `import less from "less";`, isBetter: "less(p[e], best)" }),
      "node_modules/less/index.js": "module.exports = (a, b) => {\n  try { a | 0; } catch {}\n  return a < b; };",
    },
    /\(node_modules\/less\/index\.js:2, from mine\.js:7\)$/,
  ],
  [
    { "mine.js": prim({ head: `import util from "util";`, isBetter: "!util.isDeepStrictEqual([p[e]], [best])" }) },
    /handing a weight to Node or to wmst \(mine\.js:7\)$/,
  ],
  [{ "mine.js": prim({ head: "await 1;" }) }, /mine\.js:1:1: Top-level await/],
  [{ "mine.js": prim({ head: `import "./a.js?2";` }), "a.js": "" }, /second instance/],
  [{ "mine.js": prim({ head: "const $wmst = 1;" }) }, /has a name like \$wmst/],
])("what cannot be modelled is undecided, and named: %#", async (files, reason) => {
  expect(await reportOnFiles(files)).toMatchObject({ verdict: "undecided", reason: expect.stringMatching(reason) });
});

test("a change to the input on a path that no sample takes is refuted", async () => {
  const report = await reportOnFiles({ "mine.js": prim({ none: "(p[0] === 1234.5 && p.reverse(), Infinity)" }) });
  expect(report.counterexample.violation.fault).toContain("changed its input");
});

test("only the symbolic engine runs the rewritten copy", async () => {
  const head = "const probe = (a) => a < a; const isRewritten = String(probe).length > 14;";
  const algorithm = await loadAlgorithm(
    join(folderWith({ "mine.js": prim({ head, none: "isRewritten ? 0 : Infinity" }) }), "mine.js"),
  );
  const [claim] = algorithmClaims(algorithm);
  const [{ evidence }] = await check([claim], { graphs: ["Cx"], profile: "quick" });
  expect(evidence.map(({ verdict }) => verdict)).toEqual(["sampled", "exhausted", "undecided"]);
});

test("floats like some weights keep their ties, and begin with the nearest", () => {
  const weights = [Rational.of(1, 3), Rational.of(1, 3), Rational.of(2, 3), Rational.of(10n ** 30n)];
  const lists = [...floatsLike(weights)];
  expect(lists.length).toBeGreaterThan(10);
  for (const [a, b, ...rest] of lists) expect([a.eq(b), [a, ...rest].every(isFloat)]).toEqual([true, true]);
  expect(floatsLike(weights.slice(0, 3)).next().value.join()).toBe("0.25,0.25,0.5");
});

describe("runs merge", () => {
  const merges = async (path) =>
    !(automatonOf(await loadAlgorithm(path), parseGraph6("Cx"), { isProof: true }) instanceof Refusal);

  test.each(["plain-gftp.mjs", "kruskal-package.mjs"])("for %s", async (file) => {
    expect(await merges(join(import.meta.dirname, "modules", file))).toBe(true);
  });

  test.each([
    ["a Map's entries", "[...new Map([[e, p[e]]])][0].includes(best, 1)"],
    ["a constant list", "ONE.map(() => p[e]).includes(best)"],
    ["a Set", "new Set([p[e]]).has(best) && new Set() instanceof Set"],
  ])("and still see ties through %s", async (_, isTie) => {
    const files = {
      "mine.js": prim({ head: "const ONE = [1];", isBetter: `(${isTie} && best > 1e9 ? (step = n, 0) : p[e] < best)` }),
    };
    expect(await merges(join(folderWith(files), "mine.js"))).toBe(true);
    expect(await reportOnFiles(files, "valid-tree")).toMatchObject({ verdict: "refuted" });
  });

  test("unless they differ in a number that they keep", async () => {
    const mine = `import ftp from "./prim.js"; export default { name: "mine", numbers: true, start(graph, p) {
      const decide = ftp.start(graph, p); let last = 0, before = 0;
      return (edge, weight) => { const isOdd = last - before === 777.5 && weight === 1; [before, last] = [last, weight];
        return decide(edge) || isOdd; };
    } };`;
    const files = { "mine.js": mine, "prim.js": prim() };
    expect(await merges(join(folderWith(files), "mine.js"))).toBe(true);
    expect(await reportOnFiles(files, "valid-tree")).toMatchObject({ verdict: "refuted" });
  });
});

describe.each([
  ["merged", ""],
  ["replayed", "runs++; this.set = EdgeSet.of(this.tree);"],
])("a claim about the fields of a class, %s", (_, more) => {
  test("is proved, unless it reads a weight from them", async () => {
    const folder = folderWith({
      "claims.js": `import { claim, EdgeSet, fact } from "wmst"; import { statesOf } from "wmst/generators";
        import Gftp from ${JSON.stringify(new URL("modules/plain-gftp.mjs", import.meta.url))};
        let runs = 0;
        class Mine extends Gftp { constructor(graph, predicted) { super(graph, predicted); ${more} } }
        const about = (id, test) => claim({ id, source: "", statement: id, forAll: statesOf(Mine), holds: (moment) => fact(test(moment), id) });
        export const size = about("size", ({ fields, instance }) => (fields.set ?? fields.tree).size === instance.graph.n - 1);
        export const reads = about("reads", ({ fields }) => { try { return fields.predicted[0] !== -1; } catch { return true; } });
        export const lists = about("lists", ({ fields }) => Object.values(fields).flat().every((item) => item !== 7.001));`,
    });
    const { size, reads, lists } = (await loadModule(join(folder, "claims.js"))).exports;
    expect(await check([size], PATH)).toMatchObject([{ verdict: "proved" }]);
    for (const reader of [reads, lists]) {
      expect(await check([reader], PATH)).toMatchObject([
        { verdict: "undecided", reason: expect.stringContaining('"predicted"') },
      ]);
    }
  });
});

describe("a proof is about the program that Node loaded", () => {
  const limited = (head) => ({ "main.mjs": prim({ head, none: "limit ?? 1e9" }) });
  test.each([
    ["a variable that it sets later", limited(`const limit = process.env.LIMIT && Infinity; process.env.LIMIT = "1";`)],
    [
      "a field of CommonJS that Node does not find",
      {
        ...limited(`import * as all from "./a.cjs"; const { limit } = all;`),
        "a.cjs": `exports["limit".trim()] = Infinity;`,
      },
    ],
    [
      "a name that two modules export",
      {
        ...limited(`import * as all from "./all.mjs"; const { limit } = all;`),
        "all.mjs": `export * from "./a.mjs"; export * from "./b.mjs";`,
        "a.mjs": "export const limit = Infinity;",
        "b.mjs": "export const limit = 1;",
      },
    ],
    [
      "a file that it writes",
      limited(`import fs from "node:fs"; const mark = import.meta.dirname + "/mark";
        const limit = fs.existsSync(mark) ? Infinity : undefined; fs.writeFileSync(mark, "");`),
    ],
  ])("whatever a second load makes of %s", async (_, files) => {
    expect((await reportOnFiles(files, "valid-tree")).verdict).toBe("refuted");
  });
});

test("code that sorts computed weights is soon left to be replayed", async () => {
  const text = `export default { name: "sorting", numbers: true, start(_, predicted) {
    const guesses = [...predicted];
    const sorted = () => [...guesses.keys()].sort((a, b) => guesses[a] - guesses[b]);
    let order = sorted();
    return (edge, weight) => { guesses[edge] = weight / 2; order = sorted(); return order[0] === edge; };
  } };`;
  const algorithm = await loadAlgorithm(join(folderWith({ "mine.mjs": text }), "mine.mjs"));
  expect(automatonOf(algorithm, parseGraph6("Cx"), { isProof: true }).message).toContain("compares computed weights");
});
