import { createRequire } from "node:module";
import type Papa from "papaparse";
import { errorAt } from "../../support/places.ts";
import { DELIMITERS, type Delimiter } from "../read-options.ts";
import { CharacterFinder } from "./character-finder.ts";

const COMMENT = /^(#|%|\/\/)/;
const NUMBER_THEN_COMMENT = /^([\d.,eE+/-]+)\s+#/;
/** NetworkX names a grid's vertices "(0, 1)", and writes them without quotes. */
const TUPLE_OR_WORD = /\([^(),]*,[^()]*\)(?![^ \t])|[^ \t]+/g;
/** A bound on how often a row with an open quote is parsed again with more lines. */
const MAX_LINES_IN_A_ROW = 200;

/** The comment sign that a row's first cell starts with, if any. */
export function commentSign(cell: string): string | undefined {
  return COMMENT.exec(cell)?.[0];
}

/** The text of a cell that is bare or simply wrapped in quotes. Any other needs a parser. */
function withoutQuotes(cell: string): string | undefined {
  if (!cell.startsWith('"')) return cell;
  return cell.length > 1 && cell.indexOf('"', 1) === cell.length - 1 ? cell.slice(1, -1).trim() : undefined;
}

/**
 * Gives a table's rows one at a time, with trimmed cells. Most lines are simply cut at their delimiters, which is
 * four times as fast as Papa Parse. Those whose quotes hold a delimiter, a quote or a line end go to that.
 */
export class RowReader {
  /** The line on which the last row began, from 1. */
  line = 0;
  /** Whether that row began with a comment sign outside of quotes. */
  commented = false;
  /** Whether it began with a quote. */
  quoted = false;
  private nextLine = 1;
  private position = 0;
  private readonly quotes: CharacterFinder;
  private readonly hashes: CharacterFinder;
  private readonly delimiters: CharacterFinder;
  private readonly paddedQuotes: RegExp;
  private papa?: typeof Papa;

  constructor(
    private readonly text: string,
    private readonly delimiter: Delimiter,
    private readonly comments: boolean,
    /** Up to this line, a quote that makes no sense is just a character. */
    private readonly titleLines: number,
  ) {
    this.quotes = new CharacterFinder(text, '"');
    this.hashes = new CharacterFinder(text, "#");
    this.delimiters = new CharacterFinder(text, DELIMITERS[delimiter]);
    this.paddedQuotes = new RegExp(`(^|[${DELIMITERS[delimiter]}]) *("[^"]*(?:""[^"]*)*") *(?=\\S|\\t|$)`, "g");
  }

  /** The next row that is not empty, without the empty cells at its end. */
  next(): string[] | undefined {
    while (this.position < this.text.length) {
      const start = this.position;
      const end = this.takeLine();
      this.line = this.nextLine - 1;
      const hasQuote = this.quotes.from(start) < end;
      this.quoted = hasQuote && this.text.startsWith('"', start);
      this.commented = this.comments && this.startsComment(start, end);
      const cells = hasQuote && !this.commented ? this.quotedCells(start, end) : this.plainCells(start, end);
      if (this.comments && this.hashes.from(start) < end) this.cutComment(cells);
      while (cells.length > 0 && cells[cells.length - 1] === "") cells.pop();
      if (cells.length > 0) return cells;
    }
    return undefined;
  }

  private takeLine(): number {
    const found = this.text.indexOf("\n", this.position);
    const end = found < 0 ? this.text.length : found;
    this.position = end + 1;
    this.nextLine++;
    return end;
  }

  private startsComment(start: number, end: number): boolean {
    // Blanks and the comment signs all come before the digits.
    return this.text.charCodeAt(start) < 48 && COMMENT.test(this.text.slice(start, end).trimStart());
  }

  private plainCells(start: number, end: number): string[] {
    if (this.delimiter === "space") {
      const line = this.text.slice(start, end).trim();
      return (line.includes("(") && line.match(TUPLE_OR_WORD)) || line.split(/[ \t]+/);
    }
    const cells: string[] = [];
    for (let from = start; from <= end; ) {
      const to = Math.min(this.delimiters.from(from), end);
      cells.push(this.text.slice(from, to).trim());
      from = to + 1;
    }
    return cells;
  }

  private quotedCells(start: number, firstEnd: number): string[] {
    const unwrapped = this.plainCells(start, firstEnd).map(withoutQuotes);
    if (unwrapped.every((cell) => cell !== undefined)) return unwrapped;
    let end = firstEnd;
    let parsed = this.parse(this.text.slice(start, end));
    const isOpen = () => parsed.errors[0]?.code === "MissingQuotes";
    while (isOpen() && end < this.text.length && this.nextLine - this.line < MAX_LINES_IN_A_ROW) {
      end = this.takeLine();
      parsed = this.parse(this.text.slice(start, end));
    }
    if (parsed.errors.length === 0) {
      const cells = (parsed.data[0] ?? []).map((cell) => cell.trim());
      return this.delimiter === "space" ? cells.filter((cell) => cell !== "") : cells;
    }
    if (this.line > this.titleLines) {
      const within = isOpen() && end < this.text.length - 1 ? ` within the limit of ${MAX_LINES_IN_A_ROW} lines` : "";
      const problem = isOpen() || end > firstEnd ? `a quote is not closed${within}` : "text follows a closing quote";
      throw errorAt(`line ${this.line}`, `${problem}; inside a quoted cell, write a quote twice`);
    }
    [this.position, this.nextLine] = [firstEnd + 1, this.line + 1];
    return this.plainCells(start, firstEnd);
  }

  private parse(row: string): Papa.ParseResult<string[]> {
    // Loaded on first use, as most tables never need it.
    this.papa ??= createRequire(import.meta.url)("papaparse") as typeof Papa;
    // Papa Parse takes a quote after a blank for part of the text.
    const tidy = this.delimiter === "space" ? row.trim().replaceAll("\t", " ") : row.replace(this.paddedQuotes, "$1$2");
    return this.papa.parse<string[]>(tidy, { delimiter: DELIMITERS[this.delimiter], newline: "\n" });
  }

  /** Cuts a comment that follows the values. Before them, or after a name, "#" is part of a name. */
  private cutComment(cells: string[]): void {
    for (const [column, cell] of cells.entries()) {
      if (column < 3) continue;
      const number = NUMBER_THEN_COMMENT.exec(cell)?.[1];
      if (number === undefined && !(column > 3 && /^#(\s|$)/.test(cell))) continue;
      cells.splice(column, cells.length, number ?? "");
      return;
    }
  }
}
