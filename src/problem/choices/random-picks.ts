import { Random } from "fast-check";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { at } from "../../support/lists.ts";
import type { Pick } from "./tie-breaks.ts";

/** A source of randomness. Each stream of a seed is apart from the others. */
export function seededRandom(seed: number, stream = 0): Random {
  // The generator takes 32 bits, and its first values follow the seed closely. A jump moves on from them.
  const generator = xoroshiro128plus(seed ^ Math.trunc(seed / 2 ** 32));
  for (let jumps = 0; jumps <= stream; jumps++) generator.jump();
  return new Random(generator);
}

/** Picks uniformly. */
export function picksFrom(random: Random): Pick {
  return (count) => random.nextInt(0, count - 1);
}

export const pickerFor = (seed: number): Pick => picksFrom(seededRandom(seed));

/** An integer from `low` to `high`, both included. */
export function between(pick: Pick, low: number, high: number): number {
  return low + pick(high - low + 1);
}

export function oneOf<Item>(pick: Pick, items: readonly Item[]): Item {
  return at(items, pick(items.length));
}

export function shuffled<Item>(pick: Pick, items: Iterable<Item>): Item[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = pick(last + 1);
    [result[last], result[other]] = [at(result, other), at(result, last)];
  }
  return result;
}

/** Picks as `pick` does, and appends each answer to `taken`. */
export function recording(pick: Pick, taken: number[]): Pick {
  return (count) => {
    const option = pick(count);
    taken.push(option);
    return option;
  };
}
