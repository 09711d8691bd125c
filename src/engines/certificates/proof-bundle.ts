import type { Json } from "../../claims/domain.ts";

/** What the symbolic engine found for one group of claims. */
export interface GroupProofs {
  /** The ids of the claims that it proved on the whole scope. */
  readonly proved: readonly string[];
  readonly scope: string;
  readonly fingerprint?: string | undefined;
  /** The `proof` of each unit that ran, in the plan's order. */
  readonly units: readonly Json[];
}

export interface ProofBundle {
  /** All that it takes to load the same claims and settings again. */
  readonly job: Json;
  readonly groups: readonly GroupProofs[];
}
