import { book, bookForecast, parameterDomain } from "../../generators/index.ts";
import { stateKey } from "../../src/engines/tracing/state-key.ts";
import {
  all,
  at,
  claim,
  equal,
  fact,
  ftp,
  lessThan,
  Rational,
  type Reference,
  sum,
  times,
  trueCost,
} from "../../src/index.ts";
import { ANY_K } from "../support/families.ts";
import { withFewSamples } from "../support/few-cases.ts";
import { OVER_LN2 } from "../support/ln2.ts";
import { bySorting, measured, theMeanIsAboveTheOptimum } from "../support/measured.ts";

/**
 * Theorem 7, set against Theorem 9. The two first part at ℓ = 6, where there are 13! orders. But if no arrival changes the
 * algorithm's memory, then each edge meets the same decision in all of them, and the mean is the cost of any one.
 */
export const randomOrderSeparation = (algorithm: Reference = ftp, factor = Rational.ONE.add(OVER_LN2)) =>
  claim({
    id: "random-order-separation",
    source: "Theorems 7, 9",
    statement:
      "on G_{k,ℓ}, built against the first tree, E[FtP] = OPT + 2ℓk, " +
      "which for ℓ ≥ 6 exceeds GFtP's bound OPT + (1 + ln 2)η",
    forAll: withFewSamples(
      parameterDomain({
        family: "G_{k,ℓ} for every first tree",
        integers: { l: { symbol: "ℓ", from: 6, upTo: { quick: 6, default: 6, deep: 9 }, sampledUpTo: 38 } },
        reals: { ...ANY_K, grid: { k: ANY_K.grid.k.slice(0, 1) } },
        algorithms: [algorithm],
        build(parameters, { choices, recorder }) {
          const forecast = bookForecast(parameters);
          const memory = algorithm.begin(forecast, bySorting(choices));
          const instance = book(parameters, memory.tree);
          if (recorder) recorder.instance = instance;
          const decisions = instance.actual.map((weight, edge) =>
            algorithm.arrive(forecast, memory, edge, weight, choices),
          );
          return {
            ...measured(instance),
            ignoresOrder: decisions.every((decision) => stateKey(decision.memory) === stateKey(memory)),
            expected: trueCost(
              instance,
              instance.order.filter((edge) => at(decisions, edge).accepted),
            ),
          };
        },
      }),
    ),
    holds: ({ k, l, optimum, error, ignoresOrder, expected }) =>
      all(
        fact(ignoresOrder, "no arrival changes FtP's memory"),
        equal(expected, sum(optimum, k.scale(2 * l)), "E[FtP] = OPT + 2ℓk"),
        lessThan(sum(optimum, times(factor, error)), expected, `OPT + ${factor}η < E[FtP]`),
      ),
    witnesses: theMeanIsAboveTheOptimum,
  });
