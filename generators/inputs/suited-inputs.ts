import type { Inapplicable, Input, Inputs } from "../../src/claims/domain.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { commonDenominator } from "../../src/problem/numbers/arithmetic.ts";
import { isFloat } from "../../src/problem/numbers/floats.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { cached } from "../../src/support/lists.ts";
import { definitionOf } from "../../src/user-code/guard/guarded.ts";
import { rewrittenCopyOf } from "../../src/user-code/guard/rewritten-copies.ts";
import { NEEDS_VALUES, weightKind } from "../../src/user-code/guard/weight-kind.ts";

/** Of the 53 bits of a float, this leaves enough for sums of thousands of weights to be exact too. */
const MAX_MULTIPLE = 2 ** 40;

/** For the time left. An algorithm that needs values runs on every weighting, and not once for all that look alike. */
const SLOWDOWN = { exact: 1, numbers: 6, text: 400 };
/** Of one concrete run in another process. The search on gadgets gets as many times fewer runs. */
const TEXT_SLOWDOWN = 8;

/** The inputs that these algorithms can take: none that are symbolic if they need values, and none that floats round. */
export function suitedInputs<Shape>(inputs: Inputs<Shape>, algorithms: readonly Algorithm[]): Inputs<Shape> {
  const kinds = algorithms.map(weightKind);
  if (kinds.every((kind) => kind === "exact")) return inputs;
  const suited = kinds.includes("numbers") ? floatInputs(inputs) : inputs;
  return {
    ...suited,
    sample(settings) {
      const sampling = suited.sample(settings);
      if ("inapplicable" in sampling || !sampling.gadgets || !kinds.includes("text")) return sampling;
      const { climbs, effort } = sampling.gadgets;
      const few = { climbs: climbs.slice(0, Math.ceil(climbs.length / TEXT_SLOWDOWN)), effort: effort * TEXT_SLOWDOWN };
      return { ...sampling, gadgets: { ...sampling.gadgets, ...few } };
    },
    enumerate(engine, settings, ignoresLabels) {
      if (engine === "symbolic") {
        const [obstacle] = algorithms.flatMap((algorithm) => obstacleToProof(algorithm) ?? []);
        return obstacle ? { inapplicable: obstacle } : inputs.enumerate(engine, settings, ignoresLabels);
      }
      const scope = suited.enumerate(engine, settings, ignoresLabels);
      if ("inapplicable" in scope) return scope;
      const slowdown = Math.max(...kinds.map((kind) => SLOWDOWN[kind]));
      const regions = scope.regions.map((region) => ({ ...region, effort: region.effort && region.effort * slowdown }));
      return { ...scope, regions };
    },
  };
}

function obstacleToProof(algorithm: Algorithm): string | undefined {
  const kind = weightKind(algorithm);
  return kind === "exact" || rewrittenCopyOf(definitionOf(algorithm)) ? undefined : NEEDS_VALUES[kind];
}

export function onlyFloats<Covered extends { readonly description: string }>(covered: Covered): Covered {
  return { ...covered, description: `${covered.description}, weights that floats hold exactly` };
}

function floatInputs<Shape>(inputs: Inputs<Shape>): Inputs<Shape> {
  return {
    ...inputs,
    sample(settings) {
      const sampling = inputs.sample(settings);
      if ("inapplicable" in sampling) return sampling;
      if (sampling.values) return refusalOf(sampling.values) ?? sampling;
      const description = `${sampling.description}, all changed to weights that floats hold exactly`;
      return { ...sampling, description, arbitrary: sampling.arbitrary.map(withFloats) };
    },
    enumerate(engine, settings, ignoresLabels) {
      const scope = inputs.enumerate(engine, settings, ignoresLabels);
      return "inapplicable" in scope ? scope : (refusalOf(scope.regions.flatMap(({ grid }) => grid.flat())) ?? scope);
    },
    *simpler(input) {
      for (const candidate of inputs.simpler(input)) if (candidate.weights.every(isFloat)) yield candidate;
    },
  };
}

/** A scope that names its weights is run on those very weights, or not at all. */
function refusalOf(values: readonly Rational[]): Inapplicable | undefined {
  const rounded = values.find((value) => !isFloat(value));
  return rounded && { inapplicable: `an algorithm with numbers: true cannot be given ${rounded} exactly` };
}

/** Scales the weights to short binary fractions. If they are too far apart for that, it keeps their order and ties. */
function withFloats<Shape>(input: Input<Shape>): Input<Shape> {
  const common = commonDenominator(input.weights);
  const multiples = input.weights.map((weight) => weight.scale(common));
  if (multiples.every(({ numerator }) => numerator <= MAX_MULTIPLE) && common <= MAX_MULTIPLE) {
    const unit = 2 ** Math.floor(Math.log2(Number(common)));
    return { ...input, weights: multiples.map((multiple) => multiple.scale(1, unit)) };
  }
  const ranks = new Map<string, Rational>();
  const rankOf = (weight: Rational) => cached(ranks, weight.toString(), () => Rational.of(ranks.size + 1));
  for (const weight of input.weights.toSorted((a, b) => a.cmp(b))) rankOf(weight);
  return { ...input, weights: input.weights.map(rankOf) };
}
