import type { Graph } from "../problem/graphs/graph.ts";
import type { Rational } from "../problem/numbers/rational.ts";

export const ENGINE_NAMES = ["random", "exhaustive", "symbolic"] as const;
/** One of the three engines that run claims. */
export type EngineName = (typeof ENGINE_NAMES)[number];

export const PROFILES = ["quick", "default", "deep"] as const;
/** How far each engine goes. */
export type Profile = (typeof PROFILES)[number];

/**
 * What becomes of graphs with parallel edges: every engine checks them, only the two that list their scope do, they are
 * searched for failures that can be lifted to simple graphs, or no code ever sees one.
 */
export type ParallelEdges = "included" | "enumerated" | "leads" | "none";

/** The default is left open, since it depends on the claim. */
export function parallelEdgesFrom(option: boolean | undefined): ParallelEdges | undefined {
  return option === undefined ? undefined : option ? "included" : "none";
}

/** How far to check. A domain turns the profile into a scope that suits its cost; the other fields override it. */
export interface Settings {
  readonly profile: Profile;
  readonly seed: number;
  readonly maxVertices?: number | undefined;
  /** These graphs, in place of all up to a size. */
  readonly graphs?: readonly Graph[] | undefined;
  /** The exhaustive engine's grid. */
  readonly weights?: readonly Rational[] | undefined;
  /** How many cases the random engine draws. */
  readonly samples?: number | undefined;
  /** Engines take undefined for "none". See `settingsFor`. */
  readonly parallelEdges?: ParallelEdges | undefined;
  /** Set to false to leave the known hard instances out of the samples. */
  readonly hardInstances?: boolean | undefined;
}
