import { describeClaims, jobLoader } from "../../spec/loading/job-loader.ts";
import type { Claim } from "../../src/claims/claim.ts";
import { type ClaimSource, userCodeOf } from "../../src/runner/claim-source.ts";
import { InputError } from "../../src/support/errors.ts";
import { at } from "../../src/support/lists.ts";
import { listed } from "../../src/support/printable.ts";
import { whileImporting } from "../../src/user-code/isolation/call-user-code.ts";
import type { ParameterValues } from "../../src/user-code/parameters.ts";
import { conjectureSource, withOneAlgorithm } from "../job/conjecture-source.ts";
import type { SeveralSourceFlags } from "../job/flags.ts";
import { sourceFrom } from "../job/job-from-flags.ts";

/** Every conjecture has a comparison, which no id can contain. */
const ID = /^[\w.-]+$/;

export interface Hunted {
  readonly claim: Claim;
  readonly source: ClaimSource;
  readonly params: ParameterValues | undefined;
}

export async function huntedClaim(target: string | undefined, flags: SeveralSourceFlags): Promise<Hunted> {
  const isConjecture = target !== undefined && !ID.test(target);
  const source = isConjecture ? conjectureSource(target, flags) : sourceFrom(withOneAlgorithm(flags));
  const userCode = userCodeOf(source);
  if (target === undefined && userCode.length === 0) {
    throw new InputError('say what to hunt: a conjecture, such as "gftp <= ftp", or the id of a claim');
  }
  // A worker imports the user's code first, where a hang or an exit does no harm.
  if (userCode.some((code) => !code.startsWith("exec:"))) await describeClaims(source);
  const ids = target === undefined || isConjecture ? [] : [target];
  const load = () => jobLoader.load({ source, ids, engines: [], scope: {} });
  const { claims, params } = await (userCode.length > 0 ? whileImporting(userCode.join(" or "), load) : load());
  if (target === undefined && claims.length > 1) {
    throw new InputError(`say which claim to hunt: ${listed(claims, ({ id }) => id)}`);
  }
  return { claim: at(claims, 0), source, params };
}
