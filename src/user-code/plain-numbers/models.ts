import { isBelow, isEqual, negated, numeric, relyOn, signOf } from "./arithmetic.ts";
import { unmodelled } from "./context.ts";
import { areIdentical, plain, settled } from "./operators.ts";
import { isSymbolic, type SymbolicNumber } from "./symbolic-number.ts";

export type Native = (this: unknown, ...given: unknown[]) => unknown;

/** Makes what stands in for a built-in. Wherever no symbolic number is involved, that leaves the work to the built-in. */
export type Model = (native: Native, realm: typeof globalThis) => Native;

const ofOneNumber =
  (model: (value: SymbolicNumber) => unknown): Model =>
  (native) =>
  (...given) =>
    isSymbolic(given[0]) ? model(given[0]) : native(...given);

const whenFinite = (answer: boolean) =>
  ofOneNumber((value) => {
    relyOn(value);
    return answer;
  });

/** It keeps the first of equals, so that a search for the result by `===` forks no further. */
const extreme =
  (isMax: boolean): Model =>
  (native) =>
  (...given) => {
    if (!given.some(isSymbolic)) return native(...given);
    const values = given.map(numeric);
    if (values.some(Number.isNaN)) return Number.NaN;
    return values.reduce((best, value) => (isBelow(isMax ? best : value, isMax ? value : best, true) ? value : best));
  };

/** For a method whose first argument is a function, and which looks at what that returns. */
const withAnswers =
  (convert: (answer: unknown) => unknown): Model =>
  (native) =>
    function (callback, ...rest) {
      if (typeof callback !== "function") return native.call(this, callback, ...rest);
      function converted(this: unknown, ...given: unknown[]) {
        return convert(Reflect.apply(callback as Native, this, given));
      }
      return native.call(this, converted, ...rest);
    };

/**
 * A sort never needs to know whether a comparator said 0: it treats that like one of the signs. So the engine's own
 * sort is run, on answers that fork two ways, and even an inconsistent comparator gives the order that it really gives.
 */
const sorting =
  (listOf: (items: number[]) => unknown): Model =>
  (native, realm) => {
    let tie: number | undefined;
    return withAnswers((answer) => {
      if (!isSymbolic(answer)) return answer;
      tie ??= [1, -1].find((sign) => treatsTiesAs(sign, native, listOf)) ?? 0;
      if (tie === 0) return signOf(answer);
      return (tie > 0 ? isBelow(answer, 0, true) : isBelow(0, answer, true)) ? -tie : tie;
    })(native, realm);
  };

/** The standard leaves a sort's method open, so this is tested, on lists long enough for each of the usual ones. */
export function treatsTiesAs(sign: number, sort: Native, listOf: (items: number[]) => unknown): boolean {
  const questions = (length: number, tie: number) => {
    const asked: number[] = [];
    let seed = length;
    sort.call(listOf(Array.from({ length }, (_, index) => index)), (a: number, b: number) => {
      asked.push(a, b);
      seed = (seed * 48_271) % 0x7fff_ffff;
      return (seed % 3) - 1 || tie;
    });
    return asked.join();
  };
  return [...Array(24).keys(), 70, 150].every((length) => questions(length, 0) === questions(length, sign));
}

const search =
  (direction: 1 | -1, answer: (index: number) => unknown): Model =>
  (native) =>
    function (...given) {
      const [wanted] = given;
      const items = this as ArrayLike<unknown>;
      const isNumber = typeof wanted === "number" && !Number.isNaN(wanted);
      if (!isSymbolic(wanted) && !(isNumber && Array.prototype.some.call(items, isSymbolic))) {
        return native.apply(this, given);
      }
      const last = items.length - 1;
      const from = given.length > 1 ? Math.trunc(given[1] as number) || 0 : direction > 0 ? 0 : last;
      const start = from < 0 ? from + items.length : from;
      let index = direction > 0 ? Math.max(start, 0) : Math.min(start, last);
      while (index >= 0 && index <= last && !areIdentical(items[index], wanted)) index += direction;
      return answer(index >= 0 && index <= last ? index : -1);
    };

const withSymbolicKeys = new WeakSet<object>();

/** A key that equals one in the collection is replaced by that one, so that the built-in finds it by identity. */
const keyed =
  (kind: "Map" | "Set", adds = false): Model =>
  (native, realm) => {
    const keys = realm[kind].prototype.keys as Native;
    return function (key, value) {
      if (!isSymbolic(key) && (typeof key !== "number" || !withSymbolicKeys.has(this as object))) {
        return native.call(this, key, value);
      }
      for (const known of keys.call(this) as Iterable<unknown>) {
        if (areIdentical(known, key)) return native.call(this, known, value);
      }
      if (adds) withSymbolicKeys.add(this as object);
      return native.call(this, key, value);
    };
  };

function listModels(type: string, listOf: (items: number[]) => unknown): Record<string, Model> {
  const predicates = ["every", "filter", "find", "findIndex", "findLast", "findLastIndex", "some"];
  const models = {
    ...Object.fromEntries(predicates.map((name) => [name, withAnswers(settled)])),
    includes: search(1, (index) => index >= 0),
    indexOf: search(1, (index) => index),
    lastIndexOf: search(-1, (index) => index),
    sort: sorting(listOf),
    toSorted: sorting(listOf),
  };
  return Object.fromEntries(Object.entries(models).map(([name, model]) => [`${type}.prototype.${name}`, model]));
}

/** By the path of the built-in. For a constructor, it is the model of a call without `new`. */
export const MODELS: Readonly<Record<string, Model>> = {
  ...listModels("Array", (items) => items),
  ...listModels("TypedArray", (items) => Int32Array.from(items)),
  "Map.prototype.delete": keyed("Map"),
  "Map.prototype.get": keyed("Map"),
  "Map.prototype.has": keyed("Map"),
  "Map.prototype.set": keyed("Map", true),
  "Set.prototype.add": keyed("Set", true),
  "Set.prototype.delete": keyed("Set"),
  "Set.prototype.has": keyed("Set"),
  "Math.abs": ofOneNumber((value) => (isBelow(value, 0, true) ? negated(value) : value)),
  "Math.max": extreme(true),
  "Math.min": extreme(false),
  "Math.sign": ofOneNumber(signOf),
  Boolean: ofOneNumber((value) => settled(value) !== 0),
  Number: ofOneNumber((value) => value),
  "Number.isFinite": whenFinite(true),
  "Number.isNaN": whenFinite(false),
  isFinite: whenFinite(true),
  isNaN: whenFinite(false),
  "Object.is": (native) => (a, b) => {
    if (!isSymbolic(a) && !isSymbolic(b)) return native(a, b);
    if (!areIdentical(a, b)) return false;
    return a === b || !isEqual(numeric(a), 0) || unmodelled("Object.is on a 0, which has two signs");
  },
  "Object.prototype.toString": (native) =>
    function () {
      return isSymbolic(this) ? "[object Number]" : native.call(this);
    },
  "WeakMap.prototype.set": (native) =>
    function (key, value) {
      return native.call(this, plain(key, "a weight as the key of a WeakMap"), value);
    },
  "JSON.stringify": (native) => (value, replacer, space) => {
    const checked = (each: unknown) => plain(each, "a weight in JSON.stringify");
    function replace(this: unknown, ...given: unknown[]) {
      return checked(Reflect.apply(replacer as Native, this, given));
    }
    if (Array.isArray(replacer)) replacer.forEach(checked);
    return native(value, typeof replacer === "function" ? replace : replacer, checked(space));
  },
};
