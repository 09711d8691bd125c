import type { Domain } from "../../src/claims/domain.ts";
import { replayedExpectation } from "../../src/engines/steps/replayed-expectation.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Instance } from "../../src/problem/instance.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import type { Recorder } from "../../src/problem/runs/trace.ts";
import type { Expectation } from "./expectations.ts";
import { explainMeans } from "./explain-mean.ts";
import type { InstanceModel } from "./instance-domain.ts";
import { replaying } from "./replayed.ts";
import { sharedDomain } from "./shared-domain.ts";

/** Any algorithm's cost in random order, for every instance. No symmetric case is skipped, so it reaches smaller graphs. */
export function replayedExpectations(algorithm: Algorithm): Domain<Expectation, Graph> {
  const model: InstanceModel<Expectation, Weight> = (instance, recorder) => ({
    start: () => meanOf(algorithm, instance, recorder),
    subject: (expected) => ({ instance, expected }),
  });
  return sharedDomain([replayedExpectations, algorithm], () => replaying([algorithm], "replayed-mean", model));
}

/** The mean over all orders. A run that is recorded also says what each order costs. */
export function meanOf(algorithm: Algorithm, instance: Instance, recorder?: Recorder): Weight {
  explainMeans([algorithm], instance, recorder);
  return replayedExpectation(algorithm, instance);
}
