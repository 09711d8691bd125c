import type { StoredInput } from "../claims/domain.ts";
import type { Violation } from "../claims/evaluate.ts";
import type { Trace } from "../problem/runs/trace.ts";

/** A case on which a claim failed when it was replayed in exact arithmetic. */
export interface Counterexample extends StoredInput {
  readonly claim: string;
  /** The option taken at each tie, in turn. Ties past the end of the list take the default, 0. */
  readonly tieBreaks: readonly number[];
  readonly violation: Violation;
  /** How many edges had arrived when the claim failed, where it is about a run. */
  readonly step?: number | undefined;
  /** Each run up to that point. */
  readonly traces: readonly Trace[];
  /** For a claim about means on a small graph, a line on what each algorithm pays over all orders. */
  readonly means?: readonly string[];
  /** For an invariant about a class, the fields and notes on which it failed. */
  readonly state?: string;
  /** A likely cause. */
  readonly hint?: string;
}
