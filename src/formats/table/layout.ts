import { InputError } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { errorAt, readingAt } from "../../support/places.ts";
import { counted, listed, quoted } from "../../support/printable.ts";
import {
  type Columns,
  candidates,
  distinct,
  findColumns,
  MAKE_PREDICTIONS,
  NO_WEIGHTS,
  numbered,
  ONE_WEIGHT,
} from "../columns.ts";
import { type ParseOptions, ROLES, type Role } from "../read-options.ts";
import { type Head, isNumeric, isPandasHeader, ROWS_TO_JUDGE_BY, type Row } from "./head.ts";

export interface Layout {
  /** The edges are on the lines after this one. */
  readonly after: number;
  readonly header?: readonly string[];
  readonly width: number;
  readonly columns: Columns;
  /** Why the columns are not simply those that a header names. */
  readonly assumption?: string | undefined;
}

/** Tells titles, the header and the first edge apart. Whatever it assumes goes into the notes. */
export function findLayout(head: Head, options: ParseOptions, notes: string[]): Layout {
  if (head.header) return withHeader(head.header, head, options, notes);
  const { rows, delimiter } = head;
  const width = commonest(rows.map(({ cells }) => cells.length));
  const isEdge = (row: Row) => row.cells.slice(2, 4).some(isNumeric) || sharesAnEnd(row, rows);
  // Between blanks, a sentence has many cells too.
  const fillsTheWidth = ({ cells }: Row) => cells.length === width || (cells.length > width && delimiter !== "space");
  const isHeaderOfR = (row: Row) => options.header !== false && !row.cells.some(isNumeric) && lacksRowNames(row, head);
  const first = rows.find((row) => (row.cells.length > 1 && fillsTheWidth(row)) || isEdge(row) || isHeaderOfR(row));
  if (!first) {
    const within = rows.length === ROWS_TO_JUDGE_BY ? ` within the limit of ${ROWS_TO_JUDGE_BY} rows of titles` : "";
    throw new InputError(
      `there are no edges${within}: expected rows of u, v, predicted and actual, or a graph format from the first line on`,
    );
  }
  if (options.header ?? !(isEdge(first) || first.cells.some(isNumeric))) return withHeader(first, head, options, notes);

  const titles = rows.filter(({ line }) => line < first.line);
  if (titles.length > 0) notes.push(`skipped the title on line ${listed(titles, ({ line }) => String(line))}`);
  if (width > 2 && first.cells.length === 2 && first.cells.every((cell) => /^\d+$/.test(cell))) {
    throw errorAt(`line ${first.line}`, "the weight is missing; if this row counts the vertices and edges, remove it");
  }
  const columns = byPosition(first, width, options);
  const isGiven = ROLES.every((role) => options.columns?.[role] !== undefined);
  return { after: first.line - 1, width, columns, assumption: isGiven ? undefined : "there is no header" };
}

function withHeader(header: Row, head: Head, options: ParseOptions, notes: string[]): Layout {
  const { line } = header;
  const hasRowNames = lacksRowNames(header, head);
  const cells = hasRowNames ? ["", ...header.cells] : header.cells;
  const layout = { after: line, header: cells, width: cells.length };
  const isNamed = (role: Role) => candidates(cells, role, options.columns?.[role]).length > 0;
  const isByName = (role: Role) => numbered(options.columns?.[role]) === undefined;
  const givesNames = ROLES.some((role) => isByName(role) && options.columns?.[role] !== undefined);
  if (options.header && !givesNames && !ROLES.some((role) => isByName(role) && isNamed(role))) {
    // pandas and R leave the column of row names without a name.
    const columns = byPosition(header, cells.length, options, cells[0] === "" ? 1 : 0);
    return { ...layout, columns, assumption: "the header has no name that is known" };
  }
  const columns = readingAt(`line ${line}, read as the header`, () => findColumns(cells, options, "column", notes));
  const stray = head.rows.find(
    (row) => row.line < line && row.cells.length === cells.length && hasWeights(row.cells, columns),
  );
  if (stray) throw errorAt(`line ${stray.line}`, `this reads as an edge, but stands above the header on line ${line}`);
  const assumption = "the header is one cell short, as R writes it, and the first column numbers the rows";
  return { ...layout, columns, assumption: hasRowNames ? assumption : undefined };
}

