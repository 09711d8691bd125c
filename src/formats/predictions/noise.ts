import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import type { OrderedInstance } from "../../problem/instance.ts";
import { parseRational } from "../../problem/numbers/parse-rational.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { InputError } from "../../support/errors.ts";
import { readingAt } from "../../support/places.ts";
import { quoted } from "../../support/printable.ts";
import { NOISE_MODELS, type NoiseLevel, type NoiseModel } from "../read-options.ts";
import { exp, roundedDecimal, standardNormal, uniform } from "./portable-math.ts";
import { type DrawOptions, randomStream } from "./random-streams.ts";

/** How `withNoise` makes predictions. */
export interface NoiseOptions extends DrawOptions {
  /** σ, or the share of outliers. 0 gives perfect predictions. */
  readonly noise: NoiseLevel;
  /** "lognormal" by default. */
  readonly noiseModel?: NoiseModel | undefined;
}

interface Model {
  readonly highest: string;
  /** What the level is, for messages and captions. */
  readonly level: string;
  /** Undefined for a perfect prediction. It draws the same numbers at every level, so levels differ only by their size. */
  predict(weight: number, level: number, generator: RandomGenerator): number | undefined;
}

const [SMALLEST_WEIGHT, LARGEST_WEIGHT] = [1e-100, 1e100];

const MODELS: Record<NoiseModel, Model> = {
  lognormal: {
    highest: "10",
    level: "σ of log-normal noise",
    predict: (weight, sigma, generator) => weight * exp(sigma * standardNormal(generator)),
  },
  additive: {
    highest: "1e100",
    level: "σ of additive noise",
    // Reflected at 0, since no weight is negative, and cutting there would make ties.
    predict: (weight, sigma, generator) => Math.abs(weight + sigma * standardNormal(generator)),
  },
  outliers: {
    highest: "1",
    level: "share of outliers",
    predict(weight, share, generator) {
      const [lot, side, size] = [uniform(generator), uniform(generator), uniform(generator)];
      return lot < share ? weight * exp((side < 0.5 ? -1 : 1) * (1 + size) * Math.LN10) : undefined;
    },
  },
};

export function levelMeaning(model: NoiseModel): string {
  return MODELS[model].level;
}

/** The exact level, if the model can take it. */
export function checkedLevel(noise: NoiseLevel, model: NoiseModel = "lognormal"): Rational {
  if (!NOISE_MODELS.includes(model)) {
    throw new InputError(`there is no noise model ${quoted(String(model))}; give one of ${NOISE_MODELS.join(", ")}`);
  }
  return readingAt("--noise", () => {
    const level = parseRational(String(noise).trim());
    const { highest, level: meaning } = MODELS[model];
    if (level.sign() < 0 || level.gt(parseRational(highest))) {
      throw new InputError(`the ${meaning} must be from 0 to ${highest}, and not ${quoted(String(noise))}`);
    }
    if (level.sign() > 0 && !(floatOf(level) >= SMALLEST_WEIGHT)) {
      throw new InputError(`${quoted(String(noise))} is below ${SMALLEST_WEIGHT}, or has too many digits`);
    }
    return level;
  });
}

/**
 * The same instance, with predictions drawn from its true weights. Each is an exact decimal, and the same on every machine.
 */
export function withNoise(instance: OrderedInstance, options: NoiseOptions): OrderedInstance {
  const { noise, noiseModel = "lognormal" } = options;
  const level = floatOf(checkedLevel(noise, noiseModel));
  const generator = randomStream("noise", options);
  if (level === 0) return { ...instance, predicted: instance.actual.slice() };
  const { predict } = MODELS[noiseModel];
  const predicted = instance.actual.map((weight) => {
    const value = floatOf(weight);
    if (!(value >= SMALLEST_WEIGHT && value <= LARGEST_WEIGHT) && weight.sign() !== 0) {
      const range = `from ${SMALLEST_WEIGHT} to ${LARGEST_WEIGHT}, with at most 300 digits`;
      throw new InputError(
        `noise needs weights that are 0 or ${range}, and one is ${quoted(`${weight}`)}; rescale them`,
      );
    }
    const prediction = predict(value, level, generator);
    return prediction === undefined ? weight : roundedDecimal(prediction);
  });
  return { ...instance, predicted };
}

/** Unlike `approximate`, it never needs a power, so its every bit is specified. */
function floatOf({ numerator, denominator }: Rational): number {
  return Number(numerator) / Number(denominator);
}
