import type { Claim } from "../../src/claims/claim.ts";
import { type ClaimSource, originOf } from "../../src/runner/claim-source.ts";
import { Parameters } from "../../src/user-code/parameters.ts";

/** This runs users' code, so it belongs in a worker unless `userCodeOf` the source is empty. */
export async function loadClaims(
  source: ClaimSource,
  parameters = new Parameters(source.params),
): Promise<readonly Claim[]> {
  if (!originOf(source)) return (await import("../index.ts")).claims;
  const { specs = [], measures = [], conjecture } = source;
  if (conjecture !== undefined)
    return (await import("./load-conjecture.ts")).loadConjecture(conjecture, source, parameters);
  const claims = await aboutAlgorithms(source, parameters);
  if (specs.length + measures.length === 0) return claims;
  const { loadMeasureClaims, loadSpec } = await import("./user-claims.ts");
  for (const path of specs) claims.push(...(await loadSpec(path, parameters.reader(path))));
  for (const path of measures) claims.push(...(await loadMeasureClaims(path, parameters.reader(path))));
  return claims;
}

async function aboutAlgorithms({ algorithm, as, diff }: ClaimSource, parameters: Parameters): Promise<Claim[]> {
  const { loadAlgorithm } = await import("../../src/user-code/loading/load-algorithm.ts");
  const load = (specifier: string, role?: string) =>
    loadAlgorithm(specifier, { parameters: parameters.reader(specifier, role) });
  if (diff) {
    const { relationClaim } = await import("../algorithm/relation-claim.ts");
    return [relationClaim(await load(diff.old, "old"), await load(diff.new, "new"), diff.relation)];
  }
  if (algorithm === undefined) return [];
  return (await import("../algorithm/algorithm-claims.ts")).algorithmClaims(await load(algorithm), { as });
}
