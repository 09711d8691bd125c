/** GFtP on plain numbers, with Math.max, a subtraction to sort by, and === to find the heaviest edge again. */
export default class PlainGftp {
  static numbers = true;
  seen = new Set();
  tree = new Set();

  constructor({ edges }, predicted) {
    this.edges = edges;
    this.predicted = predicted;
    for (const edge of [...edges.keys()].sort((a, b) => predicted[a] - predicted[b])) {
      if (!this.path(...edges[edge])) this.tree.add(edge);
    }
  }

  path(from, to, last) {
    if (from === to) return [];
    for (const edge of this.tree) {
      const [u, v] = this.edges[edge];
      const rest = edge !== last && (u === from || v === from) && this.path(u + v - from, to, edge);
      if (rest) return [edge, ...rest];
    }
    return undefined;
  }

  arrive(edge, weight) {
    this.seen.add(edge);
    if (this.tree.has(edge)) return true;
    const unseen = this.path(...this.edges[edge]).filter((other) => !this.seen.has(other));
    const heaviest = Math.max(...unseen.map((other) => this.predicted[other]));
    if (heaviest < weight) return false;
    this.tree.delete(unseen.find((other) => this.predicted[other] === heaviest));
    this.tree.add(edge);
    return true;
  }
}
