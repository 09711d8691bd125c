/** The rank of an edge that has been contracted. */
export const CONTRACTED = -1;

/** A root stands for an edge that outranks all others. */
const ROOT = 2 ** 30 - 1;

// A vertex's three fields lie side by side, so that a step up the tree reads one cache line.
const PARENT = 0;
const RANK = 1;
const SIZE = 2;
const FIELDS = 3;

/**
 * Stands in for a tree with ranked edges. Its shape is its own, but between any two vertices the highest rank is the
 * same as in that tree. All that changes the shape is one move, which keeps this so: where two edges meet, the one of
 * higher rank may slide its end along the other. That freedom keeps paths short, in O(log n) amortised time for each
 * operation. The idea is that of the anti-monopoly tree (arXiv:2504.04619), and the argument is model-written:
 *
 * Call a step up the tree lopsided if the child's subtree has at least three quarters of the parent's. Let Φ be the sum
 * of log₂(subtree size) over all vertices, which lies between 0 and n log₂ n.
 * 1. A path without a lopsided step has O(log n) edges.
 * 2. A query that meets one lifts vertices until none is left above either end. Each lift takes constant time, lowers Φ
 *    by at least log₂ 3, and makes no vertex more than one step deeper.
 * 3. A contraction merges the two sides of the path just queried, smaller subtrees first. No subtree on the path more
 *    than doubles, so Φ rises by at most the path's length: O(log n), plus 1 for each lift of that query.
 * So each lift leaves log₂ 3 − 1 > 0 of its drop in Φ to pay for its own time and for the long walk.
 *
 * Private methods name a vertex by the offset of its fields. SIZE counts its subtree, and RANK belongs to its edge up.
 */
export class BottleneckTree {
  private readonly cells: Int32Array;

  /** Begins with no edges. */
  constructor(vertices: number) {
    this.cells = new Int32Array(vertices * FIELDS);
    for (let vertex = 0; vertex < this.cells.length; vertex += FIELDS) {
      this.hang(vertex, vertex, ROOT);
      this.cells[vertex + SIZE] = 1;
    }
  }

  /** Adds an edge unless it closes a cycle, and says whether it did. Edges must come first, and by increasing rank. */
  link(u: number, v: number, rank: number): boolean {
    const a = this.root(u * FIELDS);
    const b = this.root(v * FIELDS);
    if (a === b) return false;
    const small = this.size(a) < this.size(b) ? a : b;
    const large = a + b - small;
    this.hang(small, large, rank);
    this.grow(large, this.size(small));
    return true;
  }

  /** For each vertex, the highest rank between it and its root. */
  ranksToRoot(): Int32Array {
    const highest = new Int32Array(this.cells.length / FIELDS);
    for (let start = 0; start < highest.length; start++) {
      let rank = CONTRACTED;
      for (let vertex = start * FIELDS; this.rank(vertex) !== ROOT; vertex = this.parent(vertex)) {
        rank = Math.max(rank, this.rank(vertex));
      }
      highest[start] = rank;
    }
    return highest;
  }

  /** The highest rank on the path between two vertices. */
  highestRank(u: number, v: number): number {
    let a = u * FIELDS;
    let b = v * FIELDS;
    let highest = CONTRACTED;
    let lopsided = false;
    // The smaller subtree cannot contain the other, so its root is still below the place where the two sides meet.
    while (a !== b) {
      const lower = this.size(a) <= this.size(b) ? a : b;
      if (this.rank(lower) === ROOT) throw new RangeError(`the tree does not join vertices ${u} and ${v}`);
      highest = Math.max(highest, this.rank(lower));
      b = a + b - lower;
      a = this.parent(lower);
      lopsided ||= this.isLopsided(lower, a);
    }
    if (lopsided) {
      this.shorten(u * FIELDS);
      this.shorten(v * FIELDS);
    }
    return highest;
  }

  /** Joins two vertices by a contracted edge, in place of the edge that `highestRank` has just found between them. */
  contract(u: number, v: number): void {
    let a = u * FIELDS;
    let b = v * FIELDS;
    // A spare edge joins a and b. Each step leaves the lower of two ranks behind, so the highest is dropped at the end.
    let spare = CONTRACTED;
    // How many vertices have moved from b's side to a's. A size is corrected only as the walk leaves it.
    let moved = 0;
    while (a !== b) {
      if (this.size(a) > this.size(b)) {
        const lower = b;
        b = a;
        a = lower;
        moved = 0 - moved;
      }
      const parent = this.parent(a);
      const rank = this.rank(a);
      this.grow(a, moved);
      if (rank > spare) {
        this.hang(a, b, spare);
        moved -= this.size(a);
        spare = rank;
      }
      a = parent;
    }
  }

  /** Without such steps, subtrees grow so fast along a path that it has O(log n) edges. */
  private isLopsided(vertex: number, parent: number): boolean {
    return 4 * this.size(vertex) >= 3 * this.size(parent);
  }

  /** Leaves no lopsided step on the way to the root. */
  private shorten(start: number): void {
    for (let vertex = start; this.rank(vertex) !== ROOT; ) {
      const parent = this.parent(vertex);
      if (this.isLopsided(vertex, parent)) this.lift(vertex, parent);
      else vertex = parent;
    }
  }

  /** Moves a vertex up beside its parent if its edge may slide there, and otherwise into its parent's place. */
  private lift(vertex: number, parent: number): void {
    const rank = this.rank(vertex);
    const rankAbove = this.rank(parent);
    this.hang(vertex, this.parent(parent), Math.max(rank, rankAbove));
    this.grow(parent, -this.size(vertex));
    if (rank >= rankAbove) return;
    this.hang(parent, vertex, rank);
    this.grow(vertex, this.size(parent));
  }

  private root(start: number): number {
    let vertex = start;
    while (this.rank(vertex) !== ROOT) vertex = this.parent(vertex);
    return vertex;
  }

  private hang(vertex: number, parent: number, rank: number): void {
    this.cells[vertex + PARENT] = parent;
    this.cells[vertex + RANK] = rank;
  }

  private grow(vertex: number, by: number): void {
    this.cells[vertex + SIZE] = this.size(vertex) + by;
  }

  private parent(vertex: number): number {
    return this.cells[vertex + PARENT] ?? vertex;
  }

  private rank(vertex: number): number {
    return this.cells[vertex + RANK] ?? ROOT;
  }

  private size(vertex: number): number {
    return this.cells[vertex + SIZE] ?? 0;
  }
}
