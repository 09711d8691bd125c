import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import type { Row } from "../row.ts";

const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);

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

/** The seconds that each seed took to its first counterexample, or to giving up. */
async function overSeeds(search: (seed: number) => Promise<boolean> | boolean) {
  const runs = [];
  for (const seed of SEEDS) {
    const start = performance.now();
    runs.push({ found: await search(seed), seconds: (performance.now() - start) / 1000 });
  }
  const seconds = runs.map((run) => run.seconds).sort((a, b) => a - b);
  return { found: runs.filter((run) => run.found).length, median: seconds[SEEDS.length / 2], longest: seconds.at(-1) };
}

export const huntRow: Row = {
  name: "hunt",
  summary: "median time to a first counterexample over 20 seeds, beside plain fast-check sampling; 15 minutes",

  async *measure({ dist }) {
    const paths = ["spec/conjecture.js", "src/search/hunt/hunt.js", "src/engines/walk.js", "src/index.js"];
    const modules = await Promise.all(paths.map((path) => import(pathToFileURL(join(dist, path)).href)));
    const { conjectureClaim, hunt, replay, Rational } = Object.assign({}, ...modules);

    for (const [text, allowed, patience] of CONJECTURES) {
      const hunted = await overSeeds(async (seed) => {
        const found = new AbortController();
        const onProgress = (_activity, worst) => worst && found.abort();
        const options = {
          profile: "default",
          seed,
          maxVertices: 7,
          seconds: allowed,
          signal: found.signal,
          onProgress,
        };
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
