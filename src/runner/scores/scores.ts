import type { Rational } from "../../problem/numbers/rational.ts";
import type { Trace } from "../../problem/runs/trace.ts";
import type { Estimate } from "./estimate.ts";

export interface Sampling {
  readonly samples: number;
  readonly seed: number;
}

export interface ScoreOptions {
  /** Whether to work out the exact mean cost over all orders. */
  readonly expected?: boolean | undefined;
  /** Estimates that mean from random orders, the same ones for each algorithm. */
  readonly sampling?: Sampling | undefined;
  readonly trace?: boolean | undefined;
}

/** How one algorithm did. */
export interface Score {
  readonly algorithm: string;
  readonly cost: Rational;
  /** The accepted edges, by increasing index. */
  readonly tree: readonly number[];
  /** Whether the paper proves the bound for this algorithm. */
  readonly guaranteed: boolean;
  readonly expected?: Rational | undefined;
  readonly estimate?: (Estimate & Sampling) | undefined;
  readonly trace?: Trace | undefined;
}

/** One instance's measures, and how each algorithm did on it. */
export interface Scores {
  readonly opt: Rational;
  readonly eta: Rational;
  /** OPT + 2η. */
  readonly bound: Rational;
  readonly results: readonly Score[];
}
