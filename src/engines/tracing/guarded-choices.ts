import type { RunChoices } from "../../problem/choices/choices.ts";
import { Chooser } from "../../problem/choices/chooser.ts";
import { treePath } from "../../problem/graphs/cycles.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import { spanningTrees } from "../../problem/graphs/spanning-trees.ts";
import { representatives, type Symmetry } from "../../problem/graphs/symmetries.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { at, cached, range } from "../../support/lists.ts";
import type { Atom } from "./atom.ts";
import type { Space } from "./space.ts";
import { formOf } from "./symbolic-weight.ts";

type Requirement = readonly [low: Weight, high: Weight];

interface Guarded<Option> {
  readonly options: readonly Option[];
  readonly guards: readonly (readonly Atom[])[];
}

/**
 * Choices on symbolic weights. Where concrete tie-breaks compare weights to find the best options, these take each option
 * in turn and assume that it is a best one. That says far less about the weights than sorting them would.
 */
export class GuardedChoices extends Chooser implements RunChoices {
  private readonly freeGuards: (readonly Atom[])[][] = [];
  /** By the weights' values, since code may change a list and ask again. */
  private readonly treeLists = new Map<Graph, Map<string, Guarded<EdgeSet>>>();
  private symmetries: readonly Symmetry[] | undefined;

  constructor(private readonly space: Space) {
    super();
  }

  /**
   * Call at the start of a run that ignores labels. If its first choice is a minimum tree under ŵ, then one tree stands
   * for all of its images under the symmetries.
   */
  beginSymmetric(symmetries: readonly Symmetry[] | undefined): this {
    this.symmetries = symmetries;
    return this;
  }

  protected oneOf<Option>(options: readonly Option[]): Option {
    this.freeGuards[options.length] ??= options.map(() => []);
    return this.take({ options, guards: at(this.freeGuards, options.length) });
  }

  nextArrival(unseen: EdgeSet): number {
    return this.anyOf(unseen.toArray());
  }

  protected heaviest(edges: readonly number[], weights: readonly Weight[]): number {
    return this.take(this.guarded(edges, (edge) => edges.map((other) => [at(weights, other), at(weights, edge)])));
  }

  protected lightest(edges: readonly number[], weights: readonly Weight[]): number {
    return this.take(this.guarded(edges, (edge) => edges.map((other) => [at(weights, edge), at(weights, other)])));
  }

  protected minimumTree(given: Graph, weights: readonly Weight[]): EdgeSet {
    const { space } = this;
    const graph = space.snapshot(given);
    const isPredicted = 2 * weights.length === space.size && weights.every((w, edge) => w === space.variables[edge]);
    const symmetries = isPredicted ? this.symmetries : undefined;
    const key = symmetries ? "first" : weights.map((weight) => formOf(weight).key).join();
    const list = () => {
      const trees = spanningTrees(graph);
      return this.minimumAmong(symmetries ? representatives(trees, symmetries) : trees, graph, weights);
    };
    const lists = cached(this.treeLists, graph, () => new Map());
    // The list serves every path, so each gets a copy of its tree.
    return EdgeSet.of(this.take(cached(lists, key, list)));
  }

  /** A tree is minimum exactly when no edge outside it is lighter than an edge on its cycle. */
  private minimumAmong(trees: readonly EdgeSet[], graph: Graph, weights: readonly Weight[]): Guarded<EdgeSet> {
    return this.guarded(trees, (tree) =>
      range(graph.edges.length).flatMap((edge) =>
        treePath(graph, tree, edge).map((onPath): Requirement => [at(weights, onPath), at(weights, edge)]),
      ),
    );
  }

  private guarded<Option>(options: readonly Option[], needs: (option: Option) => Requirement[]): Guarded<Option> {
    const possible = { options: [] as Option[], guards: [] as Atom[][] };
    for (const option of options) {
      const atoms = needs(option).map(([low, high]) => low === high || this.atMost(low, high));
      if (atoms.includes(false)) continue;
      possible.options.push(option);
      possible.guards.push(atoms.filter((atom) => typeof atom !== "boolean"));
    }
    return possible;
  }

  private atMost(low: Weight, high: Weight): Atom | boolean {
    const variables: readonly Weight[] = this.space.variables;
    const [lowId, highId] = [variables.indexOf(low), variables.indexOf(high)];
    if (lowId >= 0 && highId >= 0) return this.space.order(lowId, highId, false);
    return this.space.atom(formOf(high).minus(formOf(low)), false);
  }

  private take<Option>({ options, guards }: Guarded<Option>): Option {
    // Any choice singles out one option, after which the symmetries no longer hold.
    this.symmetries = undefined;
    return options[guards.length === 1 && guards[0]?.length === 0 ? 0 : this.space.brancher.branch(guards)] as Option;
  }
}
