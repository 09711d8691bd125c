import { expect, test } from "vitest";
import { conjectureClaim, storedConjecture } from "../../../spec/conjecture.ts";
import { check } from "../../../src/index.ts";

async function checked(text, alg?, engine = "symbolic", scope = { profile: "quick" }) {
  const [report] = await check(conjectureClaim(text, alg), { ...scope, engines: [engine] });
  return report;
}

test.each([
  "ftp <= ftp",
  "gftp = gftp",
  "E[gftp] = E[gftp]",
  "E[ftp] = ftp",
  "opt <= E[gftp] <= opt + eta",
  "opt + 2*eta >= gftp >= opt",
  "eta2 <= eta1",
  "gftp != 0",
  "opt > 0",
  "gftp-fast = gftp",
  "E[gftp-fast] = E[gftp]",
  "E[reject-eager] <= opt + 2/3*eta",
  "E[reject-eager] = E[reject-committed]",
  "opt <= min(ftp, gftp) <= gftp <= max(ftp, gftp) <= opt + 2*eta",
  "min(ftp, gftp) + max(ftp, gftp) = ftp + gftp",
  "-2 max(eta1, eta2) = min(-2 eta1, -2 eta2)",
  "max(1, 2) * opt = 2 opt",
  "E[gftp] <= max(E[gftp], eta)",
  "max(E[ftp], E[gftp]) <= max(E[gftp], E[ftp])",
  "E[gftp - min(opt, eta)] <= max(opt, eta)",
])("%s stands on triangles", async (text) => {
  expect(await checked(text)).toMatchObject({ id: "conjecture", statement: text, verdict: "proved" });
});

test.each([
  "gftp <= ftp",
  "ftp <= gftp",
  "gftp < opt + 2*eta",
  "gftp = opt",
  "gftp != opt",
  "eta1 <= eta",
  "gftp <= E[gftp]",
  "E[gftp] <= gftp",
  "opt >= E[gftp]",
  "E[gftp] >= E[ftp]",
  "E[gftp-fast] <= gftp-fast",
  "opt <= 1000000",
  "max(ftp, gftp) <= ftp",
  "gftp <= opt + min(2*eta, 1000*opt)",
  "E[gftp] <= min(E[gftp], opt)",
  "min(E[ftp], E[gftp]) >= E[ftp]",
])("%s falls, and its counterexample carries it", async (text) => {
  const { verdict, counterexample } = await checked(text);
  expect(verdict).toBe("refuted");
  expect(storedConjecture(counterexample)).toBe(text);
});

test("two algorithms start from one tree, so only their rules can part them", async () => {
  const { counterexample } = await checked("gftp <= ftp", undefined, "exhaustive");
  const [greedy, plain] = counterexample.traces;
  expect(greedy.firstTree.equals(plain.firstTree)).toBe(true);
  expect(greedy.steps.some(({ evicted }) => evicted !== undefined)).toBe(true);
});

test("a mean on the high side is printed there", async () => {
  const { violation, instance } = (await checked("opt + eta/1000 <= E[ftp]", undefined, "exhaustive")).counterexample;
  expect(instance.graph.n).toBe(2);
  expect(violation.sides.right).toEqual(instance.actual[0]);
});

test("what is no spanning tree has no cost to compare", async () => {
  const lazy = { name: "lazy", start: () => () => false };
  for (const text of ["alg <= opt", "E[alg] <= opt"]) {
    expect((await checked(text, lazy)).counterexample.violation.fault).toMatch(/join only 1 of the 2 vertices/);
  }
});

test("an algorithm that the conjecture does not mention is refused", () => {
  expect(() => conjectureClaim("gftp <= opt", { name: "mine", start: () => () => true })).toThrow(
    /does not mention alg/,
  );
});

test("too many means are refused", () => {
  expect(() => conjectureClaim(`${"max(E[ftp], E[gftp]) + ".repeat(6)}0 <= opt`)).toThrow(/more than 32 means/);
});

test("a measure that reads labels is checked under all of them", async () => {
  const measures = new Map([["first", { measure: ({ actual }) => actual[0] }]]);
  const conjecture = conjectureClaim("first <= opt", undefined, { measures });
  expect(conjecture.ignoresLabels).toBe(false);
  expect((await check(conjecture, { profile: "quick", engines: ["symbolic"] }))[0].verdict).toBe("refuted");
  expect(() => conjectureClaim("eta <= opt", undefined, { measures })).toThrow(/does not mention first/);
});

test("other counterexamples hold no conjecture", () => {
  expect(storedConjecture({ claim: "consistency", parameters: { conjecture: "opt < 0" } })).toBeUndefined();
  expect(storedConjecture({ claim: "conjecture" })).toBeUndefined();
});
