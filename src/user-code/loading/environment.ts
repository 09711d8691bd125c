import { framesOf } from "../locations.ts";
import { observeVariable } from "../observed-files.ts";

const owners: ((place: string) => boolean)[] = [];

/** Notes each environment variable that a program reads. `owns` says whether a place in a stack trace is in its code. */
export function watchEnvironment(owns: (place: string) => boolean): void {
  if (owners.push(owns) > 1) return;
  // What a program sets itself follows from its code, and from what it has read.
  const inherited = { ...process.env };
  const seen = new Set<string>();
  const note = (name: string | symbol) => {
    if (typeof name !== "string" || seen.has(name)) return;
    const caller = framesOf(new Error())[2]?.place ?? "";
    if (!owners.some((isOwner) => isOwner(caller))) return;
    seen.add(name);
    observeVariable(name, inherited[name]);
  };
  process.env = new Proxy(process.env, {
    get(variables, name) {
      note(name);
      return Reflect.get(variables, name);
    },
    has(variables, name) {
      note(name);
      return name in variables;
    },
    // Node's object takes no assignment that comes by way of another.
    set: (variables, name, value) => Reflect.set(variables, name, value),
  });
}
