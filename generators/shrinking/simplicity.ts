import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Rational } from "../../src/problem/numbers/rational.ts";

/** Whichever parts a case has. */
export interface Parts {
  readonly graph?: Graph;
  readonly predicted?: readonly Rational[];
  readonly actual?: readonly Rational[];
  readonly order?: readonly number[];
  readonly first?: Iterable<number>;
  readonly second?: Iterable<number>;
}

/**
 * What "simpler" means: a lower key, compared entry by entry. Entries are natural numbers, and the first two fix the
 * key's length, so no chain of ever simpler cases is endless. They come lazily, since the first few mostly decide.
 */
function* sortKey({ graph, predicted = [], actual = [], order = [], first = [], second = [] }: Parts) {
  const edges = graph?.edges ?? [];
  yield graph?.n ?? 0;
  yield edges.length;
  const weights = [...predicted, ...actual];
  yield weights.filter((weight) => BigInt(weight.denominator) !== 1n).length;
  yield weights.reduce((sum, weight) => sum + BigInt(weight.numerator) + BigInt(weight.denominator), 0n);
  yield new Set([...first, ...second]).size;
  yield* order;
  yield edges.filter(([u, v]) => u > v).length;
  yield* edges.flat();
}

export function isSimpler(candidate: Parts, original: Parts): boolean {
  const bar = sortKey(original);
  for (const entry of sortKey(candidate)) {
    const limit = bar.next().value ?? 0;
    if (entry !== limit) return entry < limit;
  }
  return false;
}

/** Steps only propose. This keeps the proposals that are simpler. */
export function* onlySimpler<Case extends Parts>(original: Case, ...steps: Iterable<Case>[]): Generator<Case> {
  for (const proposals of steps) for (const proposal of proposals) if (isSimpler(proposal, original)) yield proposal;
}
