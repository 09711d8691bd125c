import type { SetFamily } from "../../problem/measures/set-families.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { cached } from "../../support/lists.ts";
import { Atom } from "../tracing/atom.ts";
import type { Goal, Goals } from "../tracing/goal.ts";
import { LinearForm, type Unknown } from "../tracing/linear-form.ts";
import type { Lemma, Proof, Refutation } from "../tracing/proof.ts";
import type { Space } from "../tracing/space.ts";
import { looseKey, unnamedKey } from "../tracing/state-key.ts";
import { Rejection } from "./kernel/rejection.ts";
import type { StoredForm, StoredNumber, StoredProof, StoredRefutation } from "./stored-proof.ts";

/** Reads the proofs of a region's units as one. Nothing here is trusted: the kernel checks whatever comes out. */
export function decodeProofs(units: readonly StoredProof[], space: Space, goals: Goals): Proof {
  const lemmas: Lemma[] = [];
  const invariants = new Map<string, Atom[][]>();
  for (const unit of units) {
    const reader = new ProofReader(unit, space, goals);
    for (const [premises, goal, refutation] of unit.lemmas) {
      lemmas.push({
        premises: reader.atoms(premises),
        goal: reader.goal(goal),
        refutation: reader.refutation(refutation),
      });
    }
    for (const [conditions, states] of unit.invariants) {
      const invariant = reader.atoms(conditions);
      for (const state of states) cached(invariants, state, () => []).push(invariant);
    }
  }
  return { lemmas, invariants: new StoredInvariants(invariants) };
}

/** Also finds a state under the key that older certificates give it. The kernel shows each invariant of the state itself. */
class StoredInvariants extends Map<string, Atom[][]> {
  override get(key: string): Atom[][] | undefined {
    return super.get(key) ?? super.get(unnamedKey(key)) ?? super.get(looseKey(key));
  }
}

/** Rebuilds one unit's tables in a space, which makes them the very objects that a run in that space produces. */
export class ProofReader {
  private readonly unknowns: Unknown[];
  private readonly goals: Goal[] = [];

  constructor(stored: StoredProof, space: Space, goals: Goals) {
    if (stored.variables !== space.size) throw new Rejection("a proof has the wrong number of variables");
    this.unknowns = space.unknowns.slice(0, space.size);
    for (const [sets, terms] of stored.maxima) {
      const family: SetFamily =
        typeof sets === "number" ? { kind: "subsets", size: sets } : { kind: "trees", graph: sets };
      this.unknowns.push(
        space.maximum(
          family,
          terms.map((term) => this.form(term)),
        ),
      );
    }
    for (const entry of stored.goals) {
      if (entry[0] === "all" || entry[0] === "any") {
        this.goals.push(
          goals.join(
            entry[0],
            entry[1].map((part) => this.goal(part)),
          ),
        );
      } else this.goals.push(space.atom(this.form(entry[1] as StoredForm), entry[0] === ">"));
    }
  }

  goal(index: number): Goal {
    return entry(this.goals, index);
  }

  atoms(indices: readonly number[]): Atom[] {
    return indices.map((index) => {
      const goal = this.goal(index);
      if (goal instanceof Atom) return goal;
      throw new Rejection(`goal ${index} is not an inequality`);
    });
  }

  refutation(stored: StoredRefutation): Refutation {
    if (stored[0] === "sum") {
      const [, atoms, multipliers] = stored;
      return {
        kind: "sum",
        multiples: this.atoms(atoms).map((atom, index) => [atom, rational(entry(multipliers, index))]),
      };
    }
    const branches = stored[2].map((branch) => this.refutation(branch));
    if (stored[0] === "options") return { kind: "options", of: entry(this.unknowns, stored[1]), branches };
    const of = this.goal(stored[1]);
    if (typeof of === "boolean" || of instanceof Atom) throw new Rejection(`goal ${stored[1]} has no cases`);
    return { kind: "cases", of, branches };
  }

  private form([unknowns, coefficients, constant]: StoredForm): LinearForm {
    const terms = unknowns.map((unknown, index) =>
      LinearForm.of(entry(this.unknowns, unknown)).times(rational(entry(coefficients, index))),
    );
    return LinearForm.total([LinearForm.constant(rational(constant)), ...terms]);
  }
}

function entry<Item>(table: readonly Item[], index: number): Item {
  const item = table[index];
  if (item === undefined) throw new Rejection(`a proof refers to entry ${index} of a list of ${table.length}`);
  return item;
}

function rational(stored: StoredNumber): Rational {
  if (typeof stored === "number") return Rational.of(stored);
  const [numerator = "", denominator = "1"] = stored.split("/");
  return Rational.of(BigInt(numerator), BigInt(denominator));
}
