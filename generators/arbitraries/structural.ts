import { Arbitrary, type Random, type Stream, stream, Value } from "fast-check";
import { picksFrom } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";

/** An arbitrary that shrinks the value itself, not the random choices behind it, which `chain` would lose track of. */
export class StructuralArbitrary<Drawn> extends Arbitrary<Drawn> {
  constructor(
    private readonly draw: (pick: Pick) => Drawn,
    private readonly simpler: (value: Drawn) => IterableIterator<Drawn>,
    /** Keeps shrinking within the options that the value was drawn under. */
    private readonly allows: (value: Drawn) => boolean = () => true,
  ) {
    super();
  }

  generate(random: Random): Value<Drawn> {
    return new Value(this.draw(picksFrom(random)), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Drawn {
    return false;
  }

  shrink(value: Drawn): Stream<Value<Drawn>> {
    return stream(this.simpler(value))
      .filter(this.allows)
      .map((simpler) => new Value(simpler, undefined));
  }
}
