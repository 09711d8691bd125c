import { underpredictedFrom } from "../../generators/families/underpredicted-triangle.ts";
import { againstFirstTree, type BookParameters, book, bookForecast, parameterDomain } from "../../generators/index.ts";
import {
  type Choices,
  claim,
  eta1,
  ftp,
  gftp,
  lessThan,
  type PlayOptions,
  Rational,
  type Reference,
  sum,
  times,
  type Weight,
} from "../../src/index.ts";
import { closeness, ratioBelow } from "../support/families.ts";
import { withFewSamples } from "../support/few-cases.ts";
import { type Measured, measured, theCostIsAboveTheOptimum } from "../support/measured.ts";

// The ratios of §2 allow an additive constant b, so one instance above (1 + rε)·OPT bounds no ratio from below. Here the
// errors grow with b, and the light weight s is free, which gives ε any value.

interface Parameters {
  readonly q: number;
  readonly b: Weight;
  readonly s: Weight;
}

interface LowerBound {
  readonly id: string;
  readonly source: string;
  readonly statement: string;
  readonly family: string;
  /** What r approaches. */
  readonly limit: number;
  build(parameters: Parameters, options: PlayOptions & { choices: Choices }): Built;
}

interface Built extends Measured {
  readonly cost: Weight;
}

const beyondAnyConstant = ({ family, limit, build, ...heading }: LowerBound) =>
  claim({
    ...heading,
    forAll: withFewSamples(
      parameterDomain<Built, "q", "b" | "s">({
        family,
        integers: closeness(limit, { from: 1, upTo: { quick: 1, default: 2, deep: 4 } }),
        reals: { grid: { b: [Rational.of(1000)], s: [Rational.ONE] }, range: "b > 0 and s > 0" },
        algorithms: [ftp, gftp],
        build,
      }),
    ),
    holds: ({ q, b, optimum, cost, error }) =>
      lessThan(sum(optimum, times(ratioBelow(limit, q), error), b), cost, "the loss exceeds r errors and b"),
    witnesses: theCostIsAboveTheOptimum,
  });

/** A book whose light edges weigh s in place of 1, and whose spine weighs s/2. */
function onScaledBook(algorithm: Reference, parameters: BookParameters, s: Weight, options: PlayOptions) {
  const scaled = (weights: readonly Weight[]) =>
    weights.map((weight, edge) => (edge === 0 ? s.scale(1, 2) : weight.sub(Rational.ONE).add(s)));
  const forecast = bookForecast(parameters);
  const predicted = scaled(forecast.predicted);
  return againstFirstTree(
    algorithm,
    { ...forecast, predicted },
    (firstTree) => {
      const unscaled = book(parameters, firstTree);
      return { ...unscaled, predicted, actual: scaled(unscaled.actual) };
    },
    options,
  );
}

export const competitiveRatioAdditive = () =>
  beyondAnyConstant({
    id: "competitive-ratio-additive",
    source: "§2, Corollary 2",
    statement:
      "for each r = 2 − 1/q and each b, FtP and GFtP pay more than OPT + rη + b on a book with ℓ = 2q and k = 2qb, " +
      "whatever its light weight s, and so at every ε",
    family: "FtP and GFtP on books for every first tree",
    limit: 2,
    build({ q, b, s }, options) {
      const algorithm = options.choices.anyOf<Reference>([ftp, gftp]);
      const { instance, cost } = onScaledBook(algorithm, { k: b.scale(2 * q), l: 2 * q }, s, options);
      return { ...measured(instance), cost: cost() };
    },
  });

export const randomOrderRatioAdditive = () =>
  beyondAnyConstant({
    id: "random-order-ratio-additive",
    source: "§2.1, Theorem 8",
    statement:
      "for each r = 1 − 1/q and each b, E[GFtP] > OPT + rη + b on a book with ℓ = q and k = 2qb, " +
      "whatever its light weight s, and so at every ε",
    family: "books for every first tree",
    limit: 1,
    build({ q, b, s }, options) {
      const { instance, expectedCost } = onScaledBook(gftp, { k: b.scale(2 * q), l: q }, s, options);
      return { ...measured(instance), cost: expectedCost() };
    },
  });

export const eta1RatioAdditive = () =>
  beyondAnyConstant({
    id: "eta1-ratio-additive",
    source: "§2, §2.5",
    statement:
      "for each r = 1 − 1/q and each b, E[FtP] and E[GFtP] exceed OPT + rη₁ + b on a triangle that loses q(b + 1), " +
      "whatever its light weight s, and so at every ε₁",
    family: "FtP and GFtP on the underpredicted triangle",
    limit: 1,
    build({ q, b, s }, options) {
      const instance = underpredictedFrom(s, b.add(Rational.ONE).scale(q));
      const algorithm = options.choices.anyOf<Reference>([ftp, gftp]);
      const cost = againstFirstTree(algorithm, instance, () => instance, options).expectedCost();
      return { ...measured(instance), cost, error: eta1(instance) };
    },
  });
