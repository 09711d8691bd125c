import { type ClaimDefinition, claim } from "../../src/claims/claim.ts";

/** One step of the argument, in docs/findings/random-order.md, that E[GFtP] ≤ OPT + η. */
export function step<Subject>(number: number, definition: Omit<ClaimDefinition<Subject>, "id" | "source">) {
  return claim({
    id: `random-order-step-${number}`,
    source: `not in the paper, step ${number}`,
    ignoresLabels: true,
    ...definition,
  });
}
