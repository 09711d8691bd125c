import { type Derived, survivorsOf } from "../../src/problem/weighted-edges.ts";
import { type TreePair, treePreferring } from "../sampling/draw-tree-pair.ts";
import { relabellings, smallerGraphs } from "./graph-steps.ts";
import { onlySimpler } from "./simplicity.ts";

/** Pairs on a smaller graph, then pairs that are one exchange closer, then tidier labels. */
export function simplerTreePairs(pair: TreePair): Generator<TreePair> {
  return onlySimpler(
    pair,
    carriedOver(pair, smallerGraphs(pair.graph)),
    closer(pair),
    carriedOver(pair, relabellings(pair.graph)),
  );
}

function* carriedOver({ first, second }: TreePair, graphs: Iterable<Derived>): Generator<TreePair> {
  for (const derived of graphs) {
    const mended = (tree: Iterable<number>) => treePreferring(derived.graph, survivorsOf(tree, derived));
    yield { graph: derived.graph, first: mended(first), second: mended(second) };
  }
}

function* closer({ graph, first, second }: TreePair): Generator<TreePair> {
  const shared = first.intersect(second);
  for (const edge of first.minus(second))
    yield { graph, first, second: treePreferring(graph, [edge, ...shared, ...second]) };
  for (const edge of second.minus(first))
    yield { graph, first: treePreferring(graph, [edge, ...shared, ...first]), second };
}
