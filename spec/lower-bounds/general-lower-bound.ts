import { type FanParameters, fanEdges, type Game, pathEdges } from "../../generators/index.ts";
import { type Algorithm, all, atMost, claim, edgeError, equal, eta, opt, Rational, trueCost } from "../../src/index.ts";
import { against, everyStrategy } from "../support/families.ts";
import { endsWithATree } from "../support/spans.ts";
import { theAlgorithmIsMisled } from "../support/witnesses.ts";
import { fanGames } from "./fan-games.ts";

const forcedLoss = ({ k, l }: FanParameters) => l * (2 * k - 1);

/** Theorem 6. The proof assumes that the algorithm accepts the whole path. Here it may do anything. */
export const generalLowerBound = (algorithm: Algorithm = everyStrategy, loss = forcedLoss) =>
  claim<FanParameters & Game>({
    id: "general-lower-bound",
    source: "Theorem 6",
    statement:
      "Algorithm 3 makes η = (2k + ℓ − 1)k and forces ALG − OPT ≥ ℓ(2k − 1), with equality if ALG accepts the path; " +
      "that is (2 − (ℓ + 4k² − 2k)/(2k² + kℓ − k))η",
    forAll: fanGames(algorithm, against(algorithm)),
    holds(game) {
      const { k, l, instance, tree } = game;
      const [least, excess] = [Rational.of(loss(game)), trueCost(instance, tree).sub(opt(instance))];
      const ratio = Rational.of(2).sub(Rational.of(l + 4 * k * k - 2 * k, 2 * k * k + k * l - k));
      return all(
        endsWithATree({ instance, tree }),
        fanEdges(game).flatMap((fan) =>
          fan.map((edge) => equal(edgeError(instance, edge), Rational.of(k), "each edge of Eⱼ is off by k")),
        ),
        equal(eta(instance), Rational.of((2 * k + l - 1) * k), "η = (2k + ℓ − 1)k"),
        atMost(least, excess, "ℓ(2k − 1) ≤ ALG − OPT"),
        pathEdges(game).every((edge) => tree.has(edge)) ? equal(excess, least, "ALG − OPT = ℓ(2k − 1)") : [],
        equal(least, ratio.scale((2 * k + l - 1) * k), "ℓ(2k − 1) = (2 − (ℓ + 4k² − 2k)/(2k² + kℓ − k))η"),
      );
    },
    witnesses: {
      ...theAlgorithmIsMisled,
      ...(algorithm === everyStrategy && {
        "a path edge is rejected": (game) => pathEdges(game).some((edge) => !game.tree.has(edge)),
      }),
    },
  });
