import type { Domain, Region } from "../../../claims/domain.ts";
import { everyWay } from "../../../problem/choices/every-way.ts";
import { TieBreaks } from "../../../problem/choices/tie-breaks.ts";
import { EdgeSet } from "../../../problem/graphs/edge-set.ts";
import type { Graph } from "../../../problem/graphs/graph.ts";
import type { Symmetry } from "../../../problem/graphs/symmetries.ts";
import type { Weight } from "../../../problem/numbers/weight.ts";
import { at, cached, range } from "../../../support/lists.ts";
import { GuardedChoices } from "../../tracing/guarded-choices.ts";
import { Space } from "../../tracing/space.ts";
import { type Batch, gridSymmetries, image } from "../weightings.ts";

/** Lanes whose runs begin alike. Each is a weighting of a batch, with its weights permuted. */
export interface Opening {
  /** The first tree, which is minimum under each lane's ŵ. If there is none, the model chooses freely. */
  readonly tree?: EdgeSet;
  /** In increasing order. */
  readonly rows: number[];
  /** For each lane, the position in its row that each weight is taken from. */
  readonly sources: (readonly number[])[];
}

/** Gives the tree that was set, once, and then leaves every choice open. */
export class OpeningChoices extends GuardedChoices {
  tree: EdgeSet | undefined;

  override anyMinimumTree(graph: Graph, weights: readonly Weight[]): EdgeSet {
    const { tree } = this;
    this.tree = undefined;
    return tree ? EdgeSet.of(tree) : super.anyMinimumTree(graph, weights);
  }
}

/**
 * Where every run begins by choosing a minimum tree under ŵ, renames each pair of a weighting and such a tree so that
 * the tree is the first of its kind. Then only the runs from those few trees are traced: 3 of the 125 trees of K₅.
 */
export class FirstTrees {
  private readonly group: readonly Symmetry[];
  private readonly graph: Graph | undefined;
  private readonly renamings = new Map<string, { readonly tree: EdgeSet; readonly source: readonly number[] }>();

  constructor(domain: Domain<unknown>, region: Region) {
    this.group = gridSymmetries(region);
    this.graph = this.group.length > 0 ? graphOfFirstChoice(domain, region) : undefined;
  }

  openings(batch: Batch): Opening[] {
    const { graph } = this;
    const { digits, grid, size } = batch;
    if (!graph) return [{ rows: range(size), sources: new Array(size).fill(range(grid.length)) }];
    const edges = graph.edges.length;
    const openings = new Map<EdgeSet, Opening>();
    const sameForecast = (a: number, b: number) => {
      let edge = 0;
      while (edge < edges && digits[2 * edges * a + edge] === digits[2 * edges * b + edge]) edge++;
      return edge === edges;
    };
    let targets: { readonly opening: Opening; readonly source: readonly number[] }[] = [];
    for (let row = 0; row < size; row++) {
      if (row === 0 || !sameForecast(row - 1, row)) {
        const predicted = batch.weights(row).slice(0, edges);
        targets = Array.from(
          everyWay((pick) => this.renaming(new TieBreaks(pick).anyMinimumTree(graph, predicted))),
          ({ tree, source }) => ({ opening: cached(openings, tree, () => ({ tree, rows: [], sources: [] })), source }),
        );
      }
      for (const { opening, source } of targets) {
        opening.rows.push(row);
        opening.sources.push(source);
      }
    }
    return [...openings.values()];
  }

  private renaming(tree: EdgeSet) {
    if (!this.renamings.has(tree.key)) {
      for (const symmetry of this.group) {
        const renamed = EdgeSet.of(tree.toArray().map((edge) => at(symmetry, edge)));
        const source = () => range(2 * symmetry.length).map((weight) => image(symmetry, weight));
        cached(this.renamings, renamed.key, () => ({ tree, source: source() }));
      }
    }
    return cached(this.renamings, tree.key, () => ({ tree, source: [] }));
  }
}

/** Starts the model, and stops it at its first choice or comparison. */
function graphOfFirstChoice(domain: Domain<unknown>, { shape, grid }: Region): Graph | undefined {
  const space = new Space(grid.length);
  const stop = () => space.spoil("the first choice is known");
  space.brancher = { decide: stop, branch: stop };
  let found: Graph | undefined;
  const anyMinimumTree = (graph: Graph, weights: readonly Weight[]) => {
    const isPredicted = 2 * weights.length === space.size && weights.every((w, edge) => w === space.variables[edge]);
    if (isPredicted && space.spoiled === undefined) found = graph;
    return stop();
  };
  try {
    const choices = { anyOf: stop, anyHeaviest: stop, anyLightest: stop, nextArrival: stop, anyMinimumTree };
    domain.model(shape, space.variables).start(choices);
  } catch {
    // Any exception but the one from `stop` comes again in the sweep.
  }
  return found;
}
