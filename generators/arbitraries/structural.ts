import { Arbitrary, type Random, type Stream, stream, Value } from "fast-check";
import { picksFrom } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import type { PortableArbitrary } from "./portable.ts";

export interface Structure<Drawn> {
  draw(pick: Pick): Drawn;
  simpler(value: Drawn): IterableIterator<Drawn>;
  /** Keeps shrinking within the options that the value was drawn under. */
  allows(value: Drawn): boolean;
  /** For a value from elsewhere, such as fast-check's `examples`. Where it is of another kind, this may also throw. */
  isValid(value: Drawn): boolean;
}

/** An arbitrary that shrinks the value itself, not the random choices behind it, which `chain` would lose track of. */
export function structuralArbitrary<Drawn>(structure: Structure<Drawn>): PortableArbitrary<Drawn> {
  return new StructuralArbitrary(structure) as Arbitrary<Drawn> as PortableArbitrary<Drawn>;
}

class StructuralArbitrary<Drawn> extends Arbitrary<Drawn> {
  constructor(private readonly structure: Structure<Drawn>) {
    super();
  }

  generate(random: Random): Value<Drawn> {
    return new Value(this.structure.draw(picksFrom(random)), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Drawn {
    try {
      return this.structure.isValid(value as Drawn) && this.structure.allows(value as Drawn);
    } catch {
      return false;
    }
  }

  shrink(value: Drawn): Stream<Value<Drawn>> {
    return stream(this.structure.simpler(value))
      .filter(this.structure.allows)
      .map((simpler) => new Value(simpler, undefined));
  }
}
