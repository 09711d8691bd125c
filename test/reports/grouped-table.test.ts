import { expect, test } from "vitest";
import { claims } from "../../spec/index.ts";
import { briefScope } from "../../src/reports/brief-scope.ts";
import { SECTION_HEADINGS, sectionOf } from "../../src/reports/paper-sections.ts";
import { formatReports } from "../../src/reports/reports-text.ts";

/** What a passing run would report, with each claim's real scope. */
const reports = claims.map(({ id, source, statement, expected, forAll }) => {
  const settings = { profile: "quick", seed: 1, parallelEdges: "enumerated" };
  const scope = forAll.inputs.enumerate("exhaustive", settings, true).description ?? "samples";
  const verdict = expected === "refuted" ? "refuted" : "exhausted";
  return { id, source, statement, expected, verdict, evidence: [{ engine: "exhaustive", verdict, scope, cases: 9n }] };
});

test("the paper's table has one line for each claim at 100 columns, under its section, and the errata apart", () => {
  const text = formatReports(reports, { isPaper: true });
  const blocks = text.split("\n\n").map((block) => block.split("\n"));
  const groups = blocks.slice(0, SECTION_HEADINGS.length + 1);
  expect(groups.map(([heading]) => heading)).toEqual([...SECTION_HEADINGS, expect.stringMatching(/^Errata/)]);
  const listed = groups.flatMap(([, ...rows]) => rows.map((row) => row.trim().split(" ")[0]));
  expect(listed.toSorted()).toEqual(claims.map(({ id }) => id).sort());
  expect(text.split("\n").filter((line) => line.length > 100)).toEqual([]);
  expect(groups.slice(0, -1).join()).not.toContain("refuted");
  expect(text).toMatch(/^All as expected\.\n\d+ claims/m);
});

test("a surprise takes the assurance away", () => {
  const surprised = reports.with(0, { ...reports[0], verdict: "undecided", reason: "no time", evidence: [] });
  const text = formatReports(surprised, { isPaper: true });
  expect(text).toMatch(/undecided +no time\n/);
  expect(text).not.toContain("All as expected");
});

test("only what is not in the paper stands beyond it", () => {
  for (const { source } of claims) {
    expect(sectionOf(source) === "Beyond the paper", source).toBe(source.includes("not in the paper"));
  }
  expect(["§2, Corollary 2", "Theorems 7, 9", "Definition 1, Theorem 2"].map(sectionOf)).toEqual([
    "§3.2 Lower bounds",
    "§4 Random order",
    "§1, §2 Preliminaries and error measures",
  ]);
});

test.each([
  ["exact sums, n = 2…20; 19 cases", "exact sums, n = 2…20; 19 cases"],
  ["9 graphs ≤ 4 vertices + 17 multigraphs ≤ 4 edges, all orders", "9 graphs ≤ 4 vertices + 17 multigraphs …"],
  ["26 graphs ≤ 5 vertices and 7 edges + 17 multigraphs ≤ 4 edges", "26 graphs ≤ 5 vertices and 7 edges …"],
  ["Algorithm 3 against every strategy, k = 2, ℓ = 1…2; 9 cases", "Algorithm 3 against … k = 2, ℓ = 1…2"],
  ["graph K2,3, all positive real weights, all orders", "graph K2,3 …"],
])("a shortened scope keeps its limits: %s", (scope, brief) => {
  expect(briefScope(scope, 40)).toBe(brief);
});
