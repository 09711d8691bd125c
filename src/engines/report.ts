import type { EngineName } from "../claims/settings.ts";
import type { Counterexample } from "./counterexample.ts";

/** The first three are passes, strongest first. Each speaks only for the scope that is reported with it. */
export type Verdict = "proved" | "exhausted" | "sampled" | "refuted" | "vacuous" | "undecided";

/** What one engine found. */
export interface Evidence {
  readonly engine: EngineName | "corpus" | "coq";
  readonly verdict: Verdict;
  readonly scope: string;
  /** For the Coq engine, the instances on which its definitions were compared with the TypeScript. */
  readonly cases: bigint;
  /** The Coq engine's theorem. */
  readonly theorem?: string | undefined;
  /** Why the verdict is `vacuous` or `undecided`. */
  readonly reason?: string | undefined;
  /** In a run that was cut short: the graphs, or other parts of the plan, that the verdict does not cover. */
  readonly unfinished?: readonly string[] | undefined;
}

/** The verdict on one claim, with each engine's evidence. */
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
  /** Set where the run ended before all that was asked of this claim was done. */
  readonly cutShort?: true | undefined;
  /** What was seen outside of the scope, and has no bearing on the verdict. Left out where there is nothing. */
  readonly notes?: readonly string[] | undefined;
  /** The smallest failing case that was found. */
  readonly counterexample?: Counterexample | undefined;
}

const FAILS_WITH_PARALLEL_EDGES =
  "fails with parallel edges, but no simple graph was found on which it does; --parallel-edges shows such a case";

/** The notes on a claim that was not refuted. Each goes on from the claim's id. */
export function notesOn(
  findings: readonly { readonly failsWithParallelEdges?: boolean | undefined }[],
): Pick<ClaimReport, "notes"> {
  return findings.some((finding) => finding.failsWithParallelEdges) ? { notes: [FAILS_WITH_PARALLEL_EDGES] } : {};
}

/** What a report says of its claim, whatever the verdict. */
export type ClaimHeading = Pick<ClaimReport, "id" | "source" | "statement" | "expected">;

export function headingOf({ id, source, statement, expected }: ClaimHeading): ClaimHeading {
  return { id, source, statement, expected };
}
