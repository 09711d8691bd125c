import { errorAt, lineAt } from "../../support/places.ts";
import { counted, quoted } from "../../support/printable.ts";
import { columnsNote, picksByNumber } from "../columns.ts";
import { EdgeCollector } from "../edge-collector.ts";
import type { Delimiter, ParseOptions } from "../read-options.ts";
import type { WrittenGraph } from "../written-graph.ts";
import { isNumeric, readHead } from "./head.ts";
import { findLayout, hasWeights, type Layout } from "./layout.ts";
import { OddRows } from "./odd-rows.ts";
import { commentSign, RowReader } from "./row-reader.ts";

/** Reads CSV, TSV and edge lists whose columns are set apart by blanks. */
export function readTable(text: string, options: ParseOptions, notes: string[]): WrittenGraph {
  const head = readHead(text, options);
  const layout = findLayout(head, options, notes);
  const { after, header, width, columns, assumption } = layout;
  const { delimiter } = head;
  if (delimiter === "space" && !options.delimiter && text.includes("\t")) {
    notes.push("both tabs and spaces are read as delimiters; if names hold spaces, give --delimiter tab");
  }
  const reader = new RowReader(text, delimiter, options.comments ?? true, after);
  const collector = new EdgeCollector(
    lineAt(text, text.length),
    options,
    delimiter === "semicolon" ? "comma" : "point",
    (role) => `line ${reader.line}, column ${columns[role] + 1} (${role})`,
  );
  const { u, v, predicted, actual } = columns;
  // Between blanks an empty cell leaves no trace, so the cells after it would shift.
  const fewest = delimiter === "space" && width > (options.only ? 3 : 4) ? width : 0;
  const oddRows = new OddRows(layout, delimiter);
  let firstLine = 0;
  for (let cells = reader.next(); cells; cells = reader.next()) {
    if (reader.commented) {
      const couldBeEdge = options.comments === undefined && (!header || reader.line > after);
      if (couldBeEdge) checkComment(cells, layout, delimiter, reader.line);
    } else if (reader.line > after && !(header && repeats(cells, header))) {
      const tooMany = cells.length > width && !cells[width]?.startsWith("#");
      if (tooMany || cells.length < fewest) throw wrongWidth(cells.length, width, delimiter, reader.line);
      collector.add(cells[u] ?? "", cells[v] ?? "", cells[predicted] ?? "", cells[actual] ?? "");
      oddRows.see(cells, reader.line);
      firstLine ||= reader.line;
    }
  }
  const instance = collector.finish(notes);
  if (firstLine > 0 && (assumption || picksByNumber(options.columns))) {
    const note = columnsNote(columns, header, instance, firstLine, options.only);
    notes.push(assumption ? `${assumption}, so ${note}` : note);
  }
  // TNTP's flows are often a plain table.
  const arcs = /\.tntp(\.gz)?$/i.test(options.name ?? "");
  return { instance, arcs, warnings: oddRows.warnings(instance, options.header === false) };
}

/** Files that were joined have their header again in the middle. */
function repeats(cells: readonly string[], header: readonly string[]): boolean {
  return cells[0] === header[0] && cells.length === header.length && cells.every((cell, i) => cell === header[i]);
}

function checkComment(cells: readonly string[], { columns, width }: Layout, delimiter: Delimiter, line: number): void {
  const [first = ""] = cells;
  const name = first.slice(commentSign(first)?.length);
  // Between blanks, any remark may have a number in a weight's place.
  const hasOneWeight = delimiter !== "space" && [columns.predicted, columns.actual].some((at) => isNumeric(cells[at]));
  if (!/^\S/.test(name) || cells.length > width || !(hasOneWeight || hasWeights(cells, columns))) return;
  throw errorAt(
    `line ${line}`,
    `this is ambiguous: a comment, or an edge that starts with ${quoted(first)}; give --comments or --no-comments`,
  );
}

function wrongWidth(count: number, width: number, delimiter: Delimiter, line: number) {
  const culprit = delimiter === "comma" ? "a name or a number with a comma" : `a name with a ${delimiter}`;
  const hint = count > width ? `${culprit} in it needs quotes` : "a value is missing";
  return errorAt(
    `line ${line}, column ${Math.min(count, width) + 1}`,
    `the row has ${counted(count, "cell")}, not ${width}; ${hint}`,
  );
}
