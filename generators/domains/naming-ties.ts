import type { Domain } from "../../src/claims/domain.ts";
import { type Algorithm, asReference, isReference } from "../../src/problem/algorithms/algorithm.ts";
import { definitionOf } from "../../src/user-code/guard/guarded.ts";
import { weightKind } from "../../src/user-code/guard/weight-kind.ts";

/** A reference algorithm on plain numbers has open ties, but can only be run with the default ones. */
export function hidesTies(algorithm: Algorithm): boolean {
  return weightKind(algorithm) === "numbers" && isReference(asReference(definitionOf(algorithm) as Algorithm));
}

const leavesTiesOpen = (algorithm: Algorithm) => isReference(algorithm) || hidesTies(algorithm);

/** The same domain, whose scopes say which ties it covers, if any of the algorithms leaves ties open. */
export function namingTies<Subject, Shape, State>(
  ties: "default ties" | "all ties" | "broken alike",
  algorithms: readonly Algorithm[],
  domain: Domain<Subject, Shape, State>,
): Domain<Subject, Shape, State> {
  if (!algorithms.some(leavesTiesOpen)) return domain;
  const enumerate: typeof domain.inputs.enumerate = (engine, settings, ignoresLabels) => {
    const scope = domain.inputs.enumerate(engine, settings, ignoresLabels);
    return "inapplicable" in scope || scope.description.endsWith(ties)
      ? scope
      : { ...scope, description: `${scope.description}, ${ties}` };
  };
  return { ...domain, inputs: { ...domain.inputs, enumerate } };
}
