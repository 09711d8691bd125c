import type { EngineName, Profile, Settings } from "../claims/settings.ts";
import { ENGINE_NAMES, PROFILES, parallelEdgesFrom } from "../claims/settings.ts";
import { hasParallelEdges } from "../problem/graphs/bundles.ts";
import type { Graph } from "../problem/graphs/graph.ts";
import { parseGraph } from "../problem/graphs/graph-names.ts";
import { parseRational } from "../problem/numbers/parse-rational.ts";
import { Rational } from "../problem/numbers/rational.ts";
import { InputError } from "../support/errors.ts";

export const DEFAULT_SEED = 1;

/** The options of `check` and `assert`. */
export interface CheckOptions {
  /** The engines to use. The default is all three. */
  readonly engines?: readonly EngineName[] | undefined;
  /** How far each engine goes. The default is "default". */
  readonly profile?: Profile | undefined;
  /** The random engine's seed. The default is fixed, so that a check gives the same result every time. */
  readonly seed?: number | undefined;
  /** The largest graphs, in place of the profile's. */
  readonly maxVertices?: number | undefined;
  /** Only these graphs, as values, by names such as "K4", "C5", "P3", "K2,3" and "diamond", in graph6, or as lists of edges such as "0-1,0-1,1-2". */
  readonly graphs?: readonly (Graph | string)[] | undefined;
  /** The weights that the concrete engines use, such as `[1, 2, "5/2"]`. */
  readonly weights?: readonly (Rational | number | string)[] | undefined;
  /** How many cases the random engine draws. */
  readonly samples?: number | undefined;
  /**
   * Whether to check graphs with parallel edges too. By default the paper's claims are proved on them, and yours are only
   * tried on them, for failures that can be lifted to simple graphs. With false, no code is given one.
   */
  readonly parallelEdges?: boolean | undefined;
  /** Set to false to leave the known hard instances out of the random engine's samples. */
  readonly hardInstances?: boolean | undefined;
  /** A folder whose counterexamples are replayed first, and where new ones are saved. */
  readonly corpus?: string | undefined;
  /** Stop all claims soon after one is refuted. Those that had not finished are `undecided`. */
  readonly bail?: boolean | undefined;
}

/** Callers in plain JavaScript get no type errors, and a mistyped option would silently check something else. */
export async function validateOptions(options: CheckOptions): Promise<void> {
  const { z } = await import("zod");
  const graph = z.object({ n: z.int(), edges: z.array(z.tuple([z.int(), z.int()])) });
  const { error } = z
    .strictObject({
      engines: z.array(z.enum(ENGINE_NAMES)),
      profile: z.enum(PROFILES),
      seed: z.int(),
      maxVertices: z.int().min(2),
      graphs: z.array(z.union([z.string(), graph])),
      weights: z.array(z.union([z.string(), z.number(), z.custom((value) => value instanceof Rational)])),
      samples: z.int().positive(),
      parallelEdges: z.boolean(),
      hardInstances: z.boolean(),
      corpus: z.string(),
      bail: z.boolean(),
    })
    .partial()
    .safeParse(options);
  if (error) throw new InputError(`the options are not valid:\n${z.prettifyError(error)}`);
  if (options.graphs && options.maxVertices !== undefined) {
    throw new InputError("graphs and maxVertices each choose the graphs, so give only one of them");
  }
}

export function settingsOf(options: CheckOptions): Settings {
  const { profile = "default", seed = DEFAULT_SEED, maxVertices, samples, hardInstances } = options;
  const graphs = options.graphs?.map((graph) => (typeof graph === "string" ? parseGraph(graph) : graph));
  const weights = options.weights?.map((weight) => parseRational(String(weight)));
  if (graphs && options.parallelEdges) checkSomeHaveParallelEdges(graphs);
  const parallelEdges = parallelEdgesFrom(options.parallelEdges);
  return { profile, seed, maxVertices, graphs, weights, samples, parallelEdges, hardInstances };
}

/** Given graphs are all that is checked, so asking for parallel edges beside simple ones would quietly do nothing. */
export function checkSomeHaveParallelEdges(graphs: readonly Graph[]): void {
  if (graphs.some(hasParallelEdges)) return;
  throw new InputError(
    "parallel edges were asked for, but only the given graphs are checked, and they have none; give one such as 0-1,0-1,1-2",
  );
}
