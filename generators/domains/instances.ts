import type { Domain } from "../../src/claims/domain.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { type Instance, instanceOf } from "../../src/problem/instance.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import { instanceInputs } from "../inputs/instance-inputs.ts";
import { type ScopeLimits, standardLimits } from "../inputs/scope-limits.ts";
import { sharedDomain } from "./shared-domain.ts";

/** Every instance (G, ŵ, w), with no algorithm and no order. */
export function instances(limits: ScopeLimits = standardLimits): Domain<Instance, Graph, null> {
  if (arguments.length > 1) refuseSurplus("instances", 1, arguments);
  return sharedDomain([instances, limits], () => ({
    inputs: instanceInputs({ limits, orders: "none" }),
    ignoresLabels: true,
    model(graph, weights) {
      const instance = instanceOf(graph, weights);
      return { start: () => null, subject: () => instance };
    },
  }));
}
