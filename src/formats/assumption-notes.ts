import { at } from "../support/lists.ts";
import { counted, listed } from "../support/printable.ts";
import type { ConnectedInstance } from "./connected-instance.ts";
import { forEachRepeatedPair } from "./same-ends.ts";

/** Says where an instance goes beyond the paper, which has positive weights on simple graphs. */
export function assumptionNotes({ instance, fileIndex }: ConnectedInstance): string[] {
  const zeros: number[] = [];
  instance.predicted.forEach((weight, edge) => {
    if (weight.sign() === 0 || at(instance.actual, edge).sign() === 0) zeros.push(edge);
  });
  const parallels: number[] = [];
  forEachRepeatedPair(instance.graph, (edges) => {
    for (const edge of edges.slice(1)) parallels.push(edge);
  });
  parallels.sort((a, b) => a - b);
  const which = (edges: number[]) => `(edge ${listed(edges, (edge) => String(fileIndex(edge)))})`;
  return [
    zeros.length > 0 &&
      `kept ${counted(zeros.length, "edge")} with a zero weight ${which(zeros)}; the paper assumes positive weights`,
    parallels.length > 0 &&
      `kept ${counted(parallels.length, "parallel edge")} as separate ${which(parallels)}; the paper assumes there are none`,
  ].filter((note) => note !== false);
}
