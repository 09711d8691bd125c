import { closest, distance } from "fastest-levenshtein";

const MAX_EDITS = 2;

/** The known name that a mistyped one probably means, or undefined if none is near. */
export function likelyName(typed: string, known: readonly string[]): string | undefined {
  const name = typed.toLowerCase();
  // Swapped letters are the usual slip, and count as two edits.
  const letters = (word: string) => [...word].sort().join("");
  const nearest = known.find((other) => letters(other) === letters(name)) ?? closest(name, known);
  return distance(name, nearest) <= MAX_EDITS ? nearest : undefined;
}
