import type { Domain } from "../../src/claims/domain.ts";
import { replayedExpectation } from "../../src/engines/steps/replayed-expectation.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { instanceOf } from "../../src/problem/instance.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import type { Expectation } from "./expectations.ts";
import { replaying } from "./replayed.ts";
import { sharedDomain } from "./shared-domain.ts";

/** Any algorithm's cost in random order, for every instance. No orders merge, so it reaches smaller graphs. */
export function replayedExpectations(algorithm: Algorithm): Domain<Expectation, Graph, Weight> {
  return sharedDomain([replayedExpectations, algorithm], () => ({
    ...replaying([algorithm], "replayed-mean"),
    model(graph, weights) {
      const instance = instanceOf(graph, weights);
      return { start: () => replayedExpectation(algorithm, instance), subject: (expected) => ({ instance, expected }) };
    },
  }));
}
