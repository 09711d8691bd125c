import { Atom } from "../tracing/atom.ts";
import type { Facts } from "../tracing/facts.ts";
import type { Space } from "../tracing/space.ts";

/** The conditions under which one step is taken. */
export interface Guard {
  readonly facts: Facts;
  readonly atoms: readonly Atom[];
}

interface Chain {
  readonly end: number;
  /** Whether the chain has yet to pass a strict link. */
  readonly owesStrict: boolean;
  readonly borrowed: readonly Atom[];
}

/**
 * Given an atom that holds after a step, finds what must hold before it. An order that runs partly through the step's
 * guard is cut there, and each stretch in between becomes one atom, however the earlier steps established it. That is
 * why runs with different histories end up sharing an invariant.
 */
export function pullBack(space: Space, atom: Atom, before: Facts, guard: Guard): readonly Atom[] {
  if (guard.facts.entails(atom)) return [];
  if (before.entails(atom)) return [atom];

  const stops = new Set([atom.high, ...guard.atoms.flatMap(({ low, high }) => (low < 0 ? [] : [low, high]))]);
  const chains: Chain[] = [{ end: atom.low, owesStrict: atom.strict, borrowed: [] }];
  const visited = new Set<number>();
  // Links of the guard cost nothing and go to the front, so the first chain to arrive borrows least.
  for (let chain = chains.shift(); chain; chain = chains.shift()) {
    const { end, owesStrict, borrowed } = chain;
    if (end === atom.high && !owesStrict) return borrowed;
    const known = visited.size;
    if (visited.add(2 * end + Number(owesStrict)).size === known) continue;
    for (const stop of stops) {
      for (const strict of owesStrict ? [false, true] : [false]) {
        const next = { end: stop, owesStrict: owesStrict && !strict, borrowed };
        if (guard.facts.orders(end, stop, strict)) chains.unshift(next);
        else if (before.orders(end, stop, strict)) {
          const link = space.order(end, stop, strict);
          if (link instanceof Atom) chains.push({ ...next, borrowed: [...borrowed, link] });
        }
      }
    }
  }
  throw new Error("an atom that holds after a step does not follow from the facts before it and the guard");
}

/** The negation of the first atom of the guard that contradicts the facts and the atoms before it. */
export function contradictedPart(before: Facts, guard: Guard): Atom {
  const atom = guard.atoms.find((_, index) => !before.assuming(guard.atoms.slice(0, index + 1)));
  if (!atom) throw new Error("the guard does not contradict the facts");
  return atom.negation;
}
