import { types } from "node:util";
import { namesPrivateFields } from "./function-text.ts";
import { cached } from "./lists.ts";
import { isTrusted } from "./trust.ts";

/** One object as it was. */
export interface Saved {
  readonly object: object;
  readonly prototype: object | null;
  readonly keys: readonly PropertyKey[];
  readonly fields: readonly PropertyDescriptor[];
  /** The keys and values of a Map or a Set, in turn. */
  readonly entries: readonly unknown[] | undefined;
  /** Where it was found. */
  readonly parent?: Saved | undefined;
  readonly name?: PropertyKey | undefined;
}

/** Objects that were changed and then locked, so that they could not be put back. */
let damaged: WeakSet<object> | undefined;

/**
 * All that can be reached from some values, as it is now. It shows a write by code of any kind, and undoes it. Freezing
 * would not do, since sloppy-mode code drops such a write in silence and a frozen Map still changes. Nor would a copy,
 * since code may compare what it is handed with its own constants by identity.
 */
export class Snapshot {
  /** Whether it holds functions, whose closures it cannot see into. */
  hasCode = false;
  /** Objects that keep state where no field shows it, such as iterators and instances with private fields. */
  readonly opaque: object[] = [];
  private readonly saved: Saved[] = [];
  private readonly seen = new Set<object>();

  /** The names of the values begin the paths in messages. */
  constructor(values: Readonly<Record<string, unknown>>) {
    for (const name in values) this.add(values[name], undefined, name);
    for (const saved of this.saved) {
      const { prototype, keys, fields, entries = [] } = saved;
      for (let index = 0; index < keys.length; index++) {
        const field = fields[index];
        if (field?.get && !isTrusted(field.get) && !(prototype && isTrusted(prototype))) this.hasCode = true;
        this.add(field?.value, saved, keys[index] ?? "");
      }
      for (const entry of entries) this.add(entry, saved, "…");
    }
  }

  /** Runs code that may only read the values. If it writes to them, that is undone, and `refusal` is thrown. */
  reading<Result>(action: () => Result, refusal: (path: string) => Error): Result {
    let result: Result;
    try {
      result = action();
    } catch (error) {
      this.undo(refusal);
      throw error;
    }
    this.undo(refusal);
    return result;
  }

  private add(object: unknown, parent: Saved | undefined, name: PropertyKey): void {
    if (typeof object === "function") this.hasCode = true;
    if (typeof object !== "object" || object === null || this.seen.has(object)) return;
    if (damaged?.has(object)) throw new TypeError("an input was changed and then locked by code that ran earlier");
    this.seen.add(object);
    const prototype: object | null = Object.getPrototypeOf(object);
    const isOrdinary = !prototype || prototype === Object.prototype || prototype === Array.prototype;
    const kind = isOrdinary ? "fields" : cached(kinds, prototype, () => kindOf(object, prototype));
    if (kind === "opaque") this.opaque.push(object);
    this.saved.push(save(object, kind === "entries", parent, name));
  }

  private undo(refusal: (path: string) => Error): void {
    const first = this.saved.find(isChanged);
    if (!first) return;
    for (const saved of this.saved.filter(isChanged)) restore(saved);
    throw refusal(pathOf(first));
  }
}

export function save(
  object: object,
  hasEntries = types.isMap(object) || types.isSet(object),
  parent?: Saved,
  name?: PropertyKey,
): Saved {
  const keys = keysOf(object);
  const fields = keys.map((key) => Object.getOwnPropertyDescriptor(object, key) ?? {});
  const entries = hasEntries ? entriesOf(object) : undefined;
  return { object, prototype: Object.getPrototypeOf(object), keys, fields, entries, parent, name };
}

/** Where the objects of a class keep their state. */
type Kind = "fields" | "entries" | "opaque";
const kinds = new WeakMap<object, Kind>();

