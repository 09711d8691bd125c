import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { instances, outcomesOf } from "../../generators/index.ts";
import { conjectureClaim } from "../../spec/conjecture.ts";
import { algorithmClaims, claims } from "../../spec/index.ts";
import { settingsFor } from "../../src/claims/parallel-edges.ts";
import { randomEngine } from "../../src/engines/random-engine.ts";
import { replay } from "../../src/engines/walk.ts";
import { check, claim, fact, gftp } from "../../src/index.ts";
import { rejectCautious, rejectCommitted, rejectEager } from "../../src/problem/algorithms/rejecting.ts";
import { hasParallelEdges } from "../../src/problem/graphs/bundles.ts";
import { toGraph6 } from "../../src/problem/graphs/graph6.ts";
import { formatReports } from "../../src/reports/reports-text.ts";
import { hunt } from "../../src/search/hunt/hunt.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";
import { assumingSimpleGraphs, int8Indices, refuse, rejecting } from "../zoo/rejecting.js";

const about = (algorithm, id = "upper-bound") => algorithmClaims(algorithm).find((each) => each.id === id);
const paper = (id) => claims.find((each) => each.id === id);
const ours = (forAll, holds) => claim({ id: "ours", source: "test", statement: "it holds", forAll, holds });
const isSimple = ours(instances(), ({ graph }) => fact(!hasParallelEdges(graph), "the graph is simple"));
const json = async (words) => JSON.parse((await runCli([...words.split(" "), "--json"])).stdout);

/** The default random engine's first failure, and the unit that found it. Shrinking a lift would take seconds. */
function firstFailure(tested, settings = {}) {
  const all = settingsFor(tested, { profile: "default", seed: 1, hardInstances: false, ...settings });
  for (const unit of randomEngine.plan([tested], all).units) {
    const [{ failure }] = unit.run().findings;
    if (failure) return { unit: unit.name, ...replay(tested, failure) };
  }
}

describe("a lead", () => {
  test.each([
    ["reject-eager", rejectEager],
    ["reject-committed", rejectCommitted],
    ["a module that throws on parallel edges", assumingSimpleGraphs(rejecting({ steps: 1 }), refuse)],
  ])("refutes OPT + 2η for %s on a simple graph", (_, algorithm) => {
    const { unit, instance, violation } = firstFailure(about(algorithm));
    expect([unit.split(" ")[0], hasParallelEdges(instance.graph), violation.fault]).toEqual([
      "multigraphs",
      false,
      undefined,
    ]);
  });

  test("is not found for reject-cautious", async () => {
    const [report] = await check(about(rejectCautious), { engines: ["random"], samples: 60 });
    expect([report.verdict, report.notes, report.evidence[0].cases]).toEqual(["sampled", undefined, 60n]);
  });

  test.each([
    ["a claim about simple graphs", isSimple],
    ["code that throws", about(assumingSimpleGraphs(rejecting({ steps: 0 }), refuse), "valid-tree")],
  ])("that cannot be lifted is only a note, for %s", async (_, tested) => {
    const reports = await check(tested, { profile: "quick", engines: ["random"] });
    expect(reports[0].verdict).toBe("sampled");
    expect(formatReports(reports)).toContain(`note: ${tested.id} fails with parallel edges`);
    const [flagged] = await check(tested, { profile: "quick", parallelEdges: true });
    expect(flagged.counterexample.instance.graph.edges).toHaveLength(2);
    expect(flagged.notes).toBeUndefined();
  });

  test("is not lifted past --max-vertices", async () => {
    const [report] = await check(about(rejectEager), { engines: ["random"], maxVertices: 4, samples: 24 });
    expect([report.verdict, report.notes?.length]).toEqual(["sampled", 1]);
  });

  test("does no harm to a claim whose own code throws on parallel edges", async () => {
    const named = ours(instances(), ({ graph }) => fact(toGraph6(graph) !== "", "it has a name"));
    const [report] = await check(named, { profile: "quick" });
    expect([report.verdict, report.notes]).toEqual(["proved", undefined]);
  });

  test("is not looked for with parallelEdges: false", async () => {
    const [report] = await check(isSimple, { profile: "quick", parallelEdges: false });
    expect([report.verdict, report.notes]).toEqual(["proved", undefined]);
  });

  test.each([
    [undefined, 5],
    [true, 2],
  ])("refutes a bound on the mean in a hunt, with parallelEdges: %s", async (parallelEdges, vertices) => {
    const found = new AbortController();
    const onProgress = (_, worst) => worst && found.abort();
    const options = { profile: "default", seed: 1, parallelEdges, signal: found.signal, onProgress };
    const { graph } = (await hunt(conjectureClaim("E[reject-cautious] <= opt + eta"), options)).counterexample.instance;
    expect([graph.n, hasParallelEdges(graph)]).toEqual([vertices, parallelEdges === true]);
  });

  test("that a hunt cannot lift is a note", async () => {
    const report = await hunt(isSimple, { profile: "quick", seed: 1, maxVertices: 3 });
    expect([report.verdict, report.notes?.length]).toEqual(["proved", 1]);
  });
});

