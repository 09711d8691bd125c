import type { OrderedInstance } from "../problem/instance.ts";
import type { Rational } from "../problem/numbers/rational.ts";
import { InputError } from "../support/errors.ts";
import { at } from "../support/lists.ts";
import { placed } from "../support/places.ts";
import { quoted } from "../support/printable.ts";
import { MAX_EDGES, TOO_MANY_EDGES } from "./limits.ts";
import type { DecimalMark, ParseOptions, Role } from "./read-options.ts";
import { VertexNumbers } from "./vertex-numbers.ts";
import { WeightReader } from "./weight-reader.ts";

/** Where every format's edges become an instance, just as they were written: with loops, and connected or not. */
export class EdgeCollector {
  private readonly vertices = new VertexNumbers();
  private readonly weights: WeightReader;
  private readonly edges: [number, number][];
  private readonly predicted: Rational[];
  private readonly actual: Rational[];
  private readonly only: ParseOptions["only"];
  private count = 0;
  private reading: Role = "u";
  private readonly here = () => this.place(this.reading);

  /** `place` says where a value of the edge that is being added stands. Only errors call it. */
  constructor(
    mostEdges: number,
    { decimal, only }: ParseOptions,
    usualMark: DecimalMark,
    private readonly place: (role: Role) => string | undefined,
  ) {
    this.weights = new WeightReader({ given: decimal, usual: usualMark });
    this.only = only;
    // Lists that grow are copied again and again, which costs a fifth of the time on a large file.
    const room = Math.min(mostEdges, MAX_EDGES);
    this.edges = new Array(room);
    this.predicted = new Array(room);
    this.actual = new Array(room);
  }

  /** Lists a vertex ahead of the edges. Once one is listed, all must be. */
  declare(name: string, place: () => string | undefined): void {
    const next = this.vertices.names.length;
    try {
      this.vertices.closed = false;
      if (this.vertices.numberOf(name) !== next) throw new InputError(`the vertex ${quoted(name)} is listed twice`);
      this.vertices.closed = true;
    } catch (error) {
      throw placed(error, place());
    }
  }

  add(u: string, v: string, predicted: string, actual: string): void {
    try {
      const edge = this.count++;
      this.reading = "u";
      if (edge === MAX_EDGES) throw new InputError(TOO_MANY_EDGES);
      const first = this.vertices.numberOf(u);
      this.reading = "v";
      this.edges[edge] = [first, this.vertices.numberOf(v)];
      this.reading = this.only ?? "predicted";
      const weight = this.weights.read(predicted, this.here);
      this.predicted[edge] = weight;
      this.reading = "actual";
      this.actual[edge] = this.only ? weight : this.weights.read(actual, this.here);
    } catch (error) {
      throw placed(error, this.here());
    }
  }

  finish(notes: string[]): OrderedInstance {
    const { edges, predicted, actual } = this;
    for (const list of [edges, predicted, actual]) list.length = this.count;
    this.weights.finish([predicted, actual], notes);
    const { names, closed } = this.vertices;
    const instance = { graph: { n: names.length, edges }, predicted, actual, order: edges.map((_, edge) => edge) };
    const isNumber = (name: string | number, number: number) =>
      closed ? name === number : typeof name === "number" && name < names.length;
    if (!names.every(isNumber)) return { ...instance, names: names.map(String) };
    // The names are 0…n−1, so an algorithm should see each vertex under the number that the user gave it.
    for (const ends of edges) {
      ends[0] = at(names, ends[0]) as number;
      ends[1] = at(names, ends[1]) as number;
    }
    return instance;
  }
}
