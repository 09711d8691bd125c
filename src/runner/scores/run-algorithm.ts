import { type Algorithm, takesNumbers } from "../../problem/algorithms/algorithm.ts";
import { BUILT_IN_ALGORITHMS } from "../../problem/algorithms/built-in.ts";
import type { OrderedInstance } from "../../problem/instance.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { InputError } from "../../support/errors.ts";
import { refuseSurplus } from "../../support/surplus-arguments.ts";
import { type AlgorithmDefinition, checkDefinition, withStart } from "../../user-code/guard/definition.ts";
import { guarded } from "../../user-code/guard/guarded.ts";
import { checkLimits } from "./limits.ts";
import { scoreOnce } from "./score-algorithms.ts";

/** What an algorithm ended with. */
export interface RunResult {
  /** The sum of the true weights of the tree. */
  readonly cost: Rational;
  /** The accepted edges, by increasing index. */
  readonly tree: readonly number[];
}

/**
 * Plays an instance's edges to an algorithm, in the instance's order and with the default ties, as `wmst run` does. It
 * throws an `AlgorithmFault` if the algorithm throws, hangs, or ends without a spanning tree.
 */
export function runAlgorithm(algorithm: AlgorithmDefinition, instance: OrderedInstance): RunResult {
  if (arguments.length > 2)
    refuseSurplus("runAlgorithm", 2, arguments, "it takes the default ties, and outcomesOf covers all");
  checkDefinition(algorithm, "the algorithm");
  checkInstance(instance);
  const player = BUILT_IN_ALGORITHMS.find((builtIn) => builtIn === algorithm) ?? plainlyGuarded(algorithm);
  checkLimits(player, instance.order.length, {});
  const { cost, tree } = scoreOnce(player, instance);
  return { cost, tree };
}

/** Guards are cached by definition, so this one gets a definition of its own: `check` must never inherit a plain guard. */
function plainlyGuarded(algorithm: AlgorithmDefinition): Algorithm {
  const code = withStart(algorithm);
  const own = { name: code.name, numbers: takesNumbers(code), start: code.start.bind(code) };
  return guarded(own as Algorithm, { plainRuns: true });
}

/** A slip in the instance would otherwise be blamed on the algorithm. */
function checkInstance({ graph, predicted, actual, order }: OrderedInstance): void {
  const count = graph?.edges?.length;
  if ([predicted, actual, order].some((list) => !Array.isArray(list) || list.length !== count)) {
    throw new InputError(
      "an instance is { graph, predicted, actual, order }, and each list has one item for each edge",
    );
  }
  const seen = new Uint8Array(count);
  for (const edge of order) seen[edge] = 1;
  if (seen.includes(0)) throw new InputError(`edge ${seen.indexOf(0)} never arrives; an order lists each edge once`);
}
