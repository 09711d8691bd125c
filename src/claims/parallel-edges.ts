import type { Claim } from "./claim.ts";
import type { Settings } from "./settings.ts";
import { isShipped } from "./shipped.ts";

/**
 * The settings, with the claim's own default for parallel edges. A user's code may assume simple graphs. So does the
 * paper, whose errata must therefore be refuted on simple ones; its other claims hold without that assumption.
 */
export function settingsFor(claim: Claim, settings: Settings): Settings {
  const ofThePaper = claim.expected === "holds" ? "enumerated" : "none";
  return { ...settings, parallelEdges: settings.parallelEdges ?? (isShipped(claim) ? ofThePaper : "leads") };
}
