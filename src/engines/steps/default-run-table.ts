import { type Algorithm, isReference, type Memory, type Reference } from "../../problem/algorithms/algorithm.ts";
import { BUILT_IN_ALGORITHMS } from "../../problem/algorithms/built-in.ts";
import { defaultTieBreaks } from "../../problem/choices/tie-breaks.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import { perGraph } from "../../problem/graphs/per-graph.ts";
import type { Forecast } from "../../problem/instance.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { at, cached } from "../../support/lists.ts";
import { trusted } from "../../support/trust.ts";
import type { Atom } from "../tracing/atom.ts";
import { explore } from "../tracing/explorer.ts";
import { Space } from "../tracing/space.ts";
import { type StateNode, StateNodes } from "../tracing/state-nodes.ts";

/** The first step has a path for each way of sorting the edges. */
const MAX_EDGES = 7;
const USES_BEFORE_A_TABLE = 200;

/** A memory, with its steps by the edge that arrives. */
type Position = StateNode<Memory> & { readonly steps: (Step | undefined)[] };

interface Result {
  readonly accepted: boolean;
  readonly next: Position;
}

/** The comparisons of one step, as a tree. Variables are the predictions, and after them the arriving weight. */
type Step = Result | { readonly atom: Atom; readonly ifTrue: Step; readonly ifFalse: Step };

/**
 * The same algorithm, for proofs that replay it millions of times. Each step of a built-in reference with its default
 * ties is traced once on a small graph, and after that a run makes only that step's comparisons. A step table cannot
 * serve here, as it needs all weights at the start. This one takes a fifth to two fifths off a proof that replays.
 */
export function tabulated(algorithm: Algorithm): Algorithm {
  if (!isReference(algorithm) || !BUILT_IN_ALGORITHMS.includes(algorithm)) return algorithm;
  return cached(tabulations, algorithm, () => {
    const tableOf = perGraph((graph) => new Table(algorithm, graph));
    return trusted<Algorithm>({
      name: algorithm.name,
      start(graph, predicted) {
        const table = graph.edges.length <= MAX_EDGES && tableOf(graph);
        return table && ++table.uses > USES_BEFORE_A_TABLE ? table.start(predicted) : algorithm.start(graph, predicted);
      },
    });
  });
}

const tabulations = new WeakMap<Reference, Algorithm>();

class Table {
  uses = 0;
  private readonly positions = new StateNodes<Memory, Pick<Position, "steps">>(() => ({ steps: [] }));
  private first: Step | undefined;

  constructor(
    private readonly rules: Reference,
    private readonly graph: Graph,
  ) {}

  start(predicted: readonly Weight[]) {
    const { rules } = this;
    this.first ??= this.trace((forecast) => ({ accepted: false, memory: rules.begin(forecast, defaultTieBreaks) }));
    let position = follow(this.first, predicted, at(predicted, 0)).next;
    return (edge: number, weight: Weight) => {
      const { steps, state: memory } = position;
      steps[edge] ??= this.trace((forecast, w) => rules.arrive(forecast, memory, edge, w, defaultTieBreaks));
      const { accepted, next } = follow(steps[edge], predicted, weight);
      position = next;
      return accepted;
    };
  }

  private trace(step: (forecast: Forecast, weight: Weight) => { accepted: boolean; memory: Memory }): Step {
    const count = this.graph.edges.length;
    const space = new Space(count + 1);
    const forecast = { graph: this.graph, predicted: space.variables.slice(0, count) };
    const paths = Array.from(
      explore(space, () => step(forecast, at(space.variables, count))),
      ({ facts, result }) => {
        if (result instanceof AlgorithmFault) throw result;
        return { atoms: facts.atoms(), result: { accepted: result.accepted, next: this.positions.of(result.memory) } };
      },
    );
    return stepOf(paths, 0);
  }
}

function stepOf(paths: readonly { readonly atoms: readonly Atom[]; readonly result: Result }[], depth: number): Step {
  const { atoms, result } = at(paths, 0);
  const atom = atoms[depth];
  if (!atom) return result;
  if (atom.low < 0) throw new RangeError("only an algorithm that compares single weights can be tabulated");
  const side = (taken: Atom) => paths.filter((path) => path.atoms[depth] === taken);
  return { atom, ifTrue: stepOf(side(atom), depth + 1), ifFalse: stepOf(side(atom.negation), depth + 1) };
}

function follow(first: Step, predicted: readonly Weight[], arriving: Weight): Result {
  let step = first;
  while ("atom" in step) {
    const { low, high, strict } = step.atom;
    const lower = low < predicted.length ? at(predicted, low) : arriving;
    const higher = high < predicted.length ? at(predicted, high) : arriving;
    step = (strict ? lower.lt(higher) : lower.lte(higher)) ? step.ifTrue : step.ifFalse;
  }
  return step;
}
