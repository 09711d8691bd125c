import type { Claim } from "../../claims/claim.ts";
import type { Settings } from "../../claims/settings.ts";
import type { Findings } from "./findings.ts";

/** The exhaustive and symbolic phases go this far, unless the claim is costly. */
export const SMALL_VERTICES = 4;

/** What the phases of one hunt share. */
export interface HuntContext {
  readonly claim: Claim;
  readonly settings: Settings;
  readonly findings: Findings;
  /** The names of the claim's witnesses that have not been seen yet. */
  readonly unwitnessed: Set<string>;
  /** Says what the hunt is at. */
  report(activity: string): void;
}
