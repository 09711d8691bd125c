import { trusted } from "../../support/trust.ts";
import { framesOf } from "../locations.ts";
import { ALL_VARIABLES, observeVariable } from "../observed-files.ts";

const owners: ((place: string) => boolean)[] = [];

/** Packages list the variables for settings of their own, such as what to log, which would tie results to one machine. */
const isInPackage = (place: string) => place.includes("node_modules");

/** Notes each environment variable that a program reads. `owns` says whether a place in a stack trace is in its code. */
export function watchEnvironment(owns: (place: string) => boolean): void {
  if (owners.push(owns) > 1) return;
  // What a program sets itself follows from its code, and from what it has read.
  const inherited = { ...process.env };
  const seen = new Set<string | symbol>();
  // Code that a package has generated has no place of its own.
  const callerOfTrap = () =>
    framesOf(new Error())
      .slice(2)
      .find(({ place }) => !place.includes("<anonymous>"))?.place ?? "";
  const note = (name: string | symbol, caller: string) => {
    if (typeof name !== "string" || !owners.some((isOwner) => isOwner(caller))) return;
    seen.add(name);
    observeVariable(name, inherited);
  };
  const reading =
    <Result>(read: (variables: object, name: string | symbol) => Result) =>
    (variables: object, name: string | symbol) => {
      if (!seen.has(name)) note(name, callerOfTrap());
      return read(variables, name);
    };
  const watched = new Proxy(process.env, {
    get: reading(Reflect.get),
    has: reading(Reflect.has),
    getOwnPropertyDescriptor(variables, name) {
      const caller = callerOfTrap();
      if (!isInPackage(caller)) note(name, caller);
      return Reflect.getOwnPropertyDescriptor(variables, name);
    },
    ownKeys(variables) {
      const caller = callerOfTrap();
      if (!isInPackage(caller)) note(ALL_VARIABLES, caller);
      return Reflect.ownKeys(variables);
    },
    // Node's object takes no assignment that comes by way of another.
    set: (variables, name, value) => Reflect.set(variables, name, value),
  });
  process.env = trusted(watched);
  // No proxy can be cloned.
  const clone = structuredClone;
  globalThis.structuredClone = trusted(
    new Proxy(clone, {
      apply(_, __, given) {
        if (given[0] !== watched) return Reflect.apply(clone, undefined, given);
        for (const name of [ALL_VARIABLES, ...Object.keys(watched)]) note(name, callerOfTrap());
        return { ...watched };
      },
    }),
  );
}
