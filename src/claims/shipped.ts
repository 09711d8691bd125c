import type { Claim } from "./claim.ts";
import { trustedClaim } from "./isolation.ts";

const shipped = new WeakMap<Claim["holds"], Pick<Claim, "forAll" | "ignoresLabels">>();

/** Marks the package's own claims. Its tests cross-check those, so that `verify` need not do so on every run. */
export function asShipped(claims: readonly Claim[]): readonly Claim[] {
  for (const { holds, forAll, ignoresLabels } of claims) shipped.set(holds, { forAll, ignoresLabels });
  return claims.map(trustedClaim);
}

/** A copy with another statement, domain or promise is a user's claim. */
export function isShipped({ holds, forAll, ignoresLabels }: Claim): boolean {
  const original = shipped.get(holds);
  return original?.forAll === forAll && original.ignoresLabels === ignoresLabels;
}