describe("the samples", () => {
  const plain = { parallelEdges: "none" };

  test.each(["gftp <= opt + 1.999*eta", "E[gftp] <= opt + 0.999*eta"])("refute %s", (text) => {
    expect(firstFailure(conjectureClaim(text), plain).violation.sides).toBeDefined();
  });

  test("reach a fault that needs 129 edges", () => {
    expect(firstFailure(about(int8Indices, "valid-tree"), plain).instance.order.length).toBeGreaterThan(128);
  });

  test("include the known hard instances, unless those are switched off", () => {
    expect(firstFailure(about(rejectCommitted), { ...plain, hardInstances: undefined }).instance.graph.n).toBe(13);
    expect(firstFailure(about(rejectCommitted), plain)).toBeUndefined();
  });

  test.each([
    [{ maxVertices: 5 }, false],
    [{ maxVertices: 5, parallelEdges: "included" }, true],
  ])("keep to the limits of %j", (settings, withParallelEdges) => {
    const graphs = [];
    const collecting = ours(outcomesOf(gftp), ({ instance }) => fact(graphs.push(instance.graph) > 0, "seen"));
    randomEngine.plan([collecting], { profile: "default", seed: 1, ...settings }).units[0].run();
    expect([Math.max(...graphs.map(({ n }) => n)), graphs.some(hasParallelEdges)]).toEqual([5, withParallelEdges]);
  });
});

describe("the scope", () => {
  const scopes = async (tested, options) =>
    (await check(tested, { engines: ["symbolic"], ...options })).map(({ evidence }) => evidence[0].scope.split(",")[0]);

  test("of the paper's claims has multigraphs to 5 edges, and that of a changed copy has none", async () => {
    const original = paper("eta-bounds-trees");
    const copy = { ...original, id: "copy", holds: (subject) => original.holds(subject) };
    expect(await scopes([original, copy])).toEqual([
      "9 graphs ≤ 4 vertices + 31 multigraphs ≤ 5 edges",
      "9 graphs ≤ 4 vertices",
    ]);
    expect(await scopes(original, { parallelEdges: false })).toEqual(["9 graphs ≤ 4 vertices"]);
    expect(await scopes(original, { maxVertices: 2 })).toEqual([
      "1 graph ≤ 2 vertices + 4 multigraphs ≤ 2 vertices and 5 edges",
    ]);
  });

  test("of the paper's grid stops at 4 edges, unless parallel edges are asked for", async () => {
    const options = { engines: ["exhaustive"], maxVertices: 2 };
    const [usual] = await scopes(paper("eta-bounds-trees"), options);
    const [asked] = await scopes(paper("eta-bounds-trees"), { ...options, parallelEdges: true });
    expect([usual, asked].map((scope) => scope.slice(-7))).toEqual(["4 edges", "5 edges"]);
  });

  test("of an erratum has none, since the paper is about simple graphs", () => {
    const errata = claims.filter(({ expected }) => expected === "refuted");
    const uses = errata.map((erratum) => settingsFor(erratum, { profile: "default", seed: 1 }).parallelEdges);
    expect(new Set(uses)).toEqual(new Set(["none"]));
  });

  test("has the same cases with and without the symmetries of parallel edges", async () => {
    const options = { engines: ["exhaustive"], graphs: ["0-1,0-1,0-1", "0-1,0-1,1-2,1-2"], weights: [1, 2] };
    const tested = paper("gftp-upper-bound");
    const reports = await check([tested, { ...tested, id: "labelled", ignoresLabels: false }], options);
    expect(reports.map(({ evidence }) => evidence[0].cases)).toEqual(Array(2).fill(BigInt(2 ** 6 * 6 + 2 ** 8 * 24)));
  });

  test("is stored with a certificate, and a released one keeps its own", async () => {
    const folder = folderWith();
    await runCli(["verify", "gftp-upper-bound", "--profile", "quick", "--certificates", folder]);
    expect(JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8")).groups[0].files).toHaveLength(6);
    const checked = async (path) => (await json(`check-proof ${path} --jobs 1`)).claims[0];
    const [fresh, released] = [
      await checked(folder),
      await checked(join(import.meta.dirname, "../engines/certificates/version-1")),
    ];
    expect([fresh.verdict, released.verdict]).toEqual(["proved", "proved"]);
    expect([fresh, released].map(({ evidence }) => evidence[0].scope.includes("multigraphs"))).toEqual([true, false]);
  });
});

describe("--parallel-edges", () => {
  test("lets verify refute reject-eager on four edges", async () => {
    const { claims } = await json(
      "verify upper-bound --algorithm reject-eager --engine symbolic --parallel-edges --jobs 1",
    );
    expect(claims[0].counterexample.edges).toHaveLength(4);
  });

  test("lets diff tell two algorithms apart on two vertices", async () => {
    const verdict = async (flag) => (await json(`diff ftp gftp --max-vertices 2 --profile quick ${flag}`)).verdict;
    expect([await verdict("--parallel-edges"), await verdict("--no-parallel-edges")]).toEqual(["refuted", "vacuous"]);
  });

  test("gives worst a table of bundles, whose names it reads back", async () => {
    const { graphs } = await json("worst --algorithm ftp --max-vertices 2 --parallel-edges");
    expect(graphs.map(({ ratio }) => ratio)).toEqual(["0", "2", "2", "2", "2"]);
    expect((await json(`worst --algorithm reject-cautious --random-order --graph ${graphs[2].graph}`)).ratio).toBe(
      "7/6",
    );
  });

  test.each(["verify", "worst --algorithm ftp"])("is refused by %s beside simple graphs alone", async (command) => {
    const { status, stderr } = await runCli(`${command} --graph Bw --parallel-edges`.split(" "));
    expect([status, stderr]).toEqual([2, expect.stringContaining("only the given graphs are checked")]);
  });
});
