import { underpredictedFrom } from "../../generators/families/underpredicted-triangle.ts";
import {
  againstFirstTree,
  type Construction,
  deepProofLimits,
  expectationsOf,
  lossForRatio,
  outcomesOf,
  parameterDomain,
} from "../../generators/index.ts";
import {
  all,
  atMost,
  claim,
  equal,
  eta1,
  ftp,
  gftp,
  opt,
  type PlayOptions,
  Rational,
  sum,
  times,
  type Weight,
} from "../../src/index.ts";
import { everyWay } from "../../src/problem/choices/every-way.ts";
import { TieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { expectedBound } from "../separation/expected-bound.ts";
import { ANY_K, closeness, ratioBelow } from "../support/families.ts";
import { measured } from "../support/measured.ts";
import { theMeanIsAboveOpt } from "../support/witnesses.ts";
import { upperBound } from "../upper-bounds/upper-bound.ts";

const IN_ETA1 = { source: "§2.5, unproved", factor: Rational.ONE, symbol: "η₁" };

/** §2.5 says without proof that η₁ cannot tell the algorithms apart. The first half: both meet OPT + η₁ … */
export const eta1FtpUpperBound = (measure = eta1) =>
  upperBound(outcomesOf(ftp), { ...IN_ETA1, id: "eta1-ftp-upper-bound", name: "FtP", measure });

export const eta1GftpUpperBound = (measure = eta1) =>
  expectedBound(expectationsOf(gftp), { ...IN_ETA1, id: "eta1-gftp-upper-bound", measure });

/** The bound holds in every order, so the worst order cannot tell them apart either. */
export const eta1GftpWorstOrder = (measure = eta1) =>
  upperBound(outcomesOf(gftp, deepProofLimits), { ...IN_ETA1, id: "eta1-gftp-worst-order", name: "GFtP", measure });

const played = (instance: Construction, options: PlayOptions) => ({
  instance,
  cost: againstFirstTree(ftp, instance, () => instance, options).cost(),
  expected: againstFirstTree(gftp, instance, () => instance, options).expectedCost(),
});

/**
 * … and the second half: one underpredicted edge brings both as close to that bound as one likes. As k ranges, the first
 * triangle has every ε₁ above (q + 1)/3, and the second every ε₁ below q + 1.
 */
export const eta1NoSeparation = (measure = eta1, lossFor = lossForRatio) =>
  claim({
    id: "eta1-no-separation",
    source: "§2.5, unproved",
    statement:
      "for each r = 1 − 1/q and each ε₁, one underpredicted tree edge gives FtP = E[GFtP] = OPT + L and η₁ = L + 1, " +
      "so both lie between OPT + rη₁ and OPT + η₁: take L = q + k with OPT = 3, or L = q with OPT = 2k + 1",
    forAll: parameterDomain({
      family: "the underpredicted triangle",
      integers: closeness(1, { from: 1, upTo: { quick: 3, default: 10, deep: 100 } }),
      reals: ANY_K,
      algorithms: [ftp, gftp],
      build({ q, k }, options) {
        const r = ratioBelow(1, q);
        return { r, ...played(underpredictedFrom(Rational.ONE, k.add(lossFor(r))), options) };
      },
    }),
    holds({ q, k, r, ...first }) {
      function isTight({ instance, cost, expected }: ReturnType<typeof played>, loss: Weight, optimum: Weight) {
        const error = measure(instance);
        return all(
          equal(cost, sum(optimum, loss), "FtP = OPT + L"),
          equal(expected, cost, "E[GFtP] = FtP"),
          equal(error, loss.add(Rational.ONE), "η₁ = L + 1"),
          atMost(cost, sum(optimum, error), "FtP ≤ OPT + η₁"),
          atMost(sum(optimum, times(r, error)), cost, "OPT + rη₁ ≤ FtP"),
        );
      }
      // Stored certificates name the states and the open comparisons, so the second triangle adds to neither.
      const second = underpredictedFrom(k, lossFor(r));
      const { optimum } = measured(second);
      const plays = [...everyWay((pick) => played(second, { choices: new TieBreaks(pick) }))];
      return all(
        isTight(first, k.add(Rational.of(q)), opt(first.instance)),
        equal(measured(first.instance).optimum, Rational.of(3), "OPT = 3, or 2k + 1"),
        equal(optimum, k.scale(2).add(Rational.ONE), "OPT = 3, or 2k + 1"),
        plays.map((play) => isTight(play, Rational.of(q), optimum)),
      );
    },
    witnesses: theMeanIsAboveOpt,
  });
