import type { Ends } from "../../problem/graphs/graph.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { InputError } from "../../support/errors.ts";
import { at, range } from "../../support/lists.ts";
import { counted, listed, quoted } from "../../support/printable.ts";
import { vertexName } from "../instance-json.ts";
import { forEachRepeatedPair } from "../same-ends.ts";
import type { WrittenGraph } from "../written-graph.ts";

/** The edges of one pair of vertices: the graph's, and those of the file with predictions. */
interface Pair {
  readonly edges: readonly number[];
  readonly rows: readonly number[];
}

/** The prediction for each edge of the graph, from the edge of the second file that has the same ends. */
export function joinPredictions(graph: WrittenGraph, second: WrittenGraph, notes: string[]): Rational[] {
  const { edges } = graph.instance.graph;
  const weights = second.instance.predicted;
  const { n, rowEnds } = inVerticesOf(graph, second);
  const rowOf = new Int32Array(edges.length).fill(-1);
  const used = new Uint8Array(weights.length);
  const clashes: number[] = [];
  let parallel = 0;

  forEachRepeatedPair({ n, edges: [...edges, ...rowEnds] }, (all) => {
    const pair = {
      edges: all.filter((edge) => edge < edges.length),
      rows: all.filter((edge) => edge >= edges.length).map((edge) => edge - edges.length),
    };
    const [[edge], [row]] = [pair.edges, pair.rows];
    if (edge === undefined || row === undefined || isLoop(at(edges, edge))) return;
    const agree = pair.rows.every((other) => at(weights, other).eq(at(weights, row)));
    if (!agree && pair.rows.length > pair.edges.length) clashes.push(edge);
    for (const other of pair.rows) used[other] = 1;
    const isTwoWay = pair.edges.length === 2 && at(edges, edge)[0] !== at(edges, at(pair.edges, 1))[0];
    if (graph.arcs && isTwoWay && agree) for (const arc of pair.edges) rowOf[arc] = row;
    else match(pair, edges, rowEnds, rowOf);
    if (!agree && !(graph.arcs && isTwoWay)) parallel++;
  });

  const missing = range(edges.length).filter((edge) => rowOf[edge] === -1 && !isLoop(at(edges, edge)));
  const extra = range(weights.length).filter((row) => !used[row] && !isLoop(at(rowEnds, row)));
  const unused = `${counted(extra.length, "prediction matches", "predictions match")} no edge of the graph: ${shown(second, extra)}`;
  if (missing.length > 0 || clashes.length > 0) {
    const problems = [
      missing.length > 0 &&
        `${counted(missing.length, "edge has", "edges have")} no prediction: ${shown(graph, missing)}`,
      clashes.length > 0 &&
        `${counted(clashes.length, "edge has", "edges have")} differing predictions: ${shown(graph, clashes)}`,
      extra.length > 0 && unused,
    ].filter((problem) => problem !== false);
    throw new InputError(
      `its edges do not match the graph's; give one for each, by the same names\n  ${problems.join("\n  ")}`,
    );
  }
  if (extra.length > 0) notes.push(unused);
  if (parallel > 0)
    notes.push(
      `parallel edges are matched by their direction and then in turn, at ${counted(parallel, "pair")} of vertices`,
    );
  // A loop needs no prediction, since it is dropped.
  return graph.instance.actual.map((weight, edge) => weights[at(rowOf, edge)] ?? weight);
}

function isLoop([u, v]: Ends): boolean {
  return u === v;
}

/** Gives each edge the next row that is written the same way round, and then the next of those that remain. */
function match({ edges, rows }: Pair, ends: readonly Ends[], rowEnds: readonly Ends[], rowOf: Int32Array): void {
  const isRising = ([u, v]: Ends) => u < v;
  const waiting = (rising: boolean) => rows.filter((row) => isRising(at(rowEnds, row)) === rising).reverse();
  const [rising, falling] = [waiting(true), waiting(false)];
  for (const sameWay of [true, false]) {
    for (const edge of edges) {
      if (rowOf[edge] === -1) rowOf[edge] = (isRising(at(ends, edge)) === sameWay ? rising : falling).pop() ?? -1;
    }
  }
}

/** The second file's edges between the graph's vertices. Those that the graph lacks get further numbers. */
function inVerticesOf(graph: WrittenGraph, second: WrittenGraph): { n: number; rowEnds: Ends[] } {
  const namings = ({ instance, ids }: WrittenGraph) => [
    range(instance.graph.n).map((vertex) => vertexName(instance, vertex)),
    ...(ids ? [ids] : []),
  ];
  const attempts = namings(graph).flatMap((own) => {
    const numbers = new Map(own.map((name, vertex) => [name, vertex]));
    return namings(second).map((names) => names.map((name) => numbers.get(name)));
  });
  // Where ids fit as well as names, the names win: two exports of one graph may number their nodes differently.
  const found = (numbers: readonly (number | undefined)[]) => numbers.filter((number) => number !== undefined).length;
  let { n } = graph.instance.graph;
  const numbers = attempts
    .reduce((best, next) => (found(next) > found(best) ? next : best))
    .map((number) => number ?? n++);
  return { n, rowEnds: second.instance.graph.edges.map(([u, v]) => [at(numbers, u), at(numbers, v)]) };
}

function shown({ instance }: WrittenGraph, edges: readonly number[]): string {
  const name = (vertex: number) => quoted(vertexName(instance, vertex));
  return listed(edges, (edge) => `${at(instance.graph.edges, edge).map(name).join("–")} (edge ${edge})`);
}
