import { context, unmodelled } from "./context.ts";
import { BLIND, MAKES_CODE, SHALLOW } from "./listed.ts";
import { MODELS, type Model, type Native } from "./models.ts";
import { isSymbolic } from "./symbolic-number.ts";

/**
 * Visits every built-in function of a new realm. One that is listed stays, one that has a model gives way to it, and
 * any other is guarded, so the built-ins of a later Node are safe before anyone has looked at them.
 */
export function guardBuiltIns(realm: typeof globalThis, unnamed: object, models: Record<string, Model>): void {
  const standIns = new Map<object, object>();
  const owners = new Map<object, string>([[realm, ""]]);
  const visit = (value: unknown, path: string) => {
    if (Object(value) === value && !owners.has(value as object)) owners.set(value as object, path);
  };
  const standInFor = (native: Native, path: string) => {
    if (!standIns.has(native)) standIns.set(native, standIn(native, path, models[path] ?? MODELS[path], realm));
    return standIns.get(native);
  };
  const changes: [object, string | symbol, PropertyDescriptor][] = [];
  const inherited: [object | null, string][] = [];
  const scan = (owner: object, prefix: string) => {
    for (const key of Reflect.ownKeys(owner)) {
      const { value, set } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      const name = typeof key === "symbol" ? key.description : key;
      const path = owners.get(value) ?? (prefix ? `${prefix}.${name}` : `${name}`);
      visit(value, path);
      if (typeof value === "function" && key !== "prototype" && standInFor(value, path) !== value) {
        changes.push([owner, key, { value: standIns.get(value) }]);
      }
      if (set && standInFor(set, path) !== set) changes.push([owner, key, { set: standIns.get(set) as Native }]);
    }
    inherited.push([Object.getPrototypeOf(owner), `${prefix}.__proto__`]);
  };

  // Each is known by its shortest path, and by way of inheritance only if there is no other.
  for (const [path, value] of Object.entries(unnamed)) visit(value, path);
  let scanned = 0;
  for (const [owner, prefix] of owners) {
    scan(owner, prefix);
    if (++scanned === owners.size) for (const [parent, path] of inherited.splice(0)) visit(parent, path);
  }
  for (const [owner, key, descriptor] of changes) Object.defineProperty(owner, key, descriptor);
}

function standIn(native: Native, path: string, model: Model | undefined, realm: typeof globalThis): object {
  if (!model && BLIND.test(path)) return native;
  const modelled = model?.(native, realm);
  if (modelled && !Object.hasOwn(native, "prototype")) {
    const { name, length } = native;
    Object.defineProperties(modelled, { name: { value: name }, length: { value: length } });
    return Object.setPrototypeOf(modelled, Object.getPrototypeOf(native));
  }
  const makesCode = MAKES_CODE.test(path);
  const isRefused = SHALLOW.test(path) ? isSymbolic : (value: unknown) => Object(value) === value;
  const check = (given: readonly unknown[]) => {
    if (makesCode || (context.notes && given.some(isRefused))) unmodelled(path);
  };
  // A function such as `Number.isInteger` is called on its owner, which is no argument to it.
  const usesThis = /\.prototype\.|^[^.]*(Iterator|Generator)\.|__proto__/.test(path);
  return new Proxy(native, {
    apply(_, self, given) {
      if (!modelled) check(usesThis ? [self, ...given] : given);
      return Reflect.apply(modelled ?? native, self, given);
    },
    construct(_, given, type) {
      if (makesCode && modelled) return modelled(...given) as object;
      check(given);
      return Reflect.construct(native, given, type);
    },
  });
}
