import type { Arbitrary } from "fast-check";
import { LOST_FORMULA, withLostFormulas } from "../../src/claims/formula.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { addJobWarning } from "../../src/support/caveats.ts";
import { readingOnly } from "../../src/support/snapshot.ts";
import { refuseSurplus, refuseUnknownOptions } from "../../src/support/surplus-arguments.ts";
import { filtered } from "../arbitraries/filtered.ts";
import type { AnyArbitrary } from "../arbitraries/portable.ts";
import { type InstanceGenerator, type ScopeLimits, standardLimits } from "../inputs/scope-limits.ts";
import { checkedInstance } from "../validity.ts";

/**
 * Scope limits whose instances come from your own arbitrary, as in `outcomesOf(mine, drawnFrom(grids, { description }))`.
 * Only the random engine applies to it.
 */
export function drawnFrom(
  arbitrary: AnyArbitrary<OrderedInstance>,
  options: Omit<InstanceGenerator, "arbitrary">,
): ScopeLimits {
  if (arguments.length > 2) refuseSurplus("drawnFrom", 2, arguments);
  refuseUnknownOptions("drawnFrom", options, ["description", "where"]);
  const { description, where: given } = options;
  const where = given && ((instance: OrderedInstance) => allows(given.bind(options), instance));
  // Only drawing is asked of it, which is alike in fast-check 4 and 5.
  const drawn = (arbitrary as Arbitrary<OrderedInstance>).map(checkedInstance);
  const wanted = filtered(drawn, (instance) => !where || where(instance), { description, test: "where" });
  return { ...standardLimits, generator: { description, where, arbitrary: wanted } };
}

function allows(where: (instance: OrderedInstance) => boolean, instance: OrderedInstance): boolean {
  const { result, lost } = withLostFormulas(() => {
    const answer: unknown = readingOnly("where", { instance }, () => where(instance));
    if (answer instanceof Promise) throw new TypeError("where must return true or false, and so cannot be async");
    return Boolean(answer);
  });
  if (lost) addJobWarning(`where ${LOST_FORMULA}`);
  return result;
}
