import type { Domain } from "../../src/claims/domain.ts";
import { warnOfReplacedFields } from "../../src/claims/domain-warnings.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { fingerprint } from "../../src/problem/algorithms/fingerprint.ts";
import type { Choices } from "../../src/problem/choices/choices.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import type { PlayOptions } from "../../src/problem/runs/play.ts";
import { wrapping } from "../../src/support/outer-state/wrapping.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import { buildingWith } from "../families/open-ties.ts";
import { parameterInputs } from "./parameter-inputs.ts";
import { type Integers, isInRange, namedReals, type ParameterSpace, type Values } from "./parameter-space.ts";

export interface FamilyDefinition<Integer extends string, Real extends string, Built>
  extends ParameterSpace<Integer, Real> {
  /** The algorithms that `build` runs. */
  readonly algorithms?: readonly Algorithm[];
  /** Makes one member, as plain data. It hands the options on to whatever plays an algorithm. */
  build(parameters: Values<Integer, number> & Values<Real, Weight>, options: PlayOptions & { choices: Choices }): Built;
}

/** Every member of a family, under every tie-break. Claims see what was built, together with its parameters. */
export function parameterDomain<Built extends object, Integer extends string = never, Real extends string = never>(
  family: FamilyDefinition<Integer, Real, Built>,
) {
  if (arguments.length > 1) refuseSurplus("parameterDomain", 1, arguments, "make one claim for each family");
  type Parameters = Values<Integer, number> & Values<Real, Weight>;
  const domain: Domain<Parameters & Built, Integers, Parameters & Built> = {
    inputs: parameterInputs(family),
    ignoresLabels: false,
    fingerprint: family.algorithms?.map(fingerprint).join(" "),
    model: (shape, weights, recorder) => ({
      start(choices) {
        if (!isInRange(family, { shape, weights })) return undefined;
        const parameters = { ...shape, ...namedReals(family, weights) } as Parameters;
        const options = { choices, recorder };
        const member = checkedMember(buildingWith(options, () => family.build(parameters, options)));
        warnOfReplacedFields("build", "the parameter", parameters, member);
        return { ...parameters, ...member };
      },
      subject: (member) => member,
    }),
  };
  wrapping(domain.model, { family });
  return domain;
}

const PLAIN_OBJECT = "a family's build must return a plain object, such as { instance }";

/** A spread would drop all of a Map or a promise, and the getters of a class, before any engine could refuse them. */
function checkedMember<Built>(built: Built): Built {
  if (Object(built) !== built) throw new TypeError(`${PLAIN_OBJECT}, and returned ${built}; write () => ({ … })`);
  let above: object | null = Object.getPrototypeOf(built);
  while (above && above !== Object.prototype) {
    if (Reflect.ownKeys(above).some((key) => key !== "constructor")) {
      throw new TypeError(PLAIN_OBJECT);
    }
    above = Object.getPrototypeOf(above);
  }
  return built;
}
