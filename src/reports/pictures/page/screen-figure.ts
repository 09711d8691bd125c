import type { OrderedInstance } from "../../../problem/instance.ts";
import { shortWeights } from "../captions.ts";
import { dottedFigure, type Figure, type Lettering, MAX_LABELLED_EDGES, spreadWithin } from "../figure.ts";
import { layOut } from "../layout.ts";

/** In pixels. A page shrinks a larger figure until its text cannot be read. */
const MAX_SIZE = 1200;
const DOTTED_SIZE = 880;
const HOVER = "Point at an edge or a vertex to read it.";

/** A figure with as many kinds of labels as stay readable on a screen, and a sentence on those that it leaves out. */
export function screenFigure(
  instance: OrderedInstance,
  numberOf: (edge: number) => number,
  optimal: readonly number[],
): { readonly figure: Figure; readonly omission?: string | undefined } {
  const points = layOut(instance.graph);
  const starred = new Set(optimal);
  const index = (edge: number) => `${starred.has(edge) ? "★" : ""}${numberOf(edge)}`;
  const edgeLabels: readonly (readonly [Omit<Lettering, "numberOf">, string?])[] = [
    [{ edgeLabel: (edge) => `${index(edge)}: ${shortWeights(instance, edge)}`, edgeLength: 170 }],
    [{ edgeLabel: index, edgeLength: 90 }, `The weights do not fit, so edges show their indices only. ${HOVER}`],
  ];
  const choices = [
    ...(instance.graph.edges.length <= MAX_LABELLED_EDGES ? edgeLabels : []),
    [{ edgeLength: 50 }, `The labels of the edges do not fit. ${HOVER}`] as const,
  ];
  for (const [lettering, omission] of choices) {
    const figure = spreadWithin(instance, points, { ...lettering, numberOf }, MAX_SIZE);
    if (figure) return { figure, omission };
  }
  return { figure: dottedFigure(instance, points, numberOf, DOTTED_SIZE), omission: `No labels fit. ${HOVER}` };
}
