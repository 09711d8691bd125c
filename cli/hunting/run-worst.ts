import { paymentsOf } from "../../generators/domains/payments.ts";
import { connectedGraphs } from "../../generators/enumerators/connected-graphs.ts";
import { multigraphsUpTo } from "../../generators/inputs/graph-scope.ts";
import { checkedGraph } from "../../generators/validity.ts";
import { loadOneAlgorithm } from "../../spec/loading/algorithm-list.ts";
import { type Algorithm, isReference } from "../../src/problem/algorithms/algorithm.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { parseGraph } from "../../src/problem/graphs/graph-names.ts";
import { pairCount } from "../../src/problem/graphs/graph6.ts";
import { formatCounterexample } from "../../src/reports/counterexample-text.ts";
import { formatWorst, formatWorstTable, tableToJson, worstToJson } from "../../src/reports/worst-output.ts";
import { checkSomeHaveParallelEdges } from "../../src/runner/check-options.ts";
import { FaultOnCase } from "../../src/search/worst/graph-checker.ts";
import { worstCases } from "../../src/search/worst/worst-case.ts";
import { AlgorithmFault, InputError } from "../../src/support/errors.ts";
import { at, range } from "../../src/support/lists.ts";
import { printable } from "../../src/support/printable.ts";
import { EXIT, type ExitStatus } from "../exit-status.ts";
import type { ParamFlags } from "../options.ts";
import { withStatusLine } from "../status-line.ts";
import type { Terminal } from "../terminal.ts";

/** Past these, a proof would take days. Orders merge only for reference algorithms, and a mean takes them all at once. */
const MAX_EDGES = { reference: { worst: 10, mean: 7 }, other: { worst: 6, mean: 5 } };
/** The multigraphs in a table have at most so many edges. */
const MULTIGRAPH_EDGES = { reference: { worst: 5, mean: 4 }, other: { worst: 4, mean: 3 } };
/** One path of a mean costs as much as thousands of others, so by default its proof gives up sooner. */
const PATHS_FOR_A_MEAN = 500_000;

export interface WorstFlags extends ParamFlags {
  readonly algorithm: string;
  readonly graph?: string;
  readonly maxVertices?: number;
  readonly parallelEdges?: boolean;
  readonly randomOrder?: boolean;
  readonly paths?: number;
  readonly json?: boolean;
}

export async function runWorst(flags: WorstFlags, terminal: Terminal): Promise<ExitStatus> {
  const { randomOrder = false, paths = randomOrder ? PATHS_FOR_A_MEAN : undefined } = flags;
  const { algorithm, name } = await loadOneAlgorithm(flags.algorithm, flags.param);
  const graphs = graphsFrom(flags, algorithm);
  const payments = paymentsOf(algorithm, randomOrder);
  const { rows, warnings, assumptions } = await withStatusLine(terminal, (onProgress) =>
    worstCases(payments, graphs, { paths, onProgress }),
  ).catch((error: unknown) => {
    if (!(error instanceof FaultOnCase)) throw error;
    throw new AlgorithmFault(`${error.message}\n${formatCounterexample(error.counterexample)}`);
  });

  const heading = { algorithm: name, randomOrder };
  const isTable = flags.graph === undefined;
  const fields = () => (isTable ? tableToJson(heading, rows) : worstToJson(heading, at(rows, 0)));
  const json = () => JSON.stringify({ ...fields(), ...(warnings.length > 0 && { warnings }) }, null, 2);
  const text = () =>
    isTable
      ? formatWorstTable(heading, rows, !payments.ignoresLabels || assumptions.length > 0)
      : formatWorst(heading, at(rows, 0));
  terminal.out(`${flags.json ? json() : text()}\n`);
  if (!flags.json) for (const warning of warnings) terminal.out(`\nwarning: ${printable(warning)}\n`);
  return rows.some(({ undecided }) => undecided !== undefined) ? EXIT.inconclusive : EXIT.asExpected;
}

function graphsFrom(
  { graph: line, maxVertices, parallelEdges, randomOrder }: WorstFlags,
  algorithm: Algorithm,
): Graph[] {
  const kind = isReference(algorithm) ? "reference" : "other";
  const order = randomOrder ? "mean" : "worst";
  const limit = MAX_EDGES[kind][order];
  const refusal = (edges: number, help: string) =>
    new InputError(`a graph with ${edges} edges is past the limit of ${limit} for this exact worst case; ${help}`);
  if (line !== undefined) {
    const graph = checkedGraph(parseGraph(line));
    if (parallelEdges) checkSomeHaveParallelEdges([graph]);
    if (graph.edges.length <= limit) return [graph];
    throw refusal(graph.edges.length, "wmst hunt finds bad cases on larger graphs");
  }
  const multigraphs = parallelEdges ? multigraphsUpTo(MULTIGRAPH_EDGES[kind][order], maxVertices) : [];
  if (maxVertices === undefined && parallelEdges) return multigraphs;
  if (maxVertices === undefined) throw new InputError("give --graph, or --max-vertices for a table");
  const fitting = range(limit).findLast((vertices) => pairCount(vertices) <= limit);
  if (pairCount(maxVertices) > limit) throw refusal(pairCount(maxVertices), `--max-vertices ${fitting} would fit`);
  return [...range(maxVertices - 1).flatMap((index) => connectedGraphs(index + 2)), ...multigraphs];
}
