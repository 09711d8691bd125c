import { types } from "node:util";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { messageOf } from "../../support/errors.ts";
import { parseFunction } from "../../support/function-syntax.ts";
import { isNative, textOf } from "../../support/function-text.ts";
import { closureVariables } from "../../support/outer-state/inspector.ts";
import { BUILT_IN_PROTOTYPES, SHARED_VALUES } from "./allowed.ts";
import { Captures } from "./captures.ts";
import { Instrumenter } from "./instrument.ts";
import { isOpaque, opaque, refuse } from "./refusal.ts";
import { Runtime } from "./runtime.ts";
import { OWN_WORLD } from "./world.ts";

const MAX_OBJECTS = 20_000;
/** Each takes about a millisecond, and all may fall within one call that is under a time limit. */
const MAX_FUNCTIONS = 500;
/** An object with more fields is likely to be a library, of which little is used. */
const MAX_FIELDS_COPIED_AT_ONCE = 30;

type Code = (...parameters: never[]) => unknown;

/**
 * A copy of an algorithm's code and of all that it can reach, in which a run has nowhere to hide its state. Objects
 * are frozen, functions are instrumented, and what cannot be copied is opaque. A variable from outside a function is
 * copied when it is first read, so code that never runs costs nothing.
 */
export class CodeCopy {
  readonly runtime: Runtime;
  private readonly copies = new Map<unknown, unknown>();
  private readonly originals = new Map<unknown, unknown>();
  /** Copies that are not filled in and frozen yet. Filling them last lets objects refer to each other in any way. */
  private readonly unfinished: [original: object, copy: object][] = [];

  private functions = 0;

  constructor(private readonly world = OWN_WORLD) {
    this.runtime = new Runtime(world);
    for (const [value, shared] of world.shared) if (Object(value) === value) this.adopt(value, shared);
    for (const value of SHARED_VALUES) {
      if (Object(value) === value && !world.shared.has(value)) this.adopt(value, opaque(value as object, "uses wmst"));
    }
  }

  of<Value>(value: Value): Value {
    try {
      const copy = this.copy(value);
      for (let next = this.unfinished.pop(); next; next = this.unfinished.pop()) this.finish(...next);
      this.runtime.forgetSlowness();
      return copy as Value;
    } catch (error) {
      return refuse(`cannot be copied: ${messageOf(error)}`);
    }
  }

  originalOf(copy: object): unknown {
    return this.originals.get(copy);
  }

  private adopt<Copy>(original: unknown, copy: Copy): Copy {
    const { constants } = this.runtime;
    if (constants.size > MAX_OBJECTS) refuse(`can reach more than ${MAX_OBJECTS} objects that outlive a run`);
    this.copies.set(original, copy);
    this.originals.set(copy, original);
    constants.set(copy, constants.size);
    return copy;
  }

  private begin<Copy extends object>(original: object, copy: Copy): Copy {
    this.unfinished.push([original, copy]);
    return this.adopt(original, copy);
  }

  private copy(value: unknown): unknown {
    if (Object(value) !== value) return value;
    const object = value as object;
    if (this.copies.has(object)) return this.copies.get(object);
    if (types.isProxy(object)) return this.adopt(object, opaque(object, "uses a Proxy"));
    if (BUILT_IN_PROTOTYPES.has(object)) return this.adopt(object, opaque(object, "uses a built-in prototype"));
    return typeof object === "function" ? this.copyFunction(object as Code) : this.copyObject(object);
  }

  private copyObject(object: object): unknown {
    const prototype: object | null = Object.getPrototypeOf(object);
    // A prototype is made with its class, whose methods need the class's private names.
    const type: unknown = Object.getOwnPropertyDescriptor(object, "constructor")?.value;
    if (typeof type === "function") this.copy(type);
    if (this.copies.has(object)) return this.copies.get(object);

    const { WatchedSet, WatchedMap } = this.world.collections;
    if (prototype === Array.prototype && Array.isArray(object)) return this.begin(object, this.world.list());
    if (prototype === Set.prototype && types.isSet(object)) return this.begin(object, new WatchedSet(undefined));
    if (prototype === Map.prototype && types.isMap(object)) return this.begin(object, new WatchedMap(undefined));
    if (prototype === Rational.prototype || prototype === EdgeSet.prototype) {
      if (this.world !== OWN_WORLD) return this.adopt(object, opaque(object, "uses wmst"));
      return this.begin(object, Object.create(prototype));
    }
    const parent = this.copyPrototype(prototype);
    if (this.copies.has(object)) return this.copies.get(object);
    if (parent === undefined || Array.isArray(object)) {
      const kind = Object.prototype.toString.call(prototype).slice("[object ".length, -1);
      return this.adopt(
        object,
        opaque(object, `uses ${kind === "Object" ? "an object" : `a ${kind}`} that outlives a run`),
      );
    }
    return this.beginPlain(object, Object.create(parent));
  }

  private beginFunction(original: Code, copy: Code): Code {
    // Generators inherit from it, and are no plain objects.
    if (types.isGeneratorFunction(copy)) this.adopt(original.prototype, Object.freeze(copy.prototype));
    return this.begin(original, copy);
  }

  private beginPlain(original: object, copy: object): object {
    this.runtime.plainPrototypes.add(copy);
    return this.begin(original, copy);
  }

