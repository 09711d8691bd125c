import type { Domain } from "../../src/claims/domain.ts";
import { at, range } from "../../src/support/lists.ts";
import { addJobWarning } from "../../src/support/standing-warnings.ts";

/** All that any of the domains ranges over, on the inputs of the first. Which of them runs is the first tie-break. */
export function anyOfDomains<Subject, Shape>(
  ...domains: readonly [Domain<Subject, Shape>, ...Domain<Subject, Shape>[]]
): Domain<Subject, Shape, { readonly which: number; readonly inner: unknown }> {
  if (Array.isArray(domains[0])) throw new TypeError("anyOfDomains takes no list; write anyOfDomains(...list)");
  const tagged = (which: number, inner: unknown) => (inner === undefined ? undefined : { which, inner });
  const { inputs } = domains[0];
  const enumerate: typeof inputs.enumerate = (...request) => {
    const scope = inputs.enumerate(...request);
    if ("inapplicable" in scope) return scope;
    const others = domains.slice(1).map((domain) => domain.inputs.enumerate(...request));
    const shapes = new Set(scope.regions.map(({ shape }) => JSON.stringify(shape)));
    if (
      others.some((own) => "inapplicable" in own || own.regions.some(({ shape }) => !shapes.has(JSON.stringify(shape))))
    ) {
      addJobWarning(
        "anyOfDomains runs every domain on the inputs of the first, and a later one has others; make one claim for each",
      );
    }
    if (!others.some((own) => "description" in own && own.description.endsWith("default ties"))) return scope;
    const description = scope.description.replace(/( and|, all|, default) ties/, "");
    return { ...scope, description: `${description}, default ties` };
  };
  return {
    inputs: { ...inputs, enumerate },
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
