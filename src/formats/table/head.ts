import { candidates, likelyWeights, numbered } from "../columns.ts";
import { DELIMITERS, type Delimiter, type ParseOptions, ROLES, type Role } from "../read-options.ts";
import { commentSign, RowReader } from "./row-reader.ts";

export const ROWS_TO_JUDGE_BY = 100;
/** More than the numbers in those rows can be worth. */
const HEADER_MERIT = 100 * ROWS_TO_JUDGE_BY;

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** Whether its first cell is in quotes. */
  readonly quoted?: boolean;
}

/** The top of a table, as one delimiter divides it. */
export interface Head {
  readonly delimiter: Delimiter;
  /** Those that are not comments. */
  readonly rows: readonly Row[];
  /** A row, or failing that a comment, that names every role. */
  readonly header: Row | undefined;
}

/** A loose test, to tell data from headings. */
export function isNumeric(cell: string | undefined): boolean {
  return cell !== undefined && cell.length < 100 && /^[+-]?(\.?\d[\d.,/]*(?<!,)(e[+-]?\d+)?|nan|inf)$/i.test(cell);
}

/** Whether the cells are 0, 1, 2 and so on, perhaps after the empty heading of an index. */
export function isPandasHeader(cells: readonly string[]): boolean {
  const names = cells[0] === "" ? cells.slice(1) : cells;
  return names.length > 2 && names.every((name, column) => name === String(column));
}

/** Takes the delimiter that reveals a header or, if none does, the most numbers. */
export function readHead(text: string, options: ParseOptions): Head {
  const delimiters = options.delimiter ? [options.delimiter] : (Object.keys(DELIMITERS) as Delimiter[]);
  const heads = delimiters.map((delimiter) => headWith(delimiter, text, options));
  return heads.reduce((best, head) => (merit(head) > merit(best) ? head : best));
}

function merit({ rows, header }: Head): number {
  // Where tabs and spaces are mixed, both reveal the header, but only blanks of any kind divide every row.
  if (header) {
    const fewest = Math.min(header.cells.length, ROLES.length);
    return HEADER_MERIT + rows.filter(({ line, cells }) => line >= header.line && cells.length >= fewest).length;
  }
  // The count of cells decides only where there are no numbers, and then gives the more helpful error.
  const worth = ({ cells }: Row) => 5 * Math.min(cells.filter(isNumeric).length, 4) + Math.min(cells.length, 4);
  return rows.reduce((sum, row) => sum + (row.cells.length > 2 ? worth(row) : row.cells.length / 1000), 0);
}

function headWith(delimiter: Delimiter, text: string, options: ParseOptions): Head {
  const reader = new RowReader(text, delimiter, options.comments ?? true, Number.POSITIVE_INFINITY);
  const rows: Row[] = [];
  const comments: Row[] = [];
  for (let cells = reader.next(); cells && rows.length < ROWS_TO_JUDGE_BY; cells = reader.next()) {
    if (!reader.commented) rows.push({ line: reader.line, cells, quoted: reader.quoted });
    else if (!rows.some(hasNumbers)) comments.push({ line: reader.line, cells: uncommented(cells, delimiter) });
  }
  const isHeader = (row: Row, strict: boolean) => {
    const below = rows.find(({ line }) => line > row.line);
    // A sentence can hold all four names, but it has no numbers lined up beneath it.
    const linedUp = below && hasNumbers(below) && below.cells.length === row.cells.length;
    const cutTooSoon = delimiter === "space" && row.cells.some((cell) => /[,;|]$/.test(cell));
    return (linedUp || !strict) && !cutTooSoon && namesEveryRole(row.cells, options);
  };
  const header =
    rows.find((row) => isHeader(row, true)) ??
    rows.find((row) => isHeader(row, delimiter === "space" && row.cells.length > 2 * ROLES.length)) ??
    comments.slice(-ROWS_TO_JUDGE_BY).findLast((row) => isHeader(row, true));
  return { delimiter, rows, header: options.header === false ? undefined : header };
}

function hasNumbers({ cells }: Row): boolean {
  return cells.length > 2 && cells.some(isNumeric);
}

/** NumPy, among others, writes the header as a comment. */
function uncommented([first = "", ...rest]: readonly string[], delimiter: Delimiter): string[] {
  const name = first.slice(commentSign(first)?.length).trim();
  return name === "" && delimiter === "space" ? rest : [name, ...rest];
}

function namesEveryRole(cells: readonly string[], { columns: flags = {}, only }: ParseOptions): boolean {
  const roles: readonly Role[] = only ? ["u", "v", only] : ROLES;
  const named = roles.filter((role) => numbered(flags[role]) === undefined);
  const found = (role: Role) => candidates(cells, role, flags[role]).flat();
  const isGuessed = (role: Role) =>
    role === only && flags[role] === undefined && likelyWeights(cells, role, [...found("u"), ...found("v")]).length > 0;
  return named.length > 1 && named.every((role) => found(role).length > 0 || isGuessed(role));
}
