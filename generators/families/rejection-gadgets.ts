import type { Ends } from "../../src/problem/graphs/graph.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { instanceFrom } from "../../src/problem/weighted-edges.ts";
import { range } from "../../src/support/lists.ts";
import type { Construction } from "./construction.ts";

/** Every error is k, or just under it. The small δ decides each near-tie, so that no tie-break can. */
export interface GadgetParameters {
  readonly k: Weight;
  readonly delta: Weight;
}

type Row = readonly [predicted: Weight, actual: Weight, ends?: Ends];

/** The least weight of a gadget. It leaves room below for the light edges of a lift. */
const P = Rational.of(2);

const underpredicted = (predicted: Weight, k: Weight): Row => [predicted, predicted.add(k)];

/** A bundle in levels, of the given sizes. Each level is predicted δ below the true weight of the level before it. */
export function staircase(sizes: readonly number[], { k, delta }: GadgetParameters): Construction {
  const step = k.sub(delta);
  return gadget(sizes.flatMap((size, level) => range(size).map(() => underpredicted(step.scale(level).add(P), k))));
}

/**
 * A bundle of p → p + k, p + k → p + δ, and M copies of p + k − δ → p + 2k − δ. Rejecting the first edge for a copy
 * doubles the loss, unless the second edge arrives between the two.
 */
export function costlyReplacement(M: number, { k, delta }: GadgetParameters): Construction {
  const high = k.add(P);
  return gadget([[P, high], [high, delta.add(P)], ...range(M).map(() => underpredicted(high.sub(delta), k))]);
}

/** Three vertices. One replacement lifts the predictions on the cycle of a rejected edge, and a second one adds to it. */
export function twoReplacements({ k, delta }: GadgetParameters): Construction {
  const weight = (ks: number, deltas: number) => k.scale(ks).add(delta.scale(deltas)).add(P);
  return gadget([
    [weight(1, 1), weight(0, 1), [0, 1]],
    [weight(0, 0), weight(1, 0), [0, 1]],
    [weight(1, -2), weight(2, -2), [1, 2]],
    [weight(1, -1), weight(2, -1), [0, 2]],
    [weight(2, -3), weight(3, -3), [0, 1]],
    [weight(1, 1), weight(0, 1), [0, 2]],
  ]);
}

/** A bundle of m edges that are all predicted alike, and rightly, but for the last, which is lighter by k. */
export function oneOverprediction(m: number, k: Weight): Construction {
  const high = k.add(P);
  return gadget(range(m).map((edge) => [high, edge === m - 1 ? P : high]));
}

/** Two parallel edges. The first is a little heavier than the second is predicted, and the second is heavier by k. */
export function heavyRival(k: Weight): Construction {
  const first = Rational.of(4);
  return gadget([
    [P, first],
    [Rational.of(3), k.add(first)],
  ]);
}

/** The rows are the edges, in order of arrival. Those without ends make a bundle. */
function gadget(rows: readonly Row[]): Construction {
  const edges = rows.map(([predicted, actual, ends = [0, 1] as const]) => ({ ends, predicted, actual }));
  const n = 1 + Math.max(...edges.flatMap(({ ends }) => ends));
  const { order, ...instance } = instanceFrom(n, edges);
  return { ...instance, names: range(n).map((vertex) => `v${vertex + 1}`), order };
}
