import { cached } from "../../support/lists.ts";
import { Atom } from "../tracing/atom.ts";
import { LinearForm, type Unknown } from "../tracing/linear-form.ts";
import type { Space } from "../tracing/space.ts";

/** What defines a maximum: it is at least each of its options, and at most one of them. */
export class MaximumAtoms {
  private readonly lower = new Map<Unknown, Atom[]>();
  private readonly upper = new Map<Unknown, Atom[]>();

  constructor(private readonly space: Space) {}

  atLeastEach(maximum: Unknown): readonly Atom[] {
    return cached(this.lower, maximum, () => this.atoms(maximum, (option) => LinearForm.of(maximum).minus(option)));
  }

  atMostOne(maximum: Unknown): readonly Atom[] {
    return cached(this.upper, maximum, () => this.atoms(maximum, (option) => option.minus(LinearForm.of(maximum))));
  }

  private atoms(maximum: Unknown, gap: (option: LinearForm) => LinearForm): Atom[] {
    // No option mentions the maximum itself, so none of these is trivially true or false.
    const atoms = this.space.options(maximum).map((option) => this.space.atom(gap(option), false));
    return atoms.filter((atom) => atom instanceof Atom);
  }
}
