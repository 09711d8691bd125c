import { match } from "ts-pattern";
import { between, oneOf } from "../../src/problem/choices/random-picks.ts";
import type { Pick } from "../../src/problem/choices/tie-breaks.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import { ranked } from "../../src/problem/graphs/forests.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { at, range } from "../../src/support/lists.ts";

export const WEIGHT_KINDS = ["ties", "integers", "fractions", "extreme"] as const;
export type WeightKind = (typeof WEIGHT_KINDS)[number];

export const PREDICTION_KINDS = ["perfect", "slightly-off", "partly-wrong", "wildly-off", "misleading"] as const;
export type PredictionKind = (typeof PREDICTION_KINDS)[number];

/** Which weights an arbitrary draws. */
export interface WeightOptions {
  /** "extreme" weights are huge or tiny, and may differ by less than a float can tell. */
  readonly weightKinds?: readonly WeightKind[] | undefined;
  /** "misleading" predictions are too low on the edges that they favour, and too high on the rest. */
  readonly predictionKinds?: readonly PredictionKind[] | undefined;
  /** The only weights to use, in place of `weightKinds`, in increasing order. */
  readonly values?: readonly Rational[] | undefined;
}

export interface EdgeWeights {
  readonly predicted: readonly Rational[];
  readonly actual: readonly Rational[];
}

/** The weights that one instance is made of. */
interface Palette {
  draw(): Rational;
  near(weight: Rational): Rational;
  /** Three weights in increasing order, evenly spaced where they can be. */
  spread(weight: Rational, gap: Rational): readonly [low: Rational, middle: Rational, high: Rational];
}

// Independent weights make the most swaps, so they are drawn twice as often.
const USUAL_PREDICTIONS: readonly PredictionKind[] = [...PREDICTION_KINDS, "wildly-off"];
const USUAL_WEIGHTS: readonly WeightKind[] = [...WEIGHT_KINDS, "ties", "integers"];

/** The edges that an algorithm would pick if it trusted the predictions. */
type Favoured = (predicted: readonly Rational[]) => EdgeSet;

const lighterHalf: Favoured = (predicted) => EdgeSet.of(ranked(predicted).slice(0, predicted.length >> 1));

/** Positive ŵ and w for each edge. */
export function drawWeights(pick: Pick, edges: number, options: WeightOptions, favoured = lighterHalf): EdgeWeights {
  const { values, weightKinds = USUAL_WEIGHTS, predictionKinds = USUAL_PREDICTIONS } = options;
  const palette = values ? listed(pick, values) : PALETTES[oneOf(pick, weightKinds)](pick, edges);
  const predicted = range(edges).map(palette.draw);
  const withTruth = (truth: (prediction: Rational) => Rational) => ({ predicted, actual: predicted.map(truth) });
  return match(oneOf(pick, predictionKinds))
    .with("perfect", () => ({ predicted, actual: predicted }))
    .with("slightly-off", () => withTruth(palette.near))
    .with("partly-wrong", () => withTruth((prediction) => (pick(edges) < 2 ? palette.draw() : prediction)))
    .with("wildly-off", () => withTruth(palette.draw))
    .with("misleading", () => misleading(pick, edges, palette, favoured))
    .exhaustive();
}

/** The pattern of the paper's lower bounds: close predictions, and errors of one size. Independent draws never meet it. */
function misleading(pick: Pick, edges: number, { draw, near, spread }: Palette, favoured: Favoured): EdgeWeights {
  const [base, gap, isFlat] = [draw(), draw(), pick(2) === 0];
  const levels = range(edges).map(() => spread(isFlat ? base : near(base), gap));
  const predicted = levels.map(([, middle]) => middle);
  const trusted = favoured(predicted);
  return { predicted, actual: levels.map(([low, , high], edge) => (trusted.has(edge) ? high : low)) };
}

const PALETTES: Record<WeightKind, (pick: Pick, edges: number) => Palette> = {
  ties: (pick) => multiples(pick, Rational.ONE, between(pick, 2, 4)),
  integers: (pick, edges) => multiples(pick, Rational.ONE, oneOf(pick, [edges + 4, 10 * edges, 1_000_000])),
  fractions: (pick) =>
    stepping(pick, Rational.of(1, 12), () => Rational.of(between(pick, 1, 20), between(pick, 1, 10))),
  extreme(pick) {
    const power = (exponent: number) => Rational.of(10n ** BigInt(exponent));
    const tiny = Rational.ONE.dividedBy(power(between(pick, 9, 30)));
    const crowded = (base: Rational, step: Rational) => stepping(pick, step, () => base.add(step.scale(pick(6))));
    return oneOf(pick, [
      multiples(pick, tiny, 9),
      multiples(pick, power(between(pick, 9, 30)), 9),
      crowded(Rational.of(2n ** oneOf(pick, [31n, 53n, 64n]) - 2n), Rational.ONE),
      crowded(Rational.ONE, tiny),
      stepping(pick, Rational.of(1, 1e6), () => power(pick(19)).scale(between(pick, 1, 9), 1e6)),
    ]);
  },
};

function multiples(pick: Pick, unit: Rational, most: number): Palette {
  return stepping(pick, unit, () => unit.scale(between(pick, 1, most)));
}

function stepping(pick: Pick, step: Rational, draw: () => Rational): Palette {
  const near = (weight: Rational) => {
    const moved = weight.add(step.scale(between(pick, -1, 1)));
    return moved.sign() > 0 ? moved : weight;
  };
  return { draw, near, spread: (weight, gap) => [weight, weight.add(gap), weight.add(gap.scale(2))] };
}

function listed(pick: Pick, values: readonly Rational[]): Palette {
  return {
    draw: () => oneOf(pick, values),
    near: (weight) => values[values.indexOf(weight) + between(pick, -1, 1)] ?? weight,
    spread: (weight) => [at(values, 0), weight, at(values, values.length - 1)],
  };
}
