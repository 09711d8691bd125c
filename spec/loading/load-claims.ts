import type { Claim } from "../../src/claims/claim.ts";
import { type ClaimSource, originOf } from "../../src/runner/claim-source.ts";

/** This runs users' code, so it belongs in a worker unless `userCodeOf` the source is empty. */
export async function loadClaims(source: ClaimSource): Promise<readonly Claim[]> {
  if (!originOf(source)) return (await import("../index.ts")).claims;
  const { specs = [], measures = [] } = source;
  const claims = await aboutAlgorithms(source);
  if (specs.length + measures.length === 0) return claims;
  const { loadMeasure, loadSpec } = await import("./user-claims.ts");
  for (const path of specs) claims.push(...(await loadSpec(path)));
  for (const path of measures) claims.push(...(await loadMeasure(path)));
  return claims;
}

async function aboutAlgorithms({ algorithm, as, diff, conjecture }: ClaimSource): Promise<Claim[]> {
  const { loadAlgorithm } = await import("../../src/user-code/loading/load-algorithm.ts");
  if (diff) {
    const { relationClaim } = await import("../algorithm/relation-claim.ts");
    return [relationClaim(await loadAlgorithm(diff.old), await loadAlgorithm(diff.new), diff.relation)];
  }
  const loaded = algorithm === undefined ? undefined : await loadAlgorithm(algorithm);
  if (conjecture !== undefined) return [(await import("../conjecture.ts")).conjectureClaim(conjecture, loaded)];
  return loaded ? (await import("../algorithm/algorithm-claims.ts")).algorithmClaims(loaded, { as }) : [];
}
