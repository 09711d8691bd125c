// Joiners stay, because Persian, Indic scripts and emoji are spelt with them.
const INVISIBLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const LONGEST_QUOTE = 60;
const LONGEST_LIST = 8;

/** Spells out the characters that could move a terminal's cursor, recolour it or reorder its text. */
export function printable(text: string): string {
  return text.replace(INVISIBLE, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

/** A piece of the user's input, as a message shows it. */
export function quoted(text: string): string {
  return `"${printable(text.slice(0, LONGEST_QUOTE))}${text.length > LONGEST_QUOTE ? "…" : ""}"`;
}

/** The first few items, and how many more there are. */
export function listed<Item>(items: readonly Item[], show: (item: Item) => string = String): string {
  const shown = items.slice(0, LONGEST_LIST).map((item) => show(item));
  const rest = items.length - shown.length;
  return `${shown.join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`;
}

/** The same, with each item on an indented line of its own. */
export function listedBelow<Item>(items: readonly Item[], show: (item: Item) => string): string {
  return listed(items, (item) => `\n  ${show(item)}`).replaceAll(", \n", "\n");
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}
