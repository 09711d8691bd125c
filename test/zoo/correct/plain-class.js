import { forest, path } from "../parts.ts";

/** GFtP as most people write it. Its two Sets remember the order in which they were filled. */
export default class PlainClass {
  constructor(graph, predicted) {
    this.graph = graph;
    this.predicted = predicted;
    const rank = [...predicted.keys()].sort((a, b) => predicted[a].cmp(predicted[b]));
    this.tree = new Set(forest(graph, rank));
    this.seen = new Set();
  }

  arrive(edge, weight) {
    this.seen.add(edge);
    if (this.tree.has(edge)) return true;
    const open = path(this.graph, this.tree, ...this.graph.edges[edge]).filter((other) => !this.seen.has(other));
    if (open.length === 0) return false;
    const heaviest = open.reduce((best, other) => (this.predicted[other].gt(this.predicted[best]) ? other : best));
    if (weight.gt(this.predicted[heaviest])) return false;
    this.tree.delete(heaviest);
    this.tree.add(edge);
    return true;
  }
}
