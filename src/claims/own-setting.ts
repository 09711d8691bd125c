import type { Claim } from "./claim.ts";

// A symbol, so that it goes along with every copy of a claim, and is no field that users see.
const ENTER = Symbol("enters the claim's setting");

/** The claim, with what must be done before any work on it: its module's globals are put in place. */
export function inSetting(claim: Claim, enter: () => void): Claim {
  return Object.assign({ [ENTER]: enter }, claim);
}

export function enterSetting(claim: Claim & { readonly [ENTER]?: () => void }): void {
  claim[ENTER]?.();
}
