import { trusted } from "../../support/trust.ts";
import { refuse } from "./refusal.ts";

/**
 * Finds out which Sets and Maps an algorithm reads in order. One that it only asks `has` or `get`, such as the edges
 * seen so far, is the same in whatever order it was filled, and that is what lets orders of arrival merge.
 */
export class OrderWatch {
  /** The step of the run in progress. */
  step = 0;
  /** The places in the code that made a collection whose order a later step read. */
  readonly orderedSites = new Set<number>();
}

/** Where and when a run made a collection. One that a module made has no origin, and is constant. */
export interface Origin {
  readonly watch: OrderWatch;
  readonly site: number;
  readonly step: number;
}

function changed(): never {
  return refuse("changes a Set or a Map that outlives a run");
}

function readInOrder(origin: Origin | undefined): void {
  if (origin && origin.step < origin.watch.step) origin.watch.orderedSites.add(origin.site);
}

// Every other method counts as reading the order, but for these.
const BLIND_TO_ORDER: readonly PropertyKey[] = ["has", "get", "size", Symbol.toStringTag];

export interface Collections {
  readonly WatchedSet: new (origin: Origin | undefined, items?: Iterable<unknown> | null) => Set<unknown>;
  readonly WatchedMap: new (
    origin: Origin | undefined,
    entries?: Iterable<readonly [unknown, unknown]> | null,
  ) => Map<unknown, unknown>;
  originOf(collection: object): Origin | undefined;
}

/** The two kinds of collection, built on those of one set of built-ins. */
export function watchedCollections(global: typeof globalThis): Collections {
  let originOf!: (collection: object) => Origin | undefined;
  let originOfSet: (set: object) => Origin | undefined;

  class WatchedSet extends global.Set<unknown> {
    readonly #origin: Origin | undefined;

    constructor(origin: Origin | undefined, items?: Iterable<unknown> | null) {
      super();
      this.#origin = origin;
      for (const item of items ?? []) super.add(item);
    }

    static {
      originOfSet = (set) => (set as WatchedSet).#origin;
    }

    override add(item: unknown): this {
      return this.#origin ? super.add(item) : changed();
    }

    override delete(item: unknown): boolean {
      return this.#origin ? super.delete(item) : changed();
    }

    /** As the other methods below, but far quicker. */
    override [Symbol.iterator]() {
      readInOrder(this.#origin);
      return super.values();
    }
  }

  class WatchedMap extends global.Map<unknown, unknown> {
    readonly #origin: Origin | undefined;

    constructor(origin: Origin | undefined, entries?: Iterable<readonly [unknown, unknown]> | null) {
      super();
      this.#origin = origin;
      if (entries !== undefined) for (const [key, value] of new global.Map(entries)) super.set(key, value);
    }

    static {
      originOf = (collection) => (#origin in collection ? collection.#origin : originOfSet(collection));
    }

    override set(key: unknown, value: unknown): this {
      return this.#origin ? super.set(key, value) : changed();
    }

    override delete(key: unknown): boolean {
      return this.#origin ? super.delete(key) : changed();
    }
  }

  for (const { prototype } of [WatchedSet, WatchedMap]) {
    // Its methods do what the built-in ones do, so claims may use those in their place.
    trusted(prototype);
    const inherited: Record<PropertyKey, (...parameters: unknown[]) => unknown> = Object.getPrototypeOf(prototype);
    for (const key of Reflect.ownKeys(inherited)) {
      if (BLIND_TO_ORDER.includes(key) || Object.hasOwn(prototype, key)) continue;
      const method = inherited[key];
      function value(this: WatchedSet | WatchedMap, ...parameters: unknown[]) {
        const origin = originOf(this);
        if (key !== "clear") readInOrder(origin);
        else if (!origin) changed();
        return method?.apply(this, parameters);
      }
      Object.defineProperty(prototype, key, { value });
    }
  }
  return { WatchedSet, WatchedMap, originOf };
}
