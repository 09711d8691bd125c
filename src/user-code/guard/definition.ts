import { inspect } from "node:util";
import { type Algorithm, checkRulesAreUsed, takesNumbers } from "../../problem/algorithms/algorithm.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { InputError } from "../../support/errors.ts";
import { textOf } from "../../support/function-text.ts";

/** An algorithm that takes plain numbers in place of exact weights. */
export interface NumericAlgorithm {
  readonly name: string;
  readonly numbers: true;
  start(graph: Graph, predicted: readonly number[]): (edge: number, weight: number) => boolean;
}

/** One run of a class. `arrive` is called once for each arrival, and returns true to accept the edge. */
export interface RunObject<Value = never> {
  arrive(edge: number, weight: Value): boolean;
}

/** A class whose objects are runs. With `static numbers = true`, it takes plain numbers. */
export type AlgorithmClass<Run extends RunObject = RunObject> =
  | (new (
      graph: Graph,
      predicted: Weight[],
    ) => Run & RunObject<Weight>)
  | ((new (graph: Graph, predicted: number[]) => Run & RunObject<number>) & { readonly numbers: boolean });

/** An algorithm of any kind, as its author wrote it. */
export type AlgorithmDefinition = Algorithm | NumericAlgorithm | AlgorithmClass;

const FORMS =
  "an algorithm is a class { constructor(graph, predicted) { … } arrive(edge, weight) { … } }, " +
  'or has the form { name: "mine", start(graph, predicted) { … } }';

/** Refuses a value that is no algorithm. `what` says where the value came from. */
export function checkDefinition(value: unknown, what: string): asserts value is AlgorithmDefinition {
  const problem = problemWith(value);
  if (problem !== undefined) throw new InputError(`${what} ${problem}; ${FORMS}`);
  checkRulesAreUsed(value as Algorithm, what);
}

export function isAlgorithm(value: unknown): value is AlgorithmDefinition {
  return problemWith(value) === undefined;
}

/** A class in the form of the other algorithms, and any of those as it is. */
export function withStart(definition: AlgorithmDefinition): Algorithm | NumericAlgorithm {
  if (typeof definition !== "function") return definition;
  const start = (graph: Graph, predicted: readonly unknown[]) => {
    const run = constructed(definition, graph, predicted);
    return (edge: number, weight: unknown) => run.arrive(edge, weight as never);
  };
  return { name: nameOfClass(definition), start, ...(takesNumbers(definition) && { numbers: true }) };
}

function constructed(type: AlgorithmClass, graph: Graph, predicted: readonly unknown[]): RunObject {
  const run = new type(graph, predicted as never[]);
  if (takesNumbers(type) || !takesNumbers(run)) return run;
  throw new TypeError("its numbers = true is not static, so it was given weights; write static numbers = true");
}

/** A run of either kind of algorithm, without a guard. */
export interface Run {
  /** A class's object, or the function that `start` returned. */
  readonly object: object;
  arrive(edge: number, weight: unknown): unknown;
}

export function beginRun(definition: AlgorithmDefinition, graph: Graph, predicted: readonly unknown[]): Run {
  if (typeof definition === "function") {
    const object = constructed(definition, graph, predicted);
    return { object, arrive: (edge, weight) => object.arrive(edge, weight as never) };
  }
  const decide = definition.start(graph, predicted as never[]);
  return { object: decide, arrive: (edge, weight) => decide(edge, weight as never) };
}

/** `export default class {}` is named "default", and by a compiler something like "mine_default". */
function nameOfClass({ name }: { readonly name: string }): string {
  return typeof name === "string" && /^$|(^|_)default$/.test(name) ? "mine" : name;
}

function problemWith(value: unknown): string | undefined {
  if (value === undefined) return "is missing";
  if (typeof value === "function" && value.prototype) {
    return problemWithClass(value) ?? problemWithLabels(nameOfClass(value), value);
  }
  if (typeof value !== "object" || value === null) return `is ${describe(value)}`;
  const { name, start }: { name?: unknown; start?: unknown } = value;
  return typeof start === "function" ? problemWithLabels(name, value) : "has no start function";
}

function problemWithClass(type: { readonly prototype: object }): string | undefined {
  if ("arrive" in type.prototype) return undefined;
  // It may also be a field, which only an object would show.
  for (let owner: unknown = type; typeof owner === "function"; owner = Object.getPrototypeOf(owner)) {
    if (/\barrive\b/.test(textOf(owner))) return undefined;
  }
  if (!textOf(type).startsWith("class")) return "is a function";
  const methods = Object.getOwnPropertyNames(type.prototype).filter((name) => name !== "constructor");
  return `is a class with no method arrive${methods.length > 0 ? ` (it has ${methods.join(", ")})` : ""}`;
}

function problemWithLabels(name: unknown, definition: object): string | undefined {
  if (typeof name !== "string" || !/^\P{Cc}+$/u.test(name)) return "needs a name, as one line of text";
  const { numbers }: { numbers?: unknown } = definition;
  if (numbers === undefined || typeof numbers === "boolean") return undefined;
  return `has numbers: ${describe(numbers)}, not true or false`;
}

/** A short account of a value from a user's code, which runs none of that code. */
export function describe(value: unknown): string {
  if (value instanceof Promise) return "a promise";
  if (typeof value === "function") return "a function";
  return inspect(value, { depth: 0, customInspect: false, breakLength: 1e9, maxArrayLength: 5, maxStringLength: 80 });
}
