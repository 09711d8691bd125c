import stringWidth from "string-width";
import { edgeToJson, vertexName } from "../../formats/instance-json.ts";
import type { OrderedInstance } from "../../problem/instance.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";
import { printable } from "../../support/printable.ts";
import { roundedFigure } from "../rounded-figure.ts";

const LONGEST_WEIGHT = 11;
const LONGEST_NAME = 24;

export function vertexCaption(instance: OrderedInstance, vertex: number): string {
  return printable(vertexName(instance, vertex));
}

export function shortName(name: string): string {
  if (stringWidth(name) <= LONGEST_NAME) return name;
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(name)) {
    if (stringWidth(kept + segment) >= LONGEST_NAME) break;
    kept += segment;
  }
  return `${kept}…`;
}

export function edgeName(instance: OrderedInstance, edge: number): string {
  return at(instance.graph.edges, edge)
    .map((end) => vertexCaption(instance, end))
    .join("–");
}

/** ŵ → w, exactly. */
export function exactWeights(instance: OrderedInstance, edge: number): string {
  const { predicted, actual } = edgeToJson(instance, edge);
  return `${predicted} → ${actual}`;
}

/** ŵ → w, where a weight that is too long for a label is rounded, and marked with "≈". */
export function shortWeights({ predicted, actual }: OrderedInstance, edge: number): string {
  return `${shortWeight(at(predicted, edge))} → ${shortWeight(at(actual, edge))}`;
}

function shortWeight(weight: Rational): string {
  if (`${weight}`.length <= LONGEST_WEIGHT) return `${weight}`;
  return `≈${roundedFigure(weight, { digits: 4, exponentFrom: 4 })}`;
}
