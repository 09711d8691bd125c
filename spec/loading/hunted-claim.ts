import { type ClaimSource, userCodeOf } from "../../src/runner/claim-source.ts";
import { InputError } from "../../src/support/errors.ts";
import { at } from "../../src/support/lists.ts";
import { listed } from "../../src/support/printable.ts";
import { whileImporting } from "../../src/user-code/isolation/call-user-code.ts";
import { describeClaims, jobLoader } from "./job-loader.ts";

/** The claim with this id, or else the source's only one, loaded into this process. */
export async function huntedClaim(source: ClaimSource, id: string | undefined) {
  const userCode = userCodeOf(source);
  if (id === undefined && source.conjecture === undefined && userCode.length === 0) {
    throw new InputError('say what to hunt: a conjecture, such as "gftp <= ftp", or the id of a claim');
  }
  // A worker imports the user's code first, where a hang or an exit does no harm.
  if (userCode.some((code) => !code.startsWith("exec:"))) await describeClaims(source);
  const ids = id === undefined ? [] : [id];
  const load = () => jobLoader.load({ source, ids, engines: [], scope: {} });
  const { claims, params } = await (userCode.length > 0 ? whileImporting(userCode.join(" or "), load) : load());
  if (id === undefined && claims.length > 1) {
    throw new InputError(`say which claim to hunt: ${listed(claims, (claim) => claim.id)}`);
  }
  return { claim: at(claims, 0), params };
}
