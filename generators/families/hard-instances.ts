import type { Ends } from "../../src/problem/graphs/graph.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { range } from "../../src/support/lists.ts";
import { book } from "./book.ts";
import { toOrderedInstance } from "./construction.ts";
import { lift } from "./lift.ts";
import { liftings } from "./lifts.ts";
import { twoTrees } from "./two-trees.ts";
import { underpredictedTriangle } from "./underpredicted-triangle.ts";

type Row = readonly [u: number, v: number, predicted: number, actual: number];

/** `reject-eager` pays 4007, where OPT is 1010 and η is 1000. */
const STAIRCASE: readonly Row[] = [
  [0, 1, 10, 1010],
  [0, 1, 1009, 2009],
  [0, 1, 2008, 3008],
  [0, 1, 3007, 4007],
];

/** `reject-committed` pays 5007, where OPT is 22 and η is 2000. */
const TWO_STEPS: readonly Row[] = [
  [0, 1, 1011, 11],
  [0, 1, 10, 1010],
  [1, 2, 1008, 2008],
  [0, 2, 1009, 2009],
  [0, 1, 1998, 2998],
  [0, 2, 1011, 11],
];

/** `reject-cautious` and `reject-committed` pay 1176.5 on average, where OPT is 11 and η is 1000. */
const COSTLY_REPLACEMENT: readonly Row[] = [
  [0, 1, 10, 1010],
  [0, 1, 1010, 11],
  [0, 1, 1009, 2009],
];

/** Theorem 6's fan, with k = 3, against an algorithm that takes its first edge. */
const FAN: readonly Row[] = range(6).map((place) => [0, 1, 3 + place, place === 1 ? 1 : 6 + place]);

/**
 * The paper's families, and instances that are known to break plausible bounds. They have whole weights, and are as
 * hard as they are said to be under the default tie-breaks. Some have parallel edges, and their lifts are here too.
 */
export function hardInstances(): OrderedInstance[] {
  const k = Rational.of(1_000_000);
  const staircase = fromRows(STAIRCASE);
  const twoSteps = fromRows(TWO_STEPS);
  const replacement = fromRows(COSTLY_REPLACEMENT);
  return [
    underpredictedTriangle(k),
    ...[Rational.ONE, k.add(Rational.ONE)].map((gap) => twoTrees({ n: 4, k, gap })),
    ...[3, 10, 38].map((l) => book({ k, l })),
    lift(fromRows(FAN), { copies: 12, light: Rational.ONE }),
    lift(staircase, { copies: 7 }),
    lift(twoSteps, { copies: 5 }),
  ]
    .map(toOrderedInstance)
    .concat(
      liftings(replacement).map((lifting) => lifting(1)),
      [staircase, twoSteps, replacement],
    );
}

/** The rows are the edges, in order of arrival. */
function fromRows(rows: readonly Row[]): OrderedInstance {
  return {
    graph: { n: 1 + Math.max(...rows.map(([, v]) => v)), edges: rows.map(([u, v]): Ends => [u, v]) },
    predicted: rows.map(([, , predicted]) => Rational.of(predicted)),
    actual: rows.map(([, , , actual]) => Rational.of(actual)),
    order: range(rows.length),
  };
}
