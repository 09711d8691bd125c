import { oneOf, pickerFor } from "../../problem/choices/random-picks.ts";
import { defaultTieBreaks } from "../../problem/choices/tie-breaks.ts";
import { type Instance, instanceOf } from "../../problem/instance.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Process, RunState } from "../../problem/runs/process.ts";
import { AlgorithmFault, Undecided, unlessThrown } from "../../support/errors.ts";
import { cached, range } from "../../support/lists.ts";
import { perJob } from "../../support/per-job.ts";
import { isTrusted } from "../../support/trust.ts";

// A mean takes every step from one state before it goes back. That is the same as playing each order only if the
// rules keep all their state in their memory.

/** By the number of edges. Each sample plays all orders twice. */
const SAMPLES = [0, 0, 10, 60, 20, 5, 2];
const WEIGHTS = [1, 2, 3].map((value) => Rational.of(value));

const tested = perJob(() => new WeakMap<object, Set<string>>());

/** Tests a user's rules on small weights, once for each graph. */
export function checkBranchingOnSamples(process: Process, { graph }: Instance): void {
  if (isTrusted(process.code)) return;
  const [known, key] = [cached(tested(), process.code, () => new Set()), graph.edges.join(" ")];
  if (known.has(key)) return;
  const pick = pickerFor(1);
  for (const _ of range(SAMPLES[graph.edges.length] ?? 0)) {
    checkBranching(
      process,
      instanceOf(
        graph,
        range(2 * graph.edges.length).map(() => oneOf(pick, WEIGHTS).scale(1)),
      ),
    );
  }
  known.add(key);
}

/** Leaves the mean undecided if some order ends otherwise when it is played from the start. */
export function checkBranching(process: Process, instance: Instance): void {
  if (isTrusted(process.code)) return;
  const begin = () => process.begin(instance, defaultTieBreaks);
  const arrive = (state: RunState, edge: number) => process.arrive(instance, state, edge, defaultTieBreaks);
  const endsFrom = (state: RunState, order: readonly number[]): { order: readonly number[]; end: RunState }[] =>
    state.unseen.isEmpty
      ? [{ order, end: state }]
      : state.unseen.toArray().flatMap((edge) => endsFrom(arrive(state, edge), [...order, edge]));
  // The mean itself meets any fault.
  const differing = unlessThrown(AlgorithmFault, () =>
    endsFrom(begin(), []).find(({ order, end }) => !order.reduce(arrive, begin()).accepted.equals(end.accepted)),
  );
  if (!differing) return;
  throw new Undecided(
    `${process.code.name} keeps state outside of its memory, or that was changed in place, so its orders cannot be ` +
      "averaged; keep all of a run's state in the memory, and return a new one from each step",
  );
}
