import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { isTrusted } from "../../support/trust.ts";

/** A global variable, an environment variable, or a member of a class that all share. Undefined stands for its absence. */
export interface Change {
  readonly owner: object;
  readonly key: PropertyKey;
  readonly before: PropertyDescriptor | undefined;
  after: PropertyDescriptor | undefined;
}

type Fields = Map<PropertyKey, PropertyDescriptor | undefined>;

/** Every global that is a value, and not one of Node's getters or a test runner's, and the classes that no global names. */
const SHARED: readonly object[] = [
  ...[...fieldsOf(globalThis)]
    .map(([name, field]) => !String(name).startsWith("__") && field?.value)
    .filter((value) => Object(value) === value),
  ...[
    process,
    process.env,
    EdgeSet,
    Rational,
    Object.getPrototypeOf(Int8Array),
    Object.getPrototypeOf(function* () {}),
  ],
];
const OWNERS = new Set<object>([
  ...SHARED,
  ...SHARED.map((type) => Object.getOwnPropertyDescriptor(type, "prototype")?.value ?? type),
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
]);

/** How each of the owners that came later was at first. */
const firstFields = new Map<object, Fields>();

/** Watches a module of Node's from now on, with its classes. Programs share those too. */
export function alsoShared(module: object): object {
  const classes = [module, ...[...fieldsOf(module).values()].map((field) => field?.value)].filter(
    (value) => typeof value === "function" && /^[A-Z]/.test(value.name),
  );
  for (const owner of [module, ...classes, ...classes.flatMap((type) => type.prototype ?? [])]) {
    if (OWNERS.size < OWNERS.add(owner).size) firstFields.set(owner, fieldsOf(owner));
  }
  return module;
}

alsoShared(Intl);

/** Node loads these when they are first read, which is too slow to do for all. */
const LAZY_GLOBALS = [...fieldsOf(globalThis)].flatMap(([name, field]) =>
  field?.get && /^[A-Z]/.test(String(name)) ? String(name) : [],
);

/** Watches those of Node's lazy classes, such as `Buffer`, that the code names. */
export function shareGlobalsNamedIn(code: string): void {
  for (const name of LAZY_GLOBALS) if (code.includes(`${name}.`)) alsoShared(Object(Reflect.get(globalThis, name)));
}

/** The names of Node's getters to which a program has assigned. */
const replaced = new Set<PropertyKey>();
const watchedSetters = new WeakSet<object>();

/** Node's own setters keep the value where no descriptor shows it. */
function watchSetters(): void {
  for (const [name, field] of fieldsOf(globalThis)) {
    if (!field?.set || !field.configurable || watchedSetters.has(field.set)) continue;
    const set = (value: unknown) => {
      replaced.add(name);
      Reflect.defineProperty(globalThis, name, { value, writable: true });
    };
    watchedSetters.add(set);
    Reflect.defineProperty(globalThis, name, { set });
  }
}

/** Returns a function that lists all that has changed since now. */
export function watchGlobals(): () => Change[] {
  watchSetters();
  const saved = new Map(Array.from(OWNERS, (owner) => [owner, fieldsOf(owner)]));
  return () =>
    [...OWNERS].flatMap((owner) => {
      const now = fieldsOf(owner);
      const fields = saved.get(owner) ?? firstFields.get(owner) ?? now;
      return [...new Set([...fields.keys(), ...now.keys()])]
        .map((key) => ({ owner, key, before: fields.get(key), after: now.get(key) }))
        .filter(isByAProgram);
    });
}

/** Imports a program so that all that it defines can be taken back. `Object.defineProperty` would define it for good. */
export async function revocably<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  const [{ defineProperty, defineProperties }, reflected] = [Object, Reflect.defineProperty];
  const open = (owner: object, key: PropertyKey, field: PropertyDescriptor) =>
    OWNERS.has(owner) && !Object.hasOwn(owner, key) ? { ...field, configurable: true } : field;
  const opening = (define: CallableFunction) => (owner: object, key: PropertyKey, field: PropertyDescriptor) =>
    define(owner, key, open(owner, key, field));
  Reflect.set(Object, "defineProperty", opening(defineProperty));
  Reflect.set(Reflect, "defineProperty", opening(reflected));
  Reflect.set(Object, "defineProperties", (owner: object, fields: PropertyDescriptorMap) => {
    const opened = Object.entries(OWNERS.has(owner) ? fields : {}).map(([key, field]) => [
      key,
      open(owner, key, field),
    ]);
    return defineProperties(owner, opened.length > 0 ? { ...fields, ...Object.fromEntries(opened) } : fields);
  });
  try {
    return await load();
  } finally {
    Object.assign(Object, { defineProperty, defineProperties });
    Reflect.set(Reflect, "defineProperty", reflected);
  }
}

/** Returns the first that cannot be made, as on an object that was frozen. */
export function put(changes: readonly Change[], time: "before" | "after"): Change | undefined {
  let stuck: Change | undefined;
  for (const change of changes) {
    const { owner, key, [time]: field } = change;
    // The program may have given the variable a new value since.
    if (time === "before") change.after = Object.getOwnPropertyDescriptor(owner, key);
    if (!(field ? Reflect.defineProperty(owner, key, field) : Reflect.deleteProperty(owner, key))) stuck ??= change;
  }
  return stuck;
}

function fieldsOf(owner: object): Fields {
  return new Map(Reflect.ownKeys(owner).map((key) => [key, Object.getOwnPropertyDescriptor(owner, key)]));
}

/** Node keeps changing these. */
const OF_THE_PROCESS = new Set<PropertyKey>(Reflect.ownKeys(process));
/** Set by Node, by us, or by the packages that we use. */
const NOT_A_PROGRAMS = /^(WMST_|__zod_|Symbol\((#wmst|undici\.)|prepareStackTrace$)/;

/** Two programs can share only a symbol that `Symbol.for` gave them. */
function isNodesSymbol(key: PropertyKey): boolean {
  return typeof key === "symbol" && /^nodejs\./.test(Symbol.keyFor(key) ?? "nodejs.");
}

/** Those that Node itself sends. A program may use any other to reach its own parts. */
const NODES_EVENT =
  /^(SIG|beforeExit|exit|disconnect|message|warning|worker|uncaught|unhandled|rejection|multiple|newL|removeL|internal)/;

/** How many listeners each event of a program's own has on `process`. */
export function ownEvents(): Map<string | symbol, number> {
  const names = process.eventNames().filter((name) => !NODES_EVENT.test(String(name)));
  return new Map(names.map((name) => [name, process.listenerCount(name)]));
}

/** Node's lazy globals turn from getters into values when they are first read. */
function isByAProgram({ owner, key, before, after }: Change): boolean {
  if (owner === process && key !== "env" && key !== "argv" && (isNodesSymbol(key) || OF_THE_PROCESS.has(key)))
    return false;
  if (
    (before?.get && !(owner === globalThis && replaced.has(key))) ||
    isTrusted(after?.value) ||
    NOT_A_PROGRAMS.test(String(key))
  )
    return false;
  return !before !== !after || !Object.is(before?.value, after?.value);
}
