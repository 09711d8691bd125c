import { LOST_FORMULA, withLostFormulas } from "../../claims/formula.ts";
import { floatNotes } from "../../engines/over-the-reals.ts";
import { type Algorithm, asReference, isReference } from "../../problem/algorithms/algorithm.ts";
import { BUILT_IN_ALGORITHMS } from "../../problem/algorithms/built-in.ts";
import { fingerprint, rememberSource } from "../../problem/algorithms/fingerprint.ts";
import { addJobWarning } from "../../support/caveats.ts";
import { reportStep } from "../../support/outer-state/back-channels.ts";
import { wrapping } from "../../support/outer-state/wrapping.ts";
import { perJob } from "../../support/per-job.ts";
import { withEqualsApart } from "../../support/shared-equals.ts";
import { isTrusted, trusted } from "../../support/trust.ts";
import { callUserCode } from "../isolation/call-user-code.ts";
import { Globals } from "../isolation/globals.ts";
import { copyWeight } from "./copies.ts";
import { type AlgorithmDefinition, checkDefinition, withStart } from "./definition.ts";
import { exactFloat, roundedFloat } from "./floats.ts";
import { guardedRules } from "./guarded-rules.ts";
import { onWeights } from "./on-weights.ts";
import { Repeater } from "./repetition.ts";
import { numericDefinitions, rewrittenCopyOf, startEither } from "./rewritten-copies.ts";
import { type Call, Watcher } from "./watched-run.ts";
import { setWeightKind, weightKind } from "./weight-kind.ts";

export interface GuardOptions {
  /**
   * For running an algorithm on a user's data, where no verdict is at stake: `numbers: true` gets rounded weights where
   * floats cannot hold them, and no run is repeated.
   */
  readonly plainRuns?: boolean | undefined;
}

const guards = new WeakMap<object, Algorithm>();
const defaultRuns = new WeakMap<Algorithm, Algorithm>();
const definitions = new WeakMap<object, AlgorithmDefinition>();
const ownGlobals = new WeakMap<object, Globals>();

/** Gets ready to run a guarded algorithm's code without its guard. */
export function installGlobalsOf(definition: AlgorithmDefinition): void {
  ownGlobals.get(definition)?.install();
}

/** The code behind a guarded algorithm, under any of its names. Any other algorithm is its own. */
export function definitionOf(algorithm: Algorithm): AlgorithmDefinition {
  return definitions.get(algorithm.start) ?? algorithm;
}

/**
 * The algorithm, made safe to check. It throws an `AlgorithmFault` if the code throws, returns the wrong thing, changes
 * its inputs, or is seen to answer differently to the same input. A built-in or guarded algorithm is returned
 * as it is. A reference algorithm stays one, so that it is checked under all ties.
 */
export function guarded(definition: AlgorithmDefinition, { plainRuns = false }: GuardOptions = {}): Algorithm {
  checkDefinition(definition, "the algorithm");
  const known = guards.get(definition) ?? BUILT_IN_ALGORITHMS.find((builtIn) => builtIn === definition);
  if (known) return known;

  const code = withStart(asReference(definition as Algorithm));
  const { name } = code;
  const kind = weightKind(code);
  const toFloat = plainRuns ? roundedFloat : exactFloat;
  const globals = Globals.current;
  const call: Call = (action) => {
    globals?.install();
    // Another process has a time limit of its own, and must be stopped when it runs out.
    if (kind === "text") return action();
    const { result, lost } = withLostFormulas(() => withEqualsApart(() => callUserCode(action)));
    if (lost) addJobWarning(`${name} ${LOST_FORMULA}`);
    reportStep();
    return result;
  };
  const watcher = new Watcher(code, kind === "numbers" ? toFloat : copyWeight, call);
  const repeater = perJob(() => new Repeater(name, watcher));
  let rewritten: Algorithm | undefined;
  const algorithm = Object.freeze<Algorithm>({
    name,
    start(graph, predicted) {
      if (plainRuns) return watcher.start(graph, predicted, "plain");
      globals?.install();
      const copy = kind === "numbers" && floatNotes() && rewrittenCopyOf(definition);
      return copy
        ? startEither(repeater(), () => (rewritten ??= guarded(onWeights(copy()))), graph, predicted)
        : repeater().start(graph, predicted);
    },
  });
  if (kind === "numbers") numericDefinitions.push(definition);
  definitions.set(algorithm.start, definition);
  if (globals) ownGlobals.set(definition, globals);
  const rules = code as Algorithm;
  const result = isReference(rules) && kind === "exact" && !plainRuns ? guardedRules(rules, call) : algorithm;
  defaultRuns.set(result, trusted(algorithm));
  for (const each of [algorithm.start, algorithm]) wrapping(each, { [name]: definition }, true);
  if (result !== algorithm) wrapping(result, { [name]: definition });
  setWeightKind(result, kind);
  rememberSource(result, `${kind} ${typeof definition === "function" ? definition : fingerprint(rules)}`);
  guards.set(definition, result).set(result, result);
  return result;
}

/** A guarded algorithm that takes the default ties, and whose states are hidden, even if it is a user's reference. */
export function underDefaultTies(algorithm: Algorithm): Algorithm {
  return isReference(algorithm) && defaultRuns.has(algorithm) ? renamed(algorithm, algorithm.name) : algorithm;
}

/** A guarded algorithm under another name, so that a report can tell two versions of it apart. */
export function renamed(algorithm: Algorithm, name: string): Algorithm {
  const runs = defaultRuns.get(algorithm) ?? algorithm;
  const alias: Algorithm = { name, start: runs.start };
  wrapping(alias, { [name]: runs });
  setWeightKind(alias, weightKind(algorithm));
  rememberSource(alias, fingerprint(algorithm));
  return isTrusted(runs) ? trusted(alias) : alias;
}
