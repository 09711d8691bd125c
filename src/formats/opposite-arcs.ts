import type { OrderedInstance } from "../problem/instance.ts";
import { at } from "../support/lists.ts";
import { forEachRepeatedPair } from "./same-ends.ts";

/** The arcs that are the way back of an earlier arc with the same weights. Each arc is in one such pair at most. */
export function returnArcs({ graph, predicted, actual }: OrderedInstance): Set<number> {
  const byWeights = (a: number, b: number) =>
    at(actual, a).cmp(at(actual, b)) || at(predicted, a).cmp(at(predicted, b));
  const tail = (arc: number) => at(graph.edges, arc)[0];
  const returns = new Set<number>();
  forEachRepeatedPair(graph, (arcs) => {
    // The arcs of one weight that have no partner yet all point the same way.
    let unpaired: number[] = [];
    for (const arc of arcs.sort(byWeights)) {
      const last = unpaired.at(-1);
      if (last === undefined || byWeights(last, arc) !== 0) unpaired = [arc];
      else if (tail(last) === tail(arc)) unpaired.push(arc);
      else {
        unpaired.pop();
        returns.add(arc);
      }
    }
  });
  return returns;
}
