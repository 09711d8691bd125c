import { withNoise } from "../../formats/predictions/noise.ts";
import { inRandomOrder } from "../../formats/predictions/random-streams.ts";
import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import type { OrderedInstance } from "../../problem/instance.ts";
import { eta } from "../../problem/measures/error-measures.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { scoreOnce } from "../scores/score-algorithms.ts";
import type { DrawResult, SweepDesign } from "./sweep.ts";

/** All that a draw depends on, beside its number. */
export interface SweepJob {
  readonly instance: OrderedInstance;
  readonly algorithms: readonly Algorithm[];
  readonly design: SweepDesign;
}

/** Draws are numbered from 0, by level and then by repeat. */
export function playDraw({ instance, algorithms, design }: SweepJob, draw: number): DrawResult {
  const { levels, noiseModel, repeats, seed } = design;
  const [noise, repeat] = [at(levels, Math.floor(draw / repeats)), draw % repeats];
  const drawn = inRandomOrder(withNoise(instance, { noise, noiseModel, seed, repeat }), { seed, repeat });
  const arrivals = levels.length * repeats * drawn.order.length;
  try {
    return { eta: exact(eta(drawn)), costs: algorithms.map((one) => scoreOnce(one, drawn, { arrivals }).cost) };
  } catch (error) {
    if (!(error instanceof AlgorithmFault)) throw error;
    throw new AlgorithmFault(`at noise ${noise}, in repeat ${repeat} of seed ${seed}: ${error.message}`);
  }
}
