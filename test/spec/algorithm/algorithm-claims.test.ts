import { describe, expect, test } from "vitest";
import { algorithmClaims } from "../../../spec/index.ts";
import { ftp, gftp } from "../../../src/index.ts";
import { check } from "../../../src/runner/check.ts";
import { InputError } from "../../../src/support/errors.ts";
import floats from "../../zoo/correct/floats.mjs";
import { FAULTY } from "../../zoo/faulty.ts";
import { gftpWith } from "../../zoo/parts.ts";

const SMALL = { profile: "quick", engines: ["random", "symbolic"], samples: 10 };
const ADVERSARIES = ["no-competitive-without-predictions", "eta2-unbounded", "general-lower-bound"];
const ids = (claims) => claims.map(({ id }) => id);
const idsWith = (verdicts, reports) => ids(reports.filter(({ verdict }) => verdicts.includes(verdict)));
const failures = (reports) => idsWith(["refuted", "vacuous", "undecided"], reports);
const mine = { name: "mine", ...gftpWith({}) };

test("any algorithm gets the invariants and the adversaries", () => {
  expect(ids(algorithmClaims(mine))).toEqual(["valid-tree", "consistency", "upper-bound", ...ADVERSARIES]);
  expect(() => algorithmClaims(mine, { as: "prim" })).toThrow(InputError);
  expect(() => algorithmClaims({ name: "mine" })).toThrow(InputError);
});

test.each([
  [undefined, 3],
  ["ftp", 4],
  ["gftp", 5],
])("as %s, the %i bounds on single runs share one pass", (as, count) => {
  const claims = algorithmClaims(mine, { as });
  expect(claims.filter(({ forAll }) => forAll === claims[0].forAll)).toHaveLength(count);
});

test("< for ≤ meets every bound, and does not conform", async () => {
  const { algorithm } = FAULTY.find(({ name }) => name === "has < for ≤");
  const reports = await check(algorithmClaims(algorithm, { as: "gftp" }), SMALL);
  expect(failures(reports)).toEqual(["conformance"]);
  expect(idsWith(["proved"], reports)).toEqual(expect.arrayContaining(["gftp-cost-bound", "gftp-random-order-tight"]));
  const { traces, violation } = reports.find(({ id }) => id === "conformance").counterexample;
  expect(traces.map(({ algorithm }) => algorithm)).toEqual(["has < for ≤", "gftp"]);
  expect(violation.expected).toContain("no tie-break lets it reject edge");
});

test("the mean of an algorithm that seeks dear edges is above its bounds", async () => {
  const wasteful = { name: "wasteful", ...gftpWith({ swaps: () => true }) };
  const means = algorithmClaims(wasteful, { as: "gftp" }).filter(({ id }) => id.includes("random-order"));
  expect(idsWith(["refuted"], await check(means, SMALL))).toEqual(ids(means));
});

test.each([
  ["a copy of ftp", { ...ftp }, "ftp", []],
  ["ftp", ftp, "ftp", []],
  ["gftp", gftp, "gftp", []],
  ["gftp", gftp, "ftp", ["conformance", "ftp-upper-bound"]],
])("%s (%#)", async (_name, algorithm, as, failing) => {
  const claims = algorithmClaims(algorithm, { as }).filter(({ id }) => !ADVERSARIES.includes(id));
  expect(failures(await check(claims, SMALL))).toEqual(failing);
});

describe("numbers: true", () => {
  const claims = algorithmClaims(floats, { as: "gftp" });

  test("passes the concrete engines on weights that floats hold", async () => {
    const sampled = await check(claims, { profile: "quick", engines: ["random"], samples: 40 });
    expect(idsWith(["sampled"], sampled)).toEqual(ids(claims));
    expect(sampled[0].evidence[0].scope).toContain("weights that floats hold exactly");
    const games = claims.filter(({ id }) => ADVERSARIES.includes(id));
    expect(idsWith(["exhausted"], await check(games, { profile: "quick" }))).toEqual(ADVERSARIES);
  });

  test.each([
    [{ engines: ["symbolic"] }, "cannot be proved"],
    [{ engines: ["exhaustive"], weights: [1, "1/3"] }, "cannot be given 1/3 exactly"],
    [{ engines: ["random"], weights: [1, "1/3"] }, "cannot be given 1/3 exactly"],
  ])("is undecided under %j", async (options, reason) => {
    const [report] = await check(claims[0], options);
    expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining(reason) });
  });

  test("is sampled on the very weights that were asked for", async () => {
    const start = (graph, predicted) => (predicted.includes(2 ** 42) ? () => false : floats.start(graph, predicted));
    const [validTree] = algorithmClaims({ ...floats, start });
    const [report] = await check(validTree, { engines: ["random"], weights: [1, 2 ** 42] });
    expect(report.verdict).toBe("refuted");
  });

  test("a fault of its own is found and shrunk", async () => {
    const { algorithm } = FAULTY.find(({ name }) => name.includes("Int32Array"));
    const [report] = await check(algorithmClaims(algorithm)[1], { engines: ["random"] });
    expect(report.counterexample.instance.graph.n).toBe(3);
  });
});
