import { errorAt, placeAt } from "../../support/places.ts";
import { MAX_EDGES, MAX_NESTING, TOO_MANY_EDGES } from "../limits.ts";

const STRING_COMMENT_OR_BRACKET = /"[^"\\]*(?:\\.[^"\\]*)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[[\]{}]/g;

/** Refuses a list with more objects than there may be edges, before any is built: they would not fit in memory. */
export function checkObjectCount(text: string): void {
  if (text.length <= "{},".length * MAX_EDGES) return;
  const counts: number[] = [];
  let count = 0;
  const tokens = new RegExp(STRING_COMMENT_OR_BRACKET);
  // A string ends in a quote, so the last character tells a bracket without making an object of each match.
  while (counts.length <= MAX_NESTING && tokens.test(text)) {
    const sign = text[tokens.lastIndex - 1];
    if (sign === "{" && ++count > MAX_EDGES) throw errorAt(placeAt(text, tokens.lastIndex - 1), TOO_MANY_EDGES);
    if (sign === "{" || sign === "[") {
      counts.push(count);
      count = 0;
    } else if (sign === "}" || sign === "]") count = counts.pop() ?? 0;
  }
}
