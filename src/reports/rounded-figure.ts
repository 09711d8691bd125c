import type { Rational } from "../problem/numbers/rational.ts";
import { lastPlace, roundToNearest } from "../problem/numbers/rounding.ts";

export interface Rounding {
  readonly digits: number;
  /** From this power of ten on, up or down, an exponent takes the place of the zeros. */
  readonly exponentFrom?: number;
  readonly round?: typeof roundToNearest;
}

/** Such as "3.142" or "2.5e38". It goes by digits, since a value may lie outside the range of floats. */
export function roundedFigure(value: Rational, { digits, exponentFrom = 7, round = roundToNearest }: Rounding): string {
  if (value.sign() === 0) return "0";
  const place = lastPlace(value.abs(), digits);
  const rounded = round(value, place);
  const kept = `${rounded.abs().dividedBy(place)}`;
  const exponent = `${place.numerator}`.length - `${place.denominator}`.length + kept.length - 1;
  if (Math.abs(exponent) < exponentFrom) return `${rounded}`;
  const mantissa = `${kept.slice(0, 1)}.${kept.slice(1)}`.replace(/\.?0*$/, "");
  return `${value.sign() < 0 ? "-" : ""}${mantissa}e${exponent}`;
}
