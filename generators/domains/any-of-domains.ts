import type { Domain, Inputs } from "../../src/claims/domain.ts";
import { traitsOf, withTraits } from "../../src/claims/model-traits.ts";
import { at, range } from "../../src/support/lists.ts";
import { addJobWarning } from "../../src/support/standing-warnings.ts";

const OTHER_INPUTS =
  "anyOfDomains runs every domain on the inputs of the first, and a later one has others; make one claim for each";

/** All that any of the domains ranges over, on the inputs of the first. Which of them runs is the first tie-break. */
export function anyOfDomains<Subject, Shape>(
  ...domains: readonly [Domain<Subject, Shape>, ...Domain<Subject, Shape>[]]
): Domain<Subject, Shape, { readonly which: number; readonly inner: unknown }> {
  if (Array.isArray(domains[0])) throw new TypeError("anyOfDomains takes no list; write anyOfDomains(...list)");
  const tagged = (which: number, inner: unknown) => (inner === undefined ? undefined : { which, inner });
  const joined: Domain<Subject, Shape, { readonly which: number; readonly inner: unknown }> = {
    inputs: speakingForAll(
      domains[0].inputs,
      domains.slice(1).map(({ inputs }) => inputs),
    ),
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
  return withTraits(joined, { steps: Object.assign({}, ...domains.map((domain) => traitsOf(domain).steps)) });
}

/** The first domain's inputs, whose scope also says where a later domain covers fewer ties. */
function speakingForAll<Shape>(first: Inputs<Shape>, later: readonly Inputs<Shape>[]): Inputs<Shape> {
  return {
    ...first,
    sample(settings) {
      const tiny = { ...settings, maxVertices: 2, graphs: undefined };
      const drawn = later.filter((inputs) => "inapplicable" in inputs.enumerate("exhaustive", tiny, true));
      const sampling = first.sample(settings);
      if (drawn.some((inputs) => Object(inputs.sample(settings)).description !== Object(sampling).description))
        addJobWarning(OTHER_INPUTS);
      return sampling;
    },
    enumerate(...request) {
      const scope = first.enumerate(...request);
      if ("inapplicable" in scope) return scope;
      const others = later.map((inputs) => inputs.enumerate(...request));
      const shapes = new Set(scope.regions.map(({ shape }) => JSON.stringify(shape)));
      const isCovered = (own: (typeof others)[number]) =>
        "regions" in own && own.regions.every(({ shape }) => shapes.has(JSON.stringify(shape)));
      if (!others.every(isCovered)) addJobWarning(OTHER_INPUTS);
      const words = others.flatMap((own) => ("description" in own ? own.description.split(", ") : []));
      const fewer = new Set(words.filter((each) => / ties$/.test(each) && !each.startsWith("all ")));
      let { description } = scope;
      if (fewer.delete("default ties"))
        description = `${description.replace(/( and|, all|, default) ties/, "")}, default ties`;
      const added = [...fewer].filter((each) => !description.includes(each)).map((each) => `a mean under ${each}`);
      return { ...scope, description: [description, ...added].join(", ") };
    },
  };
}
