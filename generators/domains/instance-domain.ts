import type { Domain, Inputs, Model } from "../../src/claims/domain.ts";
import { withTraits } from "../../src/claims/model-traits.ts";
import { type Algorithm, type Reference, treatsLabelsAlike } from "../../src/problem/algorithms/algorithm.ts";
import { fingerprint } from "../../src/problem/algorithms/fingerprint.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { type Instance, instanceOf } from "../../src/problem/instance.ts";
import type { Recorder } from "../../src/problem/runs/trace.ts";
import { type Parts, wrapping } from "../../src/support/outer-state/wrapping.ts";
import { instanceInputs } from "../inputs/instance-inputs.ts";
import type { InstanceInputOptions } from "../inputs/instance-scopes.ts";

export type InstanceModel<Subject, State = unknown> = (
  instance: Instance,
  recorder?: Recorder,
) => Model<Subject, State>;

function algorithmParts(algorithms: readonly Algorithm[]): Parts {
  return Object.fromEntries(
    algorithms.map((each, index) => [index > 0 ? `algorithm ${index + 1}` : "the algorithm", each]),
  );
}

/** A domain whose model runs the algorithms on each instance. */
export function instanceDomain<Subject, State>(
  algorithms: readonly Algorithm[],
  inputs: Inputs<Graph>,
  model: InstanceModel<Subject, State>,
): Domain<Subject, Graph, State> {
  return {
    inputs,
    ignoresLabels: false,
    fingerprint: algorithms.map(fingerprint).join(" "),
    model: wrapping(
      (graph, weights, recorder) => model(instanceOf(graph, weights), recorder),
      algorithmParts(algorithms),
    ),
  };
}

/** The same where the model leaves every tie open, and so ignores labels if the algorithms do. */
export function referenceDomain<Subject, State>(
  algorithms: readonly Reference[],
  options: InstanceInputOptions,
  model: InstanceModel<Subject, State>,
): Domain<Subject, Graph, State> {
  const ignoresLabels = algorithms.every(treatsLabelsAlike);
  const domain = { ...instanceDomain(algorithms, instanceInputs(options), model), ignoresLabels };
  return withTraits(domain, { isMean: options.orders === "averaged-twice" });
}
