import type { Arbitrary } from "fast-check";
import { InputError } from "../../src/support/errors.ts";

const MAX_MISSES = 10_000;

/** A plain filter would draw for ever if nothing passed it. `test` is what the user calls the function. */
export function filtered<Value>(
  arbitrary: Arbitrary<Value>,
  allows: (value: Value) => boolean,
  { description, test }: { readonly description: string; readonly test: string },
): Arbitrary<Value> {
  let misses = 0;
  return arbitrary.filter((value) => {
    misses = allows(value) ? 0 : misses + 1;
    if (misses < MAX_MISSES) return misses === 0;
    throw new InputError(`"${description}": ${MAX_MISSES} instances in a row were drawn, and "${test}" allowed none`);
  });
}
