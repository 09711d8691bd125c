import { AlgorithmFault, Undecided } from "../../support/errors.ts";
import { cached } from "../../support/lists.ts";
import { changedInPlace, Snapshot } from "../../support/snapshot.ts";
import { isTrusted } from "../../support/trust.ts";
import type { Decision, Rules } from "../algorithms/algorithm.ts";
import { EdgeSet } from "../graphs/edge-set.ts";
import type { Forecast } from "../instance.ts";
import type { Weight } from "../numbers/weight.ts";

/** The same rules, at fault if they write to the graph or to a weight, which claims and other algorithms see too, or do not decide. */
export function readOnlyRules(rules: Rules, { isObserved = false } = {}): Rules {
  if (isTrusted(rules)) return rules;
  const fault = (path: string) => new AlgorithmFault(changedInPlace(rules.name, path));
  // An observer is shown the memory before the step, too.
  const lostMemory = (path: string) =>
    new Undecided(`${changedInPlace(rules.name, path)}; a step must return new memory`);
  const inputs = ({ graph, predicted }: Forecast, weight?: Weight) => new Snapshot({ graph, predicted, weight });
  const copies = new WeakMap<Forecast, Forecast>();
  const own = (forecast: Forecast) => cached(copies, forecast, () => ({ ...forecast }));
  return {
    name: rules.name,
    begin: (forecast, choices) => inputs(forecast).reading(() => rules.begin(own(forecast), choices), fault),
    arrive(forecast, memory, edge, weight, choices) {
      const step = () => rules.arrive(own(forecast), memory, edge, weight, choices);
      const kept = () => new Snapshot({ memory }).reading(step, lostMemory);
      const decision = inputs(forecast, weight).reading(isObserved ? kept : step, fault);
      // A misspelt field would reject every edge, and an empty tree meets every upper bound.
      if (typeof decision?.accepted === "boolean") return withEvicted(decision, memory?.tree);
      throw new AlgorithmFault(`${rules.name} must return true or false in { accepted, memory }, on edge ${edge}`);
    },
  };
}

/** The field is optional, and an observer or a trace must not miss a swap because it was left out. */
function withEvicted(decision: Decision, tree: unknown): Decision {
  const next = decision.memory?.tree;
  if (decision.evicted !== undefined || !(tree instanceof EdgeSet && next instanceof EdgeSet)) return decision;
  const [evicted] = tree.minus(next);
  return evicted === undefined ? decision : { ...decision, evicted };
}
