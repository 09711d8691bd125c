import type { GadgetParameters } from "../../generators/families/rejection-gadgets.ts";
import {
  againstFirstTree,
  type Construction,
  type IntegerParameter,
  lift,
  parameterDomain,
} from "../../generators/index.ts";
import type { Values } from "../../generators/parameters/parameter-space.ts";
import { computedSuccessors } from "../../src/engines/steps/successors.ts";
import {
  type Choices,
  noNotes,
  type PlayOptions,
  Rational,
  type Reference,
  trueCost,
  type Weight,
} from "../../src/index.ts";
import { Process } from "../../src/problem/runs/process.ts";
import { withFewSamples } from "../support/few-cases.ts";
import { bySorting, measured } from "../support/measured.ts";

type Options = PlayOptions & { readonly choices: Choices };

export const SOURCE = "§5, not in the paper";

/** With k written so, the signs of g and δ settle every comparison, and a proof has one path. */
const K_AND_SMALL_DELTA = {
  grid: { g: [Rational.of(996)], delta: [Rational.ONE] },
  range: "k = g + 4δ, g > 0 and δ > 0",
};

/** Every member of a family of gadgets. It is built from k and δ, and claims see both. */
export function gadgetDomain<Built extends object, Integer extends string>(family: {
  readonly family: string;
  readonly integers: Values<Integer, IntegerParameter>;
  readonly algorithms: readonly Reference[];
  build(integers: Values<Integer, number>, reals: GadgetParameters, options: Options): Built;
}) {
  return withFewSamples(
    parameterDomain<Built & GadgetParameters, Integer, "g" | "delta">({
      ...family,
      reals: K_AND_SMALL_DELTA,
      build(parameters, options) {
        const { g, delta }: Values<"g" | "delta", Weight> = parameters;
        const reals = { k: g.add(delta.scale(4)), delta };
        return { ...reals, ...family.build(parameters, reals, { ...options, choices: bySorting(options.choices) }) };
      },
    }),
  );
}

/** The simple graph with ℓ copies of a gadget. */
export const lifted = (gadget: Construction, l: number) => lift(gadget, { copies: l, light: Rational.ONE });

/** The cost in the instance's own order. Tie-breaks that lead to the same state count as one, for a lift has many. */
export function costOn(algorithm: Reference, instance: Construction, { choices, recorder }: Options) {
  if (recorder) recorder.instance = instance;
  const steps = computedSuccessors(new Process(algorithm, noNotes), instance);
  const last = instance.order.reduce(
    (node, edge) => choices.anyOf(steps.after(node, edge)),
    choices.anyOf(steps.starts()),
  );
  return { ...measured(instance), cost: trueCost(instance, last.state.accepted) };
}

/** The exact mean over all orders, under the costliest ties or the cheapest. */
export const meanOn = (algorithm: Reference, instance: Construction, options: PlayOptions) => ({
  ...measured(instance),
  expected: againstFirstTree(algorithm, instance, () => instance, options).expectedCost(),
});
