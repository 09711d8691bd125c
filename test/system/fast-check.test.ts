import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { __version } from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = join(import.meta.dirname, "../..");

const PROGRAM = `
import * as fc from "fast-check";
import { check, claim, fact, Rational } from "wmst";
import { arbitraryGraph, arbitraryInstance, arbitraryOrder, arbitraryWeights, drawnFrom, instances } from "wmst/generators";

async function least<Drawn>(arbitrary: fc.Arbitrary<Drawn>, holds: (value: Drawn) => boolean, examples: [Drawn][] = []) {
  let failed: Drawn | undefined;
  const property = fc.property(arbitrary, (value: Drawn) => holds(value) || ((failed = value), false));
  try {
    await fc.assert(property, { seed: 1, examples });
  } catch (error) {
    if (!String(error).includes("Property failed")) throw error;
  }
  return failed;
}
const isTree = ({ n, edges }: { n: number; edges: readonly unknown[] }) => edges.length < n;
const mixed = fc.record({ order: arbitraryOrder(4), graphs: fc.array(fc.oneof(arbitraryGraph()), { minLength: 1 }) });
const chained = arbitraryGraph().chain((graph) => fc.tuple(fc.constant(graph), arbitraryWeights(graph.edges.length)));
const edge = fc.integer({ min: 1, max: 9 }).map((weight) => ({
  graph: { n: 2, edges: [[0, 1] as const] },
  predicted: [Rational.ONE],
  actual: [Rational.of(weight)],
  order: [0],
}));
const forAll = instances(drawnFrom(edge, { description: "one edge" }));
const holds = ({ graph }: { graph: { n: number } }) => fact(graph.n === 2, "there are two vertices");
const [report] = await check(claim({ id: "own", source: "a test", statement: "n = 2", forAll, holds }));

console.log(JSON.stringify({
  version: fc.__version[0],
  vertices: (await least(arbitraryInstance().map(({ graph }) => graph), isTree))?.n,
  example: await least(arbitraryOrder(4), (order) => order[0] !== 3, [[[3, 2, 1, 0]]]),
  mixed: (await least(mixed, ({ graphs }) => graphs.every(isTree)))?.graphs.map(({ n }) => n),
  chained: (await least(chained, ([graph]) => isTree(graph)))?.[0].n,
  own: report?.verdict,
}));
`;

describe.each(["4", "5"])("beside a project's own fast-check %s", (version) => {
  const cwd = mkdtempSync(join(tmpdir(), "wmst-fast-check-"));
  // Version 5 needs Node 22, which npm has as a package.
  const ownNode = version === "5" && Number.parseInt(process.versions.node, 10) < 22;
  const nodePackage = `node-${process.platform}-${process.arch}`;
  const node = ownNode ? join(cwd, "node_modules", nodePackage, "bin/node") : process.execPath;
  const run = (command, ...words) => spawnSync(command, words, { cwd, encoding: "utf8" });

  beforeAll(() => {
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    // Within one major version, npm would give the project and wmst one copy.
    const packages = [
      `fast-check@${version === __version[0] ? __version : version}`,
      ...(ownNode ? [`${nodePackage}@22`] : []),
    ];
    execFileSync("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", "--silent", ...packages], { cwd });
    symlinkSync(root, join(cwd, "node_modules/wmst"));
  });
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));

  test("the arbitraries have its types, combine with its own, and shrink", () => {
    writeFileSync(join(cwd, "program.ts"), PROGRAM);
    const flags = ["--strict", "--module", "nodenext", "--target", "esnext", "--skipLibCheck"];
    expect(run(join(root, "node_modules/.bin/tsc"), "program.ts", ...flags)).toMatchObject({ status: 0, stdout: "" });
    const { stdout, stderr } = run(node, "program.js");
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual({
      version,
      vertices: 3,
      example: [3, 0, 1, 2],
      mixed: [3],
      chained: 3,
      own: "sampled",
    });
  });

  test("the manual's examples run", () => {
    const page = readFileSync(join(root, "docs/claim-language.md"), "utf8");
    const examples = Array.from(page.matchAll(/^```js\n(.*?)\n```/gms), ([, code]) => code);
    const relevant = examples.filter((code) => code.includes("arbitraryInstance"));
    expect(relevant.length).toBeGreaterThan(1);
    for (const code of relevant) {
      writeFileSync(join(cwd, "example.js"), code);
      expect(run(node, "example.js"), code).toMatchObject({ status: 0, stderr: "" });
    }
  });
});
