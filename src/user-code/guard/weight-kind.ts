import { type Algorithm, takesNumbers } from "../../problem/algorithms/algorithm.ts";

/** How weights reach an algorithm: as they are, as floats, or as text sent to another process. */
export type WeightKind = "exact" | "numbers" | "text";

/** Why an algorithm of these kinds cannot run on symbolic weights. */
export const NEEDS_VALUES = {
  numbers: "an algorithm with numbers: true cannot be proved unless the wmst command loads its module",
  text: "an exec: algorithm needs each weight's value, so it cannot be proved",
} as const;

const kinds = new WeakMap<object, WeightKind>();

export function setWeightKind(algorithm: Algorithm, kind: WeightKind): void {
  kinds.set(algorithm, kind);
}

export function weightKind(algorithm: object): WeightKind {
  return kinds.get(algorithm) ?? (takesNumbers(algorithm) ? "numbers" : "exact");
}
