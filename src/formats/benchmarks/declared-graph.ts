import { errorAt, readingAt } from "../../support/places.ts";
import { counted, listed, quoted } from "../../support/printable.ts";
import { type Columns, columnsNote, findColumns, picksByNumber } from "../columns.ts";
import { EdgeCollector } from "../edge-collector.ts";
import { MAX_EDGES, TOO_MANY_EDGES } from "../limits.ts";
import type { ParseOptions } from "../read-options.ts";
import type { WrittenGraph } from "../written-graph.ts";
import type { DeclaredCount, Lines } from "./lines.ts";

/** What the head of a benchmark file says of the lines below it. */
export interface Declaration {
  /** A name for each word of an edge's line, by which flags can pick it. */
  readonly columns: readonly string[];
  readonly vertices: DeclaredCount | undefined;
  readonly edges: DeclaredCount | undefined;
  /** Whether the vertices may have any numbers, and not only those from 1 to their count. */
  readonly anyNumbers?: boolean;
}

/** Collects the edges of a file that declares its size, and holds the file to that. */
export class DeclaredGraph {
  private readonly collector: EdgeCollector;
  private readonly columns: Columns;
  private count = 0;
  private firstLine = 0;

  constructor(
    private readonly declaration: Declaration,
    private readonly lines: Lines,
    private readonly options: ParseOptions,
    private readonly notes: string[],
  ) {
    const { columns, edges } = declaration;
    if (edges && edges.value > MAX_EDGES) throw errorAt(`line ${edges.line}`, TOO_MANY_EDGES);
    this.columns = readingAt(`line ${lines.number}`, () => findColumns(columns, options, "column", notes));
    this.collector = new EdgeCollector(
      edges?.value ?? 0,
      options,
      "point",
      (role) => `line ${lines.number}, column ${this.columns[role] + 1} (${role})`,
    );
  }

  add(words: readonly string[]): void {
    const { columns } = this.declaration;
    if (words.length !== columns.length) throw this.lines.unexpected(`${columns.length} values (${listed(columns)})`);
    if (this.count++ === 0) this.firstLine = this.lines.number;
    const { u, v, predicted, actual } = this.columns;
    this.collector.add(this.vertex(words[u]), this.vertex(words[v]), words[predicted] ?? "", words[actual] ?? "");
  }

  /** `items` is what the format calls the edges that it counts. */
  finish(arcs: boolean, items: readonly [string, string?] = [arcs ? "arc" : "edge"]): WrittenGraph {
    const { columns, vertices, edges } = this.declaration;
    if (edges) checkCount(edges, this.count, ...items);
    const instance = this.collector.finish(this.notes);
    if (vertices && this.count > 0) this.checkVertices(vertices, instance.graph.n);
    if (picksByNumber(this.options.columns) && this.count > 0) {
      this.notes.push(columnsNote(this.columns, columns, instance, this.firstLine, this.options.only));
    }
    return { instance, arcs };
  }

  private vertex(word = ""): string {
    const { vertices, anyNumbers } = this.declaration;
    if (!/^\d{1,15}$/.test(word)) throw this.lines.error(`${quoted(word)} is not the number of a vertex`);
    const number = Number(word);
    if (vertices && !anyNumbers && (number < 1 || number > vertices.value)) {
      throw this.lines.error(
        `there is no vertex ${number}: line ${vertices.line} declares those from 1 to ${vertices.value}`,
      );
    }
    return word.startsWith("0") ? String(number) : word;
  }

  private checkVertices({ value, line }: DeclaredCount, found: number): void {
    if (found === value) return;
    const problem = `this declares ${counted(value, "vertex", "vertices")}, but ${found} have an edge`;
    if (found > value) throw errorAt(`line ${line}`, `${problem}; correct the count`);
    if (!this.options.largestComponent && this.options.only !== "predicted") {
      const cure = "correct the count, or go on with --largest-component";
      throw errorAt(`line ${line}`, `${problem}, so the graph is disconnected; ${cure}`);
    }
    this.notes.push(`dropped ${counted(value - found, "declared vertex", "declared vertices")} without an edge`);
  }
}

export function checkCount({ value, line }: DeclaredCount, found: number, item: string, items?: string): void {
  if (found === value) return;
  const cure = found < value ? "it may be cut short; if it is whole, correct the count" : "correct the count";
  throw errorAt(`line ${line}`, `this declares ${counted(value, item, items)}, but the file has ${found}; ${cure}`);
}
