import { callersOf, isOurs } from "../../support/callers.ts";
import { isInstalled } from "../../support/paths.ts";
import { trusted } from "../../support/trust.ts";
import { ALL_NAMES, NAMES_FOR_A_PACKAGE, observeVariable } from "../observed-files.ts";

const owners: ((place: string) => boolean)[] = [];
/** A rewritten copy reads by way of this file. */
const MEMBRANE = /plain-numbers[\\/]membrane\.\w+$/;

/** Any place counts as a program's, unless it is known to be Node's, wmst's, or in a package that no program loaded. */
function isOwned(place: string): boolean {
  if (MEMBRANE.test(place) || owners.some((owns) => owns(place))) return true;
  return !place.startsWith("node:") && !isOurs(place) && !isInstalled(place);
}

/** Notes each environment variable that a program reads. `owns` says whether a file in a stack trace is in its code. */
export function watchEnvironment(owns: (place: string) => boolean): void {
  if (owners.push(owns) > 1) return;
  // What a program sets itself follows from its code, and from what it has read.
  const inherited = { ...process.env };
  /** Notes what a program's own code has read through the trap, or what one of its packages has. */
  const note = (trap: CallableFunction, own: readonly PropertyKey[], ofPackage = own) => {
    const [caller = ""] = callersOf(trap);
    if (!isOwned(caller)) return;
    for (const name of isInstalled(caller) || MEMBRANE.test(caller) ? ofPackage : own) {
      seen.add(name);
      if (typeof name === "string") observeVariable(name, inherited);
    }
  };
  const seen = new Set<PropertyKey>();
  const traps: Required<Pick<ProxyHandler<object>, "get" | "has" | "getOwnPropertyDescriptor" | "ownKeys" | "set">> = {
    get(variables, name) {
      if (!seen.has(name)) note(traps.get, [name]);
      return Reflect.get(variables, name);
    },
    has(variables, name) {
      if (!seen.has(name)) note(traps.has, [name]);
      return name in variables;
    },
    // A package that looks for settings of its own lists all names, and then reads few.
    getOwnPropertyDescriptor(variables, name) {
      if (!seen.has(name))
        note(
          traps.getOwnPropertyDescriptor,
          [name],
          Object.hasOwn(variables, name) && seen.has(NAMES_FOR_A_PACKAGE) ? [] : [name],
        );
      return Reflect.getOwnPropertyDescriptor(variables, name);
    },
    ownKeys(variables) {
      note(traps.ownKeys, [ALL_NAMES], [NAMES_FOR_A_PACKAGE]);
      // Node reads a few of its own accord, but lists them only when it is handed them all.
      const [nearest, ...others] = callersOf(traps.ownKeys);
      if (nearest?.startsWith("node:") && isOwned(others.find((file) => !file.startsWith("node:")) ?? nearest))
        for (const name of [ALL_NAMES, ...Object.keys(variables)]) observeVariable(name, inherited);
      return Reflect.ownKeys(variables);
    },
    // Node's object takes no assignment that comes by way of another.
    set: (variables, name, value) => Reflect.set(variables, name, value),
  };
  const watched = trusted(new Proxy<NodeJS.ProcessEnv>(process.env, traps));
  process.env = watched;
  // No proxy can be cloned.
  const apply = (clone: CallableFunction, _: unknown, given: unknown[]) => {
    if (given[0] !== watched) return Reflect.apply(clone, undefined, given);
    note(apply, [ALL_NAMES, ...Object.keys(watched)]);
    return { ...watched };
  };
  globalThis.structuredClone = trusted(new Proxy<typeof structuredClone>(structuredClone, { apply }));
}