  /** Undefined for the prototype of a built-in kind, whose objects have more state than their fields. */
  private copyPrototype(prototype: object | null): object | null | undefined {
    if (prototype === null || prototype === Object.prototype) return prototype && this.world.global.Object.prototype;
    const type: unknown = types.isProxy(prototype) || Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
    if (isNative(type)) return undefined;
    const copy = this.copy(prototype) as object;
    return this.runtime.plainPrototypes.has(copy) ? copy : undefined;
  }

  private copyFunction(code: Code): unknown {
    const source = textOf(code);
    const name: unknown = Object.getOwnPropertyDescriptor(code, "name")?.value;
    const called = typeof name === "string" && name ? name : "a function";
    if (isNative(code)) return this.adopt(code, opaque(code, `uses ${called}, which is built in or bound`));
    try {
      return this.compile(code, source);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return this.adopt(code, opaque(code, `uses ${called}, which cannot be copied: ${error.message}`));
    }
  }

  private compile(code: Code, source: string): unknown {
    if (++this.functions > MAX_FUNCTIONS) refuse(`can reach more than ${MAX_FUNCTIONS} functions`);
    const parsed = parseFunction(source, this.world.prepare);
    const { root, ownName } = parsed;
    const captures = new Captures(parsed);
    const { freeNames } = captures;
    const variables = closureVariables(code, freeNames);
    if (!variables) throw new SyntaxError("its variables cannot be read");
    for (const [name, value] of this.world.variables) variables.set(name, value);
    if (ownName !== undefined && freeNames.includes(ownName)) {
      if (variables.has(ownName) && variables.get(ownName) !== code) throw new SyntaxError("its name has two meanings");
      variables.set(ownName, code);
    }
    const text = new Instrumenter(parsed, captures, new Set(variables.keys())).instrumented();

    const isClass = root.type === "ClassExpression";
    const inherited: unknown = Object.getPrototypeOf(code);
    const parent = BUILT_IN_PROTOTYPES.has(inherited as object) ? undefined : this.copy(inherited);
    const prototype: unknown = Object.getOwnPropertyDescriptor(code, "prototype")?.value;
    const isDerived = isClass && Boolean(root.superClass);
    if (isDerived && (typeof parent !== "function" || isOpaque(parent) || SHARED_VALUES.has(inherited))) {
      throw new SyntaxError("it extends a built-in class");
    }
    if (isClass && this.copies.has(prototype)) throw new SyntaxError("its prototype has another constructor");
    if (this.copies.has(code)) return this.copies.get(code);

    const make = this.world.compile(`"use strict"; return ${text};`, ["$$", "$$outer", "$$parent"]);
    const copy = this.beginFunction(code, make(this.runtime, this.outer(variables), parent));
    if (parent !== undefined) Object.setPrototypeOf(copy, parent as object);
    if (isClass) {
      const above = this.copyPrototype(Object.getPrototypeOf(prototype));
      if (above === undefined) refuse("has a class that inherits from a built-in prototype");
      this.beginPlain(prototype as object, Object.setPrototypeOf(copy.prototype, above));
      this.pairMembers(code, copy, source);
      this.pairMembers(prototype as object, copy.prototype, source);
    }
    return copy;
  }

  /** The class's text has made its methods anew. Any that replaced one of them is copied on its own. */
  private pairMembers(original: object, copy: object, source: string): void {
    for (const key of Reflect.ownKeys(copy)) {
      const [theirs, mine] = [original, copy].map((owner) => Object.getOwnPropertyDescriptor(owner, key));
      for (const part of ["value", "get", "set"] as const) {
        const [method, made]: unknown[] = [theirs?.[part], mine?.[part]];
        if (typeof method !== "function" || typeof made !== "function" || this.copies.has(method)) continue;
        if (method.name === made.name && source.includes(textOf(method)))
          this.beginFunction(method as Code, made as Code);
      }
    }
  }

  private outer(variables: ReadonlyMap<string, unknown>): object {
    const outer = {};
    for (const [name, original] of variables) {
      const get = () => {
        const value = this.of(original);
        Object.defineProperty(outer, name, { value });
        return value;
      };
      Object.defineProperty(outer, name, { get, configurable: true });
    }
    return outer;
  }

  private finish(original: object, copy: object): void {
    // Only a function in sloppy mode has these two.
    const keys = Reflect.ownKeys(original).filter(
      (key) => typeof original !== "function" || (key !== "arguments" && key !== "caller"),
    );
    for (const key of Reflect.ownKeys(copy)) if (!keys.includes(key)) Reflect.deleteProperty(copy, key);
    for (const key of keys) {
      const { get, set, value, enumerable = false } = Object.getOwnPropertyDescriptor(original, key) ?? {};
      const waits = keys.length > MAX_FIELDS_COPIED_AT_ONCE && !Array.isArray(copy) && key !== "prototype";
      const data = () =>
        waits && Object(value) === value ? { get: () => this.of(value) } : { value: this.copy(value) };
      const contents = get || set ? { get: this.copy(get), set: this.copy(set) } : data();
      Object.defineProperty(copy, key, { ...(contents as PropertyDescriptor), enumerable });
    }
    if (types.isSet(copy)) {
      for (const item of original as Set<unknown>) Set.prototype.add.call(copy, this.copy(item));
    } else if (types.isMap(copy)) {
      for (const entry of original as Map<unknown, unknown>) {
        Map.prototype.set.call(copy, this.copy(entry[0]), this.copy(entry[1]));
      }
    }
    Object.freeze(copy);
  }
}
