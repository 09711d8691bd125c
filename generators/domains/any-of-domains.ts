import type { Domain, Inputs } from "../../src/claims/domain.ts";
import { traitsOf } from "../../src/claims/model-traits.ts";
import type { Rational } from "../../src/problem/numbers/rational.ts";
import { addJobWarning } from "../../src/support/caveats.ts";
import { at, range } from "../../src/support/lists.ts";
import { wrapping } from "../../src/support/outer-state/wrapping.ts";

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
      domains.findIndex((domain) => traitsOf(domain).isMean) > 0,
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
  wrapping(joined.model, Object.fromEntries(domains.map(({ model }, index) => [`model ${index + 1}`, model])));
  return joined;
}

/** The first domain's inputs, whose scope also says where a later domain covers fewer ties. */
function speakingForAll<Shape>(
  first: Inputs<Shape>,
  later: readonly Inputs<Shape>[],
  hasLaterMean: boolean,
): Inputs<Shape> {
  return {
    ...first,
    sample(settings) {
      if (hasLaterMean) return { inapplicable: "a mean cannot be taken on the first domain's samples; put it first" };
      const sampling = first.sample(settings);
      const listed = (inputs: Inputs<Shape>) =>
        inputs.enumerate("exhaustive", { ...settings, maxVertices: 2, graphs: undefined }, true);
      const isDrawnAlike = (inputs: Inputs<Shape>) =>
        "inapplicable" in listed(inputs)
          ? Object(inputs.sample(settings)).description === Object(sampling).description
          : covers(listed(first), listed(inputs));
      if (!later.every(isDrawnAlike)) addJobWarning(OTHER_INPUTS);
      return sampling;
    },
    enumerate(...request) {
      const scope = first.enumerate(...request);
      if ("inapplicable" in scope) return scope;
      const others = later.map((inputs) => inputs.enumerate(...request));
      if (!others.every((own) => covers(scope, own))) addJobWarning(OTHER_INPUTS);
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

type Listed = ReturnType<Inputs<unknown>["enumerate"]>;

/** Whether the one has every shape of the other, with all its values and arrivals. */
function covers(one: Listed, other: Listed): boolean {
  if ("inapplicable" in one || "inapplicable" in other) return false;
  const regions = new Map(one.regions.map((region) => [JSON.stringify(region.shape), region]));
  return other.regions.every(({ shape, grid, arrivals }) => {
    const own = regions.get(JSON.stringify(shape));
    const has = (value: Rational, index: number) => own?.grid[index]?.some((each) => each.eq(value));
    return own && own.arrivals >= arrivals && grid.every((values, index) => values.every((value) => has(value, index)));
  });
}
