import type { ClaimHeading, ClaimReport } from "../../engines/report.ts";
import { headingOf } from "../../engines/report.ts";
import type { CheckedTheorems } from "./check-theorems.ts";
import { CoqFailure } from "./toolchain.ts";

/** The verdict on a claim, from its theorem and from how the check of all theorems came out. */
export function theoremReport(
  claim: ClaimHeading,
  theorem: string | undefined,
  outcome: CheckedTheorems | CoqFailure | undefined,
): ClaimReport {
  const heading = headingOf(claim);
  if (!theorem || !outcome) {
    const reason = "it has no theorem in Coq; the other engines check it";
    return { ...heading, verdict: "undecided", reason, evidence: [] };
  }
  const evidence = { engine: "coq", scope: "all graphs", theorem } as const;
  if (outcome instanceof CoqFailure) {
    const conclusion = { verdict: "undecided", reason: outcome.message } as const;
    return { ...heading, ...conclusion, evidence: [{ ...evidence, ...conclusion, cases: 0n }] };
  }
  const cases = BigInt(outcome.comparison.instances);
  return { ...heading, verdict: "proved", evidence: [{ ...evidence, verdict: "proved", cases }] };
}
