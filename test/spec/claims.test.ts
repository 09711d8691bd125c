import { beforeAll, describe, expect, test } from "vitest";
import { claims } from "../../spec/index.ts";
import { gftpCycleOrder } from "../../spec/separation/gftp-cycle-order.ts";
import { check, ftp } from "../../src/index.ts";

/** These have no real weights to range over, or are not linear in them. Every other claim must be proved. */
const CONCRETE = [
  "no-competitive-without-predictions",
  "general-lower-bound",
  "general-lower-bound-fan",
  "general-lower-bound-arithmetic",
  "general-lower-bound-ratio",
  "erratum-theorem6-weights",
  "corrected-theorem6-weights",
  "erratum-theorem6-opt-edge",
  "corrected-theorem6-opt-edge",
  "erratum-theorem8-epsilon",
  "bijection-lemma",
  "harmonic-bound",
];

const PASSES = { random: "sampled", exhaustive: "exhausted", symbolic: "proved" };

describe.each(Object.keys(PASSES))("the %s engine alone, on the quick profile", (engine) => {
  let reports = [];
  beforeAll(async () => {
    reports = await check(claims, { engines: [engine], profile: "quick" });
  }, 120_000);

  test.each(claims.map(({ id, expected }) => [id, expected]))("%s", (id, expected) => {
    const applies = engine !== "symbolic" || !CONCRETE.includes(id);
    const verdict = !applies ? "undecided" : expected === "refuted" ? "refuted" : PASSES[engine];
    expect(reports.find((report) => report.id === id)).toMatchObject({ verdict });
  });
});

test("ids are distinct", () => {
  expect(new Set(claims.map(({ id }) => id)).size).toBe(claims.length);
});

test("every claim declares a witness", () => {
  expect(claims.filter(({ witnesses }) => Object.keys(witnesses).length === 0).map(({ id }) => id)).toEqual([]);
});

test("the errata, and no other claims, are expected to be refuted, and each is followed by its correction", () => {
  for (const [position, { id, expected }] of claims.entries()) {
    expect(expected === "refuted", id).toBe(id.startsWith("erratum-"));
    if (expected === "refuted") expect(claims[position + 1].id).toBe(id.replace("erratum", "corrected"));
  }
});

test.each(["gftp-upper-bound", "consistency"])(
  "%s is vacuous on trees, where no algorithm has a choice",
  async (id) => {
    const claim = claims.find((each) => each.id === id);
    expect(await check(claim, { graphs: ["Bg"], profile: "quick" })).toMatchObject([{ verdict: "vacuous" }]);
  },
);

test("Lemma 3 is vacuous for an algorithm that never swaps", async () => {
  expect(await check(gftpCycleOrder(ftp), { profile: "quick" })).toMatchObject([{ verdict: "vacuous" }]);
});

test("an erratum's counterexample shows its parameters, and the instance with the paper's names", async () => {
  const erratum = claims.find(({ id }) => id === "erratum-theorem8-epsilon");
  const [{ counterexample }] = await check(erratum, { profile: "quick" });
  expect(counterexample.parameters).toEqual({ k: "2", delta: "0.5", l: 1 });
  expect(counterexample.instance.names).toEqual(["u", "v", "z1"]);
  expect(`${counterexample.violation.sides.left}`).toBe("8/3");
});
