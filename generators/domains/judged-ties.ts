import type { Domain } from "../../src/claims/domain.ts";
import { firstDeviation } from "../../src/engines/steps/conformance.ts";
import { type Algorithm, isReference, type Reference } from "../../src/problem/algorithms/algorithm.ts";
import { BUILT_IN_ALGORITHMS } from "../../src/problem/algorithms/built-in.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { instanceOf } from "../../src/problem/instance.ts";
import { play } from "../../src/problem/runs/play.ts";
import { type JudgedRun, judgedRuns } from "./judged-runs.ts";
import { namingTies } from "./naming-ties.ts";
import { anyOrder, replaying } from "./replayed.ts";

/** As `judgedRuns`, with each run of a user's reference algorithm under every tie-break. */
export function judgedUnderTies(algorithm: Algorithm, model: Reference): Domain<JudgedRun, Graph> {
  // Stored certificates about a built-in one cover its default ties.
  if (!isReference(algorithm) || BUILT_IN_ALGORITHMS.includes(algorithm)) {
    return namingTies("default ties", [algorithm], judgedRuns(algorithm, model));
  }
  return namingTies<JudgedRun, Graph, Omit<JudgedRun, "instance">>("all ties", [algorithm], {
    ...replaying([algorithm, model], "replayed"),
    model(graph, weights, recorder) {
      const instance = instanceOf(graph, weights);
      return {
        start(choices) {
          const order = anyOrder(graph, choices);
          const tree = EdgeSet.of(play(algorithm, instance, order, { choices, recorder }));
          return { tree, deviation: firstDeviation(model, instance, order, tree, recorder) };
        },
        subject: (run) => ({ instance, ...run }),
      };
    },
  });
}
