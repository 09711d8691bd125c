import { type Claim, eta, eta1, eta2, type Instance } from "../../src/index.ts";
import { copyGraph } from "../../src/problem/graphs/graph.ts";
import { wrapping } from "../../src/support/outer-state/wrapping.ts";
import { readingOnly } from "../../src/support/snapshot.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import type { ErrorMeasure } from "./error-measure.ts";
import { lipschitz } from "./lipschitz.ts";
import { monotone } from "./monotone.ts";

/** `<name>-monotone` and `<name>-lipschitz`: the two properties that §2.5 asks of an error measure. */
export function measureClaims(given: ErrorMeasure): Claim[] {
  if (arguments.length > 1) refuseSurplus("measureClaims", 1, arguments, "call it once for each measure");
  const { measure } = given;
  // A claim measures twice, so a write must be caught before the second call can hide it.
  const reading = (shared: Instance) => {
    // The two instances have a graph and a list in common, and a cache that goes by either would give one answer for both.
    const instance = {
      ...shared,
      graph: copyGraph(shared.graph),
      predicted: [...shared.predicted],
      actual: [...shared.actual],
    };
    return readingOnly("the measure", { instance }, () => measure.call(given, instance));
  };
  const checked: ErrorMeasure = [eta, eta1, eta2].includes(measure)
    ? given
    : Object.create(given, { measure: { value: reading } });
  const claims = [monotone(checked), lipschitz(checked)];
  for (const { holds } of claims) wrapping(holds, { measure: given });
  return claims;
}
