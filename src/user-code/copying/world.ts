import { compileFunction } from "node:vm";
import { copyGraph, type Graph } from "../../problem/graphs/graph.ts";
import { OPERATORS } from "../plain-numbers/operators.ts";
import { Realm } from "../plain-numbers/realm.ts";
import { RUNTIME, rewrite } from "../plain-numbers/rewrite.ts";
import { globalsIn, SHARED_VALUES } from "./allowed.ts";
import { type Collections, watchedCollections } from "./collections.ts";

/** Makes a run's inputs out of one set of built-ins. */
export interface InputMaker {
  list<Item>(...items: Item[]): Item[];
  graph(graph: Graph): Graph;
}

/** Where a copy of some code runs: beside the original, or in a realm in which plain numbers can be symbolic. */
export interface World extends InputMaker {
  readonly global: typeof globalThis;
  readonly collections: Collections;
  /** What the copy gets, as it is, for a value of the original's. */
  readonly shared: ReadonlyMap<unknown, unknown>;
  /** What `prepare` adds to the variables that a function takes from outside. */
  readonly variables: ReadonlyMap<string, object>;
  prepare(expression: string): string;
  compile(body: string, parameters: string[]): CallableFunction;
}

export const OWN_WORLD: World = {
  global: globalThis,
  collections: watchedCollections(globalThis),
  shared: new Map([...SHARED_VALUES].map((value) => [value, value])),
  variables: new Map(),
  prepare: (expression) => expression,
  compile: compileFunction,
  list: (...items) => items,
  graph: copyGraph,
};

/** Read before any user's code could replace one. */
const OWN_GLOBALS = globalsIn(globalThis);

let numbers: World | undefined;

/** It shares none of wmst's functions, whose lists would bring in methods that know nothing of symbolic numbers. */
export function numbersWorld(): World {
  if (numbers) return numbers;
  const realm = new Realm();
  const globals = globalsIn(realm.global);
  numbers = {
    global: realm.global,
    collections: watchedCollections(realm.global),
    shared: new Map([...OWN_GLOBALS.map((own, index) => [own, globals[index]] as const), [OPERATORS, OPERATORS]]),
    variables: new Map([[RUNTIME, OPERATORS]]),
    prepare: (expression) => rewrite(expression, "module").code,
    compile: (body, parameters) => realm.compileAsIs(body, parameters),
    list: realm.list,
    graph: (graph) => realm.graph(graph),
  };
  return numbers;
}
