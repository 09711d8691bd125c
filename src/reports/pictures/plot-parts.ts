import { range } from "../../support/lists.ts";

/** Marks that differ without colour, as paths around the origin. */
export const SHAPES = [
  "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0Z",
  "M0-4.5L4 3H-4Z",
  "M-3-3H3V3H-3Z",
  "M0-4.5L4.5 0L0 4.5L-4.5 0Z",
  "M0 4.5L4-3H-4Z",
];

/** Round numbers from 0 to at least `most`. */
export function ticks(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / 5));
  const step = [1, 2, 5].map((factor) => factor * power).find((size) => most / size <= 6) ?? 10 * power;
  return range(Math.ceil(most / step) + 1).map((index) => index * step);
}

export function tickText(value: number): string {
  return value < 10_000 ? String(Number(value.toPrecision(4))) : value.toExponential(1).replace("+", "");
}
