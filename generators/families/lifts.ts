import type { OrderedInstance } from "../../src/problem/instance.ts";
import { edgeErrors } from "../../src/problem/measures/error-measures.ts";
import { largest } from "../../src/problem/measures/extrema.ts";
import { exact } from "../../src/problem/numbers/arithmetic.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { toOrderedInstance } from "./construction.ts";
import { hubWidth, lift } from "./lift.ts";
import { FEWEST_FOR_TWO_TREES, twoTrees } from "./two-trees.ts";

/** Makes a simple instance with so many copies of a gadget. */
export type Lifting = (copies: number) => OrderedInstance;

/**
 * The ways to lift a gadget whose errors are far above 1. Each vertex of a light path adds an error to η and nothing to
 * the loss, so it takes many copies to make up for the path. A hub of two trees makes the algorithm lose as well, and
 * then a single copy may do: that is what an exact mean can afford.
 */
export function liftings(gadget: OrderedInstance): Lifting[] {
  const k = exact(largest(Rational.ONE, ...edgeErrors(gadget)));
  const n = Math.max(hubWidth(gadget.graph), FEWEST_FOR_TWO_TREES);
  // Above all weights of the hub, so that no edge of a copy is ever weighed against one of those.
  const raised = (weights: readonly Rational[]) => weights.map((weight) => weight.add(k.scale(3)));
  const above = { ...gadget, predicted: raised(gadget.predicted), actual: raised(gadget.actual) };
  const onTwoTrees = (gap: Rational) => (copies: number) => lift(above, { copies, hub: twoTrees({ n, k, gap }) });
  const lifts = [(copies: number) => lift(gadget, { copies }), ...[k.add(Rational.ONE), Rational.ONE].map(onTwoTrees)];
  return lifts.map((lifted) => (copies) => withoutNames(toOrderedInstance(lifted(copies))));
}

function withoutNames({ graph, predicted, actual, order }: OrderedInstance): OrderedInstance {
  return { graph, predicted, actual, order };
}
