import { copyGraph, type Graph } from "../../problem/graphs/graph.ts";
import type { SetFamily } from "../../problem/measures/set-families.ts";
import { digest } from "../../support/digest.ts";
import { Undecided } from "../../support/errors.ts";
import { at, cached, range } from "../../support/lists.ts";
import { Atom, evidentTruth, primitive } from "./atom.ts";
import type { Brancher } from "./brancher.ts";
import { LinearForm, type Unknown } from "./linear-form.ts";
import { maximumSets } from "./maximum-sets.ts";
import { type Merging, SymbolicWeight } from "./symbolic-weight.ts";

const noBrancher = (): never => {
  throw new Undecided("a symbolic weight was compared outside of the run that it belongs to");
};

const graphKey = ({ n, edges }: Graph) => `${n}:${edges.join(";")}`;

/** The positive variables of one symbolic input, with the maxima and atoms built from them. */
export class Space {
  readonly unknowns: Unknown[];
  readonly variables: readonly SymbolicWeight[];
  brancher: Brancher = { decide: noBrancher, branch: noBrancher };
  /** Why nothing may be concluded any more. It outlives the exception, which the code under test might catch. */
  spoiled: string | undefined;
  /** How many have been made whose answer depends on the weights, whether or not they forked. */
  comparisons = 0;

  private readonly maxima = new Map<string, Unknown>();
  private readonly graphs = new Map<string, Graph>();
  private readonly atoms = new Map<string, Atom>();
  private readonly orderAtoms: (Atom | boolean | undefined)[];
  private readonly optionLists = new Map<Unknown, readonly LinearForm[]>();

  constructor(
    readonly size: number,
    readonly merging?: Merging,
  ) {
    this.unknowns = range(size).map((id) => ({ id, name: `x${id}` }));
    this.variables = this.unknowns.map((unknown) => new SymbolicWeight(this, LinearForm.of(unknown)));
    for (const variable of this.variables) Object.freeze(variable);
    this.orderAtoms = new Array(size * size).fill(undefined);
  }

  spoil(reason: string): never {
    this.spoiled ??= reason;
    throw new Undecided(reason);
  }

  /** Whether the atom holds on this path. */
  decide(atom: Atom): boolean {
    this.comparisons++;
    return this.brancher.decide(atom);
  }

  /** form ≥ 0, or form > 0 if strict. */
  atom(form: LinearForm, strict: boolean): Atom | boolean {
    const truth = evidentTruth(form, strict);
    if (truth !== undefined) return truth;
    const reduced = primitive(form);
    const keyOf = (atom: Pick<Atom, "form" | "strict">) => `${atom.strict ? ">" : "≥"}${atom.form.key}`;
    const known = this.atoms.get(keyOf({ form: reduced, strict }));
    if (known) return known;
    const atom = new Atom(this.atoms.size, reduced, strict);
    for (const each of [atom, atom.negation]) this.atoms.set(keyOf(each), each);
    return atom;
  }

  /** low ≤ high, or low < high if strict, for two variables' ids. */
  order(low: number, high: number, strict: boolean): Atom | boolean {
    if (strict) {
      const opposite = this.order(high, low, false);
      return typeof opposite === "boolean" ? !opposite : opposite.negation;
    }
    const index = low * this.size + high;
    return this.orderAtoms[index] ?? this.newOrderAtom(index, low, high);
  }

  private newOrderAtom(index: number, low: number, high: number): Atom | boolean {
    const atom = this.atom(LinearForm.of(at(this.unknowns, high)).minus(LinearForm.of(at(this.unknowns, low))), false);
    this.orderAtoms[index] = atom;
    return atom;
  }

  /** The graph as it is now. Trees are listed later and cached by identity, and its owner may change it meanwhile. */
  snapshot(graph: Graph): Graph {
    return cached(this.graphs, graphKey(graph), () => copyGraph(graph));
  }

  /** The largest sum of the terms over one set of the family. */
  maximum(given: SetFamily, terms: readonly LinearForm[]): Unknown {
    const sets = given.kind === "subsets" ? given.size : graphKey(given.graph);
    const definition = `${sets}|${terms.map((term) => term.key).join("|")}`;
    return cached(this.maxima, definition, () => {
      const name = `m${digest(definition).slice(0, 24)}`;
      const family = given.kind === "subsets" ? given : { ...given, graph: this.snapshot(given.graph) };
      const unknown = { id: this.unknowns.length, name, maximum: { family, terms } };
      this.unknowns.push(unknown);
      return unknown;
    });
  }

  /** The sums that a maximum is the largest of. A variable has none. */
  options(unknown: Unknown): readonly LinearForm[] {
    return cached(this.optionLists, unknown, () => {
      if (!unknown.maximum) return [];
      const { family, terms } = unknown.maximum;
      return maximumSets(family, terms.length).map((set) =>
        LinearForm.total(set.map((position) => at(terms, position))),
      );
    });
  }
}
