import { InputError } from "../../support/errors.ts";
import { quoted } from "../../support/printable.ts";
import { NO_WEIGHTS } from "../columns.ts";
import type { ParseOptions } from "../read-options.ts";
import type { WrittenGraph } from "../written-graph.ts";
import { checkCount, DeclaredGraph } from "./declared-graph.ts";
import { type DeclaredCount, Lines } from "./lines.ts";

const BANNER = /^%%? ?MatrixMarket\b(.*)/i;
const COLUMNS = ["u", "v", "weight"];
const ZERO = /^[+-]?(0+\.?0*|\.0+)(e[+-]?\d+)?$/i;

/** Reads a square matrix as a graph: the entry in row i and column j is the weight of the edge from i to j. */
export function readMatrixMarket(text: string, options: ParseOptions, notes: string[]): WrittenGraph {
  const lines = new Lines(text);
  const first = lines.next();
  const { dense, symmetric } = readBanner(lines, notes);
  const next = () => lines.next(/^%/);
  const size = lines.text.startsWith("%") ? next() : first;
  if (!size) throw new InputError("this Matrix Market file has no line with its size");
  if (size.length !== (dense ? 2 : 3)) throw lines.unexpected(`the size: rows, columns${dense ? "" : " and entries"}`);
  const vertices = lines.count(size[0]);
  if (vertices.value !== lines.count(size[1]).value) {
    throw lines.error(`the matrix is ${size[0]} by ${size[1]}, and only a square one is a graph`);
  }
  const edges = dense ? undefined : lines.count(size[2]);
  const graph = new DeclaredGraph({ columns: COLUMNS, vertices, edges }, lines, options, notes);
  if (dense) {
    notes.push("a zero in a full matrix is read as no edge");
    readArray(next, vertices, symmetric, graph);
  } else for (let words = next(); words; words = next()) graph.add(words);
  // Some programs write both halves of a symmetric matrix too.
  return graph.finish(true, ["entry", "entries"]);
}

function readBanner(lines: Lines, notes: string[]): { dense: boolean; symmetric: boolean } {
  const banner = BANNER.exec(lines.text)?.[1];
  if (banner === undefined) {
    notes.push("there is no %%MatrixMarket line, so the first row is read as the size of a sparse matrix");
    return { dense: false, symmetric: false };
  }
  const [object, layout, field = "", symmetry = "general"] = banner.trim().toLowerCase().split(/\s+/);
  if (object !== "matrix" || (layout !== "coordinate" && layout !== "array")) {
    throw lines.unexpected('a matrix, as in "%%MatrixMarket matrix coordinate real symmetric"');
  }
  if (field === "pattern") throw lines.error(`this Matrix Market file holds a pattern: ${NO_WEIGHTS}`);
  if (!/^(real|double|(unsigned-)?integer)$/.test(field))
    throw lines.error(`weights must be real or integer, and not ${quoted(field)}`);
  if (symmetry !== "general" && symmetry !== "symmetric") {
    throw lines.error(`the matrix of a graph is general or symmetric, and not ${quoted(symmetry)}`);
  }
  return { dense: layout === "array", symmetric: symmetry === "symmetric" };
}

/** The entries come column by column. A symmetric matrix has only those on and below the diagonal. */
function readArray(next: () => string[] | undefined, size: DeclaredCount, symmetric: boolean, graph: DeclaredGraph) {
  const n = size.value;
  let [row, column, found] = [1, 1, 0];
  for (let words = next(); words; words = next()) {
    for (const entry of words) {
      found++;
      if (column <= n && !ZERO.test(entry)) graph.add([String(row), String(column), entry]);
      if (++row <= n) continue;
      column++;
      row = symmetric ? column : 1;
    }
  }
  checkCount({ value: symmetric ? (n * (n + 1)) / 2 : n * n, line: size.line }, found, "entry", "entries");
}
