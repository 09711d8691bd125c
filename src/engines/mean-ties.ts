import type { Claim } from "../claims/claim.ts";
import type { Domain, Region } from "../claims/domain.ts";
import { traitsOf } from "../claims/model-traits.ts";
import type { Choices, RunChoices } from "../problem/choices/choices.ts";
import { messageOf } from "../support/errors.ts";
import { at } from "../support/lists.ts";
import type { Group } from "./engine.ts";
import { Atom } from "./tracing/atom.ts";
import { explore } from "./tracing/explorer.ts";
import { type Goal, Goals } from "./tracing/goal.ts";
import type { LinearForm } from "./tracing/linear-form.ts";
import { Space } from "./tracing/space.ts";

const COSTLIEST_AND_CHEAPEST = Object.freeze([1, -1] as const);
const MAX_PATHS = 1000;

/**
 * One more tie-break: whether the ties after the first tree make a mean largest (1), which is the default, or smallest
 * (−1). Every other way of breaking them gives a mean between the two.
 */
export function tieDirection(choices: Choices): 1 | -1 {
  return choices.anyOf(COSTLIEST_AND_CHEAPEST);
}

/**
 * The group's domain on one region. It leaves out the cheapest ties if every claim is shown to bound the mean only from
 * above: what holds of the largest mean then holds of all, and the work is halved.
 */
export function domainOn(group: Group, region: Region): Domain<unknown> {
  const domain = group[0].forAll;
  if (!traitsOf(domain).isMean || !group.every((claim) => boundsFromAbove(claim, region))) return domain;
  return {
    ...domain,
    model(shape, weights, recorder) {
      const model = domain.model(shape, weights, recorder);
      return { start: (choices) => model.start(costliest(choices)), subject: (mean) => model.subject(mean) };
    },
  };
}

function costliest(choices: RunChoices): RunChoices {
  return {
    anyOf: (...given) => ((given[0] as unknown) === COSTLIEST_AND_CHEAPEST ? at(given[0], 0) : choices.anyOf(...given)),
    anyHeaviest: (edges, weights) => choices.anyHeaviest(edges, weights),
    anyLightest: (edges, weights) => choices.anyLightest(edges, weights),
    anyMinimumTree: (graph, weights) => choices.anyMinimumTree(graph, weights),
    nextArrival: (unseen) => choices.nextArrival(unseen),
  };
}

/** States the claim of an unknown mean. No path may depend on that, and no inequality may gain when it grows. */
function boundsFromAbove(claim: Claim, { shape, grid: { length } }: Region): boolean {
  const space = new Space(length + 2);
  const goals = new Goals(space);
  // Variables are positive, and a mean may be 0. A difference of two has no known sign.
  const mean = at(space.variables, length).sub(at(space.variables, length + 1));
  const mentions = ({ unknowns }: LinearForm): boolean =>
    unknowns.some(({ id, maximum }) => (maximum ? maximum.terms.some(mentions) : id === length));
  const neverGains = (goal: Goal): boolean => {
    if (typeof goal === "boolean") return true;
    if (!(goal instanceof Atom)) return goal.parts.every(neverGains);
    return goal.form.unknowns.every(({ id, maximum }, index) =>
      maximum ? !maximum.terms.some(mentions) : id !== length || at(goal.form.coefficients, index).sign() < 0,
    );
  };
  const stated = () => {
    const subject = claim.forAll.model(shape, space.variables.slice(0, length)).subject(mean);
    return subject !== undefined && neverGains(goals.of(claim.holds(subject)));
  };
  const attempt = (): true | string => {
    try {
      let paths = 0;
      for (const { facts, result } of explore(space, stated)) {
        paths++;
        if (result !== true || facts.atoms().some(({ form }) => mentions(form)) || paths > MAX_PATHS)
          return `path ${paths}`;
      }
      return true;
    } catch (error) {
      // Then both directions are checked, and a real error comes again there.
      return messageOf(error);
    }
  };
  const first = attempt();
  // A failure that does not come again would be lost with this trial.
  if (first !== true && attempt() !== first)
    throw new Error(`${claim.id} said something else when it was asked again, so its code keeps state between calls`);
  return first === true;
}
