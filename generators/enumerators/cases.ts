import type { Choices } from "../../src/problem/choices/choices.ts";
import { everyWay } from "../../src/problem/choices/every-way.ts";
import { TieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import type { Rational } from "../../src/problem/numbers/rational.ts";
import { checkCount, permutations, range } from "../../src/support/lists.ts";
import { checkedValues } from "../validity.ts";

/** Every way to give each of this many edges one of the values, in lexicographic order. */
export function weightings(edges: number, values: readonly Rational[]): Iterable<Rational[]> {
  checkCount("weightings", edges);
  const distinct = checkedValues(values);
  return tieBreaks((choices) => range(edges).map(() => choices.anyOf(distinct)));
}

/** Every arrival order of this many edges, in lexicographic order. */
export function orders(edges: number): Iterable<number[]> {
  checkCount("orders", edges);
  return repeatable(() => permutations(range(edges)));
}

/** What a program returns under each way of breaking the ties that it meets, the default first. */
export function tieBreaks<Result>(program: (choices: Choices) => Result): Iterable<Result> {
  return repeatable(() => everyWay((pick) => program(new TieBreaks(pick))));
}

/** Each loop over it starts anew. A constant that was used up would leave a claim with nothing to check. */
function repeatable<Item>(make: () => Generator<Item>): Iterable<Item> {
  return Object.assign(make(), { [Symbol.iterator]: make });
}
