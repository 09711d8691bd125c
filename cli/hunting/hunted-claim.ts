import { describeClaims, jobLoader } from "../../spec/loading/job-loader.ts";
import { loadVettedAlgorithm } from "../../spec/loading/vetted-algorithm.ts";
import type { Claim } from "../../src/claims/claim.ts";
import { type ClaimSource, userCodeOf } from "../../src/runner/claim-source.ts";
import { InputError } from "../../src/support/errors.ts";
import { at } from "../../src/support/lists.ts";
import { listed } from "../../src/support/printable.ts";
import { whileImporting } from "../../src/user-code/isolation/call-user-code.ts";
import type { SourceFlags } from "../job/flags.ts";
import { sourceFrom } from "../job/job-from-flags.ts";

/** Every conjecture has a comparison, which no id can contain. */
const ID = /^[\w.-]+$/;

export interface Hunted {
  readonly claim: Claim;
  readonly source: ClaimSource;
}

export async function huntedClaim(target: string | undefined, flags: SourceFlags): Promise<Hunted> {
  const source = sourceFrom(flags);
  if (target !== undefined && !ID.test(target)) return conjectured(target, source);
  const userCode = userCodeOf(source);
  if (target === undefined && userCode.length === 0) {
    throw new InputError('say what to hunt: a conjecture, such as "gftp <= ftp", or the id of a claim');
  }
  // A worker imports the user's code first, where a hang or an exit does no harm.
  if (userCode.length > 0) await describeClaims(source);
  const load = () => jobLoader.load({ source, ids: target === undefined ? [] : [target], engines: [], scope: {} });
  const { claims } = await (userCode.length > 0 ? whileImporting(userCode.join(" or "), load) : load());
  if (target === undefined && claims.length > 1) {
    throw new InputError(`say which claim to hunt: ${listed(claims, ({ id }) => id)}`);
  }
  return { claim: at(claims, 0), source };
}

async function conjectured(conjecture: string, { algorithm, as, specs, measures }: ClaimSource): Promise<Hunted> {
  if (as || specs || measures)
    throw new InputError("--as, --spec and --measure go with a claim's id, not a conjecture");
  const { conjectureClaim } = await import("../../spec/conjecture.ts");
  const claim = conjectureClaim(conjecture, algorithm === undefined ? undefined : await loadVettedAlgorithm(algorithm));
  return { claim, source: { algorithm, conjecture } };
}
