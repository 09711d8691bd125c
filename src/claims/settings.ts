import type { Graph } from "../problem/graphs/graph.ts";
import type { Rational } from "../problem/numbers/rational.ts";

export const ENGINE_NAMES = ["random", "exhaustive", "symbolic"] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

export const PROFILES = ["quick", "default", "deep"] as const;
export type Profile = (typeof PROFILES)[number];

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
}
