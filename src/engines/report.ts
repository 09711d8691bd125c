import type { EngineName } from "../claims/settings.ts";
import type { Counterexample } from "./counterexample.ts";

export type Verdict = "proved" | "exhausted" | "sampled" | "refuted" | "vacuous" | "undecided";

/** What one engine found. */
export interface Evidence {
  readonly engine: EngineName | "corpus";
  readonly verdict: Verdict;
  readonly scope: string;
  readonly cases: bigint;
  /** Why the verdict is `vacuous` or `undecided`. */
  readonly reason?: string | undefined;
}

export interface ClaimReport {
  readonly id: string;
  readonly source: string;
  readonly statement: string;
  readonly expected: "holds" | "refuted";
  /** `refuted` if any engine refutes the claim, and otherwise the strongest verdict that any reached. */
  readonly verdict: Verdict;
  readonly reason?: string | undefined;
  /** Signs that the claim's code says less than it seems to. Left out where there are none. */
  readonly warnings?: readonly string[] | undefined;
  readonly evidence: readonly Evidence[];
  /** The smallest failing case that was found. */
  readonly counterexample?: Counterexample | undefined;
}
