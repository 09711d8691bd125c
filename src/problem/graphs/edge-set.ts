import { checkCount } from "../../support/lists.ts";
import { noteConstant, standFor } from "../../support/shared-equals.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";

// Thirty bits keep each word a small integer, which JavaScript engines store unboxed.
const WORD = 30;

/** An immutable set of edge indices, iterated in increasing order. */
export class EdgeSet implements Iterable<number> {
  static readonly EMPTY = new EdgeSet([]);

  /** Has no trailing zero, so equal sets have equal words. */
  declare readonly words: readonly number[];

  private constructor(words: number[]) {
    while (words.length > 0 && words[words.length - 1] === 0) words.pop();
    this.words = words;
    // biome-ignore lint/correctness/noConstructorReturn: every way to make a value leads through here.
    if (standFor) return standFor(this, `#${this.key}`);
  }

  static of(edges: Iterable<number>): EdgeSet {
    if (arguments.length > 1) refuseSurplus("of", 1, arguments);
    const words: number[] = [];
    for (const edge of edges) setBit(words, edge);
    return new EdgeSet(words);
  }

  /** The edges 0…count−1. */
  static all(count: number): EdgeSet {
    if (arguments.length > 1) refuseSurplus("all", 1, arguments);
    checkCount("EdgeSet.all", count);
    const words: number[] = [];
    for (let left = count; left > 0; left -= WORD) words.push((1 << Math.min(left, WORD)) - 1);
    return new EdgeSet(words);
  }

  get size(): number {
    let size = 0;
    for (const word of this.words) for (let bits = word; bits !== 0; bits &= bits - 1) size++;
    return size;
  }

  get isEmpty(): boolean {
    return this.words.length === 0;
  }

  /** Equal for equal sets, and for no others. */
  get key(): string {
    return this.words.length === 1 ? `${this.words[0]}` : this.words.join("+");
  }

  /** Such as "{0,2}". */
  toString(): string {
    return `{${this.toArray()}}`;
  }

  /** JavaScript would otherwise compare the texts of two sets. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    throw new TypeError("an edge set is no number; compare its size or its cost, or use a.minus(b).isEmpty for a ⊆ b");
  }

  has(edge: number): boolean {
    if (arguments.length > 1) refuseSurplus("has", 1, arguments);
    if ((edge | 0) !== edge && !isIndex(edge)) return false;
    return (((this.words[(edge / WORD) | 0] ?? 0) >> (edge % WORD)) & 1) === 1;
  }

  with(edge: number): EdgeSet {
    if (arguments.length > 1) refuseSurplus("with", 1, arguments);
    // The frozen list of `EMPTY` is slow to copy.
    const words = this.words.length === 0 ? [] : this.words.slice();
    setBit(words, edge);
    return new EdgeSet(words);
  }

  without(edge: number): EdgeSet {
    if (arguments.length > 1) refuseSurplus("without", 1, arguments);
    if (!this.has(edge)) return this;
    const words = this.words.slice();
    const index = (edge / WORD) | 0;
    words[index] = (words[index] ?? 0) ^ (1 << (edge % WORD));
    return new EdgeSet(words);
  }

  union(other: EdgeSet): EdgeSet {
    if (arguments.length > 1) refuseSurplus("union", 1, arguments);
    const [long, short] = this.words.length >= other.words.length ? [this, other] : [other, this];
    return new EdgeSet(long.words.map((word, index) => word | (short.words[index] ?? 0)));
  }

  intersect(other: EdgeSet): EdgeSet {
    if (arguments.length > 1) refuseSurplus("intersect", 1, arguments);
    return new EdgeSet(this.words.map((word, index) => word & (other.words[index] ?? 0)));
  }

  minus(other: EdgeSet): EdgeSet {
    if (arguments.length > 1) refuseSurplus("minus", 1, arguments);
    return new EdgeSet(this.words.map((word, index) => word & ~(other.words[index] ?? 0)));
  }

  equals(other: EdgeSet): boolean {
    if (arguments.length > 1) refuseSurplus("equals", 1, arguments);
    return this.words.length === other.words.length && this.words.every((word, index) => word === other.words[index]);
  }

  toArray(): number[] {
    const edges: number[] = [];
    for (let index = 0; index < this.words.length; index++) {
      for (let bits = this.words[index] ?? 0; bits !== 0; bits &= bits - 1) {
        edges.push(index * WORD + 31 - Math.clz32(bits & -bits));
      }
    }
    return edges;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.toArray().values();
  }

  toJSON(): number[] {
    return this.toArray();
  }
}

for (const shared of [EdgeSet, EdgeSet.EMPTY, EdgeSet.EMPTY.words]) Object.freeze(shared);
noteConstant(EdgeSet.EMPTY, `#${EdgeSet.EMPTY.key}`);

/** Bit operations would take `undefined` or a pair of ends for edge 0. `Object.keys` gives indices as text. */
function isIndex(edge: unknown): boolean {
  if (typeof edge === "string" && /^\d+$/.test(edge)) return true;
  if (edge === undefined || edge === null || typeof edge === "number") return false;
  throw notAnEdge(edge);
}

function notAnEdge(edge: unknown): TypeError {
  const given = typeof edge === "object" && edge !== null ? "a pair of ends or another object" : String(edge);
  return new TypeError(`an edge set takes an edge's index in graph.edges, not ${given}`);
}

function setBit(words: number[], edge: number): void {
  if (((edge | 0) !== edge && !isIndex(edge)) || edge < 0) throw notAnEdge(edge);
  const index = (edge / WORD) | 0;
  while (words.length <= index) words.push(0);
  words[index] = (words[index] ?? 0) | (1 << (edge % WORD));
}
