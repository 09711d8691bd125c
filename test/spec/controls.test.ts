import { expect, test } from "vitest";
import { claims } from "../../spec/index.ts";
import { asShipped } from "../../src/claims/shipped.ts";
import { all, any, check } from "../../src/index.ts";
import { CONTROLS } from "./controls.ts";
import { ERRATA_CONTROLS } from "./errata-controls.ts";

const idsOf = (expected) => claims.filter((claim) => claim.expected === expected).map(({ id }) => id);

test("every claim has a control", () => {
  const controlled = Object.keys(CONTROLS).filter((id) => CONTROLS[id].length > 0);
  expect(controlled.sort()).toEqual(idsOf("holds").sort());
  expect(Object.keys(ERRATA_CONTROLS).sort()).toEqual(idsOf("refuted").sort());
});

/** Keeps the conclusions whose labels match, so that a control shows that very part of a claim to be able to fail. */
function only(part, formula) {
  if (formula.kind === "all") return all(formula.parts.map((each) => only(part, each)));
  if (formula.kind === "any")
    return any(
      formula.parts.slice(0, -1),
      formula.parts.slice(-1).map((last) => only(part, last)),
    );
  if (formula.kind === "not") return part.test(`not (${formula.part.label})`) ? formula : all();
  return part.test(formula.label) ? formula : all();
}

/** What guards against users' code has tests of its own, and would take most of the time here. */
const unguarded = (claim) => asShipped([claim])[0];

const narrowed = (claim, part) => unguarded({ ...claim, holds: (subject) => only(part, claim.holds(subject)) });

/** A label without the numbers and the reason that differ from case to case. */
const wording = (label) => label.replace(/ \(but .*/, "").replace(/[\d.,]/g, "");

function conclusions(formula) {
  if (formula.kind === "all") return formula.parts.flatMap(conclusions);
  if (formula.kind === "any") return formula.parts.slice(-1).flatMap(conclusions);
  return [formula.kind === "not" ? `not (${formula.part.label})` : formula.label];
}

const QUICK = { profile: "quick", engines: ["exhaustive"] };

/** The wording of each part that a claim asserts in some case. */
async function partsOf(claim) {
  const parts = new Set();
  function holds(subject) {
    for (const label of conclusions(claim.holds(subject))) parts.add(wording(label));
    return all();
  }
  await check(unguarded({ ...claim, holds }), QUICK);
  return [...parts].sort();
}

test.each(Object.entries(CONTROLS))("each part of %s refutes a control", async (id, controls) => {
  const failed = new Set();
  for (const [claim, part, settings] of controls) {
    const canProve = "regions" in claim.forAll.inputs.enumerate("symbolic", { profile: "quick" }, true);
    for (const engine of canProve ? ["exhaustive", "symbolic"] : ["exhaustive"]) {
      const [report] = await check(narrowed(claim, part), { ...QUICK, ...settings, engines: [engine] });
      expect(report, `${part}, ${engine}`).toMatchObject({ id, verdict: "refuted" });
      expect(report.counterexample.violation.expected).toMatch(part);
      failed.add(wording(report.counterexample.violation.expected));
    }
  }
  expect([...failed].sort()).toEqual(await partsOf(claims.find((claim) => claim.id === id)));
});

// One false part is enough for the verdict, and would hide another that the paper has right.
test.each(idsOf("refuted"))("each part of %s is false", async (id) => {
  const erratum = claims.find((claim) => claim.id === id);
  for (const part of await partsOf(erratum)) {
    const [report] = await check(narrowed(erratum, { test: (label) => wording(label) === part }), QUICK);
    expect(report.verdict, part).toBe("refuted");
  }
});

test.each(Object.entries(ERRATA_CONTROLS))(
  "%s is not refuted where the slip makes no difference",
  async (id, claim) => {
    const [report] = await check(claim, QUICK);
    expect(report).toMatchObject({ id, verdict: "exhausted" });
  },
);
