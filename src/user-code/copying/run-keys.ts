import { formOf, SymbolicWeight } from "../../engines/tracing/symbolic-weight.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { keysOf } from "../../support/snapshot.ts";
import { isSymbolic, keyOf } from "../plain-numbers/symbolic-number.ts";
import { refuse } from "./refusal.ts";
import { Closure, type Runtime } from "./runtime.ts";

const MAX_BYTES = 20_000;
const MAX_OBJECTS = 2000;

// A byte below the first tag is that integer. Each tag is followed by a number, such as its length, and its contents.
const NAMED = 240;
const CONSTANT = 241;
const AGAIN = 242;
const HOLE = 243;
const MINUS_ZERO = 244;
const LOCKED = 245;
const LIST = 246;
const OBJECT = 247;
const PRIVATE = 248;
const CLOSURE = 249;
const SET = 250;
const MAP = 251;
const TYPED = 252;
const OTHER = 253;
const SYMBOLIC = 254;

/**
 * Gives the state of a run of copied code a key, which is equal only for runs that no later step can tell apart. It
 * covers every object that the run can reach, and which of them are the same object. It refuses any other kind.
 */
export class RunKeys {
  /** Numbers for the values that a Map tells apart from all others: primitives, and objects that never change. */
  private readonly names = new Map<unknown, number>();
  private readonly inputs = new Map<unknown, number>();
  private readonly listPrototype: object;
  private readonly bytes = Buffer.alloc(MAX_BYTES);
  private length = 0;
  private met: object[] = [];

  constructor(private readonly runtime: Runtime) {
    this.listPrototype = runtime.world.global.Array.prototype;
  }

  /**
   * An input is frozen, and holds only what never changes, so its identity is all that there is to it. A list's items
   * are inputs too: a key does not look into the list, and `indexOf` would still tell two equal ones apart.
   */
  addInput<Input>(input: Input): Input {
    if (typeof input !== "object" || isSymbolic(input) || this.inputs.has(input)) return input;
    this.inputs.set(Object.freeze(input), this.inputs.size);
    if (Array.isArray(input)) for (const item of input) this.addInput(item);
    return input;
  }

  of(unseen: number, root: object): string {
    this.length = 0;
    this.met = [];
    this.add(unseen);
    this.add(root);
    // The buffer has dropped whatever went past its end.
    if (this.length > MAX_BYTES) refuse("keeps a very large state");
    return this.bytes.toString("latin1", 0, this.length);
  }

  private add(value: unknown): void {
    if (typeof value === "number" && value >= 0 && value < NAMED && (value | 0) === value) {
      this.bytes[this.length++] = Object.is(value, -0) ? MINUS_ZERO : value;
    } else if (typeof value === "object" ? value !== null : typeof value === "function")
      this.addObject(value as object);
    else this.addName(value);
  }

  /** Seven bits to a byte, with the eighth set in all but the last. */
  private addNumbered(tag: number, number: number): void {
    const { bytes } = this;
    bytes[this.length++] = tag;
    let rest = number;
    for (; rest >= 128; rest >>>= 7) bytes[this.length++] = 128 | (rest & 127);
    bytes[this.length++] = rest;
  }

  private addName(value: unknown): void {
    let number = this.names.get(value);
    if (number === undefined) {
      number = this.names.size;
      this.names.set(value, number);
    }
    this.addNumbered(NAMED, number);
  }

