import { fanAdversary, fanEdges, parameterDomain } from "../../generators/index.ts";
import {
  type Algorithm,
  all,
  at,
  atMost,
  claim,
  edgeError,
  equal,
  largest,
  Rational,
  type Weight,
} from "../../src/index.ts";
import { range } from "../../src/support/lists.ts";

/** It accepts the path, rejects the fan up to one edge, accepts that, and does the same with all that follow. */
const firstAccepting = (pathLength: number, first: number, acceptsTheRest: boolean): Algorithm => ({
  name: "a strategy",
  start: () => (edge) => edge < pathLength || edge === first || (edge > first && acceptsTheRest),
});

const least = (weights: readonly Weight[]) => weights.reduce((a, b) => (a.lte(b) ? a : b));

/**
 * Theorem 6, for one fan and the k that r = 1.99 needs. A weight depends only on the decision just before it in its own
 * fan. So these plays show every weight that any strategy can meet, and every first acceptance with its lighter rival.
 */
export const generalLowerBoundFan = (adversary = fanAdversary) =>
  claim({
    id: "general-lower-bound-fan",
    source: "Theorem 6",
    statement:
      "whichever edge of Eⱼ is accepted first, the next, or else (zⱼ,v₁), is lighter by 2k − 1; " +
      "and every edge of Eⱼ weighs at least 1 and is off by k",
    forAll: parameterDomain({
      family: "one fan of Algorithm 3 against every strategy",
      integers: { d: { symbol: "k = 2·10^d for d", from: 0, upTo: { quick: 0, default: 2, deep: 2 } } },
      build({ d }, { choices }) {
        const parameters = { k: 2 * 10 ** d, l: 1 };
        const fan = at(fanEdges(parameters), 0);
        const place = choices.anyOf(range(fan.length));
        // Only the first edge's play needs to go on accepting: it shows each edge after an acceptance.
        const acceptsTheRest = place === 0 && choices.anyOf([false, true]);
        const { instance } = adversary(firstAccepting(at(fan, 0), at(fan, place), acceptsTheRest), parameters);
        const weights = fan.map((edge) => at(instance.actual, edge));
        const errors = fan.map((edge) => edgeError(instance, edge));
        return {
          k: parameters.k,
          i: place + 1,
          acceptsTheRest,
          loss: at(weights, place).sub(at(weights, (place + 1) % fan.length)),
          lightest: least(weights),
          errors: [least(errors), largest(...errors)],
        };
      },
    }),
    holds: ({ k, i, loss, lightest, errors }) =>
      all(
        equal(loss, Rational.of(2 * k - 1), `the rival of (zⱼ,vᵢ) is lighter by 2k − 1, for i = ${i}`),
        atMost(Rational.ONE, lightest, "each edge of Eⱼ weighs at least 1"),
        errors.map((error) => equal(error, Rational.of(k), "each edge of Eⱼ is off by k")),
      ),
    witnesses: { "an edge is accepted early": ({ k, i }) => i < 2 * k },
  });
