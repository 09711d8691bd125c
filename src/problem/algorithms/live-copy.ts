import { changedInPlace } from "../../support/snapshot.ts";

/**
 * A frozen copy of some rules, with more fields. Where their code uses `this`, it gets the copy. So that then reads
 * through to the original, and throws at a write, which sloppy-mode code would otherwise lose in silence. The `methods`
 * are copied even from a class.
 */
export function liveCopy<Original extends { name: string }, More extends object>(
  original: Original,
  methods: readonly (keyof Original)[],
  more: More,
) {
  const copy: Original & More = { ...original, ...more };
  // Private fields are only on the original.
  const hasPrivate = classesOf(original).some((type) => /\.#/.test(String(type)));
  for (const name of methods.filter((each) => !Object.hasOwn(original, each) && each in original)) {
    Object.assign(copy, { [name]: hasPrivate ? Object(original[name]).bind(original) : original[name] });
  }
  const usesThis = (field: unknown) => typeof field === "function" && /\bthis\b/.test(String(field));
  if (!Object.values(copy).some(usesThis)) return Object.freeze(copy);
  const refuse = (name: PropertyKey): never => {
    throw new TypeError(`${changedInPlace(original.name, `this.${String(name)}`)}. State belongs in its memory`);
  };
  for (const name of Object.keys(original).filter((each) => !(each in more))) {
    Object.defineProperty(copy, name, { get: () => Reflect.get(original, name), set: () => refuse(name) });
  }
  const rest = new Proxy(original, { get: (_, name) => Reflect.get(original, name), set: (_, name) => refuse(name) });
  return Object.freeze(Object.setPrototypeOf(copy, rest) as typeof copy);
}

function classesOf(object: object): unknown[] {
  const prototype: object | null = Object.getPrototypeOf(object);
  return prototype ? [prototype.constructor, ...classesOf(prototype)] : [];
}
