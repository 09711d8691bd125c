import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { algorithmClaims } from "../../dist/spec/index.js";
import { check } from "../../dist/src/runner/check.js";
import { loadAlgorithm } from "../../dist/src/user-code/loading/load-algorithm.js";
import { FAULTY } from "../zoo/faulty.ts";

test("the zoo has at least 20 faulty algorithms", () => {
  expect(new Set(FAULTY.map(({ name }) => name)).size).toBeGreaterThanOrEqual(20);
});

describe.each(FAULTY)("an algorithm that $name", ({ algorithm, as, claim: id, vertices }) => {
  const claim = algorithmClaims(algorithm, { as }).filter((each) => each.id === id);

  test(`fails ${id} on ${vertices} vertices`, async () => {
    const [report] = await check(claim, { bail: true });
    expect(report.verdict).toBe("refuted");
    expect(report.counterexample.instance.graph.n).toBe(vertices);
  });

  if (vertices === 2) return;

  // On 2 vertices nothing is ever rejected, so a claim that does not fail may be vacuous there.
  test("and on no fewer", async () => {
    const engines = { 3: ["exhaustive", "symbolic"], 4: ["symbolic"], 5: ["exhaustive"] }[vertices];
    const [{ verdict }] = await check(claim, { engines, weights: [1, 2], maxVertices: vertices - 1 });
    expect(verdict).toMatch({ 3: /proved|exhausted|vacuous/, 4: /proved/, 5: /exhausted/ }[vertices]);
  });
});

describe.each([
  ["prim.ts", "proved"],
  ["treeless.js", "proved"],
  ["floats.mjs", "proved"],
  ["numbers-class.js", "proved"],
])("the correct algorithm %s", (file, best) => {
  const load = () => loadAlgorithm(fileURLToPath(new URL(`../zoo/correct/${file}`, import.meta.url)));

  test(`is ${best} on the triangle and the 4-cycle, and passes the samples`, async () => {
    const claims = algorithmClaims(await load(), { as: "gftp" });
    const small = await check(claims, { graphs: ["Bw", "Cr"], weights: [1, 2], samples: 1 });
    expect(small.find(({ id }) => id === "conformance").verdict).toBe(best);
    const reports = [...small, ...(await check(claims, { engines: ["random"] }))];
    expect(reports.filter(({ verdict }) => !/proved|exhausted|sampled/.test(verdict))).toEqual([]);
  });
});
