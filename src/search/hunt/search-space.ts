import type { Random } from "fast-check";
import type { Input, Inputs } from "../../claims/domain.ts";
import type { Settings } from "../../claims/settings.ts";
import { oneOf, seededRandom } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import type { Ends } from "../../problem/graphs/graph.ts";
import type { OrderedInstance } from "../../problem/instance.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { InputError, unlessThrown } from "../../support/errors.ts";
import { at, range } from "../../support/lists.ts";
import { instanceIn } from "../instance-in.ts";
import { grown, moved } from "./moves.ts";

/** Enough that one of them nearly always has the vertices that were asked for. */
const DRAWS_FOR_A_START = 60;
const PLAIN_WEIGHTS = range(100).map((index) => Rational.of(index + 1));
/** A domain that limits its edges does so well below this. */
const LARGEST_EDGE_LIMIT = 24;
/** In runs on K₇. A domain sets its limit where a case costs about this much. */
const COST_AT_THE_LIMIT = 3000;
/** What such a cost is multiplied by with each edge: there are twice the subsets, and more trees for each. */
const GROWTH = 2.5;

/** The inputs of any domain, as a place to search: where to start, and what lies nearby. */
export class SearchSpace {
  /** The most edges that the domain can afford, if it has a limit. */
  readonly edgeLimit: number | undefined;

  constructor(
    private readonly inputs: Inputs,
    private readonly settings: Settings,
  ) {
    const affords = (edges: number) => {
      const path = { n: edges + 1, edges: range(edges).map((u): Ends => [u, u + 1]) };
      return !("inapplicable" in inputs.sample({ ...settings, graphs: [path] }));
    };
    this.edgeLimit = range(LARGEST_EDGE_LIMIT).find((edges) => edges > 0 && affords(edges) && !affords(edges + 1));
  }

  /** Roughly what one concrete run costs, where a run on K₇ costs 1. */
  cost({ weights }: Input): number {
    const edges = weights.length / 2;
    const exponential = this.edgeLimit === undefined ? 0 : COST_AT_THE_LIMIT * GROWTH ** (edges - this.edgeLimit);
    return (edges + 10) / 31 + exponential;
  }

  vertices(input: Input): number | undefined {
    return this.inputs.store(input).instance?.graph.n;
  }

  /** A sample with as many of these vertices as the domain gives. It is dense where the claim can afford that. */
  start(vertices: number, seed: number): Input | undefined {
    const random = seededRandom(seed);
    // The domain's own weights hold rare relations, but plain ones suit the solver better.
    const weights = random.nextInt(0, 3) === 0 ? undefined : PLAIN_WEIGHTS;
    const samples = this.drawn({ maxVertices: vertices, weights, samples: DRAWS_FOR_A_START }, random);
    const size = (input: Input) => instanceIn(this.inputs, input)?.graph.n ?? 0;
    const distance = (input: Input) => Math.abs(vertices - size(input));
    const edgesWanted = this.edgeLimit === undefined ? vertices ** 2 : Math.max(vertices, this.edgeLimit - 4);
    const misfit = (input: Input) => (size(input) === 0 ? 0 : Math.abs(edgesWanted - input.weights.length / 2));
    return samples.sort((a, b) => distance(a) - distance(b) || misfit(a) - misfit(b))[0];
  }

  /** As many samples as the random engine would draw. */
  samples(vertices: number, seed: number): Input[] {
    return this.drawn({ maxVertices: vertices }, seededRandom(seed));
  }

  /** A nearby input, or undefined if the move that was tried leads out of the domain. */
  neighbour(input: Input, pick: Pick): Input | undefined {
    const instance = instanceIn(this.inputs, input);
    if (instance) return this.restored(input, moved(instance, pick, this.settings.parallelEdges === "included"));
    const position = pick(input.weights.length);
    const weight = at(input.weights, position);
    const other = oneOf(pick, [
      oneOf(pick, input.weights),
      weight.scale(2),
      weight.scale(1, 2),
      weight.add(Rational.ONE),
    ]);
    return { ...input, weights: input.weights.with(position, other) };
  }

  /** The input with one more vertex. */
  larger(input: Input, pick: Pick): Input | undefined {
    const instance = instanceIn(this.inputs, input);
    return instance && this.restored(input, grown(instance, pick));
  }

  private drawn(settings: Partial<Settings>, random: Random): Input[] {
    const sampling = this.inputs.sample({ ...this.settings, ...settings });
    if ("inapplicable" in sampling) return [];
    return range(sampling.samples).map(() => sampling.arbitrary.generate(random, undefined).value);
  }

  private restored(origin: Input, instance: OrderedInstance | undefined): Input | undefined {
    if (!instance || instance.graph.edges.length > (this.edgeLimit ?? Number.POSITIVE_INFINITY)) return undefined;
    // That error is how a domain turns down an instance that its claim is not about.
    return unlessThrown(InputError, () => this.inputs.restore({ ...this.inputs.store(origin), instance }));
  }
}
