import { widthOf } from "./columns.ts";

export const CUT_MARK = " …";

/** A family's limits, such as "ℓ = 1…2". */
const RANGE = /\S+ = \d+(…\d+)?(?=[,;]|$)/g;

/** The text within a width. What it keeps is the start, which names the graphs, and a family's limits. */
export function briefScope(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const [first = text] = text.split(/[,;] /);
  const ranges = text.slice(first.length).match(RANGE) ?? [];
  const tail = ranges.length > 0 ? `${CUT_MARK} ${ranges.join(", ")}` : CUT_MARK;
  // A bound stays whole, and with what it bounds, or a cut would read as a wider scope.
  const words = first.split(/(?<![≤<=≥>∈+]|\d|\b(?:and|or)) (?![≤<=≥>∈]|and \d)/);
  const shorter = first.replace(/(multigraphs?) ≤.*/, "$1");
  const heads = [first, shorter, ...words.map((_, dropped) => words.slice(0, words.length - dropped).join(" "))];
  const head = heads.find((each) => widthOf(each + tail) <= width && !/ (the|an?|on|for|of|every)$/.test(each));
  return (head ?? words[0]) + tail;
}
