import type { Domain } from "../../src/claims/domain.ts";
import { firstDeviation } from "../../src/engines/steps/conformance.ts";
import type { Algorithm, Reference } from "../../src/problem/algorithms/algorithm.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { instanceOf } from "../../src/problem/instance.ts";
import { play } from "../../src/problem/runs/play.ts";
import { anyOrder, type Outcome } from "./outcomes.ts";
import { replaying } from "./replayed.ts";
import { sharedDomain } from "./shared-domain.ts";

export interface JudgedRun extends Outcome {
  /** The first arrival that the paper's algorithm could not have decided in that way, if there is one. */
  readonly deviation: number | undefined;
}

/** Every run of an algorithm, each held against the paper's FtP or GFtP. */
export function judgedRuns(algorithm: Algorithm, model: Reference) {
  return sharedDomain(
    [judgedRuns, algorithm, model],
    (): Domain<JudgedRun, Graph, Omit<JudgedRun, "instance">> => ({
      ...replaying([algorithm, model], "replayed"),
      model(graph, weights, recorder) {
        const instance = instanceOf(graph, weights);
        return {
          start(choices) {
            const order = anyOrder(graph, choices);
            const tree = EdgeSet.of(play(algorithm, instance, order, { recorder }));
            const deviation = firstDeviation(model, instance, order, tree);
            if (recorder && deviation !== undefined) firstDeviation(model, instance, order, tree, recorder);
            return { tree, deviation };
          },
          subject: (run) => ({ instance, ...run }),
        };
      },
    }),
  );
}
