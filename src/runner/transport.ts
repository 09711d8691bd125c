import { EdgeSet } from "../problem/graphs/edge-set.ts";
import { Rational } from "../problem/numbers/rational.ts";

/** JSON text that keeps bigints, rationals and edge sets, for workers, shards and checkpoints. */
export function pack(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, field, plain) {
    const item = this[field];
    if (typeof item === "bigint") return { $integer: String(item) };
    if (item instanceof Rational) return { $rational: [String(item.numerator), String(item.denominator)] };
    return item instanceof EdgeSet ? { $edges: plain } : plain;
  });
}

/** The caller vouches for the type: the text comes from `pack`, in the same build or under a checked digest. */
export function unpack<Value>(text: string): Value {
  return JSON.parse(text, (_, item) => {
    if (typeof item !== "object" || item === null) return item;
    if (item.$integer) return BigInt(item.$integer);
    if (item.$rational) return Rational.of(BigInt(item.$rational[0]), BigInt(item.$rational[1]));
    return item.$edges ? EdgeSet.of(item.$edges) : item;
  });
}
