import type { Algorithm } from "../../../problem/algorithms/algorithm.ts";
import type { OrderedInstance } from "../../../problem/instance.ts";
import { ratio } from "../../../problem/numbers/arithmetic.ts";
import { scoreAlgorithms } from "../../../runner/scores/score-algorithms.ts";
import { AlgorithmFault, InputError } from "../../../support/errors.ts";
import { counted } from "../../../support/printable.ts";
import type { Point } from "../geometry.ts";
import type { Series } from "./plot.ts";

/** Runs each algorithm on the instances that a page shows, and on a sample of others. */
export async function plotSeries(
  algorithms: readonly Algorithm[],
  featured: readonly OrderedInstance[],
  samples: readonly OrderedInstance[],
): Promise<Series[]> {
  const series: Series[] = [];
  for (const algorithm of algorithms) {
    const sampled = await pointsOf(algorithm, samples, "sampled");
    const shown = await pointsOf(algorithm, featured, "shown");
    const omissions = [...sampled.omissions, ...shown.omissions];
    series.push({ algorithm: algorithm.name, sampled: sampled.points, featured: shown.points, omissions });
  }
  return series;
}

/** Ends at the first run that fails, which has no ratio, and may have taken long to fail. */
async function pointsOf(algorithm: Algorithm, instances: readonly OrderedInstance[], kind: string) {
  const points: Point[] = [];
  const omissions: string[] = [];
  let done = 0;
  try {
    for (const instance of instances) {
      const { opt, eta, results } = await scoreAlgorithms([algorithm], instance);
      const [x, y] = [eta, ...results.map(({ cost }) => cost)].map((value) => ratio(value, opt)?.approximate());
      if (x !== undefined && y !== undefined) points.push({ x, y });
      done++;
    }
  } catch (error) {
    if (!(error instanceof AlgorithmFault || error instanceof InputError)) throw error;
    const rest = instances.length - done - 1;
    const skipped = rest > 0 ? `, and was not run on the other ${rest}` : "";
    omissions.push(`${algorithm.name} failed on ${kind} instance ${done + 1}${skipped}: ${error.message}.`);
  }
  if (done > points.length) {
    omissions.push(`${algorithm.name} has no ratio on ${counted(done - points.length, "instance")}, where OPT is 0.`);
  }
  return { points, omissions };
}
