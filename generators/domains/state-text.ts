import { types } from "node:util";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";

const MAX_DEPTH = 4;
const MAX_LENGTH = 300;

/** Fields and notes in one line, such as "tree = {0, 2}, swaps = 1". */
export function stateText(parts: object): string {
  const text = fieldsText(parts, " =", MAX_DEPTH);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function fieldsText(object: object, mark: string, depth: number): string {
  return Object.entries(object)
    .map(([name, value]) => `${name}${mark} ${valueText(value, depth - 1)}`)
    .join(", ");
}

function valueText(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null || value instanceof Rational) return String(value);
  if (depth === 0) return "…";
  const listed = (items: readonly unknown[]) => items.map((item) => valueText(item, depth - 1)).join(", ");
  // A subclass's own methods are hidden from claims, and throw.
  if (types.isMap(value)) {
    const entries = Array.from(
      Map.prototype.entries.call(value),
      ([key, item]) => `${listed([key])} → ${listed([item])}`,
    );
    return `{${entries.join(", ")}}`;
  }
  if (types.isSet(value)) return `{${listed([...Set.prototype.values.call(value)])}}`;
  if (value instanceof EdgeSet) return `{${listed(value.toArray())}}`;
  if (Array.isArray(value) || types.isTypedArray(value)) return `[${listed([...Array.prototype.values.call(value)])}]`;
  return `{${fieldsText(value, ":", depth)}}`;
}
