import { between, oneOf, pickerFor, shuffled } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import { greedyForest } from "../../src/problem/graphs/forests.ts";
import { instanceOf, type OrderedInstance } from "../../src/problem/instance.ts";
import type { Rational } from "../../src/problem/numbers/rational.ts";
import { carriedOver, type Derived } from "../../src/problem/weighted-edges.ts";
import { drawInstance } from "../sampling/draw-instance.ts";
import { checkedValues } from "../validity.ts";
import { minor, relabellings, smallerGraphs } from "./graph-steps.ts";
import { simplerOrders } from "./order-steps.ts";
import { onlySimpler } from "./simplicity.ts";
import { lowerWeights } from "./weight-steps.ts";

/** How many guesses are made on 0 to 5 vertices. */
const GUESSES = [0, 0, 20, 400, 1200, 1200];
/** On more vertices than that, guesses are made only just below the size of the case. */
const LARGER_GUESSES = 600;

/** Valid instances that are simpler than this one, boldest first. */
export function simplerInstances(instance: OrderedInstance): Generator<OrderedInstance> {
  const { graph, predicted, actual, order } = instance;
  // Names would not fit the vertices after a step.
  const bare = { graph, predicted, actual, order };
  return onlySimpler<OrderedInstance>(
    bare,
    onEach(bare, smallerGraphs(graph)),
    lowerWeights(bare),
    onEach(bare, relabellings(graph, [...order])),
    reordered(bare),
    guesses(bare),
  );
}

function* onEach(instance: OrderedInstance, graphs: Iterable<Derived>): Generator<OrderedInstance> {
  for (const derived of graphs) yield carriedOver(instance, derived);
}

function* reordered(instance: OrderedInstance): Generator<OrderedInstance> {
  for (const order of simplerOrders(instance.order)) yield { ...instance, order };
}

/**
 * A seeded search on fewer vertices, for a smaller case that no chain of small steps leads to. It never adds edges, so
 * that a guess costs no more to check than the case did.
 */
function* guesses(instance: OrderedInstance): Generator<OrderedInstance> {
  const pick = pickerFor(instance.order.length);
  const values = checkedValues([...instance.predicted, ...instance.actual]);
  for (let n = 2; n < instance.graph.n; n++) {
    const size = { minVertices: n, maxVertices: n, maxEdges: instance.order.length };
    for (let left = GUESSES[n] ?? (n >= instance.graph.n - 2 ? LARGER_GUESSES : 0); left > 0; left--) {
      if (left % 2 === 0) yield* mutants(pick, instance, n, values);
      else
        yield drawInstance(pick, left % 4 === 1 ? { ...size, values } : { ...size, weightKinds: ["ties", "integers"] });
    }
  }
}

/** A random minor on n vertices, with a few weights changed and, at times, another order. */
function* mutants(pick: Pick, instance: OrderedInstance, n: number, values: readonly Rational[]) {
  const contracted = shuffled(pick, greedyForest(instance.graph, shuffled(pick, instance.order))).slice(n - 1);
  const cuts = { contracted, keep: oneOf(pick, ["first", "last"] as const) };
  for (const smaller of onEach(instance, minor(instance.graph, cuts))) {
    const { graph, order } = smaller;
    const weights = [...smaller.predicted, ...smaller.actual];
    for (let changes = between(pick, 0, 3); changes > 0; changes--) {
      const value = oneOf(pick, values);
      weights[pick(weights.length)] = pick(3) === 0 ? value.add(oneOf(pick, values)) : value;
    }
    yield { ...instanceOf(graph, weights), order: pick(2) === 0 ? order : shuffled(pick, order) };
  }
}
