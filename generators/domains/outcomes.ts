import type { Domain } from "../../src/claims/domain.ts";
import { type Algorithm, asReference, isReference, takesNumbers } from "../../src/problem/algorithms/algorithm.ts";
import type { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Instance } from "../../src/problem/instance.ts";
import { noNotes } from "../../src/problem/runs/process.ts";
import { at } from "../../src/support/lists.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import type { AlgorithmDefinition } from "../../src/user-code/guard/definition.ts";
import { guarded } from "../../src/user-code/guard/guarded.ts";
import { type ScopeLimits, standardLimits } from "../inputs/scope-limits.ts";
import type { InstanceModel } from "./instance-domain.ts";
import { automataFor, mergedModel, merging, noBookkeeping } from "./merged-runs.ts";
import { anyOrder, limitsForReplay, replaying, treeOf } from "./replayed.ts";
import { sharedDomain } from "./shared-domain.ts";
import { processDomain } from "./states.ts";

/** What a claim about `outcomesOf` sees: an instance, and the edges that one run accepted. */
export interface Outcome {
  readonly instance: Instance;
  /** The accepted edges. */
  readonly tree: EdgeSet;
}

/** What any algorithm ends with, for every instance and order. */
export function outcomesOf(definition: AlgorithmDefinition, limits?: ScopeLimits): Domain<Outcome, Graph> {
  if (arguments.length > 2) refuseSurplus("outcomesOf", 2, arguments, "make one claim for each algorithm");
  const algorithm = asReference(definition as Algorithm);
  if (!isReference(algorithm) || takesNumbers(algorithm)) return opaqueOutcomes(guarded(definition), limits);
  return sharedDomain([outcomesOf, algorithm, limits ?? standardLimits], () =>
    processDomain(algorithm, noNotes, limits ?? standardLimits, (instance, { unseen, accepted }) =>
      unseen.isEmpty ? { instance, tree: accepted } : undefined,
    ),
  );
}

function opaqueOutcomes(algorithm: Algorithm, limits = limitsForReplay([algorithm], "replayed")) {
  const model: InstanceModel<Outcome> = (instance, recorder) => {
    const subject = (tree: EdgeSet) => ({ instance, tree });
    const automata = automataFor([algorithm], instance);
    if (automata) return mergedModel(automata, instance, noBookkeeping, ({ accepted }) => subject(at(accepted, 0)));
    return { start: (choices) => treeOf(algorithm, instance, anyOrder(instance.graph, choices), recorder), subject };
  };
  return sharedDomain([outcomesOf, algorithm, limits], () =>
    merging([algorithm], replaying([algorithm], "replayed", model, limits)),
  );
}
