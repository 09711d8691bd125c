import { stripVTControlCharacters } from "node:util";

/** For output that goes to a file or a log. */
export const DEFAULT_WIDTH = 100;

const GAP = "  ";

/**
 * How many cells of a terminal the text takes: none for colours and accents, and two for East Asian characters. A library
 * that segments text would add a tenth to the time of a small `verify`.
 */
export function widthOf(text: string): number {
  const visible = stripVTControlCharacters(text).replace(/\p{M}/gu, "");
  return [...visible].length + (visible.match(/[\p{Ideographic}\p{Emoji_Presentation}ぁ-ヿ가-힣]/gu)?.length ?? 0);
}

/** The rows as lines, with each column padded to its widest cell. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  const padded = (cell: string, column: number) => cell + " ".repeat((widths[column] ?? 0) - widthOf(cell));
  return rows.map((row) => row.map(padded).join(GAP).trimEnd());
}

/** Breaks the text at spaces. A relation stays with its two sides, and a word that is too long stays whole. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/(?<![≤<=≥>∈]) (?![≤<=≥>∈]|cases?$)/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

const NARROWEST_LAST_COLUMN = 32;

/** Aligns the rows within a width. The last column is wrapped, or goes below its row where there is no room for it. */
export function fitted(rows: readonly (readonly string[])[], width: number): string[] {
  const heads = aligned(rows.map((row) => [...row.slice(0, -1), "|"])).map((line) => line.slice(0, -1));
  const indent = widthOf(heads[0] ?? "");
  return rows.flatMap((row, index) => {
    const [head = "", last = ""] = [heads[index], row.at(-1)];
    const paragraphs = (room: number) => last.split("\n").flatMap((paragraph) => wrapped(paragraph, room));
    if (width - indent < NARROWEST_LAST_COLUMN) {
      return [head.trimEnd(), ...paragraphs(width - 4).map((line) => `    ${line}`)];
    }
    return paragraphs(width - indent).map((line, number) => ((number ? " ".repeat(indent) : head) + line).trimEnd());
  });
}

export function indented(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}
