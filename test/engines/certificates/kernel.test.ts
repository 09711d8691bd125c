import { describe, expect, test } from "vitest";
import { outcomesOf } from "../../../generators/domains/outcomes.ts";
import { gftpCycleOrder } from "../../../spec/separation/gftp-cycle-order.ts";
import { upperBound } from "../../../spec/upper-bounds/upper-bound.ts";
import { any, atMost, lessThan } from "../../../src/claims/formula.ts";
import { reference } from "../../../src/problem/algorithms/algorithm.ts";
import { ftp } from "../../../src/problem/algorithms/ftp.ts";
import { gftp } from "../../../src/problem/algorithms/gftp.ts";
import { parseGraph6 } from "../../../src/problem/graphs/graph6.ts";
import { largest } from "../../../src/problem/measures/extrema.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { claimOnWeights } from "../symbolic/programs.ts";
import { kernelCheck, prove } from "../symbolic/prove.ts";

const triangle = { graphs: [parseGraph6("Bw")] };
const bound = upperBound(outcomesOf(gftp));
const { proofs } = await prove(bound, triangle);

function tampered(change, original = proofs) {
  const copy = structuredClone(original);
  change(copy[0]);
  return copy;
}

const sumsOf = (refutation) => (refutation[0] === "sum" ? [refutation] : refutation[2].flatMap(sumsOf));
const sums = (proof) => proof.lemmas.flatMap(([, , refutation]) => sumsOf(refutation));
const firstSplit = (proof) => proof.lemmas.find(([, , [kind]]) => kind !== "sum")[2];

test("a true proof is accepted", () => {
  expect(kernelCheck(bound, proofs, triangle)).toBeGreaterThan(50);
});

describe("a proof is rejected", () => {
  const rejection = (change) => expect(() => kernelCheck(bound, tampered(change), triangle));

  test("when any one multiplier grows tenfold", () => {
    const places = sums(proofs[0]).flatMap(([, , multipliers], sum) => multipliers.map((_, term) => [sum, term]));
    expect(places.length).toBeGreaterThan(20);
    for (const [sum, term] of places) {
      rejection((proof) => {
        sums(proof)[sum][2][term] *= 10;
      }).toThrow("does not end in a contradiction");
    }
  });

  test.each([
    [-1, /contradiction/],
    ["1/2", /not an integer/],
  ])("with a multiplier of %s", (multiplier, message) => {
    rejection((proof) => sums(proof)[0][2].splice(0, 1, multiplier)).toThrow(message);
  });

  test("when a coefficient of any inequality that a sum uses is changed", () => {
    for (const atom of new Set(sums(proofs[0]).flatMap(([, atoms]) => atoms))) {
      rejection((proof) => {
        proof.goals[atom][1][1][0] *= 3;
      }).toThrow();
    }
  });

  test("when a branch is dropped", () => {
    rejection((proof) => firstSplit(proof)[2].pop()).toThrow("a split into 3 cases has 2 branches");
  });

  test("when it splits on a variable, which has no cases", () => {
    rejection((proof) => firstSplit(proof).splice(1, 2, 0, [])).toThrow(/neither a maximum/);
  });

  test("when a lemma hides a premise", () => {
    rejection((proof) => proof.lemmas.find(([premises]) => premises.length > 0)[0].pop()).toThrow(/not assumed/);
  });

  test("when a lemma is dropped", () => {
    rejection((proof) => proof.lemmas.shift()).toThrow("a case of upper-bound is not closed");
  });

  test("when a state is dropped", () => {
    rejection((proof) => proof.invariants[0][1].pop()).toThrow(/does not cover/);
  });

  test("when its invariants promise more than they can", () => {
    rejection((proof) => {
      for (const invariant of proof.invariants) invariant[0] = [];
    }).toThrow(/not closed/);
  });

  test("when it refers to what it does not hold", () => {
    rejection((proof) => proof.lemmas[0].splice(1, 1, 9999)).toThrow(/entry 9999/);
    rejection((proof) => Object.assign(proof, { variables: 4 })).toThrow(/number of variables/);
    rejection((proof) => firstSplit(proof).splice(0, 2, "cases", 0)).toThrow(/has no cases/);
  });

  test("for a graph that it does not cover", () => {
    expect(() => kernelCheck(bound, proofs, { maxVertices: 3 })).toThrow(/does not cover/);
  });

  test("for a stronger claim, and for another claim", () => {
    const stronger = upperBound(outcomesOf(gftp), { factor: Rational.of(1, 2) });
    expect(() => kernelCheck(stronger, proofs, triangle)).toThrow(/not closed/);
    expect(() => kernelCheck(gftpCycleOrder(), proofs, triangle)).toThrow("gftp-cycle-order is not closed");
  });

  test("for another algorithm, even one with the same name and the same states", () => {
    const arrive = (forecast, memory, edge, weight, choices) =>
      gftp.arrive(forecast, memory, edge, weight.scale(1, 9), choices);
    const reckless = reference({ name: gftp.name, begin: gftp.begin, arrive });
    for (const algorithm of [reckless, ftp]) {
      expect(() => kernelCheck(upperBound(outcomesOf(algorithm)), proofs, triangle)).toThrow(/does not cover/);
    }
  });
});

test("a proof of a weak inequality does not pass for the strict one", async () => {
  const weak = await prove(claimOnWeights(([a, b]) => atMost(a, largest(a, b))));
  const strict = tampered((proof) => {
    const [[, goal, sum]] = proof.lemmas;
    proof.goals[goal][0] = ">";
    const negation = sum[1].find((atom) => proof.goals[atom][0] === ">");
    proof.goals[negation][0] = ">=";
    sum[1][sum[1].indexOf(goal)] = proof.goals.push([">=", proof.goals[goal][1]]) - 1;
  }, weak.proofs);
  const claim = claimOnWeights(([a, b]) => lessThan(a, largest(a, b)));
  expect(() => kernelCheck(claim, strict)).toThrow("does not end in a contradiction");
});

test("a split on a disjunction that was not assumed is rejected", async () => {
  const claim = claimOnWeights(([a, b]) => any(atMost(a, b.scale(2)), atMost(b, a)));
  const forged = tampered(
    (proof) => {
      const [lemma] = proof.lemmas;
      lemma[2] = ["cases", lemma[1], [lemma[2], lemma[2]]];
    },
    (await prove(claim)).proofs,
  );
  expect(() => kernelCheck(claim, forged)).toThrow(/nor an assumed disjunction/);
});
