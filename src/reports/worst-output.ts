import { instanceToJson } from "../formats/instance-json.ts";
import type { Graph } from "../problem/graphs/graph.ts";
import { graphName, graphTitle } from "../problem/graphs/graph-names.ts";
import { shapeNameOf } from "../problem/graphs/named-graphs.ts";
import { compareRatios } from "../search/ratio.ts";
import type { WorstOnGraph as Row } from "../search/worst/worst-case.ts";
import { printable } from "../support/printable.ts";
import { aligned, indented } from "./columns.ts";
import { formatCase } from "./counterexample-text.ts";

export interface Heading {
  readonly algorithm: string;
  readonly randomOrder: boolean;
}

/** Where the proof was not finished there is no `ratio`, and `atLeast` stands in its place. */
export function worstToJson(heading: Heading, row: Row) {
  const { graph, ratio, attained, undecided, scope, witness, witnessRatio } = row;
  return {
    ...heading,
    graph: graphName(graph),
    ...(undecided === undefined
      ? { verdict: "proved", ratio, attained }
      : { verdict: "undecided", reason: undecided, atLeast: ratio }),
    scope,
    witness: witness?.instance && { ...instanceToJson(witness.instance), tieBreaks: witness.tieBreaks },
    witnessRatio,
  };
}

/** The worst of all the graphs, and then each of them. */
export function tableToJson(heading: Heading, rows: readonly Row[]) {
  const mode = (a: Row, b: Row) => compareRatios(a.ratio, b.ratio) || Number(a.attained) - Number(b.attained);
  const worst = rows.reduce((best, row) => (mode(row, best) > 0 ? row : best));
  const undecided = rows.find((row) => row.undecided !== undefined)?.undecided;
  return { ...worstToJson(heading, { ...worst, undecided }), graphs: rows.map((row) => worstToJson(heading, row)) };
}

export function formatWorst(heading: Heading, row: Row): string {
  const { undecided, scope, witness, witnessRatio } = row;
  const proof = undecided === undefined ? `Proved for ${scope}.` : `The upper bound is undecided: ${undecided}.`;
  return [
    `${quantity(heading)} on ${graphTitle(row.graph)}: ${ratioText(row)}, ${attainment(row)}`,
    printable(proof),
    ...(witness ? ["", `A witness, with ratio ${witnessRatio}`, indented(formatCase(witness))] : []),
  ].join("\n");
}

export function formatWorstTable(heading: Heading, rows: readonly Row[], showsScopes: boolean): string {
  const graphCells = (graph: Graph) => [
    graphName(graph),
    shapeNameOf(graph) ?? "",
    `${graph.n}`,
    `${graph.edges.length}`,
  ];
  const cells = rows.map((row) => [...graphCells(row.graph), ratioText(row), attainment(row)]);
  const reasons = rows.flatMap(({ graph, undecided }) =>
    undecided ? printable(`${graphName(graph)}: ${undecided}`) : [],
  );
  const table = aligned([["graph", "name", "vertices", "edges", "ratio"], ...cells]);
  // Where labels may matter, only each graph's scope says how many of its labellings were covered. It also holds what is assumed.
  const scopes = showsScopes ? ["", ...rows.map(({ scope }) => printable(`Scope: ${scope}`))] : [];
  return [`${quantity(heading)}, over all positive real weights`, "", ...table, ...reasons, ...scopes].join("\n");
}

function quantity({ algorithm, randomOrder }: Heading): string {
  return printable(`sup (${randomOrder ? `E[${algorithm}]` : algorithm} − OPT)/η`);
}

function ratioText({ ratio, undecided }: Row): string {
  return `${undecided === undefined ? "" : "at least "}${ratio}`;
}

function attainment({ attained, undecided }: Row): string {
  if (undecided !== undefined) return "undecided";
  return attained ? "attained" : "only approached";
}