/**
 * R's `write.table` numbers the rows, and gives that column no name. Without R's quotes the numbers must run from 1, and
 * commas are ruled out, since a decimal comma also makes one cell too many.
 */
function lacksRowNames(header: Row, { rows, delimiter }: Head): boolean {
  const below = rows.filter(({ line }) => line > header.line);
  const number = (index: number) => Number(below[index]?.cells[0] ?? 0);
  const areQuoted = header.quoted && below.every((row) => row.quoted);
  const namesAnEnd = candidates(header.cells, "u", undefined).length > 0;
  const isNumbered = ({ cells }: Row, index: number) =>
    /^\d+$/.test(at(cells, 0)) && (areQuoted || (namesAnEnd && delimiter !== "comma" && number(index) === index + 1));
  const isOneLonger = ({ cells }: Row) => cells.length === header.cells.length + 1 && !cells.at(-1)?.startsWith("#");
  const areDistinct = new Set(below.map(({ cells }) => cells[0])).size === below.length;
  return (
    header.cells.length > 2 && below.length > 0 && areDistinct && below.every(isOneLonger) && below.every(isNumbered)
  );
}

export function hasWeights(cells: readonly string[], { predicted, actual }: Columns): boolean {
  return isNumeric(cells[predicted]) && isNumeric(cells[actual]);
}

/** An edge with unreadable weights must not pass for a title or a header. */
function sharesAnEnd(row: Row, rows: readonly Row[]): boolean {
  const ends = row.cells.slice(0, 2).filter((cell) => cell !== "");
  return rows.some(
    (other) => other !== row && ends.length > 1 && other.cells.slice(0, 2).some((end) => ends.includes(end)),
  );
}

/** Of equally common values, the last: a title comes before the edges. */
function commonest(values: readonly number[]): number {
  const count = (value: number) => values.filter((other) => other === value).length;
  return values.reduce((best, value) => (count(value) >= count(best) ? value : best), 0);
}

/** Takes the columns after the `skipped` ones in the order of `ROLES`, where no flag says otherwise. */
function byPosition(first: Row, width: number, { columns: flags = {}, only }: ParseOptions, skipped = 0): Columns {
  const fail = (problem: string) => errorAt(`line ${first.line}`, problem);
  const values = width - skipped;
  const column = (role: Role) => {
    const wanted = flags[role];
    const number = wanted === undefined ? skipped + Math.min(ROLES.indexOf(role), values - 1) : numbered(wanted);
    if (number !== undefined) return number;
    throw fail(`no header has ${quoted(wanted ?? "")} for --${role}-column; without a header, give a number`);
  };
  const [u, v] = [column("u"), column("v")];
  const columns = { u, v, predicted: column(only ?? "predicted"), actual: column(only ?? "actual") };
  const weights = only ? [only] : (["predicted", "actual"] as const);
  if (weights.every((role) => flags[role] !== undefined)) return distinct(columns);
  if (values < 3) throw fail(NO_WEIGHTS);
  if (values === 3 && !only) throw fail(ONE_WEIGHT);
  if (values > ROLES.length) {
    const pandas = skipped === 0 && isPandasHeader(first.cells) ? "--header if this row is pandas' header, or " : "";
    throw fail(
      `there are ${counted(width, "column")} and no header to name them, so the weights are ambiguous; ` +
        `give ${pandas}${weights.map((role) => `--${role}-column`).join(" and ")}, by number from 1`,
    );
  }
  if (!only && columns.predicted === columns.actual) {
    throw fail(`give both --predicted-column and --actual-column, or ${MAKE_PREDICTIONS}`);
  }
  return distinct(columns);
}
