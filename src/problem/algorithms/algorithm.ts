import { InputError } from "../../support/errors.ts";
import { cached } from "../../support/lists.ts";
import { wrapping } from "../../support/outer-state/wrapping.ts";
import { refuseSurplus, refuseUnknownOptions } from "../../support/surplus-arguments.ts";
import { trusted } from "../../support/trust.ts";
import type { Choices } from "../choices/choices.ts";
import { defaultTieBreaks } from "../choices/tie-breaks.ts";
import type { EdgeSet } from "../graphs/edge-set.ts";
import type { Graph } from "../graphs/graph.ts";
import type { Forecast } from "../instance.ts";
import type { Weight } from "../numbers/weight.ts";
import { liveCopy } from "./live-copy.ts";

/** An online algorithm, as users write it. */
export interface Algorithm {
  readonly name: string;
  /** Begins a run. The function it returns is called once for each arrival, and returns true to accept the edge. */
  start(graph: Graph, predicted: readonly Weight[]): (edge: number, weight: Weight) => boolean;
}

/** What a reference algorithm keeps between arrivals: plain data without weights, so that equal states can merge. */
export interface Memory {
  /** The paper's T: the tree that the algorithm now plans to end with. */
  readonly tree: EdgeSet;
}

export interface Decision<Kept extends Memory = Memory> {
  readonly accepted: boolean;
  readonly memory: Kept;
  /** The rest of the cycle that the edge closes in T, where the algorithm looked at it. */
  readonly cycle?: readonly number[];
  /** The edge that left T. */
  readonly evicted?: number;
}

/** An algorithm as two pure functions, with every tie left to `choices`. */
export interface Rules<Kept extends Memory = Memory> {
  readonly name: string;
  begin(forecast: Forecast, choices: Choices): Kept;
  arrive(forecast: Forecast, memory: Kept, edge: number, weight: Weight, choices: Choices): Decision<Kept>;
}

/** Claims about a reference algorithm cover all of its tie-breaks. Its `start` takes the default ones. */
export interface Reference<Kept extends Memory = Memory> extends Algorithm, Rules<Kept> {}

export interface ReferenceOptions {
  /** A promise that the rules favour no vertex, edge index or end of an edge, so symmetric cases may be skipped. */
  readonly ignoresLabels?: boolean;
}

/** The options stay outside of the algorithm, so that a variant such as `{ ...gftp, arrive }` inherits no promise. */
const references = new WeakMap<Algorithm, ReferenceOptions>();
/** The reference algorithm whose rules each `start` plays. */
const owners = new WeakMap<object, Rules>();
/** Each `begin` and `arrive` that came to `reference` with no `start` of another kind. */
const knownRules = new WeakSet<object>();

/** Makes an algorithm from two pure functions that leave their ties to `choices`, so that all tie-breaks are checked. */
export function reference<Kept extends Memory>(rules: Rules<Kept>, options: ReferenceOptions = {}): Reference<Kept> {
  if (arguments.length > 2) refuseSurplus("reference", 2, arguments);
  // `map` hands over a position.
  refuseUnknownOptions("reference", Object(options), ["ignoresLabels"]);
  checkStartIsUsed(rules);
  const algorithm: Reference<Kept> = liveCopy(rules, ["begin", "arrive"], {
    start(graph: Graph, predicted: readonly Weight[]) {
      const forecast = { graph, predicted };
      // The functions that the engines call, whatever has become of the rules since.
      let memory = algorithm.begin.call(rules, forecast, defaultTieBreaks);
      return (edge: number, weight: Weight) => {
        const decision = algorithm.arrive.call(rules, forecast, memory, edge, weight, defaultTieBreaks);
        memory = decision.memory;
        return decision.accepted;
      };
    },
  });
  references.set(algorithm, options);
  wrapping(algorithm.start, { rules });
  owners.set(algorithm.start, algorithm);
  if (!hasOwnStart(rules)) for (const rule of [rules.begin, rules.arrive]) knownRules.add(Object(rule));
  return algorithm;
}

function hasOwnStart({ start }: Partial<Reference>): boolean {
  return typeof start === "function" && !owners.has(start);
}

/** Refuses a copy such as `{ ...gftp, start }` where only its rules would be run, which are the original's. */
export function checkStartIsUsed(rules: Rules): void {
  if (!hasOwnStart(rules) || !knownRules.has(rules.begin) || !knownRules.has(rules.arrive)) return;
  throw new InputError(
    `${rules.name} replaces the start of a reference algorithm, but only begin and arrive would be run; ` +
      "change those, or give { name, start } to outcomesOf or --algorithm",
  );
}

/** Refuses a copy such as `{ ...gftp, arrive }`, whose `start` still plays the rules that it replaced. */
export function checkRulesAreUsed({ start, begin, arrive }: Partial<Reference>, what: string): void {
  const owner = start && owners.get(start);
  if (!owner || ((begin ?? owner.begin) === owner.begin && (arrive ?? owner.arrive) === owner.arrive)) return;
  throw new InputError(
    `${what} replaces begin or arrive of a reference algorithm, but its start still runs the old ones; ` +
      "wrap it, as in reference({ ...gftp, arrive })",
  );
}

export function takesNumbers(code: object): boolean {
  return "numbers" in code && code.numbers === true;
}

/** Refuses code on plain numbers where it would be handed weights, on which its `===` is never true. */
export function checkTakesWeights(code: { readonly name: string }): void {
  if (!takesNumbers(code)) return;
  throw new InputError(
    `${code.name} has numbers: true, but gets exact weights here; use outcomesOf, or take the flag away`,
  );
}

const copies = new WeakMap<Algorithm, Reference>();

/** A copy that keeps all the code of a reference algorithm, such as `{ ...mine, name }`, is one too. Any other is returned. */
export function asReference(algorithm: Algorithm): Algorithm {
  const { start, begin, arrive } = algorithm as Partial<Reference>;
  const owner = start && owners.get(start);
  if (!owner || isReference(algorithm) || begin !== owner.begin || arrive !== owner.arrive) return algorithm;
  return cached(copies, algorithm, () => reference(algorithm as Reference));
}

/** Whether `reference` made this very object. A copy such as `{ ...gftp, start }` has the rules of one algorithm and the behaviour of another. */
export function isReference(algorithm: Algorithm): algorithm is Reference {
  return references.has(algorithm);
}

export function treatsLabelsAlike(algorithm: Reference): boolean {
  return references.get(algorithm)?.ignoresLabels === true;
}

/** A built-in reference algorithm. It leaves nothing to labels, as those of the paper do. */
export function labelBlindReference<Kept extends Memory>(rules: Rules<Kept>): Reference<Kept> {
  return trusted(reference(rules, { ignoresLabels: true }));
}
