import { isTriangleInRange, parameterDomain, triangleAdversary } from "../../generators/index.ts";
import { type Algorithm, all, claim, equal, eta2, opt, Rational, trueCost } from "../../src/index.ts";
import { against, everyStrategy } from "../support/families.ts";
import { endsWithATree } from "../support/spans.ts";
import { branchesOfTheTriangle } from "../support/witnesses.ts";

const { ZERO, ONE } = Rational;
const integers = (...values: number[]) => values.map((value) => Rational.of(value));

/** Theorem 1. In each branch a parameter that η₂ does not depend on makes ALG/OPT as large as one likes. */
export const eta2Unbounded = (algorithm: Algorithm = everyStrategy, measure = eta2) =>
  claim({
    id: "eta2-unbounded",
    source: "Theorem 1",
    statement:
      "no function of η₂ bounds ALG/OPT: accepting the first edge gives ALG = k + 1, OPT = 2 and η₂ = 0, " +
      "and rejecting it gives ALG = K + 1, OPT = k + 1 and η₂ = k − 1",
    forAll: parameterDomain({
      family: `the triangle ${against(algorithm)}`,
      integers: {},
      reals: {
        grid: { k: integers(1, 2, 3, 100), K: integers(2, 3, 4, 10_000) },
        range: "1 ≤ k < K",
        isInRange: isTriangleInRange,
      },
      algorithms: [algorithm],
      build: (parameters, options) => triangleAdversary(algorithm, parameters, options),
    }),
    holds({ k, K, instance, tree }) {
      const [cost, optimum, error] = [trueCost(instance, tree), opt(instance), measure(instance)];
      const accepted = () => [
        equal(cost, k.add(ONE), "ALG = k + 1"),
        equal(optimum, Rational.of(2), "OPT = 2"),
        equal(error, ZERO, "η₂ = 0"),
      ];
      const rejected = () => [
        equal(cost, K.add(ONE), "ALG = K + 1"),
        equal(optimum, k.add(ONE), "OPT = k + 1"),
        equal(error, k.sub(ONE), "η₂ = k − 1"),
      ];
      return all(endsWithATree({ instance, tree }), tree.has(0) ? accepted() : rejected());
    },
    witnesses: branchesOfTheTriangle(algorithm),
  });
