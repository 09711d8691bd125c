import type { Arbitrary, Stream, Value } from "fast-check";

/**
 * An arbitrary that fast-check 4 and 5 both take. Version 4 types the result of `shrink` as its own stream, and 5 as an
 * iterator with helpers; both call only what the two have in common.
 */
export interface PortableArbitrary<Drawn> extends Arbitrary<Drawn> {
  shrink(value: Drawn, context: unknown): IteratorObject<Value<Drawn>> & Stream<Value<Drawn>>;
  filter<Kept extends Drawn>(refinement: (value: Drawn) => value is Kept): PortableArbitrary<Kept>;
  filter(predicate: (value: Drawn) => boolean): PortableArbitrary<Drawn>;
  map<Made>(mapper: (value: Drawn) => Made, unmapper?: (made: unknown) => Drawn): PortableArbitrary<Made>;
  chain<Made>(chainer: (value: Drawn) => AnyArbitrary<Made>): PortableArbitrary<Made>;
}

/** An arbitrary of either version. */
export interface AnyArbitrary<Drawn> {
  generate(...source: never): { readonly value: Drawn };
  shrink(...from: never): Iterable<unknown>;
}
