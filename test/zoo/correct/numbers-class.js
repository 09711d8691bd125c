import { forest, path } from "../parts.ts";

/** GFtP on plain numbers, with its state in private fields. */
export default class NumbersClass {
  static numbers = true;
  #graph;
  #predicted;
  #tree;
  #seen = new Set();

  constructor(graph, predicted) {
    this.#graph = graph;
    this.#predicted = predicted;
    const rank = predicted.map((_, edge) => edge).sort((a, b) => predicted[a] - predicted[b]);
    this.#tree = new Set(forest(graph, rank));
  }

  arrive(edge, weight) {
    this.#seen.add(edge);
    if (this.#tree.has(edge)) return true;
    const open = path(this.#graph, this.#tree, ...this.#graph.edges[edge]).filter((other) => !this.#seen.has(other));
    const most = Math.max(...open.map((other) => this.#predicted[other]));
    if (most < weight) return false;
    this.#tree.delete(open.find((other) => this.#predicted[other] === most));
    this.#tree.add(edge);
    return true;
  }
}
