import type { OrderedInstance } from "../../problem/instance.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";
import { counted, listed, quoted } from "../../support/printable.ts";
import { DELIMITERS, type Delimiter } from "../read-options.ts";
import { isPandasHeader, type Row } from "./head.ts";
import type { Layout } from "./layout.ts";

const SUMMARY = /^((grand |sub)?totals?|sum|summe|gesamt|mean|average|median)\b/i;
/** A table with more shapes than this has no usual one. */
const MAX_SHAPES = 32;
const MAX_COMPARED_CELLS = 16;
const TEXT = 1;
const NUMERAL = 2;

/**
 * Finds the rows that do not look like the other rows. A row's shape is which of its ends are numerals and, where no
 * header vouches for the columns, also its length and the kinds of the cells that are not read.
 */
export class OddRows {
  private readonly shapes = new Map<number, { count: number; readonly first: Row }>();
  private readonly unread: readonly number[];
  private current: { count: number } | undefined;
  private currentShape = -1;
  private count = 0;
  private first: Row | undefined;
  private lastLine = 0;
  private lastCells: readonly string[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly delimiter: Delimiter,
  ) {
    const { header, width, columns } = layout;
    const all = header ? [] : [...Array(Math.min(width, MAX_COMPARED_CELLS)).keys()];
    this.unread = all.filter((column) => !Object.values(columns).includes(column));
  }

  see(cells: readonly string[], line: number): void {
    const { u, v } = this.layout.columns;
    let shape = 3 * kindOf(cells[u]) + kindOf(cells[v]);
    for (const column of this.unread) shape = 3 * shape + kindOf(cells[column]);
    if (shape !== this.currentShape) {
      this.currentShape = shape;
      this.first ??= { line, cells };
      if (!this.shapes.has(shape) && this.shapes.size <= MAX_SHAPES)
        this.shapes.set(shape, { count: 0, first: { line, cells } });
      this.current = this.shapes.get(shape);
    }
    if (this.current) this.current.count++;
    this.count++;
    this.lastLine = line;
    this.lastCells = cells;
  }

  /** `firstIsEdge` is the user's word that the table has no header. */
  warnings(instance: OrderedInstance, firstIsEdge: boolean): string[] {
    const { first } = this;
    if (!first) return [];
    const last = { line: this.lastLine, cells: this.lastCells };
    const doubtsFirst = !this.layout.header && !firstIsEdge;
    const suspects: (readonly [Row, string] | false)[] = [
      doubtsFirst &&
        isPandasHeader(first.cells) && [
          first,
          "pandas' header for unnamed columns; if it is, give --header, and if not, --no-header",
        ],
      doubtsFirst &&
        this.isSizeLine(first, instance) && [
          first,
          "the counts of vertices and edges; if it is, remove it, and if not, give --no-header",
        ],
      !this.layout.header &&
        /^[ae] \d+ \d+ /i.test(first.cells.join(" ")) &&
        this.layout.columns.u === 0 &&
        isStar(instance) && [
          first,
          "a line of DIMACS or SteinLib, whose head is missing; if it is, give --u-column 2 --v-column 3",
        ],
      this.isSummary(last, instance) && [last, "a row of totals; if it is, remove it"],
    ];
    const named = suspects.filter((suspect) => suspect !== false);
    const odd = this.oddShapes().filter(({ first: row }) => !named.some(([{ line }]) => line === row.line));
    const more = odd.reduce((sum, { count }) => sum + count - 1, 0);
    const rows = `${listed(odd, ({ first: row }) => this.shown(row))}${more > 0 ? `, and ${counted(more, "more row")} of that kind` : ""}`;
    return [
      ...named.map(([row, kind]) => `${this.shown(row)} is read as an edge, but looks like ${kind}`),
      ...(odd.length > 0 ? [`read as an edge, though unlike the other rows: ${rows}; remove what is no edge`] : []),
    ];
  }

  private oddShapes() {
    const [usual, ...others] = [...this.shapes.values()].sort((a, b) => b.count - a.count);
    const odd = this.count - (usual?.count ?? 0);
    const areFew = odd === 1 ? this.count >= 3 : 4 * odd <= this.count;
    return areFew && this.shapes.size <= MAX_SHAPES ? others : [];
  }

  /** Such as "4 5" or "4 4 5", above five edges on four vertices. */
  private isSizeLine({ cells }: Row, { graph }: OrderedInstance): boolean {
    const [n, ...rest] = cells.filter((cell) => kindOf(cell) === NUMERAL).map(Number);
    if (this.count < 3 || n === undefined || !rest.slice(0, 2).includes(this.count - 1)) return false;
    return n === new Set(graph.edges.slice(1).flat()).size;
  }

  /** A last row that has a vertex of its own, and is named or adds up as a total does. */
  private isSummary({ cells }: Row, { graph, actual }: OrderedInstance): boolean {
    const last = this.count - 1;
    const { u, v } = this.layout.columns;
    const isNew = (end: number) => graph.edges.findIndex((ends) => ends[0] === end || ends[1] === end) === last;
    const looksSo = [0, u, v].some((column) => SUMMARY.test(cells[column] ?? "")) || (last >= 3 && addsUp(actual));
    return last > 0 && looksSo && at(graph.edges, last).some(isNew);
  }

  private shown({ line, cells }: Row): string {
    return `line ${line} (${quoted(cells.join(this.delimiter === "tab" ? " " : DELIMITERS[this.delimiter]))})`;
  }
}

/** 0 for an empty cell. */
function kindOf(cell = ""): number {
  for (let position = 0; position < cell.length; position++) {
    const code = cell.charCodeAt(position);
    // The digits, and before them the signs + , - . and /.
    if (code < 43 || code > 57) return TEXT;
  }
  return cell === "" ? 0 : NUMERAL;
}

/** Whether the last weight is the sum of all the others. */
function addsUp(weights: readonly Rational[]): boolean {
  const last = at(weights, weights.length - 1);
  let sum: Rational = Rational.ZERO;
  for (let edge = 0; edge < weights.length - 1 && sum.lte(last); edge++) sum = sum.add(at(weights, edge));
  return last.sign() > 0 && sum.eq(last);
}

function isStar({ graph }: OrderedInstance): boolean {
  return graph.edges.length > 1 && graph.edges.every(([u]) => u === graph.edges[0]?.[0]);
}
