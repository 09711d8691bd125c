import { Rational } from "../../../src/problem/numbers/rational.ts";
import { play } from "../../../src/problem/runs/play.ts";

export const integers = (...values) => values.map((value) => Rational.of(value));

export const triangle = (changes = {}) => ({
  graph: {
    n: 3,
    edges: [
      [0, 1],
      [1, 2],
      [0, 2],
    ],
  },
  predicted: integers(3, 1, 2),
  actual: integers(1, 5, 2),
  ...changes,
});

/** GFtP accepts edges 0 and 1 here, and FtP accepts 1 and 2. */
export const playTriangle = (algorithm, instance = triangle()) => play(algorithm, instance, [0, 1, 2]);
