import { types } from "node:util";
import { SymbolicWeight, spaceOf } from "../../engines/tracing/symbolic-weight.ts";

/**
 * Node's `isDeepStrictEqual`, which ends a proof if it is given an unknown weight. It would tell one from a constant by
 * its class alone, and so never take the path on which they are equal.
 */
export function watchingUnknowns(compare: (a: unknown, b: unknown) => boolean) {
  return (a: unknown, b: unknown): boolean => {
    const parts = new Set([a, b]);
    for (const part of parts) {
      if (part instanceof SymbolicWeight)
        spaceOf(part).spoil("a weight was compared by isDeepStrictEqual; write a.eq(b)");
      if (typeof part !== "object" || part === null) continue;
      for (const inner of [...(types.isSet(part) || types.isMap(part) ? part : []), ...Object.values(part)])
        parts.add(inner);
    }
    return compare(a, b);
  };
}
