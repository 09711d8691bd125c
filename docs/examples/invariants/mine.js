import { EdgeSet, kruskal, treePath } from "wmst";

export default class Mine {
  constructor(graph, predicted) {
    this.graph = graph;
    this.predicted = predicted;
    this.tree = kruskal(graph, predicted);
    this.seen = EdgeSet.EMPTY;
  }

  arrive(edge, weight) {
    const { graph, predicted, tree } = this;
    this.seen = this.seen.with(edge);
    if (tree.has(edge)) return true;
    const open = treePath(graph, tree, edge).filter((other) => !this.seen.has(other));
    if (open.length === 0) return false;
    const heaviest = open.reduce((best, other) => (predicted[other].gt(predicted[best]) ? other : best));
    if (weight.gt(predicted[heaviest])) return false;
    this.tree = tree.without(heaviest).with(edge);
    return true;
  }
}
