import type { Arbitrary } from "fast-check";
import type { Inapplicable, Sampling } from "../../src/claims/domain.ts";
import type { Gadgets } from "../../src/claims/gadgets.ts";
import type { Settings } from "../../src/claims/settings.ts";
import { hasParallelEdges } from "../../src/problem/graphs/bundles.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { counted } from "../../src/support/printable.ts";
import { arbitrarySample } from "../arbitraries/arbitraries.ts";
import { hardInstances } from "../families/hard-instances.ts";
import { graphLimits } from "../sampling/draw-graph.ts";
import { checkedValues } from "../validity.ts";
import { instanceGadgets } from "./gadgets.ts";
import { fits } from "./graph-scope.ts";
import { type InstanceInputOptions, setText } from "./instance-scopes.ts";
import { sampledGraphs } from "./sampled-graphs.ts";
import { WORKLOADS } from "./workload.ts";

export interface InstanceSamples extends Pick<Sampling, "description" | "samples" | "values"> {
  readonly arbitrary: Arbitrary<OrderedInstance>;
  readonly examples?: readonly OrderedInstance[] | undefined;
  readonly gadgets?: Gadgets<OrderedInstance> | undefined;
}

let known: readonly OrderedInstance[] | undefined;

/** What the random engine runs on a domain of instances. */
export function instanceSamples(
  { limits, orders }: InstanceInputOptions,
  settings: Settings,
): InstanceSamples | Inapplicable {
  const { random } = limits[settings.profile];
  const { samples = random.samples } = settings;
  if (limits.generator) return { ...limits.generator, samples };
  const affordableEdges = limits.deep.random.edges ?? WORKLOADS[orders].maxEdges.random;
  const graphs = sampledGraphs(random, affordableEdges, settings);
  if ("inapplicable" in graphs) return graphs;
  const values = settings.weights && checkedValues(settings.weights);
  const parallelEdges = settings.parallelEdges === "included" && !settings.graphs;
  const arbitrary = arbitrarySample({ ...graphs.options, values, parallelEdges });
  const drawn = parallelEdges ? `${graphs.description} with and without parallel edges` : graphs.description;
  // Nothing but the graphs and weights that the settings list is in scope.
  if (values) return { description: `${drawn}, weights ${setText(values)}`, samples, values, arbitrary };
  if (settings.graphs) return { description: drawn, samples, arbitrary };

  const { maxVertices: vertices, maxEdges: edges } = graphLimits(graphs.options);
  known ??= hardInstances();
  const examples = (settings.hardInstances === false ? [] : known)
    .filter(({ graph }) => fits(graph, { vertices, edges }) && (parallelEdges || !hasParallelEdges(graph)))
    .slice(0, samples / 2);
  const limit = { vertices, edges: affordableEdges ?? edges };
  const request = { areInScope: parallelEdges, samples, limit, isCostly: affordableEdges !== undefined };
  return {
    description: examples.length > 0 ? `${drawn}, with ${counted(examples.length, "known hard instance")}` : drawn,
    samples,
    arbitrary,
    examples,
    gadgets: parallelEdges || settings.parallelEdges === "leads" ? instanceGadgets(request) : undefined,
  };
}
