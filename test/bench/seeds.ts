import { join } from "node:path";
import { pathToFileURL } from "node:url";

export const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);

/** The exports of these modules of the built package. */
export async function built(dist: string, ...paths: string[]) {
  return Object.assign({}, ...(await Promise.all(paths.map((path) => import(pathToFileURL(join(dist, path)).href)))));
}

/** The seconds that each seed took to its first counterexample, or to giving up. */
export async function overSeeds(search: (seed: number) => Promise<boolean> | boolean) {
  const runs = [];
  for (const seed of SEEDS) {
    const start = performance.now();
    runs.push({ found: await search(seed), seconds: (performance.now() - start) / 1000 });
  }
  const seconds = runs.map((run) => run.seconds).sort((a, b) => a - b);
  return { found: runs.filter((run) => run.found).length, median: seconds[SEEDS.length / 2], longest: seconds.at(-1) };
}

/** Options that end a hunt at its first counterexample. */
export function untilRefuted() {
  const found = new AbortController();
  return { signal: found.signal, onProgress: (_activity, worst) => worst && found.abort() };
}
