/** Union-find over the vertices 0…count−1, without recursion. */
export class DisjointSets {
  /** A vertex's parent, or minus the size of its set where it is the root. */
  private readonly parents: number[];

  constructor(count: number) {
    this.parents = new Array<number>(count).fill(-1);
  }

  find(vertex: number): number {
    const { parents } = this;
    let current = vertex;
    for (let parent = parents[current] ?? -1; parent >= 0; parent = parents[current] ?? -1) {
      const grandparent = parents[parent] ?? -1;
      if (grandparent < 0) return parent;
      parents[current] = grandparent;
      current = grandparent;
    }
    return current;
  }

  /** Merges two sets, and says whether they were apart. */
  join(u: number, v: number): boolean {
    const { parents } = this;
    const a = this.find(u);
    const b = this.find(v);
    if (a === b) return false;
    const large = (parents[a] ?? 0) <= (parents[b] ?? 0) ? a : b;
    const small = a + b - large;
    parents[large] = (parents[a] ?? 0) + (parents[b] ?? 0);
    parents[small] = large;
    return true;
  }
}
