import type { Domain } from "../../src/claims/domain.ts";
import { type Algorithm, isReference } from "../../src/problem/algorithms/algorithm.ts";
import type { RunChoices } from "../../src/problem/choices/choices.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { type Instance, instanceOf } from "../../src/problem/instance.ts";
import { play } from "../../src/problem/runs/play.ts";
import { noNotes } from "../../src/problem/runs/process.ts";
import type { AlgorithmDefinition } from "../../src/user-code/guard/definition.ts";
import { guarded } from "../../src/user-code/guard/guarded.ts";
import { type ScopeLimits, standardLimits } from "../inputs/scope-limits.ts";
import { limitsForReplay, replaying } from "./replayed.ts";
import { sharedDomain } from "./shared-domain.ts";
import { processDomain } from "./states.ts";

export interface Outcome {
  readonly instance: Instance;
  /** The accepted edges. */
  readonly tree: EdgeSet;
}

/** What any algorithm ends with, for every instance and order. */
export function outcomesOf(definition: AlgorithmDefinition, limits?: ScopeLimits): Domain<Outcome, Graph> {
  const algorithm = definition as Algorithm;
  if (!isReference(algorithm)) return opaqueOutcomes(guarded(definition), limits);
  return sharedDomain([outcomesOf, algorithm, limits ?? standardLimits], () =>
    processDomain(algorithm, noNotes, limits ?? standardLimits, (instance, { unseen, accepted }) =>
      unseen.isEmpty ? { instance, tree: accepted } : undefined,
    ),
  );
}

/** A whole order, chosen before an algorithm runs, so that the parts of a proof split by order. */
export function anyOrder(graph: Graph, choices: RunChoices): number[] {
  const order: number[] = [];
  for (let unseen = EdgeSet.all(graph.edges.length); !unseen.isEmpty; ) {
    const edge = choices.nextArrival(unseen);
    order.push(edge);
    unseen = unseen.without(edge);
  }
  return order;
}

function opaqueOutcomes(algorithm: Algorithm, limits = limitsForReplay([algorithm], "replayed")) {
  return sharedDomain(
    [outcomesOf, algorithm, limits],
    (): Domain<Outcome, Graph, EdgeSet> => ({
      ...replaying([algorithm], "replayed", limits),
      model(graph, weights, recorder) {
        const instance = instanceOf(graph, weights);
        return {
          start: (choices) => EdgeSet.of(play(algorithm, instance, anyOrder(graph, choices), { recorder })),
          subject: (tree) => ({ instance, tree }),
        };
      },
    }),
  );
}
