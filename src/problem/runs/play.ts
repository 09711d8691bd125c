import { at } from "../../support/lists.ts";
import { isTrusted } from "../../support/trust.ts";
import {
  type Algorithm,
  asReference,
  checkRulesAreUsed,
  checkTakesWeights,
  isReference,
} from "../algorithms/algorithm.ts";
import type { Choices } from "../choices/choices.ts";
import { defaultTieBreaks } from "../choices/tie-breaks.ts";
import { copyGraph } from "../graphs/graph.ts";
import type { Forecast, Instance } from "../instance.ts";
import type { Weight } from "../numbers/weight.ts";
import type { Recorder } from "./trace.ts";

type Decide = (edge: number, weight: Weight) => boolean;

/** How an algorithm is played against an adversary. */
export interface PlayOptions {
  /** How a reference algorithm breaks ties. */
  readonly choices?: Choices | undefined;
  readonly recorder?: Recorder | undefined;
}

/** Begins a run of any algorithm. The caller reveals the weights, so it may adapt them to the decisions. */
export function startRun(algorithm: Algorithm, forecast: Forecast, options?: PlayOptions): Decide {
  if (isTrusted(algorithm)) return startOn(algorithm, forecast, options);
  checkRulesAreUsed(algorithm, algorithm.name);
  checkTakesWeights(algorithm);
  // Any other code runs on copies, so that what it writes changes nothing that its run is judged by.
  const copy = (weight: Weight) => weight.scale(1);
  const decide = startOn(
    asReference(algorithm),
    { graph: copyGraph(forecast.graph), predicted: forecast.predicted.map(copy) },
    options,
  );
  return (edge, weight) => decide(edge, copy(weight));
}

function startOn(
  algorithm: Algorithm,
  { graph, predicted }: Forecast,
  { choices = defaultTieBreaks, recorder }: PlayOptions = {},
): Decide {
  if (!isReference(algorithm)) {
    recorder?.begin(algorithm.name);
    const decide = algorithm.start(graph, predicted);
    if (!recorder) return decide;
    return (edge, weight) => {
      const accepted = decide(edge, weight);
      recorder.step({ edge, accepted });
      return accepted;
    };
  }
  const forecast = { graph, predicted };
  let memory = algorithm.begin(forecast, choices);
  recorder?.begin(algorithm.name, memory.tree);
  return (edge, weight) => {
    const { accepted, cycle, evicted, memory: after } = algorithm.arrive(forecast, memory, edge, weight, choices);
    memory = after;
    recorder?.step({ edge, accepted, tree: memory.tree, cycle, evicted });
    return accepted;
  };
}

/** The edges that the algorithm accepts, in order of arrival. */
export function play(algorithm: Algorithm, instance: Instance, order: readonly number[], options?: PlayOptions) {
  const decide = startRun(algorithm, instance, options);
  return order.filter((edge) => decide(edge, at(instance.actual, edge)));
}
