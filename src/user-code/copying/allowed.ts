import { treePath } from "../../problem/graphs/cycles.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { kruskal } from "../../problem/graphs/forests.ts";
import { largest, minimumTreeCost, smallest, sumOfLargest } from "../../problem/measures/extrema.ts";
import { sum, times, total } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { textOf } from "../../support/function-text.ts";
import { at } from "../../support/lists.ts";
import { Rational as PublicRational } from "../guard/public-rational.ts";

// All that the copy of an algorithm may use besides its own code. Nothing here keeps any state, or makes an object
// with hidden state that `RunKeys` would take for a plain one.

const words = (text: string) => text.trim().split(/\s+/);

const TYPED_ARRAYS = words(`
  Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array`);

/** Globals that are values like any other. */
export const GLOBAL_VALUES = new Set([
  ...words("undefined NaN Infinity Array Boolean Number String isFinite isNaN parseFloat parseInt"),
  ...TYPED_ARRAYS,
]);

/** Globals that may only be called, constructed, or asked `instanceof`. */
export const GLOBAL_CONSTRUCTORS = new Set(words("Set Map BigInt Error RangeError TypeError"));

const ARRAY_METHODS = words(`
  at concat copyWithin entries every fill filter find findIndex findLast findLastIndex flat flatMap forEach includes
  indexOf join keys lastIndexOf map pop push reduce reduceRight reverse shift slice some sort splice toReversed toSorted
  toSpliced unshift values with`);

/** Members of any other global, in full. */
export const GLOBAL_PATHS = new Set([
  ...words("abs ceil clz32 exp floor imul log log2 max min pow round sign sqrt trunc E LN2 PI").map((f) => `Math.${f}`),
  ...words("entries fromEntries hasOwn is keys values prototype.hasOwnProperty").map((name) => `Object.${name}`),
  ...ARRAY_METHODS.map((name) => `Array.prototype.${name}`),
  "Symbol.iterator",
]);

/** The members of built-in prototypes that code may read. */
const MEMBERS = new Set([
  ...ARRAY_METHODS,
  ...words(`
    add apply bind call charAt charCodeAt clear delete endsWith get has hasOwnProperty length message name next padEnd
    padStart repeat return set size split startsWith substring toFixed toString trim valueOf`),
]);

const globalAt = (path: string): unknown => valueAt(path, globalThis);

const valueAt = (path: string, global: object): unknown =>
  path.split(".").reduce<unknown>((owner, name) => Reflect.get(owner as object, name), global);

/** An object of each built-in kind that the code can come by. */
const SPECIMENS = [
  ...[[], "", 0, 0n, true, Symbol.iterator, () => {}, function* () {}, (function* () {})()],
  ...[new Set(), new Map(), [].values(), new Set().values(), new Map().values(), ""[Symbol.iterator]()],
  ...[new RangeError(), new TypeError(), ...TYPED_ARRAYS.map((name) => Reflect.construct(globalAt(name) as never, []))],
];

function prototypesOf(value: unknown): object[] {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype ? [prototype, ...prototypesOf(prototype)] : [];
}

export const BUILT_IN_PROTOTYPES: ReadonlySet<object> = new Set(SPECIMENS.flatMap(prototypesOf));

/** Every other member of those prototypes, those of later versions of Node included. */
export const UNLISTED_MEMBERS: ReadonlySet<unknown> = new Set([
  ...[...BUILT_IN_PROTOTYPES].flatMap(Object.getOwnPropertyNames).filter((name) => !MEMBERS.has(name)),
  Symbol.unscopables,
]);

const LIBRARY_FUNCTIONS = [at, kruskal, largest, minimumTreeCost, smallest, sum, sumOfLargest, times, total, treePath];
const LIBRARY_CLASSES = [EdgeSet, Rational];

export const globalsIn = (global: object) => [...GLOBAL_VALUES, ...GLOBAL_PATHS].map((path) => valueAt(path, global));

/** The values that the copy shares with the original. */
export const SHARED_VALUES = new Set<unknown>([
  ...globalsIn(globalThis),
  ...LIBRARY_FUNCTIONS,
  ...LIBRARY_CLASSES,
  PublicRational,
  EdgeSet.EMPTY,
  Rational.ZERO,
  Rational.ONE,
]);

/** A bound function and a proxy have this text too, but without a name. */
const isNative = (code: unknown) => /^function [^(]+\(\) \{ \[native code] }$/.test(textOf(code));
const isBare = (code: object) =>
  Reflect.ownKeys(code).every((key) => key === "length" || key === "name" || key === "prototype");

/** The copy is kept from reading these. */
const UNREADABLE: readonly PropertyKey[] = ["constructor", "prototype", "arguments", "caller", Symbol.unscopables];

function members(owner: object): unknown[] {
  return Reflect.ownKeys(owner)
    .filter((key) => !UNREADABLE.includes(key))
    .flatMap((key) => {
      const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      return [value, get, set];
    })
    .filter((member) => Object(member) === member);
}

/** Whether all that is shared is as it came. Code that was added to it would run uncopied, with its state unseen. */
export function areSharedValuesIntact(): boolean {
  const globals = [...GLOBAL_VALUES, ...GLOBAL_PATHS].map(globalAt).filter((value) => typeof value === "function");
  const owners = [...BUILT_IN_PROTOTYPES, ...globals, Object.getPrototypeOf(Int8Array)];
  const isBuiltIn = (member: unknown) => typeof member === "function" && isNative(member) && isBare(member);
  const isOfClass = (type: object) => (member: unknown) =>
    typeof member === "function" ? textOf(type).includes(textOf(member)) && isBare(member) : SHARED_VALUES.has(member);
  return (
    [...globals, ...[...GLOBAL_CONSTRUCTORS].map(globalAt)].every(isNative) &&
    owners.every((owner) => members(owner).every(isBuiltIn)) &&
    LIBRARY_FUNCTIONS.every(isBare) &&
    Reflect.ownKeys(PublicRational).length === 1 &&
    LIBRARY_CLASSES.every((type) => [type, type.prototype].flatMap(members).every(isOfClass(type)))
  );
}
