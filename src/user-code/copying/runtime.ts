import { performance } from "node:perf_hooks";
import { SymbolicWeight } from "../../engines/tracing/symbolic-weight.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { UNLISTED_MEMBERS } from "./allowed.ts";
import { OrderWatch } from "./collections.ts";
import { refuse } from "./refusal.ts";
import type { World } from "./world.ts";

/** A step that is traced without the earlier comparisons may be impossible, and need not end. */
const MAX_TURNS = 50_000;
/** A loop whose turns are slow, as one that fills the memory, is stopped sooner. One pause of the process is not. */
const SLOW_TURNS = { inARow: 4, milliseconds: 1, times: 32, bytes: 100e6 };
const LIBRARY_PROTOTYPES: readonly object[] = [SymbolicWeight.prototype, Rational.prototype, EdgeSet.prototype];

/** Lets a subclass put private fields on any object, which is much quicker than a WeakMap. */
class Adopter {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the subclass's fields go on what is returned
    return object;
  }
}

/** A function that a run made: where in the code, and how to read the variables that it captured. */
export class Closure extends Adopter {
  readonly #site: number;
  readonly #variables: () => unknown[];

  constructor(code: object, site: number, variables: () => unknown[]) {
    super(code);
    this.#site = site;
    this.#variables = variables;
  }

  static contents(code: object): unknown[] | undefined {
    return #site in code ? [code.#site, ...code.#variables()] : undefined;
  }
}

/** What instrumented code calls. Each check lets a value pass, or refuses. */
export class Runtime {
  /** What all runs share, by number. Nothing in it can be changed. */
  readonly constants = new Map<unknown, number>();
  /** The prototypes of objects whose fields are all of their state, but for those that `privateFields` read. */
  readonly plainPrototypes = new Set<object | null>([null]);
  /** One for each class that has any. It returns undefined for an object of another class. */
  readonly privateFields: ((object: object) => unknown[] | undefined)[] = [];
  watch = new OrderWatch();
  private turns = 0;
  private slowStretches = 0;
  private lastLook = 0;
  private memoryAtFirst = 0;
  /** The last comparison by identity of two weights that are equal, as it is written. */
  identityTest: string | undefined;
  /** The key that `writableAt` checked last. */
  checkedKey: unknown;
  readonly refuse = refuse;

  constructor(readonly world: World) {
    this.plainPrototypes.add(world.global.Object.prototype);
  }

  /** Keeps a variable that is called from becoming a method of the object that holds it. */
  unbound(value: unknown): unknown {
    return value;
  }

  /** Call before each run. */
  resetTurns(): void {
    this.turns = 0;
    this.forgetSlowness();
  }

  /** Call after work that is not the run's own. */
  forgetSlowness(): void {
    this.slowStretches = 0;
  }

  turn(): void {
    if (++this.turns % SLOW_TURNS.inARow !== 0) return;
    const now = performance.now();
    const isSlow = now - this.lastLook > SLOW_TURNS.milliseconds;
    this.lastLook = now;
    if (this.turns > MAX_TURNS || (isSlow && this.isTooSlow())) {
      refuse("has a loop that did not end in one case, which may be an impossible one");
    }
  }

  private isTooSlow(): boolean {
    const memory = process.memoryUsage.rss();
    if (this.slowStretches++ === 0) this.memoryAtFirst = memory;
    return this.slowStretches > SLOW_TURNS.times || memory - this.memoryAtFirst > SLOW_TURNS.bytes;
  }

  isPlain(object: object): boolean {
    return this.plainPrototypes.has(Object.getPrototypeOf(object)) && !Array.isArray(object);
  }

  /** In sloppy mode, any other `this` would be the global object or a wrapper. */
  self(value: unknown): unknown {
    return Object(value) === value ? value : refuse("uses `this` outside of a method");
  }

  key(key: unknown): unknown {
    if (typeof key === "number") return key;
    if (Object(key) === key) refuse("uses an object as the name of a field");
    return UNLISTED_MEMBERS.has(key) ? refuse(`uses the built-in member ${String(key)}`) : key;
  }

  /** For a name that some built-in member has, which is not on the list. */
  holderOf(value: unknown, name: string): unknown {
    const isOwn =
      typeof value === "object" &&
      value &&
      (LIBRARY_PROTOTYPES.includes(Object.getPrototypeOf(value)) || this.isPlain(value));
    return isOwn ? value : refuse(`uses the built-in member ${name}`);
  }

  /** For a `constructor` or a `prototype`, which could otherwise lead to any built-in. */
  constant(value: unknown): unknown {
    return this.constants.has(value) && value !== Object.prototype ? value : refuse("reaches for a built-in prototype");
  }

  /** Constants are frozen, so a write to one throws. */
  writable(target: unknown): unknown {
    if (Object(target) !== target || (typeof target === "object" && this.isPlain(target as object))) return target;
    return refuse("sets a field of a function, a list or another built-in object");
  }

  writableAt(target: unknown, key: unknown): unknown {
    const isItem = typeof key === "number" && key >>> 0 === key && key < 2 ** 31;
    const isOfList = Array.isArray(target)
      ? isItem || key === "length" || (typeof key === "string" && /^(0|[1-9]\d{0,8})$/.test(key))
      : isItem && ArrayBuffer.isView(target);
    this.checkedKey = isOfList ? key : this.key(key);
    return isOfList ? target : this.writable(target);
  }

  /** For an object that gets the fields of a class. Freezing does not keep private ones out. */
  branded(target: unknown): void {
    if (!Object.isExtensible(target)) refuse("adds fields to an input, or to an object that outlives a run");
    this.writable(target);
  }

  closure(code: object, site: number, variables: () => unknown[]): object {
    return new Closure(code, site, variables);
  }

  /** The methods of an object literal. */
  methods(object: Record<string, object>, names: readonly string[], site: number, variables: () => unknown[]): object {
    for (const name of names) new Closure(object[name] as object, site, () => [name, ...variables()]);
    return object;
  }

  Set(site: number, items?: Iterable<unknown>): Set<unknown> {
    return new this.world.collections.WatchedSet({ watch: this.watch, site, step: this.watch.step }, items);
  }

  Map(site: number, entries?: Iterable<readonly [unknown, unknown]>): Map<unknown, unknown> {
    return new this.world.collections.WatchedMap({ watch: this.watch, site, step: this.watch.step }, entries);
  }

  /** `===`, with an eye on weights. */
  identical(left: unknown, right: unknown, text: string): boolean {
    if (left === right) return true;
    if (typeof left === "object" ? isEqual(left, right) : typeof right === "object" && isEqual(right, left)) {
      this.identityTest = text;
    }
    return false;
  }

  readonly Object = {
    assign: (target: object, ...sources: object[]) =>
      sources.some((source) => Object.hasOwn(source ?? {}, "__proto__"))
        ? refuse("uses the built-in member __proto__")
        : Object.assign(this.writable(target) as object, ...sources),
    create: (prototype: object | null, ...more: unknown[]) =>
      more.length === 0 && this.plainPrototypes.has(prototype)
        ? Object.create(prototype)
        : refuse("uses Object.create with descriptors, or with a prototype that a run made"),
    freeze: (target: unknown) => Object.freeze(Array.isArray(target) ? target : this.writable(target)),
  };
}

function isEqual(weight: unknown, other: unknown): boolean {
  return weight instanceof Rational && (other instanceof Rational ? weight.eq(other) : weight.approximate() === other);
}
