import { formOf, SymbolicWeight } from "../../engines/tracing/symbolic-weight.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { isSymbolic, keyOf } from "../plain-numbers/symbolic-number.ts";
import { refuse } from "./refusal.ts";
import { Closure, type Runtime } from "./runtime.ts";

const MAX_LENGTH = 20_000;

/** A code below the first tag is that integer. Each tag is followed by its length, or by a fixed number of values. */
const [NAMED, CONSTANT, AGAIN, HOLE, MINUS_ZERO, LOCKED, LIST, OBJECT, PRIVATE, CLOSURE, SET, MAP, TYPED, OTHER] =
  Array.from({ length: 14 }, (_, index) => 240 + index) as [
    number,
    number,
    number,
    number,
    number,
    number,
    number,
    number,
    number,
    number,
    number,
    number,
    number,
    number,
  ];

const SYMBOLIC = OTHER + 1;

/**
 * Gives the state of a run of copied code a key, which is equal only for runs that no later step can tell apart. It
 * covers every object that the run can reach, and which of them are the same object. It refuses any other kind.
 */
export class RunKeys {
  private readonly names = new Map<unknown, number>();
  private readonly inputs = new Map<unknown, number>();
  private codes: number[] = [];
  private met: object[] = [];

  /** The inputs must be frozen, and the same objects in every run. */
  constructor(
    private readonly runtime: Runtime,
    inputs: readonly unknown[],
  ) {
    for (const input of inputs) this.inputs.set(input, this.inputs.size);
  }

  of(...roots: unknown[]): string {
    this.codes = [];
    this.met = [];
    for (const root of roots) this.add(root);
    return String.fromCharCode.apply(null, this.codes);
  }

  private add(value: unknown): void {
    if (typeof value === "number" && value >= 0 && value < NAMED && Number.isInteger(value)) {
      this.codes.push(Object.is(value, -0) ? MINUS_ZERO : value);
    } else if ((typeof value === "object" && value !== null) || typeof value === "function") this.addObject(value);
    else this.addName(value);
  }

  private addNumbered(tag: number, number: number): void {
    if (number < NAMED) this.codes.push(tag, number);
    else this.codes.push(tag, NAMED, number >>> 16, number & 0xffff);
  }

  /** For a value that a Map tells apart from all others. */
  private addName(value: unknown): void {
    let number = this.names.get(value);
    if (number === undefined) {
      number = this.names.size;
      this.names.set(value, number);
    }
    this.addNumbered(NAMED, number);
  }

  private addList(tag: number, items: ArrayLike<unknown>): void {
    if (this.codes.length + items.length > MAX_LENGTH) refuse("keeps a very large state");
    this.addNumbered(tag, items.length);
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (item === undefined && !(index in items)) this.codes.push(HOLE);
      else this.add(item);
    }
  }

  private addObject(object: object): void {
    const { runtime, met, codes } = this;
    if (isSymbolic(object)) {
      codes.push(SYMBOLIC);
      this.addName(keyOf(object));
      return;
    }
    if (this.inputs.has(object) || runtime.constants.has(object)) {
      codes.push(CONSTANT);
      this.addName(object);
      return;
    }
    const position = met.indexOf(object);
    if (position >= 0) {
      this.addNumbered(AGAIN, position);
      return;
    }
    if (met.push(object) > 2000) refuse("keeps a very large state");
    if (!Object.isExtensible(object)) codes.push(LOCKED);
    const prototype: object | null = Object.getPrototypeOf(object);
    if (prototype === runtime.world.global.Array.prototype && Array.isArray(object)) this.addList(LIST, object);
    else if (runtime.isPlain(object)) this.addPlain(object, prototype);
    else this.addBuiltIn(object, prototype);
  }

  private addPlain(object: object, prototype: object | null): void {
    const keys = Reflect.ownKeys(object);
    if (keys.includes("callee")) refuse("keeps `arguments`");
    this.addNumbered(OBJECT, keys.length);
    this.addName(prototype);
    for (const key of keys) {
      this.addName(key);
      this.add((object as Record<PropertyKey, unknown>)[key]);
    }
    const { privateFields } = this.runtime;
    for (let type = 0; type < privateFields.length; type++) {
      const fields = privateFields[type]?.(object);
      if (fields) this.addList(PRIVATE, [type, ...fields]);
    }
    // The next value may have private fields too.
    this.codes.push(OBJECT);
  }

  private addBuiltIn(object: object, prototype: object | null): void {
    if (ArrayBuffer.isView(object)) {
      this.addList(TYPED, object as Int8Array);
      this.addName(prototype);
      return;
    }
    // A list's methods, called on such an object, leave items on it.
    const fields = Object.keys(object).length;
    const { WatchedSet, WatchedMap } = this.runtime.world.collections;
    if (prototype === SymbolicWeight.prototype && fields === 1) {
      this.addList(OTHER, [formOf(object as SymbolicWeight).key]);
    } else if (prototype === Rational.prototype && fields === 2) {
      this.addList(OTHER, [(object as Rational).numerator, (object as Rational).denominator]);
    } else if (prototype === EdgeSet.prototype && fields === 1) this.addList(OTHER, [(object as EdgeSet).words]);
    else if (fields > 0) refuse("keeps a built-in object with added fields");
    else if (prototype === WatchedSet.prototype) this.addList(SET, this.itemsOf(object, Set.prototype));
    else if (prototype === WatchedMap.prototype) {
      const keys = this.itemsOf(object, Map.prototype);
      this.addList(MAP, [...keys, ...keys.slice(1).map((key) => Map.prototype.get.call(object, key))]);
    } else if (typeof object === "function") {
      this.addList(CLOSURE, Closure.contents(object) ?? refuse("keeps a function whose variables cannot be read"));
    } else refuse(`keeps ${Object.prototype.toString.call(object)}, whose state cannot be read`);
  }

  /** The place that made a collection, and then its keys: sorted, unless some step reads the order of such a one. */
  private itemsOf(collection: object, builtIn: { keys(): Iterable<unknown> }): unknown[] {
    const site = this.runtime.world.collections.originOf(collection)?.site ?? -1;
    const items: unknown[] = [site];
    const mayBeSorted = !this.runtime.watch.orderedSites.has(site);
    for (const item of builtIn.keys.call(collection)) {
      let position = items.length;
      // Numbers only trade places with numbers, so this is always a permutation.
      while (mayBeSorted && position > 1 && isBefore(item, items[position - 1])) items[position] = items[--position];
      items[position] = item;
    }
    return items;
  }
}

function isBefore(item: unknown, other: unknown): boolean {
  if (typeof item === "string") return typeof other === "string" && item < other;
  return typeof item === "number" && typeof other === "number" && item < other;
}
