import { builtInAlgorithm } from "../../problem/algorithms/built-in.ts";
import type { Ends } from "../../problem/graphs/graph.ts";
import type { OrderedInstance } from "../../problem/instance.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { AlgorithmFault, InputError, messageOf, Undecided } from "../../support/errors.ts";
import { range } from "../../support/lists.ts";
import { renamed } from "../../user-code/guard/guarded.ts";
import { whileImporting } from "../../user-code/isolation/call-user-code.ts";
import { standingObjection } from "../../user-code/isolation/objection.ts";
import { ParameterReader, type ParameterValues } from "../../user-code/parameters.ts";
import { playDraw, type SweepJob } from "./play-draw.ts";
import type { DrawResult, SweepDesign } from "./sweep.ts";

export interface AlgorithmSource {
  readonly specifier: string;
  /** What `--param ROLE.NAME` calls it. */
  readonly role?: string | undefined;
}

/** What a worker builds the job from. */
export interface SweepSource {
  readonly graph: string;
  readonly algorithms: readonly (AlgorithmSource & { readonly name: string })[];
  readonly params?: ParameterValues | undefined;
  readonly design: SweepDesign;
}

/** A worker gets the source with its first draws. It answers each request once. */
export interface SweepRequest {
  readonly source?: SweepSource | undefined;
  readonly draws: readonly number[];
}

const ERRORS = { AlgorithmFault, InputError, Undecided, Error };

export type SweepReply =
  { readonly results: readonly DrawResult[] } | { readonly error: keyof typeof ERRORS; readonly message: string };

export function resultsOf(reply: SweepReply): readonly DrawResult[] {
  if ("results" in reply) return reply.results;
  throw new ERRORS[reply.error](reply.message);
}

/** A worker's side of the protocol. */
export class SweepResponder {
  private job: SweepJob | undefined;

  async respond({ source, draws }: SweepRequest): Promise<SweepReply> {
    try {
      if (source) this.job = await jobOf(source);
      const { job } = this;
      if (!job) throw new Error("a worker was given draws before its job");
      const results = draws.map((draw) => playDraw(job, draw));
      const objection = standingObjection();
      if (objection !== undefined) throw new Undecided(objection);
      return { results };
    } catch (error) {
      const kind = (["AlgorithmFault", "InputError", "Undecided"] as const).find(
        (name) => error instanceof ERRORS[name],
      );
      return { error: kind ?? "Error", message: (!kind && error instanceof Error && error.stack) || messageOf(error) };
    }
  }
}

async function jobOf({ graph, algorithms: sources, params, design }: SweepSource): Promise<SweepJob> {
  const algorithms = [];
  for (const { specifier, role, name } of sources) {
    const algorithm =
      builtInAlgorithm(specifier) ?? (await loadUsersAlgorithm(specifier, new ParameterReader(params, role)));
    algorithms.push(algorithm.name === name ? algorithm : renamed(algorithm, name));
  }
  return { instance: unpackedGraph(graph), algorithms, design };
}

async function loadUsersAlgorithm(specifier: string, parameters: ParameterReader) {
  const { loadAlgorithm } = await import("../../user-code/loading/load-algorithm.ts");
  return whileImporting(specifier, () => loadAlgorithm(specifier, { plainRuns: true, parameters }));
}

/** The graph and its true weights as flat lists, which travel ten times as fast as an object for each edge. */
export function packedGraph({ graph, actual }: OrderedInstance): string {
  const plain = (integer: number | bigint) => (typeof integer === "bigint" ? String(integer) : integer);
  const tops = actual.map(({ numerator }) => plain(numerator));
  const bottoms = actual.map(({ denominator }) => plain(denominator));
  return JSON.stringify([graph.n, graph.edges, tops, bottoms]);
}

function unpackedGraph(text: string): OrderedInstance {
  type Integers = (number | string)[];
  const [n, edges, tops, bottoms]: [number, Ends[], Integers, Integers] = JSON.parse(text);
  const integer = (plain: number | string = 1) => (typeof plain === "string" ? BigInt(plain) : plain);
  const actual = tops.map((top, edge) => Rational.of(integer(top), integer(bottoms[edge])));
  return { graph: { n, edges }, predicted: actual, actual, order: range(edges.length) };
}
