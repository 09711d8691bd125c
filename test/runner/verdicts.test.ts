import { describe, expect, test } from "vitest";
import { exitStatusOf } from "../../cli/job/print-result.ts";
import { check, fact } from "../../src/index.ts";
import { parseGraph6 } from "../../src/problem/graphs/graph6.ts";
import { runJob } from "../../src/runner/run-job.ts";
import { AlgorithmFault, Undecided } from "../../src/support/errors.ts";
import { caseOn, fewEdges, SMALL, scriptedEngine, someClaim, TRIANGLE } from "./fixtures.ts";

async function run(claims, engines, bail) {
  const load = async () => ({ claims, engines, settings: { profile: "quick", seed: 1 } });
  return (await runJob({ source: {}, engines: [] }, { load }, { bail })).reports;
}
const verdictsOf = (report) => [report.verdict, ...report.evidence.map(({ verdict }) => verdict)];
const failure = caseOn(TRIANGLE);
const throwing = (error) => () => {
  throw error;
};

describe("a claim's verdict", () => {
  const sampled = scriptedEngine("random", [{}, {}]);

  test.each([
    ["is the strongest that was reached", [{ cases: 5n }], ["proved", "sampled", "proved"], 0],
    [
      "passes over an engine with one undecided unit",
      [{}, { undecided: "budget" }, {}],
      ["sampled", "sampled", "undecided"],
      0,
    ],
    [
      "passes over an engine that gave up",
      [{ run: throwing(new Undecided("budget")) }],
      ["sampled", "sampled", "undecided"],
      0,
    ],
    ["passes over an engine with no case", [{ cases: 0n }], ["sampled", "sampled", "vacuous"], 0],
    ["passes over an engine with no unit", [], ["sampled", "sampled", "vacuous"], 0],
    [
      "is undecided after an exception",
      [{ run: throwing(new Error("bug")) }],
      ["undecided", "sampled", "undecided"],
      3,
    ],
    [
      "is undecided after a stray fault",
      [{ run: throwing(new AlgorithmFault("x")) }],
      ["undecided", "sampled", "undecided"],
      3,
    ],
    ["is undecided if a failure does not replay", [{ failure }], ["undecided", "sampled", "undecided"], 3],
  ])("%s", async (_, script, verdicts, status) => {
    const reports = await run([someClaim("true")], [sampled, scriptedEngine("symbolic", script)]);
    expect(verdictsOf(reports[0])).toEqual(verdicts);
    expect(exitStatusOf(reports)).toBe(status);
  });

  test("is refuted by a weak engine though a strong one passes, and the case is shrunk", async () => {
    const finder = scriptedEngine("random", [{ failure: caseOn(parseGraph6("D~{")) }]);
    const [report] = await run([fewEdges()], [finder, scriptedEngine("symbolic", [{}])]);
    expect(verdictsOf(report)).toEqual(["refuted", "refuted", "proved"]);
    expect(report.counterexample.instance.graph.edges).toHaveLength(3);
    expect(report.counterexample.instance.actual.map(String)).toEqual(["1", "1", "1"]);
  });

  test("takes the smallest counterexample of all engines", async () => {
    const { forAll } = fewEdges();
    const unshrinkable = fewEdges("few", { forAll: { ...forAll, inputs: { ...forAll.inputs, simpler: () => [] } } });
    const finders = [
      ["random", "C~"],
      ["exhaustive", "Bw"],
      ["symbolic", "Cr"],
    ].map(([name, graph]) => scriptedEngine(name, [{ failure: caseOn(parseGraph6(graph)) }]));
    expect((await run([unshrinkable], finders))[0].counterexample.instance.graph.n).toBe(3);
  });

  test("is undecided if replaying a failure throws", async () => {
    const [report] = await run(
      [someClaim("x", { holds: throwing(new Error("oops")) })],
      [scriptedEngine("random", [{ failure }])],
    );
    expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining("oops") });
  });

  test("needs each witness from some engine", async () => {
    const claims = [someClaim("x", { witnesses: { a: () => true, b: () => true } })];
    const seeing = (name, witness) => scriptedEngine(name, [{ witnessed: [witness] }]);
    expect((await run(claims, [seeing("random", "a"), seeing("symbolic", "b")]))[0].verdict).toBe("proved");
    const [report] = await run(claims, [seeing("random", "a"), seeing("symbolic", "a")]);
    expect(verdictsOf(report)).toEqual(["vacuous", "vacuous", "vacuous"]);
    expect(report.reason).toBe("never seen: b");
  });

  test("is undecided where no engine applies", async () => {
    const [report] = await run([someClaim("x")], [{ name: "symbolic", plan: () => ({ inapplicable: "no weights" }) }]);
    expect(report).toMatchObject({ verdict: "undecided", evidence: [], reason: expect.stringContaining("no weights") });
  });

  test.each([
    ["throws", { holds: throwing(new Error("oops")) }, "oops"],
    ["returns a boolean", { holds: () => true }, "must return a formula"],
    ["has a witness that throws", { witnesses: { w: throwing(new Error("oops")) } }, "oops"],
  ])("is undecided if its code %s, and the rest of its group goes on", async (_, overrides, reason) => {
    const reports = await check(
      [someClaim("fine", { witnesses: { w: () => true } }), someClaim("broken", overrides), fewEdges()],
      SMALL,
    );
    expect(reports.map(({ verdict }) => verdict)).toEqual(["exhausted", "undecided", "refuted"]);
    expect(reports[1].reason).toContain(reason);
  });
});

test.each([
  ["is refuted", fewEdges().holds, 0],
  ["holds", () => fact(true, "so"), 3],
  ["meets a fault instead", throwing(new AlgorithmFault("it threw")), 1],
])("an erratum that %s sets the exit status", async (_, holds, status) => {
  expect(exitStatusOf(await check(someClaim("erratum", { holds, expected: "refuted" }), SMALL))).toBe(status);
});

describe("after a refutation", () => {
  const long = { effort: 1e9 };

  test("the rest of that plan and the long units of the others are skipped", async () => {
    const ran = [];
    const engines = [
      scriptedEngine("exhaustive", [{}, {}, long], ran),
      scriptedEngine("symbolic", [{ failure }, {}], ran),
    ];
    const [report] = await run([fewEdges()], engines);
    expect(ran).toEqual(["exhaustive 0", "exhaustive 1", "symbolic 0"]);
    expect(report.evidence[0]).toMatchObject({ verdict: "undecided", reason: "stopped after 2 of 3 units" });
  });

  test.each([
    [false, "exhausted"],
    [true, "undecided"],
  ])("with bail %s, another claim is %s", async (bail, verdict) => {
    const engine = {
      name: "exhaustive",
      plan: (group) => scriptedEngine("exhaustive", group[0].id === "other" ? [{}, long] : [{ failure }]).plan(group),
    };
    const reports = await run([fewEdges(), someClaim("other", { ignoresLabels: false })], [engine], bail);
    expect(reports.map((report) => report.verdict)).toEqual(["refuted", verdict]);
  });
});

test("a hopeless job is refused before any unit runs", async () => {
  const ran = [];
  const engine = scriptedEngine("exhaustive", [{ effort: 3e12 }, { effort: 3e12 }], ran);
  await expect(run([someClaim("x")], [engine])).rejects.toThrow(/70 days.*2 shards/);
  expect(ran).toEqual([]);
});
