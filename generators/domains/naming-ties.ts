import type { Domain } from "../../src/claims/domain.ts";
import { type Algorithm, isReference } from "../../src/problem/algorithms/algorithm.ts";

/** The same domain, whose scopes say which ties it covers, if any of the algorithms leaves ties open. */
export function namingTies<Subject, Shape, State>(
  ties: "default ties" | "all ties",
  algorithms: readonly Algorithm[],
  domain: Domain<Subject, Shape, State>,
): Domain<Subject, Shape, State> {
  if (!algorithms.some(isReference)) return domain;
  const enumerate: typeof domain.inputs.enumerate = (engine, settings, ignoresLabels) => {
    const scope = domain.inputs.enumerate(engine, settings, ignoresLabels);
    return "inapplicable" in scope ? scope : { ...scope, description: `${scope.description}, ${ties}` };
  };
  return { ...domain, inputs: { ...domain.inputs, enumerate } };
}
