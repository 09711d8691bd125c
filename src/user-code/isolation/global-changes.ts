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

/** Every global that is a value, and not one of Node's getters, and the classes that no global names. */
const SHARED: readonly object[] = [
  ...[...fieldsOf(globalThis).values()].map((field) => field?.value).filter((value) => Object(value) === value),
  ...[process.env, EdgeSet, Rational, Object.getPrototypeOf(Int8Array), Object.getPrototypeOf(function* () {})],
];
const OWNERS = new Set<object>([
  ...SHARED,
  ...SHARED.map((type) => Object.getOwnPropertyDescriptor(type, "prototype")?.value ?? type),
  Object.getPrototypeOf(Object.getPrototypeOf([].keys())),
]);

/** Returns a function that lists all that has changed since now. */
export function watchGlobals(): () => Change[] {
  const saved = Array.from(OWNERS, (owner) => ({ owner, fields: fieldsOf(owner) }));
  return () =>
    saved.flatMap(({ owner, fields }) => {
      const now = fieldsOf(owner);
      return [...new Set([...fields.keys(), ...now.keys()])]
        .map((key) => ({ owner, key, before: fields.get(key), after: now.get(key) }))
        .filter(isByAProgram);
    });
}

export function put(changes: readonly Change[], time: "before" | "after"): void {
  for (const change of changes) {
    const { owner, key, [time]: field } = change;
    // The program may have given the variable a new value since.
    if (time === "before") change.after = Object.getOwnPropertyDescriptor(owner, key);
    if (field) Reflect.defineProperty(owner, key, field);
    else Reflect.deleteProperty(owner, key);
  }
}

function fieldsOf(owner: object): Fields {
  return new Map(Reflect.ownKeys(owner).map((key) => [key, Object.getOwnPropertyDescriptor(owner, key)]));
}

/** Set by Node, by us, or by the packages that we use. */
const NOT_A_PROGRAMS = /^(WMST_|__zod_|Symbol\((#wmst|undici\.)|prepareStackTrace$)/;

/** Node's lazy globals turn from getters into values when they are first read. */
function isByAProgram({ key, before, after }: Change): boolean {
  if (before?.get || isTrusted(after?.value) || NOT_A_PROGRAMS.test(String(key))) return false;
  return !before !== !after || !Object.is(before?.value, after?.value);
}
