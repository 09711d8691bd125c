import type { Domain } from "../../src/claims/domain.ts";
import { at, range } from "../../src/support/lists.ts";

/** All that any of the domains ranges over, on the inputs of the first. Which of them runs is the first tie-break. */
export function anyOfDomains<Subject, Shape>(
  ...domains: readonly [Domain<Subject, Shape>, ...Domain<Subject, Shape>[]]
): Domain<Subject, Shape, { readonly which: number; readonly inner: unknown }> {
  const tagged = (which: number, inner: unknown) => (inner === undefined ? undefined : { which, inner });
  return {
    inputs: domains[0].inputs,
    ignoresLabels: domains.every((domain) => domain.ignoresLabels),
    fingerprint: domains.map((domain) => domain.fingerprint).join(" "),
    model(shape, weights, recorder) {
      const models = domains.map((domain) => domain.model(shape, weights, recorder));
      return {
        start(choices) {
          const which = choices.anyOf(range(models.length));
          return tagged(which, at(models, which).start(choices));
        },
        next: ({ which, inner }, choices) => tagged(which, at(models, which).next?.(inner, choices)),
        subject: ({ which, inner }) => at(models, which).subject(inner),
      };
    },
  };
}
