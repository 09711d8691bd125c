import fc from "fast-check";
import type { Row } from "../row.ts";
import { built, overSeeds, SEEDS, untilRefuted } from "../seeds.ts";

/** Each with the seconds that a hunt should need at most, and those that plain sampling gets for each seed. */
const CONJECTURES = [
  ["gftp <= ftp", 10, 1],
  ["ftp <= gftp", 10, 1],
  ["gftp <= opt + 1.999*eta", 10, 2],
  ["E[gftp] <= opt + 0.999*eta", 10, 5],
  ["ftp <= opt + 100*eta2", 10, 1],
  ["reject-eager <= opt + 2*eta", 60, 20],
] as const;

/** What a user would first write with fast-check: any connected graph, uniform weights, any order and any ties. */
function plainCases(maxVertices: number) {
  return fc.integer({ min: 3, max: maxVertices }).chain((n) => {
    const later = Array.from({ length: n - 1 }, (_, index) => index + 1);
    const pairs = later.flatMap((v) => Array.from({ length: v }, (_, u) => [u, v]));
    return fc.tuple(fc.tuple(...later.map((v) => fc.nat(v - 1))), fc.subarray(pairs)).chain(([parents, chords]) => {
      const edges = pairs.filter((pair) => parents[pair[1] - 1] === pair[0] || chords.includes(pair));
      const length = { minLength: 2 * edges.length, maxLength: 2 * edges.length };
      return fc.record({
        shape: fc.constant({ n, edges }),
        weights: fc.array(fc.integer({ min: 1, max: 1000 }), length),
        order: fc.shuffledSubarray([...edges.keys()], { minLength: edges.length }),
        tieBreaks: fc.array(fc.nat(5)),
      });
    });
  });
}

export const huntRow: Row = {
  name: "hunt",
  summary: "median time to a first counterexample over 20 seeds, beside plain fast-check sampling; 15 minutes",

  async *measure({ dist }) {
    const paths = ["spec/conjecture.js", "src/search/hunt/hunt.js", "src/engines/walk.js", "src/index.js"];
    const { conjectureClaim, hunt, replay, Rational } = await built(dist, ...paths);

    for (const [text, allowed, patience] of CONJECTURES) {
      const hunted = await overSeeds(async (seed) => {
        const options = { profile: "default", seed, maxVertices: 7, seconds: allowed, ...untilRefuted() };
        return (await hunt(conjectureClaim(text), options)).verdict === "refuted";
      });
      const claim = conjectureClaim(text);
      const holds = (found) =>
        !replay(claim, { ...found, weights: found.weights.map((weight) => Rational.of(weight)) });
      // An exact mean on more vertices would leave time for a handful of samples.
      const property = fc.property(plainCases(text.includes("E[") ? 4 : 7), holds);
      const sampled = await overSeeds((seed) => {
        const limits = { numRuns: 1e7, interruptAfterTimeLimit: 1000 * patience, endOnFailure: true };
        const { counterexample, errorInstance } = fc.check(property, { seed, ...limits });
        if (counterexample && holds(counterexample[0])) throw errorInstance;
        return counterexample !== null;
      });
      yield {
        work: `hunt ${text}, ${hunted.found}/${SEEDS.length} seeds`,
        seconds: hunted.median,
        peer: {
          name: `fast-check, ${sampled.found}/${SEEDS.length} in ${patience} s`,
          seconds: sampled.median,
          cutOff: sampled.found <= SEEDS.length / 2,
        },
        target: `all in ${allowed} s (longest ${hunted.longest.toFixed(1)} s)`,
        met: hunted.found === SEEDS.length,
      };
    }
  },
};
