import { mergedExpectation } from "../../engines/steps/merged-expectation.ts";
import { replayedExpectation } from "../../engines/steps/replayed-expectation.ts";
import { type Algorithm, isReference } from "../../problem/algorithms/algorithm.ts";
import { BUILT_IN_ALGORITHMS } from "../../problem/algorithms/built-in.ts";
import { ftp } from "../../problem/algorithms/ftp.ts";
import { gftp } from "../../problem/algorithms/gftp.ts";
import { gftpFast } from "../../problem/algorithms/gftp-fast/gftp-fast.ts";
import type { OrderedInstance } from "../../problem/instance.ts";
import { opt } from "../../problem/measures/costs.ts";
import { eta } from "../../problem/measures/error-measures.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { play } from "../../problem/runs/play.ts";
import { refereedCost } from "../../problem/runs/refereed-cost.ts";
import { Recorder } from "../../problem/runs/trace.ts";
import { addAssumption } from "../../support/caveats.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { range } from "../../support/lists.ts";
import { harmless, OuterState } from "../../support/outer-state/outer-state.ts";
import { beginJob } from "../../support/per-job.ts";
import { notingDraws, randomSource } from "../../support/random-draws.ts";
import { Repeater } from "../../user-code/guard/repetition.ts";
import { Misconduct } from "../../user-code/isolation/call-user-code.ts";
import { PATIENCE_MS } from "../../user-code/isolation/time-limit.ts";
import { watchUserCode } from "../../user-code/isolation/watch-user-code.ts";
import { estimateMean } from "./estimate.ts";
import { checkLimits } from "./limits.ts";
import type { Sampling, Score, ScoreOptions, Scores } from "./scores.ts";

/** Past this many arrivals in all, gftp-fast plays for gftp. */
const MANY_ARRIVALS = 1000;
/** On a large graph, a user's `start` may honestly take long. */
const PATIENCE_MS_PER_EDGE = 0.05;
const GUARANTEED: readonly Algorithm[] = [ftp, gftp, gftpFast];

/** Runs each algorithm with the default ties, under the referee. It throws the first fault that any of them commits. */
export async function scoreAlgorithms(
  algorithms: readonly Algorithm[],
  instance: OrderedInstance,
  options: ScoreOptions = {},
): Promise<Scores> {
  for (const algorithm of algorithms) checkLimits(algorithm, instance.order.length, options);
  beginJob();
  const results: Score[] = [];
  for (const algorithm of algorithms) {
    results.push({
      ...notingDraws(() => scoreOnce(algorithm, instance, options)),
      ...(options.expected && { expected: exactMean(algorithm, instance) }),
      estimate: options.sampling && (await estimatedCost(algorithm, instance, options.sampling)),
    });
  }
  const [optimum, error] = [exact(opt(instance)), exact(eta(instance))];
  return { opt: optimum, eta: error, bound: optimum.add(error.scale(2)), results };
}

/** Whether the paper proves that the algorithm costs at most OPT + 2η. */
export function isGuaranteed(algorithm: Algorithm): boolean {
  return GUARANTEED.includes(algorithm);
}

/** One run, in the instance's order. `arrivals` counts those of all the runs that the caller has in mind. */
export function scoreOnce(
  algorithm: Algorithm,
  instance: OrderedInstance,
  { trace, arrivals = instance.order.length }: ScoreOptions & { readonly arrivals?: number } = {},
): Score {
  return watched(algorithm, instance, () => {
    const recorder = trace ? new Recorder() : undefined;
    const accepted = play(trace ? algorithm : playerOf(algorithm, arrivals), instance, instance.order, { recorder });
    return {
      algorithm: algorithm.name,
      cost: refereedCost(algorithm, instance, accepted),
      tree: Array.from(Int32Array.from(accepted).sort()),
      guaranteed: isGuaranteed(algorithm),
      trace: recorder?.traces[0],
    };
  });
}

function exactMean(algorithm: Algorithm, instance: OrderedInstance): Rational {
  const outer = new OuterState({ algorithm });
  const mean = notingDraws(() => expectedCost(algorithm, instance));
  if (BUILT_IN_ALGORITHMS.includes(algorithm)) return mean;
  const changes = outer.changes();
  const drift = outer.iterators[0]?.place ?? outer.driftIn(changes, () => scoreOnce(algorithm, instance));
  const source = randomSource() ?? (drift && `${drift}, which changes from run to run`);
  for (const each of [...changes, ...outer.unseen]) addAssumption(harmless(each));
  if (source === undefined) return mean;
  throw new AlgorithmFault(
    `${algorithm.name} uses ${source}, so it has no exact mean over the orders alone; --samples 100 gives an estimate`,
  );
}

function expectedCost(algorithm: Algorithm, instance: OrderedInstance): Rational {
  // The two decide alike, and only the reference has states that can merge.
  const player = algorithm === gftpFast ? gftp : algorithm;
  if (isReference(player)) return exact(mergedExpectation(player, instance));
  // A mean is exact only if each order has one outcome, so runs are repeated as they are in `verify`.
  const repeater = new Repeater(player.name, { start: (graph, predicted) => player.start(graph, predicted) });
  const repeated: Algorithm = { name: player.name, start: (graph, predicted) => repeater.start(graph, predicted) };
  return exact(watched(algorithm, instance, () => replayedExpectation(repeated, instance)));
}

async function estimatedCost(algorithm: Algorithm, instance: OrderedInstance, sampling: Sampling) {
  const { picksFrom, seededRandom, shuffled } = await import("../../problem/choices/random-picks.ts");
  const player = playerOf(algorithm, sampling.samples * instance.order.length);
  const costs = watched(algorithm, instance, () => {
    const pick = picksFrom(seededRandom(sampling.seed));
    return range(sampling.samples).map(() =>
      refereedCost(algorithm, instance, play(player, instance, shuffled(pick, instance.order))),
    );
  });
  return { ...estimateMean(costs), ...sampling };
}

function playerOf(algorithm: Algorithm, arrivals: number): Algorithm {
  return algorithm === gftp && arrivals > MANY_ARRIVALS ? gftpFast : algorithm;
}

function watched<Result>({ name }: Algorithm, { order }: OrderedInstance, work: () => Result): Result {
  try {
    return watchUserCode(work, PATIENCE_MS + PATIENCE_MS_PER_EDGE * order.length);
  } catch (error) {
    // Other faults name their algorithm already.
    throw error instanceof Misconduct ? new Misconduct(`${name}: ${error.message}`) : error;
  }
}
