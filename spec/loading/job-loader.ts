import { extname } from "node:path";
import type { Claim } from "../../src/claims/claim.ts";
import type { ClaimSource } from "../../src/runner/claim-source.ts";
import { type JobLoader, loadJob } from "../../src/runner/job.ts";
import type { JobSummary } from "../../src/runner/job-summary.ts";
import { withJob } from "../../src/runner/open-job.ts";
import { takeImitated } from "../../src/user-code/loading/imitated-programs.ts";
import { Parameters } from "../../src/user-code/parameters.ts";
import { loadClaims } from "./load-claims.ts";

/** Loads the claims that a job names: the paper's, or those from a user's modules. */
export const jobLoader: JobLoader = {
  async load(job) {
    const parameters = new Parameters(job.source.params);
    const variables = { ...process.env };
    const claims = await loadClaims(job.source, parameters);
    if (!job.allowsUnreadParams) parameters.refuseUnread();
    const imitated = job.isFirstLoad ? takeImitated() : [];
    const caveats =
      imitated[0] && (await (await import("./compare-with-node.ts")).compareWithNode(imitated, variables, job.scope));
    return { ...(await loadJob(job, await selected(claims, job.ids))), params: parameters.used(), caveats };
  },
  workerScript: new URL(`worker${extname(import.meta.url)}`, import.meta.url),
};

/** What the claims say, without running any of them. */
export function describeClaims(
  source: ClaimSource,
  onStderr?: (text: string) => void,
  ids: readonly string[] = [],
): Promise<JobSummary["claims"]> {
  const job = { source, ids, engines: [], scope: {} };
  return withJob(job, jobLoader, onStderr, async ({ summary }) => summary.claims);
}

async function selected(claims: readonly Claim[], ids: readonly string[]): Promise<readonly Claim[]> {
  if (ids.length === 0) return claims;
  const unknown = ids.find((id) => !claims.some((claim) => claim.id === id));
  if (unknown === undefined) return [...new Set(ids)].flatMap((id) => claims.filter((claim) => claim.id === id));
  throw (await import("./unknown-claim.ts")).unknownClaim(unknown, claims);
}
