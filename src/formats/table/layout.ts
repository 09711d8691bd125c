import { InputError } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { errorAt, placed } from "../../support/places.ts";
import { counted, listed, quoted } from "../../support/printable.ts";
import { type Columns, distinct, findColumns, numbered } from "../columns.ts";
import { type ColumnFlags, type ReadOptions, ROLES, type Role } from "../read-options.ts";
import { type Head, isNumeric, type Row } from "./head.ts";

export interface Layout {
  /** The edges are on the lines after this one. */
  readonly after: number;
  readonly header?: readonly string[];
  readonly width: number;
  readonly columns: Columns;
}

/** Tells titles, the header and the first edge apart. Whatever it assumes goes into the notes. */
export function findLayout(head: Head, options: ReadOptions, notes: string[]): Layout {
  const flags = options.columns ?? {};
  if (head.header) return withHeader(head.header, head, flags, notes);
  const { rows, delimiter } = head;
  const width = commonest(rows.map(({ cells }) => cells.length));
  const isEdge = (row: Row) => row.cells.slice(2, 4).some(isNumeric) || sharesAnEnd(row, rows);
  // Between blanks, a sentence has many cells too.
  const fillsTheWidth = ({ cells }: Row) => cells.length === width || (cells.length > width && delimiter !== "space");
  const first = rows.find((row) => (row.cells.length > 1 && fillsTheWidth(row)) || isEdge(row));
  if (!first)
    throw new InputError(
      "there are no edges: expected rows of u, v, predicted and actual, or else JSON or GraphML from the first line on",
    );
  if (options.header ?? !(isEdge(first) || first.cells.some(isNumeric))) return withHeader(first, head, flags, notes);

  const titles = rows.filter(({ line }) => line < first.line);
  if (titles.length > 0) notes.push(`skipped the title on line ${listed(titles, ({ line }) => String(line))}`);
  const columns = byPosition(first, width, flags);
  if (ROLES.some((role) => flags[role] === undefined)) {
    notes.push(`there is no header, so the columns are read as ${listed(ROLES, (r) => `${r} (${columns[r] + 1})`)}`);
  }
  return { after: first.line - 1, width, columns };
}

function withHeader(header: Row, { rows }: Head, flags: ColumnFlags, notes: string[]): Layout {
  const { line, cells } = header;
  let columns: Columns;
  try {
    columns = findColumns(cells, flags, "column", notes);
  } catch (error) {
    throw placed(error, `line ${line}, read as the header`);
  }
  const stray = rows.find(
    (row) => row.line < line && row.cells.length === cells.length && hasWeights(row.cells, columns),
  );
  if (stray) throw errorAt(`line ${stray.line}`, `this reads as an edge, but stands above the header on line ${line}`);
  return { after: line, header: cells, width: cells.length, columns };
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

function byPosition(first: Row, width: number, flags: ColumnFlags): Columns {
  const fail = (problem: string) => errorAt(`line ${first.line}`, problem);
  const column = (role: Role) => {
    const wanted = flags[role];
    const number = wanted === undefined ? ROLES.indexOf(role) : numbered(wanted);
    if (number !== undefined) return number;
    throw fail(`no header has ${quoted(wanted ?? "")} for --${role}-column; without a header, give a number`);
  };
  const columns = { u: column("u"), v: column("v"), predicted: column("predicted"), actual: column("actual") };
  if (flags.predicted !== undefined && flags.actual !== undefined) return distinct(columns);
  if (width === 3) {
    throw fail(
      `each edge has one weight, such as ${quoted(at(first.cells, first.cells.length - 1))}, but needs a predicted and ` +
        "a true one; for perfect predictions, give --predicted-column 3 --actual-column 3",
    );
  }
  if (width > ROLES.length) {
    throw fail(
      `there are ${counted(width, "column")} and no header, so the weights are ambiguous; ` +
        "give --predicted-column and --actual-column as numbers from 1",
    );
  }
  if (columns.predicted === columns.actual) throw fail("give both --predicted-column and --actual-column");
  return distinct(columns);
}
