import { fanAdversary, parameterDomain } from "../../generators/index.ts";
import { type Algorithm, isReference } from "../../src/index.ts";

const SMALL = {
  k: { from: 2, upTo: { quick: 2, default: 3, deep: 3 }, sampledUpTo: 6 },
  l: { symbol: "ℓ", from: 1, upTo: { quick: 2, default: 2, deep: 3 }, sampledUpTo: 6 },
};

/** A user's algorithm has no tie-breaks to go through, so it can play on larger graphs. */
const LARGE = {
  k: { from: 2, upTo: { quick: 3, default: 5, deep: 10 } },
  l: { symbol: "ℓ", from: 1, upTo: { quick: 3, default: 10, deep: 30 } },
};

/** Every play of Algorithm 3 against an algorithm. */
export const fanGames = (algorithm: Algorithm, opponent: string) =>
  parameterDomain({
    family: `Algorithm 3 ${opponent}`,
    integers: isReference(algorithm) ? SMALL : LARGE,
    algorithms: [algorithm],
    build: (parameters, options) => fanAdversary(algorithm, parameters, options),
  });
