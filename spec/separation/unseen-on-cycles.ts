import { deepProofLimits, type Moment, statesOf } from "../../generators/index.ts";
import { EdgeSet, noNotes, type Reference, treePath } from "../../src/index.ts";

/** Lemmas 3 and 5 speak of the same moments, so one pass checks both. */
export const momentsOf = (algorithm: Reference) => statesOf(algorithm, noNotes, deepProofLimits);

/** The edges of the graph that a set lacks. */
export const outside = ({ instance }: Moment<null>, edges: EdgeSet) =>
  EdgeSet.all(instance.graph.edges.length).minus(edges);

/** Each of the edges e′, with each unseen edge e of T on the cycle that e′ closes. */
export function unseenOnCycles({ instance, tree, unseen }: Moment<null>, closing: EdgeSet) {
  const pairs: [edge: number, closer: number][] = [];
  if (tree.intersect(unseen).isEmpty) return pairs;
  for (const closer of closing) {
    for (const edge of treePath(instance.graph, tree, closer)) if (unseen.has(edge)) pairs.push([edge, closer]);
  }
  return pairs;
}
