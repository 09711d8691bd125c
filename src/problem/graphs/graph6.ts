import { InputError } from "../../support/errors.ts";
import type { Ends, Graph } from "./graph.ts";

const HEADER = /^>>(graph6|sparse6)<</;
/** Each character holds six bits, as its code less that of "?". */
const ZERO = 63;
/** As a first digit, it announces a vertex count of three digits. Twice, it announces one of six. */
const LONG_FORM = 63;
const MAX_VERTICES = 2000;

/**
 * Reads one line of graph6 or of sparse6, with or without its header. Edges come in graph6's order: 0–1, 0–2, 1–2, 0–3,
 * and so on. Only sparse6 can hold loops and parallel edges.
 */
export function parseGraph6(text: string): Graph {
  const line = text.trim();
  const bare = line.replace(HEADER, "");
  const isSparse = bare.startsWith(":");
  const body = isSparse ? bare.slice(1) : bare;
  const refuse = (why: string) => new InputError(`${quoted(line)} is not ${isSparse ? "sparse6" : "graph6"}: ${why}`);
  if (body === "") throw refuse("it is empty");
  if (bare.startsWith(";")) throw refuse("it is incremental sparse6, which nauty's copyg -s converts");
  if (/^(&|>>digraph6<<)/.test(bare)) throw refuse("it is digraph6, and graphs here are undirected");
  const stray = body.search(/[^?-~]/);
  if (stray >= 0) throw refuse(`character ${line.length - body.length + stray + 1} is not between "?" and "~"`);

  const digits = Array.from(body, (character) => character.charCodeAt(0) - ZERO);
  const [from, start] = digits[0] !== LONG_FORM ? [0, 1] : digits[1] !== LONG_FORM ? [1, 4] : [2, 8];
  if (digits.length < start) throw refuse("it ends within its number of vertices");
  const n = digits.slice(from, start).reduce((value, digit) => value * 64 + digit, 0);
  const length = start + Math.ceil(pairCount(n) / 6);
  if (!isSparse && digits.length !== length) {
    throw refuse(`${n} vertices take ${length} characters, not ${digits.length}`);
  }
  checkSize(n);

  const bits: Bits = {
    length: 6 * (digits.length - start),
    at: (position) => ((digits[start + Math.floor(position / 6)] ?? 0) >> (5 - (position % 6))) & 1,
  };
  return { n, edges: (isSparse ? sparseEdges : denseEdges)(n, bits, refuse) };
}

interface Bits {
  readonly length: number;
  at(position: number): number;
}

/** One bit for each pair of vertices. */
function denseEdges(n: number, bits: Bits, refuse: (why: string) => InputError): Ends[] {
  const edges: Ends[] = [];
  let position = 0;
  for (let v = 1; v < n; v++) for (let u = 0; u < v; u++) if (bits.at(position++)) edges.push([u, v]);
  while (position < bits.length)
    if (bits.at(position++)) throw refuse("the unused bits of its last character are not zero");
  return edges;
}

/** Each step is a bit that moves v on by one, and a vertex: the other end of an edge, or else a later v. */
function sparseEdges(n: number, bits: Bits, refuse: (why: string) => InputError): Ends[] {
  const width = 32 - Math.clz32(Math.max(n - 1, 0));
  const edges: Ends[] = [];
  for (let position = 0, v = 0; position + width < bits.length; position += 1 + width) {
    v += bits.at(position);
    let u = 0;
    for (let bit = 1; bit <= width; bit++) u = 2 * u + bits.at(position + bit);
    if (Math.max(u, v) >= n) {
      // Only the padding of the last character may lead past the last vertex.
      if (bits.length - position < 6) break;
      throw refuse(`it names a vertex beyond its ${n}`);
    }
    if (u > v) v = u;
    else edges.push([u, v]);
  }
  return edges.sort((a, b) => a[1] - b[1] || a[0] - b[0]);
}

/** The graph6 line of a simple graph. It keeps the vertices' numbers, but not the edges' indices or directions. */
export function toGraph6({ n, edges }: Graph): string {
  checkSize(n);
  const digits = new Array<number>(Math.ceil(pairCount(n) / 6)).fill(0);
  for (const [u, v] of edges) {
    const bit = pairCount(Math.max(u, v)) + Math.min(u, v);
    const [index, mask] = [Math.floor(bit / 6), 32 >> (bit % 6)];
    const digit = digits[index] ?? 0;
    if (u === v || (digit & mask) !== 0) {
      throw new InputError(`graph6 cannot hold a loop or a parallel edge, such as ${u}–${v}`);
    }
    digits[index] = digit | mask;
  }
  const size = n < LONG_FORM ? [n] : [LONG_FORM, n >> 12, (n >> 6) & 63, n & 63];
  return [...size, ...digits].map((digit) => String.fromCharCode(digit + ZERO)).join("");
}

/** The number of edges of the complete graph. */
export function pairCount(vertices: number): number {
  return (vertices * (vertices - 1)) / 2;
}

function checkSize(n: number): void {
  if (n > MAX_VERTICES) throw new InputError(`a graph6 graph may have up to ${MAX_VERTICES} vertices, not ${n}`);
}

/** Short, and safe to print: all but visible ASCII is escaped. */
function quoted(text: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${text.slice(0, 40).replace(/[^ -~]/g, escaped)}${text.length > 40 ? "…" : ""}"`;
}
