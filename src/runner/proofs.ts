import type { GroupProofs, ProofBundle } from "../engines/certificates/proof-bundle.ts";
import type { ClaimReport } from "../engines/report.ts";
import { at } from "../support/lists.ts";
import type { Job } from "./job.ts";
import type { ResultTable } from "./result-table.ts";
import type { JobResult } from "./run-job.ts";

function isWhollyProved({ verdict, evidence }: ClaimReport): boolean {
  return verdict === "proved" && evidence.some((entry) => entry.verdict === "proved" && !entry.unfinished);
}

/** What the symbolic engine found for each group. A claim counts as proved only where that is its verdict, on the whole scope. */
export function proofsOf(table: ResultTable, reports: readonly ClaimReport[]): GroupProofs[] {
  return table.summary.plans.flatMap(({ engine, claims, scope, fingerprint }, plan) => {
    if (engine !== "symbolic") return [];
    const proved = claims.map((claim) => at(reports, claim)).filter(isWhollyProved);
    const units = at(table.units, plan)
      .filter((unit) => table.wanted(unit).includes(true))
      .map((unit) => table.outcomeOf(unit)?.proof)
      .filter((proof) => proof !== undefined);
    return { proved: proved.map(({ id }) => id), scope, fingerprint, units };
  });
}

/** The proofs, with the job as a manifest records it. */
export function bundleOf({ source, ids, scope }: Job, { table, reports }: JobResult): ProofBundle {
  // A manifest that is silent on parallel edges is from before there were any, so the default has to be spelt out.
  const stored = { ...scope, parallelEdges: scope.parallelEdges ?? "default" };
  return { job: JSON.parse(JSON.stringify({ source, ids, scope: stored })), groups: proofsOf(table, reports) };
}
