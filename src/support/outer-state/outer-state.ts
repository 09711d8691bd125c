import { types } from "node:util";
import { textOf } from "../function-text.ts";
import { cached, range } from "../lists.ts";
import { perJob } from "../per-job.ts";
import { changedKeys, isChanged, pathTo, restore, type Saved, save } from "../snapshot.ts";
import { assumptionsIn } from "./outside-reads.ts";
import { type Found, Reachable } from "./reachable.ts";
import type { Parts } from "./wrapping.ts";

/** An algorithm's guard repeats a few of its runs, which may leave other values once, but not each time. */
const PROBES = 4;
const MAX_NUMBERS = 1000;
const HIDE_CONTENTS = [types.isWeakMap, types.isWeakSet, types.isDataView, types.isAnyArrayBuffer];

/** Only these variables can change in a run, and each look at one takes a millisecond. */
const assigned = perJob(() => new Set<string>());

export interface Change extends Found {
  /** Whether it can be put back. A variable cannot, nor an iterator. */
  readonly isUndoable: boolean;
  now(): unknown;
}

/** What users' code can read besides its arguments, as it was before any run. Engines cannot see it, and so count on its staying so. */
export class OuterState {
  readonly reachable: Reachable;
  private readonly saved: (readonly [Saved, Found])[];

  constructor(roots: Parts) {
    this.reachable = new Reachable(roots);
    for (const name of this.reachable.names.written) assigned().add(name);
    this.saved = [...this.reachable.objects].map(([object, found]) => [save(object), found]);
  }

  /** The places that are read, and are no longer as they were. */
  changes(): Change[] {
    const readings = new Map<object, ReadonlyMap<string, unknown> | undefined>();
    const variables = this.reachable.variables.filter(
      ({ name, value, read }) =>
        (name.startsWith("#") || assigned().has(name) || assigned().has(`.${name}`)) &&
        !Object.is(value, cached(readings, read, read)?.get(name)),
    );
    const objects = this.saved.filter(
      ([saved, { place }]) =>
        isChanged(saved) && changedKeys(saved).some((key) => !this.isOnlyWritten(pathTo(place, key))),
    );
    return [
      ...variables.map((each) => ({ ...each, now: () => each.read()?.get(each.name), isUndoable: false })),
      ...objects.map(([{ object }, found]) => ({ ...found, now: () => object, isUndoable: true })),
    ];
  }

  /** An iterator is used up by whichever run comes first. */
  get iterators(): Found[] {
    return this.saved.flatMap(([{ object }, found]) => (isIterator(object) && !found.isInPackage ? found : []));
  }

  /** Those that the text of its functions calls for. */
  get assumptions(): string[] {
    return [...this.reachable.functions.keys()].flatMap((code) => assumptionsIn(textOf(code)));
  }

  /** The places whose changes cannot be seen. */
  get unseen(): Found[] {
    const closed = this.saved.filter(([{ object }]) => HIDE_CONTENTS.some((hides) => hides(object)));
    return [...closed.map(([, found]) => found), this.reachable.unseen ?? []].flat();
  }

  /** Does the work with all objects as they were at first, and then puts back what they hold now. */
  asAtFirst<Result>(work: () => Result): Result {
    return this.keeping(() => {
      for (const [saved] of this.saved) if (isChanged(saved)) restore(saved);
      return work();
    });
  }

  /** Does the work, and undoes its changes to the objects. */
  keeping<Result>(work: () => Result): Result {
    const current = this.saved.map(([{ object }]) => save(object));
    try {
      return work();
    } finally {
      for (const saved of current) if (isChanged(saved)) restore(saved);
    }
  }

  /** A number that the same work leaves otherwise each time, as a generator's seed. A cache or a scratch list settles. */
  driftIn(changes: readonly Change[], work: () => unknown): string | undefined {
    const readings = range(changes.length > 0 ? PROBES : 0).map(() => {
      work();
      return numbersIn(changes);
    });
    const drifts = (place: string) => new Set(readings.map((each) => each.get(place))).size === PROBES;
    return [...(readings[0]?.keys() ?? [])].find((place) => drifts(place) && !this.isOnlyWritten(place));
  }

  private isOnlyWritten(place: string): boolean {
    const { read, written, readWhole } = this.reachable.names;
    const names = place.match(/^[\w$]+|\.[\w$]+/g) ?? [];
    const isOpen = (index: number) => names.slice(0, index).some((name) => readWhole.has(name));
    return names.some((name, index) => index > 0 && written.has(name) && !read.has(name) && !isOpen(index));
  }
}

function isIterator(object: object): boolean {
  const isPrototype = Object.hasOwn(object, "next") || Object.hasOwn(object, "constructor");
  return types.isGeneratorObject(object) || (!isPrototype && / Iterator/.test(Object.prototype.toString.call(object)));
}

function numbersIn(changes: readonly Change[]): Map<string, unknown> {
  const numbers = new Map<string, unknown>();
  for (const change of changes) {
    const queue: [string, unknown][] = [[change.place, change.now()]];
    for (const [place, value] of queue) {
      if (typeof value === "number" || typeof value === "bigint") numbers.set(place, value);
      if (Object(value) !== value) continue;
      for (const key of Object.keys(Object(value)).slice(0, MAX_NUMBERS - queue.length))
        queue.push([pathTo(place, key), Object.getOwnPropertyDescriptor(value, key)?.value]);
    }
  }
  return numbers;
}

export function drifting(place: string): string {
  return `${place} outlives a run and changes in each, so only some of its values were seen; set it anew in each run`;
}

export function harmless({ place, isInPackage }: Found): string {
  return `changes to ${isInPackage ? "what packages keep" : place} alter no answer`;
}
