import type { Domain } from "../../claims/domain.ts";
import { notingFloats } from "../../engines/over-the-reals.ts";
import type { Atom } from "../../engines/tracing/atom.ts";
import type { Brancher } from "../../engines/tracing/brancher.ts";
import type { Space } from "../../engines/tracing/space.ts";
import { Substitution } from "../../engines/tracing/substitute.ts";
import { formOf } from "../../engines/tracing/symbolic-weight.ts";
import { type Case, following, OrderedChoices, subjectsAlong } from "../../engines/walk.ts";
import type { RunChoices } from "../../problem/choices/choices.ts";
import { treePath } from "../../problem/graphs/cycles.ts";
import type { EdgeSet } from "../../problem/graphs/edge-set.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { Undecided } from "../../support/errors.ts";
import { at, cached } from "../../support/lists.ts";

/** The path of one concrete case through a symbolic run. All weights that meet its conditions can take the same path. */
export class Cell implements Brancher {
  readonly conditions = new Set<Atom>();
  /** The case's own weights. */
  readonly point: Substitution;

  constructor(
    readonly space: Space,
    private readonly found: Case,
  ) {
    this.point = new Substitution(found.weights);
  }

  value(weight: Weight): Rational {
    return exact(this.point.value(formOf(weight)));
  }

  decide(atom: Atom): boolean {
    const holds = this.point.satisfies(atom);
    this.conditions.add(holds ? atom : atom.negation);
    return holds;
  }

  branch(): never {
    return this.space.spoil("a run that follows one case has no choice of paths");
  }

  /** Runs the case on symbolic weights as far as its subject of this number, and reads that. */
  follow<Subject, Result>(domain: Domain<Subject>, index: number, read: (subject: Subject) => Result): Result {
    const { result, undecided } = notingFloats(() => this.walk(domain, index, read));
    if (undecided !== undefined) throw new Undecided(undecided);
    return result;
  }

  private walk<Subject, Result>(domain: Domain<Subject>, index: number, read: (subject: Subject) => Result): Result {
    const { space, found } = this;
    space.brancher = this;
    const model = domain.model(found.shape, space.variables);
    const choices = new FollowedChoices(this, new OrderedChoices(following(found.tieBreaks), found.order));
    let seen = 0;
    for (const subject of subjectsAlong(model, choices)) {
      if (seen++ < index) continue;
      const result = read(subject);
      if (space.spoiled === undefined) return result;
    }
    throw new Undecided(space.spoiled ?? "the run on symbolic weights differed from the run on their values");
  }
}

/**
 * Chooses as the concrete case did, and then makes just the comparisons which show that choice to be allowed. Sorting
 * the weights would confine the cell far more.
 */
class FollowedChoices implements RunChoices {
  private readonly values = new WeakMap<readonly Weight[], Rational[]>();

  constructor(
    private readonly cell: Cell,
    private readonly concrete: RunChoices,
  ) {}

  anyOf<Option>(options: readonly Option[]): Option {
    return this.concrete.anyOf(options);
  }

  nextArrival(unseen: EdgeSet): number {
    return this.concrete.nextArrival(unseen);
  }

  anyHeaviest(edges: readonly number[], weights: readonly Weight[]): number {
    const heaviest = this.concrete.anyHeaviest(edges, this.valuesOf(weights));
    for (const edge of edges) noteOrder(weights, edge, heaviest);
    return heaviest;
  }

  anyLightest(edges: readonly number[], weights: readonly Weight[]): number {
    const lightest = this.concrete.anyLightest(edges, this.valuesOf(weights));
    for (const edge of edges) noteOrder(weights, lightest, edge);
    return lightest;
  }

  anyMinimumTree(graph: Graph, weights: readonly Weight[]): EdgeSet {
    const tree = this.concrete.anyMinimumTree(graph, this.valuesOf(weights));
    for (const edge of graph.edges.keys())
      for (const step of treePath(graph, tree, edge)) noteOrder(weights, step, edge);
    return tree;
  }

  private valuesOf(weights: readonly Weight[]): Rational[] {
    return cached(this.values, weights, () => weights.map((weight) => this.cell.value(weight)));
  }
}

/** The comparison is true. Making it adds it to the conditions. */
function noteOrder(weights: readonly Weight[], low: number, high: number): void {
  if (low !== high) at(weights, low).lte(at(weights, high));
}
