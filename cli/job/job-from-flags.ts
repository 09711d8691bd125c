import { existsSync } from "node:fs";
import { ENGINE_NAMES } from "../../src/claims/settings.ts";
import { isConnected } from "../../src/problem/graphs/forests.ts";
import { graphName, parseGraph } from "../../src/problem/graphs/graph-names.ts";
import { namedGraph } from "../../src/problem/graphs/named-graphs.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import type { ClaimSource } from "../../src/runner/claim-source.ts";
import { readCorpus } from "../../src/runner/corpus.ts";
import type { Job } from "../../src/runner/job.ts";
import { InputError } from "../../src/support/errors.ts";
import { range } from "../../src/support/lists.ts";
import { errorAt, readingAt } from "../../src/support/places.ts";
import { quoted } from "../../src/support/printable.ts";
import { inputBytes, inputName } from "../input-bytes.ts";
import type { Terminal } from "../terminal.ts";
import type { JobFlags } from "./flags.ts";

const MAX_WEIGHTS = 1000;

export async function jobFrom(source: ClaimSource, flags: JobFlags, terminal: Terminal, ids: readonly string[] = []) {
  const { profile, seed, maxVertices, samples, parallelEdges } = flags;
  // Before any code is loaded, since an exec: command that lacks its script would only hang.
  const file = source.specs ? undefined : ids.find((id) => id.includes(".") && existsSync(id));
  if (file !== undefined) {
    const help = source.algorithm?.startsWith("exec:")
      ? 'put a whole command in quotes, as in "exec:python3 mine.py"'
      : "give your code with --algorithm, --spec or --measure, and an instance to wmst run";
    throw new InputError(`${quoted(file)} is a file, and not a claim's id; ${help}`);
  }
  const engines = ENGINE_NAMES.filter((name) => flags.engine?.includes(name) ?? true);
  const keepProofs = flags.certificates !== undefined || flags.smtlib !== undefined;
  if (keepProofs && !engines.includes("symbolic"))
    throw new InputError("--certificates and --smtlib need the symbolic engine; add --engine symbolic");
  if (keepProofs && flags.shard)
    throw new InputError("--certificates and --smtlib need a whole run, and not a --shard; leave out one or the other");
  const weights = flags.weights === undefined ? undefined : parseWeights(flags.weights);
  const graphs = await graphsFrom(flags, terminal);
  const hardInstances = flags.hardInstances === false ? false : undefined;
  const scope = { profile, seed, maxVertices, samples, weights, graphs, parallelEdges, hardInstances };
  const corpus = flags.corpus === undefined ? undefined : await readCorpus(flags.corpus);
  return { source, ids, engines, scope, corpus, keepProofs } satisfies Job;
}

/** A list of numbers and ranges of integers, such as "1..3,7/2,10". */
export function parseWeights(text: string): string[] {
  const tooMany = new InputError(`--weights takes up to ${MAX_WEIGHTS} values; the symbolic engine covers all weights`);
  const weights = text.split(",").flatMap((item) => {
    if (!item.includes("..")) return positive(item.trim());
    const [, low, high] = /^\s*(\d+)\.\.(\d+)\s*$/.exec(item) ?? [];
    if (!low || !high || BigInt(low) > BigInt(high)) {
      throw new InputError(`--weights: ${quoted(item)} is not a rising range of whole numbers, such as 1..3`);
    }
    const count = Number(BigInt(high) - BigInt(low)) + 1;
    if (count > MAX_WEIGHTS) throw tooMany;
    return range(count).map((step) => positive(String(BigInt(low) + BigInt(step))));
  });
  if (weights.length > MAX_WEIGHTS) throw tooMany;
  return [...new Set(weights)];
}

function positive(text: string): string {
  try {
    const weight = parseRational(text);
    if (weight.sign() <= 0) throw new InputError(`claims are about positive weights, which ${weight} is not`);
    return weight.toString();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`--weights: ${error.message}; give a list such as 1..3,7/2`)
      : error;
  }
}

async function graphsFrom({ graph = [], graphs: file }: JobFlags, terminal: Terminal): Promise<string[] | undefined> {
  const graphs = graph.map((line) => connected(line, "--graph"));
  if (file === undefined) return graphs.length > 0 ? graphs : undefined;
  if (!existsSync(file) && namedGraph(file)) {
    throw new InputError(`--graphs takes a file; for one graph, write --graph ${file}`);
  }
  const { decode } = await import("../../src/formats/decode.ts");
  const { text } = await decode(await inputBytes(file, terminal));
  const listed = text.split(/\r\n?|\n/).flatMap((line, index) => {
    return /^\s*(>>(graph|sparse)6<<)?\s*$/.test(line) ? [] : connected(line, `${inputName(file)}, line ${index + 1}`);
  });
  if (listed.length === 0)
    throw new InputError(`${inputName(file)} holds no graph; write one to a line, such as K4 or C~`);
  return [...graphs, ...listed];
}

function connected(line: string, place: string): string {
  const graph = readingAt(place, () => parseGraph(line));
  if (graph.n >= 2 && isConnected(graph)) return graphName(graph);
  throw errorAt(place, `${quoted(line.trim())} is not a connected graph with an edge; geng -c lists only those`);
}
