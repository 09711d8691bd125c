import { inspect } from "node:util";
import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import { InputError } from "../../support/errors.ts";

/** An algorithm that takes plain numbers in place of exact weights. It can be tested, but not proved. */
export interface NumericAlgorithm {
  readonly name: string;
  readonly numbers: true;
  start(graph: Graph, predicted: readonly number[]): (edge: number, weight: number) => boolean;
}

/** An algorithm of either kind, as its author wrote it. */
export type AlgorithmDefinition = Algorithm | NumericAlgorithm;

/** Refuses a value that is no algorithm. `what` says where the value came from. */
export function checkDefinition(value: unknown, what: string): asserts value is AlgorithmDefinition {
  const problem = problemWith(value);
  if (problem === undefined) return;
  throw new InputError(`${what} ${problem}; an algorithm has the form { name: "mine", start(graph, predicted) { … } }`);
}

function problemWith(value: unknown): string | undefined {
  if (value === undefined) return "is missing";
  if (typeof value !== "object" || value === null) return `is ${describe(value)}`;
  const { name, start, numbers }: { name?: unknown; start?: unknown; numbers?: unknown } = value;
  if (typeof start !== "function") return "has no start function";
  if (typeof name !== "string" || !/^\P{Cc}+$/u.test(name)) return "needs a name, as one line of text";
  if (numbers !== undefined && typeof numbers !== "boolean")
    return `has numbers: ${describe(numbers)}, not true or false`;
  return undefined;
}

/** A short account of a value from a user's code, which runs none of that code. */
export function describe(value: unknown): string {
  if (value instanceof Promise) return "a promise";
  if (typeof value === "function") return "a function";
  return inspect(value, { depth: 0, customInspect: false, breakLength: 1e9, maxArrayLength: 5, maxStringLength: 80 });
}
