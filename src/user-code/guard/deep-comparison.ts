import assert from "node:assert";
import { isDeepStrictEqual } from "node:util";
import { SymbolicWeight, spaceOf } from "../../engines/tracing/symbolic-weight.ts";
import { findPart } from "../../support/find-part.ts";
import { isTrusted, trusted } from "../../support/trust.ts";

/**
 * One of Node's deep comparisons, which ends a proof where it finds a difference among unknown weights. It tells one from
 * a constant by its class alone, and so would never take the path on which they are equal.
 */
export function watchingUnknowns(compare: CallableFunction): CallableFunction {
  return trusted((a: unknown, b: unknown, ...rest: unknown[]) => {
    const unknown = findPart([a, b], (part) => part instanceof SymbolicWeight);
    if (unknown && !isDeepStrictEqual(a, b)) spaceOf(unknown).spoil("a weight was compared deeply; write a.eq(b)");
    return compare(a, b, ...rest);
  });
}

/** In place, since the module is a function that others hang from. The package itself does not use it. */
export function watchAssertions(): void {
  for (const owner of [assert, assert.strict]) {
    for (const [name, compare] of Object.entries(owner)) {
      if (/deep/i.test(name) && !isTrusted(compare))
        Reflect.set(owner, name, watchingUnknowns(compare as CallableFunction));
    }
  }
}
