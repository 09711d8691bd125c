import assert from "node:assert/strict";
import { assumingSimpleGraphs, int8Indices, refuse, rejecting } from "../../zoo/rejecting.js";
import type { Measurement, Row } from "../row.ts";
import { built, overSeeds, SEEDS, untilRefuted } from "../seeds.ts";

const ENOUGH = 18;

async function load(dist: string) {
  const wmst = await built(
    dist,
    "spec/index.js",
    "spec/conjecture.js",
    "src/claims/parallel-edges.js",
    "src/engines/random-engine.js",
    "src/engines/walk.js",
    "src/problem/algorithms/built-in.js",
    "src/problem/graphs/bundles.js",
    "src/search/hunt/hunt.js",
  );
  return {
    ...wmst,
    about: (algorithm, id) => wmst.algorithmClaims(algorithm).find((claim) => claim.id === id),

    /** Runs the random engine's part of default `verify --no-hard-instances`, and replays a failure without shrinking it. */
    isRefuted(claim, seed) {
      const settings = wmst.settingsFor(claim, { profile: "default", seed, hardInstances: false });
      for (const unit of wmst.randomEngine.plan([claim], settings).units) {
        const [{ failure }] = unit.run().findings;
        if (!failure) continue;
        assert(!wmst.hasParallelEdges(wmst.replay(claim, failure).instance.graph), "a counterexample is not simple");
        return true;
      }
      return false;
    },
  };
}

function measured(work: string, { found, median, longest }, isTrue = false): Measurement {
  assert(!isTrue || found === 0, `${work}: a true claim was refuted`);
  return {
    work: `${work}, ${found}/${SEEDS.length} seeds`,
    seconds: median,
    target: `${isTrue ? "no seed" : `≥ ${ENOUGH} seeds`} (longest ${longest.toFixed(1)} s)`,
    met: isTrue || found >= ENOUGH,
  };
}

const MODULES = {
  "eager module": rejecting({ steps: Number.POSITIVE_INFINITY }),
  "committed module": rejecting({ steps: 1 }),
  "two-step module": rejecting({ steps: 2 }),
  "committed, also on ties": rejecting({ steps: 1, onTies: true }),
  "committed, plain numbers": rejecting({ steps: 1, numbers: true }),
  "committed, simple graphs only": assumingSimpleGraphs(rejecting({ steps: 1 }), refuse),
  "cautious module": rejecting({ steps: Number.POSITIVE_INFINITY, isCautious: true }),
};

export const leadsRow: Row = {
  name: "leads",
  summary: "how many of 20 seeds refute OPT + 2η for rejecting algorithms, on a simple graph (3 minutes)",

  async *measure({ dist }) {
    const { about, isRefuted, builtInAlgorithm } = await load(dist);
    const builtIn = ["reject-eager", "reject-committed", "reject-cautious"].map((name) => [
      name,
      builtInAlgorithm(name),
    ]);
    for (const [name, algorithm] of [...builtIn, ...Object.entries(MODULES)]) {
      const claim = about(algorithm, "upper-bound");
      yield measured(name, await overSeeds((seed) => isRefuted(claim, seed)), name.includes("cautious"));
    }
  },
};

/** Each with the digits before the nines that bring its constant ever closer to the true one. */
const FALSE_BOUNDS = [
  ["gftp", "1."],
  ["E[gftp]", "0."],
];
const MOST_NINES = 6;

export const samplesRow: Row = {
  name: "samples",
  summary: "the tightest false constants that the random engine refutes with 18 of 20 seeds (2 minutes)",

  async *measure({ dist }) {
    const { about, isRefuted, conjectureClaim } = await load(dist);
    const crash = about(int8Indices, "valid-tree");
    yield measured("8-bit edge indices", await overSeeds((seed) => isRefuted(crash, seed)));
    for (const [cost, whole] of FALSE_BOUNDS) {
      const withNines = async (nines: number) => {
        const text = `${cost} <= opt + ${whole}${"9".repeat(nines)}*eta`;
        const claim = conjectureClaim(text);
        // A constant that stands costs a whole run for each seed, so the seeds end once too many have missed it.
        let misses = 0;
        const refutes = (seed) => SEEDS.length - misses >= ENOUGH && (isRefuted(claim, seed) || !++misses);
        return measured(text, await overSeeds(refutes));
      };
      yield await withNines(1);
      for (let nines = MOST_NINES; nines > 1; nines--) {
        const measurement = await withNines(nines);
        if (!measurement.met) continue;
        yield { ...measurement, target: "none: the tightest refuted" };
        break;
      }
    }
  },
};

export const huntMeanRow: Row = {
  name: "hunt-mean",
  summary: "time to refute E[reject-cautious] <= opt + eta over 20 seeds, with and without parallel edges (1 minute)",

  async *measure({ dist }) {
    const { hunt, conjectureClaim, hasParallelEdges } = await load(dist);
    for (const [seconds, parallelEdges] of [[60], [5, true]]) {
      const result = await overSeeds(async (seed) => {
        const options = { profile: "default", seed, seconds, parallelEdges, ...untilRefuted() };
        const { counterexample } = await hunt(conjectureClaim("E[reject-cautious] <= opt + eta"), options);
        assert(parallelEdges || !counterexample || !hasParallelEdges(counterexample.instance.graph));
        return counterexample !== undefined;
      });
      yield measured(`${parallelEdges ? "--parallel-edges" : "simple graphs"} in ${seconds} s`, result);
    }
  },
};
