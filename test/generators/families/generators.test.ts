import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  againstFirstTree,
  book,
  fanAdversary,
  fansForRatio,
  lossForRatio,
  pagesForExpectedRatio,
  pagesForRatio,
  toOrderedInstance,
  triangleAdversary,
  triangleBeating,
  underpredictedTriangle,
} from "../../../generators/index.ts";
import { onBook } from "../../../spec/support/families.ts";
import { EdgeSet, eta, eta1, eta2, ftp, gftp, opt, Rational, trueCost } from "../../../src/index.ts";
import { everyWay } from "../../../src/problem/choices/every-way.ts";
import { TieBreaks } from "../../../src/problem/choices/tie-breaks.ts";
import { play } from "../../../src/problem/runs/play.ts";
import { Recorder } from "../../../src/problem/runs/trace.ts";
import { InputError } from "../../../src/support/errors.ts";
import { mayReject } from "../../spec/mutants.ts";

const { of, ONE } = Rational;
const SEEDED = { seed: 1, numRuns: 30 };
const ratiosUpTo = (limit) => fc.integer({ min: -20, max: limit }).map((hundredths) => of(hundredths, 100));
const loss = (instance, tree) => trueCost(instance, tree).sub(opt(instance));
const picture = ({ graph, names, predicted, actual }) =>
  graph.edges.map(([u, v], edge) => `${names[u]}${names[v]} ${predicted[edge]}→${actual[edge]}`);

describe("the book", () => {
  test("is Figure 1 under the default ties, with the first tree arriving first", () => {
    const instance = toOrderedInstance(book({ k: of(2), l: 2 }));
    expect(picture(instance)).toEqual(["uv 1→1", "z1v 3→5", "z1u 3→1", "z2v 3→5", "z2u 3→1"]);
    expect(instance.order).toEqual([0, 1, 3, 2, 4]);
  });

  test("turns against another first tree", () => {
    const instance = book({ k: of(2), l: 2, delta: of(1, 2) }, EdgeSet.of([0, 2, 3]));
    expect(picture(instance)).toEqual(["uv 0.5→0.5", "z1v 3→1", "z1u 3→5", "z2v 3→5", "z2u 3→1"]);
    expect(instance.order).toEqual([0, 2, 3, 1, 4]);
  });

  test("has one mean for the costliest tie-breaks, and one for the cheapest", () => {
    const parameters = { k: of(2), l: 1, delta: of(1, 2) };
    const means = everyWay((pick) => onBook(mayReject, parameters, { choices: new TieBreaks(pick) }).expectedCost());
    expect([...new Set([...means].map(String))]).toEqual(["3.5", "1.5"]);
  });

  test("gets the fewest pages that reach a ratio below 2", () => {
    const reaches = (r, l) => {
      const instance = book({ k: of(3), l });
      return loss(instance, play(gftp, instance, instance.order)).gte(r.times(eta(instance)));
    };
    const isLeast = (r, l) => reaches(r, l) && (l === 1 || !reaches(r, l - 1));
    fc.assert(
      fc.property(ratiosUpTo(199), (r) => isLeast(r, pagesForRatio(r))),
      SEEDED,
    );
    expect(pagesForRatio(of(1999, 1000))).toBe(1999);
  });

  test("gets the fewest pages that reach a ratio below 1 on average", () => {
    const reaches = (r, l) => {
      const instance = book({ k: of(3), l, delta: of(1, 3) });
      const mean = againstFirstTree(gftp, instance, () => instance).expectedCost();
      return mean.sub(opt(instance)).gte(r.times(eta(instance)));
    };
    const isLeast = (r, l) => reaches(r, l) && (l === 1 || !reaches(r, l - 1));
    fc.assert(
      fc.property(ratiosUpTo(75), (r) => isLeast(r, pagesForExpectedRatio(r))),
      SEEDED,
    );
    expect(pagesForExpectedRatio(of(999, 1000))).toBe(999);
  });
});

test("the underpredicted triangle reaches any ratio below 1 of η₁", () => {
  const reaches = (r) => {
    const instance = underpredictedTriangle(lossForRatio(r));
    return loss(instance, play(gftp, instance, [2, 1, 0])).gte(r.times(eta1(instance)));
  };
  fc.assert(fc.property(ratiosUpTo(99), reaches), SEEDED);
});

describe("the triangle adversary", () => {
  const skipping = (skipped) => ({ name: `skips ${skipped}`, start: () => (edge) => edge !== skipped });
  const functions = {
    "a constant": () => of(1000),
    "a negative one": () => of(-3),
    "a cube": (x) => x.times(x).times(x).add(of(50)),
    "a falling one": (x) => of(900).dividedBy(x.add(ONE)),
  };

  test.each(Object.entries(functions))("takes ALG/OPT past %s of η₂, whatever is skipped", (_name, f) => {
    for (const skipped of [0, 1, 2]) {
      const { instance, tree } = triangleAdversary(skipping(skipped), triangleBeating(f));
      expect(
        trueCost(instance, tree)
          .dividedBy(opt(instance))
          .gt(f(eta2(instance))),
      ).toBe(true);
    }
  });
});

describe("the fan adversary", () => {
  test("follows Algorithm 3", () => {
    const takesV2 = { name: "takes v2", start: () => (edge) => edge < 3 || edge === 4 };
    expect(picture(fanAdversary(takesV2, { k: 2, l: 1 }).instance).slice(2)).toEqual([
      "v3v4 1→1",
      "z1v1 2→4",
      "z1v2 3→5",
      "z1v3 4→2",
      "z1v4 5→7",
    ]);
  });

  test("gets parameters that reach a ratio below 2", () => {
    const reaches = (r) => {
      const { instance, tree } = fanAdversary(ftp, fansForRatio(r));
      return loss(instance, tree).gte(r.times(eta(instance)));
    };
    fc.assert(fc.property(ratiosUpTo(170), reaches), SEEDED);
  });

  test("leaves a whole instance to report when the algorithm breaks down", () => {
    const recorder = new Recorder();
    const breaks = { name: "breaks", start: () => (edge) => edge < 3 || [][0].crash };
    expect(() => fanAdversary(breaks, { k: 2, l: 1 }, { recorder })).toThrow(TypeError);
    expect(picture(recorder.instance).slice(3, 5)).toEqual(["z1v1 2→4", "z1v2 3→3"]);
  });
});

test.each([
  [() => book({ k: of(0), l: 1 }), "k must be above 0, not 0"],
  [() => book({ k: ONE, l: 0 }), "ℓ must be a whole number of at least 1, not 0"],
  [() => book({ k: ONE, l: 1.5 }), "ℓ must be a whole number of at least 1, not 1.5"],
  [() => book({ k: ONE, l: 1, delta: of(-1) }), "δ must be above 0, not -1"],
  [() => book({ k: ONE, l: 1, delta: of(3, 2) }), "δ must be at most 1, not 1.5"],
  [() => underpredictedTriangle(of(-1)), "k must be above 0, not -1"],
  [() => triangleAdversary(ftp, { k: of(2), K: of(2) }), "the triangle needs 1 ≤ k < K, but k is 2 and K is 2"],
  [() => fanAdversary(ftp, { k: 1, l: 1 }), "k must be a whole number of at least 2, not 1"],
  [() => pagesForRatio(of(2)), "r must be below 2, not 2"],
  [() => fansForRatio(of(5, 2)), "r must be below 2, not 2.5"],
  [() => pagesForExpectedRatio(ONE), "r must be below 1, not 1"],
])("bad parameters are refused (%#)", (generate, message) => {
  expect(generate).toThrow(new InputError(message));
});
