import type { Atom } from "./atom.ts";

/** Orders among the variables below this id fit in one word of bits. Those among any others count as general atoms. */
const ORDERED_VARIABLES = 30;

function isOrderAtom(atom: Atom): boolean {
  return atom.low >= 0 && atom.low < ORDERED_VARIABLES && atom.high < ORDERED_VARIABLES;
}

/**
 * The conditions of a path, as an immutable list, with the partial order that they put on the variables. Most
 * comparisons are between two variables, and that order settles them without a solver.
 */
export class Facts {
  private constructor(
    /** For variable v, word 2v has a bit for each variable known to be ≥ v, and word 2v + 1 for each known to be > v. */
    private readonly above: readonly number[],
    /** The conditions that do not just order two variables. */
    readonly general: readonly Atom[],
    private readonly last?: { readonly atom: Atom; readonly before: Facts },
  ) {}

  static none(variables: number): Facts {
    const above: number[] = [];
    for (let variable = 0; variable < Math.min(variables, ORDERED_VARIABLES); variable++) above.push(1 << variable, 0);
    return new Facts(above, []);
  }

  orders(low: number, high: number, strict: boolean): boolean {
    // A shift counts modulo 32, so a later variable would be read as an early one.
    return high < ORDERED_VARIABLES && (((this.above[2 * low + (strict ? 1 : 0)] ?? 0) >> high) & 1) === 1;
  }

  /** Sound, but complete only for orders: a general atom is entailed only if it is one of the conditions. */
  entails(atom: Atom): boolean {
    return isOrderAtom(atom) ? this.orders(atom.low, atom.high, atom.strict) : this.general.includes(atom);
  }

  entailsAll(atoms: readonly Atom[]): boolean {
    for (const atom of atoms) if (!this.entails(atom)) return false;
    return true;
  }

  /** These facts and one more, whose negation they must not entail. */
  with(atom: Atom): Facts {
    const last = { atom, before: this };
    if (!isOrderAtom(atom)) return new Facts(this.above, [...this.general, atom], last);
    const above = this.above.slice();
    const atOrAbove = above[2 * atom.high] ?? 0;
    const strictlyAbove = above[2 * atom.high + 1] ?? 0;
    const lowBit = 1 << atom.low;
    for (let word = 0; word < above.length; word += 2) {
      const weak = above[word] ?? 0;
      if ((weak & lowBit) === 0) continue;
      const strict = above[word + 1] ?? 0;
      above[word] = weak | atOrAbove;
      above[word + 1] = strict | (atom.strict || (strict & lowBit) !== 0 ? atOrAbove : strictlyAbove);
    }
    return new Facts(above, this.general, last);
  }

  /** These facts and the atoms, or undefined if they plainly contradict each other. */
  assuming(atoms: readonly Atom[]): Facts | undefined {
    let facts: Facts = this;
    for (const atom of atoms) {
      if (facts.entails(atom)) continue;
      if (facts.entails(atom.negation)) return undefined;
      facts = facts.with(atom);
    }
    return facts;
  }

  /** The conditions, oldest first. */
  atoms(): Atom[] {
    const atoms: Atom[] = [];
    for (let link = this.last; link; link = link.before.last) atoms.push(link.atom);
    return atoms.reverse();
  }
}
