import { range } from "../../support/lists.ts";
import { Atom } from "../tracing/atom.ts";
import type { Facts } from "../tracing/facts.ts";
import type { Space } from "../tracing/space.ts";

/**
 * What a lemma may assume on this path, most general first: the weak orders that the facts imply, from those that span
 * the most variables, and only then the path's own conditions. Far more paths share the first kind.
 */
export function candidatePremises(space: Space, facts: Facts): Atom[] {
  const variables = range(space.size);
  const orders = variables.flatMap((low) => {
    const above = variables.filter((high) => high !== low && facts.orders(low, high, false));
    return above.map((high) => {
      const isTie = facts.orders(high, low, false);
      const span = isTie ? 0 : above.filter((middle) => facts.orders(middle, high, false)).length;
      return { atom: space.order(low, high, false), span };
    });
  });
  const implied = orders.sort((a, b) => b.span - a.span).flatMap(({ atom }) => (atom instanceof Atom ? [atom] : []));
  return [...new Set([...implied, ...facts.atoms()])];
}