function kindOf(object: object, prototype: object): Kind {
  if (isTrusted(prototype) || types.isTypedArray(object)) return "fields";
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const type: unknown = Object.getOwnPropertyDescriptor(owner, "constructor")?.value;
    if (namesPrivateFields(type)) return "opaque";
  }
  if (types.isMap(object) || types.isSet(object)) return "entries";
  return /^\[object (Object|Array)\]$/.test(Object.prototype.toString.call(object)) ? "fields" : "opaque";
}

/** As `Reflect.ownKeys`, which takes twice as long on a record. */
export function keysOf(object: object): PropertyKey[] {
  if (Array.isArray(object)) return Reflect.ownKeys(object);
  // In sloppy mode it has these two, which hold no state, and are read from the stack.
  if (typeof object === "function")
    return Reflect.ownKeys(object).filter((key) => key !== "arguments" && key !== "caller");
  const [names, symbols] = [Object.getOwnPropertyNames(object), Object.getOwnPropertySymbols(object)];
  return symbols.length === 0 ? names : [...names, ...symbols];
}

function entriesOf(collection: object): unknown[] {
  return [...(collection as Map<unknown, unknown> | Set<unknown>).entries()].flat();
}

export function isChanged({ object, prototype, keys, fields, entries }: Saved): boolean {
  const now = keysOf(object);
  if (now.length !== keys.length || Object.getPrototypeOf(object) !== prototype) return true;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] ?? "";
    const field = Object.getOwnPropertyDescriptor(object, key);
    const before = fields[index];
    if (now[index] !== key || !Object.is(field?.value, before?.value) || field?.get !== before?.get) return true;
  }
  if (!entries) return false;
  const held = entriesOf(object);
  return held.length !== entries.length || held.some((entry, index) => !Object.is(entry, entries[index]));
}

/** For an object that has changed. "…" stands for a change that is not one of a field's value. */
export function changedKeys({ object, keys, fields }: Saved): PropertyKey[] {
  const before = new Map(keys.map((key, index) => [key, fields[index]?.value]));
  const differs = (key: PropertyKey) =>
    !Object.is(before.get(key), Object.getOwnPropertyDescriptor(object, key)?.value);
  const changed = [...keys, ...keysOf(object)].filter(differs);
  return changed.length > 0 && !types.isMap(object) && !types.isSet(object) ? changed : ["…"];
}

export function restore(saved: Saved): void {
  const { object, prototype, keys, fields, entries } = saved;
  Reflect.setPrototypeOf(object, prototype);
  // All fields go first, so that they come back in their old order.
  if (Object.isExtensible(object)) for (const key of keysOf(object)) Reflect.deleteProperty(object, key);
  for (const [index, key] of keys.entries()) Reflect.defineProperty(object, key, fields[index] ?? {});
  if (entries && (types.isMap(object) || types.isSet(object))) {
    object.clear();
    for (let index = 0; index < entries.length; index += 2) {
      if (types.isMap(object)) object.set(entries[index], entries[index + 1]);
      else object.add(entries[index]);
    }
  }
  if (!isChanged(saved)) return;
  damaged ??= new WeakSet();
  damaged.add(object);
}

function pathOf({ parent, name = "" }: Saved): string {
  return parent ? pathTo(pathOf(parent), name) : String(name);
}

export function pathTo(owner: string, key: PropertyKey): string {
  return owner + (/^[a-z_$][\w$]*$/i.test(String(key)) ? `.${String(key)}` : `[${String(key)}]`);
}

/** Runs a user's function, which `who` names, on values that others see too. */
export function readingOnly<Result>(who: string, values: Readonly<Record<string, unknown>>, action: () => Result) {
  return new Snapshot(values).reading(action, (path) => new TypeError(changedInPlace(who, path)));
}

export function changedInPlace(who: string, path: string): string {
  return `${who} changed ${path} in place, which is read only; work on a copy, such as [...list] or { ...object }`;
}
