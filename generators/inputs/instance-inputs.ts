import type { Arbitrary } from "fast-check";
import type { Inapplicable, Input, Inputs, Sampling } from "../../src/claims/domain.ts";
import type { Settings } from "../../src/claims/settings.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { instanceOf, type OrderedInstance } from "../../src/problem/instance.ts";
import { InputError } from "../../src/support/errors.ts";
import { range } from "../../src/support/lists.ts";
import { arbitraryInstance } from "../arbitraries/arbitraries.ts";
import { simplerInstances } from "../shrinking/instance-steps.ts";
import { checkedInstance, checkedValues } from "../validity.ts";
import { exhaustiveScope, type InstanceInputOptions, setText, symbolicScope } from "./instance-scopes.ts";
import { sampledGraphs } from "./sampled-graphs.ts";
import { WORKLOADS } from "./workload.ts";

/** The vertices' names of the graphs that were read back, so that a replay speaks of them as the file does. */
const vertexNames = new WeakMap<Graph, readonly string[]>();

/** Instances as inputs: the shape is the graph, and the weights are its ŵ and then its w. */
export function instanceInputs(options: InstanceInputOptions): Inputs<Graph> {
  const { generator } = options.limits;
  const { isOrdered } = WORKLOADS[options.orders];
  const toInput = ({ graph, predicted, actual, order }: OrderedInstance): Input<Graph> => ({
    shape: graph,
    weights: [...predicted, ...actual],
    order: isOrdered ? order : [],
  });
  return {
    sample(settings) {
      const drawn = drawnInstances(options, settings);
      if ("inapplicable" in drawn) return drawn;
      const samples = settings.samples ?? options.limits[settings.profile].random.samples;
      return { description: drawn.description, values: drawn.values, samples, arbitrary: drawn.arbitrary.map(toInput) };
    },
    enumerate(engine, settings, ignoresLabels) {
      if (generator) return { inapplicable: "the instances come from a generator, which can only be sampled" };
      return (engine === "exhaustive" ? exhaustiveScope : symbolicScope)(options, settings, ignoresLabels);
    },
    *simpler(input) {
      for (const simpler of simplerInstances(toInstance(input))) {
        if (generator?.where?.(simpler) ?? true) yield toInput(simpler);
      }
    },
    store: (input) => ({ instance: toInstance(input) }),
    restore({ instance }) {
      if (!instance) throw new InputError("this claim is about an instance, and the counterexample holds none");
      checkedInstance(instance);
      if (generator?.where && !generator.where(instance)) {
        throw new InputError(`the instance is not one of those that the claim is about: ${generator.description}`);
      }
      if (instance.names) vertexNames.set(instance.graph, instance.names);
      return toInput(instance);
    },
  };
}

function toInstance({ shape, weights, order }: Input<Graph>): OrderedInstance {
  const instance = { ...instanceOf(shape, weights), order: [...new Set([...order, ...range(shape.edges.length)])] };
  const names = vertexNames.get(shape);
  return names ? { ...instance, names } : instance;
}

type DrawnInstances = Pick<Sampling, "description" | "values"> & { readonly arbitrary: Arbitrary<OrderedInstance> };

function drawnInstances({ limits, orders }: InstanceInputOptions, settings: Settings): DrawnInstances | Inapplicable {
  if (limits.generator) return limits.generator;
  const { random } = limits[settings.profile];
  const affordableEdges = limits.deep.random.edges ?? WORKLOADS[orders].maxEdges.random;
  const graphs = sampledGraphs(random, affordableEdges, settings);
  if ("inapplicable" in graphs) return graphs;
  const values = settings.weights && checkedValues(settings.weights);
  return {
    description: values ? `${graphs.description}, weights ${setText(values)}` : graphs.description,
    values,
    arbitrary: arbitraryInstance({ ...graphs.options, values }),
  };
}
