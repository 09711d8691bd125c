import { createHash } from "node:crypto";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import type { OrderedInstance } from "../../problem/instance.ts";
import { InputError } from "../../support/errors.ts";
import { range } from "../../support/lists.ts";
import { DEFAULT_NOISE_SEED } from "../read-options.ts";

/** Names one random draw. `wmst sweep` makes the same draw for the same two numbers. */
export interface DrawOptions {
  /** 1 by default. */
  readonly seed?: number | undefined;
  /** Which of the seed's draws to make, from 0, which is the default. */
  readonly repeat?: number | undefined;
}

/** Each draw has a generator of its own, so it does not depend on which draws were made before it, or where. */
export function randomStream(purpose: "noise" | "order", options: DrawOptions): RandomGenerator {
  const { seed = DEFAULT_NOISE_SEED, repeat = 0 } = options;
  if (!Number.isSafeInteger(seed) || !Number.isSafeInteger(repeat)) {
    throw new InputError(`a seed and a repeat are whole numbers, and not ${seed} and ${repeat}`);
  }
  const state = createHash("sha256").update(`${purpose} ${seed} ${repeat}`).digest();
  return xoroshiro128plusFromState(range(4).map((word) => state.readInt32BE(4 * word)));
}

/** The same instance, with its edges arriving in a uniformly random order. */
export function inRandomOrder(instance: OrderedInstance, options: DrawOptions = {}): OrderedInstance {
  const generator = randomStream("order", options);
  const order = new Array<number>(instance.graph.edges.length).fill(0);
  // Fisher and Yates's shuffle, inside out.
  for (let edge = 1; edge < order.length; edge++) {
    const place = uniformInt(generator, 0, edge);
    order[edge] = order[place] ?? 0;
    order[place] = edge;
  }
  return { ...instance, order };
}