  private addList(tag: number, items: readonly unknown[]): void {
    if (items.length > MAX_BYTES) refuse("keeps a very large state");
    this.addNumbered(tag, items.length);
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (item === undefined && !(index in items)) this.bytes[this.length++] = HOLE;
      else this.add(item);
    }
  }

  private addObject(object: object): void {
    const { runtime, met } = this;
    if (isSymbolic(object)) {
      this.bytes[this.length++] = SYMBOLIC;
      this.addName(keyOf(object));
      return;
    }
    const input = this.inputs.get(object);
    const constant = input === undefined ? runtime.constants.get(object) : undefined;
    const position = input === undefined && constant === undefined ? met.indexOf(object) : -1;
    if (input !== undefined) this.addNumbered(CONSTANT, 2 * input);
    else if (constant !== undefined) this.addNumbered(CONSTANT, 2 * constant + 1);
    else if (position >= 0) this.addNumbered(AGAIN, position);
    else if (met.push(object) > MAX_OBJECTS) refuse("keeps a very large state");
    else this.addContents(object);
  }

  private addContents(object: object): void {
    if (!Object.isExtensible(object)) this.bytes[this.length++] = LOCKED;
    if (typeof object === "function") {
      this.addList(CLOSURE, Closure.contents(object) ?? refuse("keeps a function whose variables cannot be read"));
      this.checkFields(object, 0);
      return;
    }
    const prototype: object | null = Object.getPrototypeOf(object);
    if (prototype === this.listPrototype && Array.isArray(object)) this.addList(LIST, object);
    else if (this.runtime.plainPrototypes.has(prototype) && !Array.isArray(object)) this.addPlain(object, prototype);
    else this.addBuiltIn(object, prototype);
  }

  private addPlain(object: object, prototype: object | null): void {
    const { privateFields } = this.runtime;
    const keys = keysOf(object);
    if ("callee" in object) refuse("keeps `arguments`");
    this.addNumbered(OBJECT, keys.length);
    this.addName(prototype);
    for (const key of keys) {
      this.addName(key);
      this.add((object as Record<PropertyKey, unknown>)[key]);
    }
    for (let type = 0; type < privateFields.length; type++) {
      const fields = privateFields[type]?.(object);
      if (fields) this.addList(PRIVATE, [type, ...fields]);
    }
    // Otherwise the private fields of an object would look like those of the one that holds it.
    this.addNumbered(PRIVATE, 0);
  }

  private addBuiltIn(object: object, prototype: object | null): void {
    const { collections } = this.runtime.world;
    if (prototype === collections.WatchedSet.prototype) {
      this.checkFields(object, 0);
      this.addList(SET, this.itemsOf(object, setKeys.call(object as Set<unknown>)));
    } else if (prototype === collections.WatchedMap.prototype) {
      this.checkFields(object, 0);
      const keys = this.itemsOf(object, mapKeys.call(object as Map<unknown, unknown>));
      this.addList(MAP, [...keys, ...keys.slice(1).map((key) => Map.prototype.get.call(object, key))]);
    } else if (ArrayBuffer.isView(object)) {
      const items = object as Int8Array;
      this.addNumbered(TYPED, items.length);
      this.addName(prototype);
      for (let index = 0; index < Math.min(items.length, MAX_BYTES); index++) this.add(items[index]);
    } else if (prototype === SymbolicWeight.prototype || prototype === Rational.prototype) {
      this.checkFields(object, 2);
      this.addList(OTHER, ["weight", formOf(object as Rational).key]);
    } else if (prototype === EdgeSet.prototype) {
      this.checkFields(object, 1);
      this.addList(OTHER, ["edges", (object as EdgeSet).words]);
    } else refuse(`keeps ${Object.prototype.toString.call(object)}, whose state cannot be read`);
  }

  /** A list's methods, called on another object, leave items on it. */
  private checkFields(object: object, expected: number): void {
    if (Object.keys(object).length !== expected) refuse("keeps a built-in object with added fields");
  }

  /** The place that made a collection, and then its keys: sorted, unless some step reads the order of such a one. */
  private itemsOf(collection: object, keys: Iterable<unknown>): unknown[] {
    const { world, watch } = this.runtime;
    const site = world.collections.originOf(collection)?.site ?? -1;
    const items: unknown[] = [site];
    const mayBeSorted = !watch.orderedSites.has(site);
    for (const item of keys) {
      let position = items.length;
      while (mayBeSorted && position > 1 && isBefore(item, items[position - 1])) items[position] = items[--position];
      items[position] = item;
    }
    return items;
  }
}

const [setKeys, mapKeys] = [Set.prototype.keys, Map.prototype.keys];

function isBefore(item: unknown, other: unknown): boolean {
  if (typeof item === "string") return typeof other === "string" && item < other;
  return typeof item === "number" && typeof other === "number" && item < other;
}
