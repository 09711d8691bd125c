import { listed, quoted } from "../support/printable.ts";

/** What is left of a name without the differences that typing, or a spreadsheet, brings in. */
function skeleton(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=.)\.0*$/, "");
}

/** Names are text, so "2" and "2.0" are two vertices. That is seldom meant. */
export function lookalikeNotes(names: readonly string[] = []): string[] {
  const first = new Map<string, string>();
  const pairs: string[] = [];
  for (const name of names) {
    const key = skeleton(name);
    const earlier = first.get(key);
    if (earlier === undefined) first.set(key, name);
    else pairs.push(`${quoted(earlier)} and ${quoted(name)}`);
  }
  return pairs.length > 0 ? [`some names look alike, and are kept as different vertices: ${listed(pairs)}`] : [];
}
