import type { Input, Inputs } from "../../src/claims/domain.ts";
import { convertedGadgets } from "../../src/claims/gadgets.ts";
import { PROFILES } from "../../src/claims/settings.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { instanceOf, type OrderedInstance } from "../../src/problem/instance.ts";
import { InputError } from "../../src/support/errors.ts";
import { range } from "../../src/support/lists.ts";
import { refuseUnknownOptions } from "../../src/support/surplus-arguments.ts";
import { simplerInstances } from "../shrinking/instance-steps.ts";
import { checkedInstance } from "../validity.ts";
import { instanceSamples } from "./instance-samples.ts";
import { exhaustiveScope, type InstanceInputOptions, symbolicScope } from "./instance-scopes.ts";
import { WORKLOADS } from "./workload.ts";

/** The vertices' names of the graphs that were read back, so that a replay speaks of them as the file does. */
const vertexNames = new WeakMap<Graph, readonly string[]>();

const NO_LIMITS =
  "a domain's last argument is its scope limits, such as smallSampleLimits or drawnFrom(arbitrary, { description, where }). " +
  "For a second algorithm, make a second claim; for a condition, write implies(condition, …) in holds";

/** Instances as inputs: the shape is the graph, and the weights are its ŵ and then its w. */
export function instanceInputs(options: InstanceInputOptions): Inputs<Graph> {
  if (!PROFILES.some((profile) => options.limits[profile])) throw new InputError(NO_LIMITS);
  refuseUnknownOptions("a record of scope limits", options.limits, [...PROFILES, "generator"]);
  const grids = PROFILES.flatMap((profile) => options.limits[profile]?.exhaustive ?? []).map(({ grid }) => grid);
  if (!grids.every((grid) => Number.isInteger(grid) && grid >= 1))
    throw new InputError("a grid in scope limits is one whole number: grid: 3 stands for the weights 1, 2 and 3");
  const { generator } = options.limits;
  const { isOrdered, caseEffort } = WORKLOADS[options.orders];
  const toInput = ({ graph, predicted, actual, order }: OrderedInstance): Input<Graph> => ({
    shape: graph,
    weights: [...predicted, ...actual],
    order: isOrdered ? order : [],
  });
  return {
    sample(settings) {
      const drawn = instanceSamples(options, settings);
      if ("inapplicable" in drawn) return drawn;
      const { arbitrary, examples, gadgets } = drawn;
      return {
        ...drawn,
        arbitrary: arbitrary.map(toInput),
        examples: examples?.map(toInput),
        gadgets: gadgets && convertedGadgets(gadgets, toInput, toInstance),
      };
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
    effort: ({ shape }) => caseEffort?.(shape.edges.length) ?? 0,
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
