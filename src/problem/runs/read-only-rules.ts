import { AlgorithmFault } from "../../support/errors.ts";
import { changedInPlace, Snapshot } from "../../support/snapshot.ts";
import { isTrusted } from "../../support/trust.ts";
import type { Rules } from "../algorithms/algorithm.ts";
import type { Forecast } from "../instance.ts";
import type { Weight } from "../numbers/weight.ts";

/** The same rules, at fault if they write to the graph or to a weight, which claims and other algorithms see too, or do not decide. */
export function readOnlyRules(rules: Rules): Rules {
  if (isTrusted(rules)) return rules;
  const fault = (path: string) => new AlgorithmFault(changedInPlace(rules.name, path));
  const inputs = ({ graph, predicted }: Forecast, weight?: Weight) => new Snapshot({ graph, predicted, weight });
  return {
    name: rules.name,
    begin: (forecast, choices) => inputs(forecast).reading(() => rules.begin({ ...forecast }, choices), fault),
    arrive(forecast, memory, edge, weight, choices) {
      const step = () => rules.arrive({ ...forecast }, memory, edge, weight, choices);
      const decision = inputs(forecast, weight).reading(step, fault);
      // A misspelt field would reject every edge, and an empty tree meets every upper bound.
      if (typeof decision?.accepted === "boolean") return decision;
      throw new AlgorithmFault(`${rules.name} must return true or false in { accepted, memory }, on edge ${edge}`);
    },
  };
}
