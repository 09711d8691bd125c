import { types } from "node:util";
import { unmodelled } from "./context.ts";
import { isSymbolic } from "./symbolic-number.ts";

type Side = WeakMap<object, object>;

/**
 * Stands between a realm and code that was not rewritten: Node's modules and globals, and this package. Each side sees
 * the other's objects through proxies, so a symbolic number cannot cross unnoticed, however deep in them it lies.
 */
export class Membrane {
  /** By an object of the other side, what stands for it on this one. */
  private readonly inside: Side = new WeakMap();
  private readonly outside: Side = new WeakMap();

  /** Makes two objects count as one. So a list from outside has the realm's methods, which know of symbolic numbers. */
  pair(outer: object, inner: object): void {
    this.inside.set(outer, inner);
    this.outside.set(inner, outer);
  }

  /** For what is wmst's, which goes by an object's methods alone. */
  inward<Value>(value: Value): Value {
    return crossed(value, { here: this.inside }, { here: this.outside });
  }

  /** For what is Node's. Native code on either side would take the proxy of a Set or a buffer for an empty object. */
  fromNode<Value>(value: Value): Value {
    return crossed(value, { here: this.inside, takes: worksByMethods }, { here: this.outside, takes: isOrdinary });
  }
}

interface Direction {
  readonly here: Side;
  readonly takes?: (object: object) => boolean;
}

/** Whether it keeps nothing where only native code sees it. A proxy stands for one that has crossed already. */
function isOrdinary(object: object): boolean {
  return types.isProxy(object) || !SLOTTED.some((hasSlots) => hasSlots(object));
}

const SLOTTED = [
  types.isAnyArrayBuffer,
  types.isArrayBufferView,
  types.isBoxedPrimitive,
  types.isDate,
  types.isGeneratorObject,
  types.isMap,
  types.isMapIterator,
  types.isPromise,
  types.isRegExp,
  types.isSet,
  types.isSetIterator,
  types.isWeakMap,
  types.isWeakSet,
];

/** The language's built-ins fall back on the methods of all others. */
function worksByMethods(object: object): boolean {
  return !types.isAnyArrayBuffer(object) && !types.isBoxedPrimitive(object) && !types.isDate(object);
}

const originals = new WeakMap<object, object>();

/** The object that a membrane's proxy stands for. Any other value stands for itself. */
export function behindMembrane(value: unknown): unknown {
  return originals.get(value as object) ?? value;
}

function crossed<Value>(value: Value, way: Direction, back: Direction): Value {
  if (Object(value) !== value) return value;
  if (isSymbolic(value)) unmodelled("handing a weight to Node or to wmst");
  const object = value as object;
  const [{ here, takes }, there] = [way, back.here];
  if (takes?.(object) === false)
    unmodelled(`handing a ${Object.prototype.toString.call(object).slice(8, -1)} to or from Node`);
  if (!here.has(object)) {
    const proxy = standIn(
      object,
      (each) => crossed(each, way, back),
      (each) => crossed(each, back, way),
    );
    here.set(object, proxy);
    there.set(proxy, object);
    originals.set(proxy, object);
  }
  return here.get(object) as Value;
}

type Crossing = <Value>(value: Value) => Value;

function standIn(object: object, come: Crossing, go: Crossing): object {
  const described = (descriptor: PropertyDescriptor, cross: Crossing) =>
    Object.fromEntries(Object.entries(descriptor).map(([field, value]) => [field, cross(value)]));

  // A proxy must agree with its target on whatever can no longer change, so the target is a blank that is filled in.
  const blank = typeof object === "function" ? blankFunction.bind(null) : Array.isArray(object) ? [] : {};
  const describe = (key: string | symbol) => {
    const own = Reflect.getOwnPropertyDescriptor(object, key);
    const descriptor = own && described(own, come);
    if (descriptor) Reflect.defineProperty(blank, key, descriptor);
    else Reflect.deleteProperty(blank, key);
    return descriptor;
  };
  const isExtensible = () => {
    if (Reflect.isExtensible(object)) return true;
    for (const key of [...Reflect.ownKeys(blank), ...Reflect.ownKeys(object)]) describe(key);
    Reflect.setPrototypeOf(blank, come(Reflect.getPrototypeOf(object)));
    return !Reflect.preventExtensions(blank);
  };
  const changing = (key: string | symbol, succeeded: boolean) => {
    describe(key);
    return succeeded;
  };
  const code = object as (...given: unknown[]) => object;
  const traps: Required<ProxyHandler<object>> = {
    apply: (_, self, given) => come(Reflect.apply(code, go(self), Array.from(given, go))),
    construct: (_, given, type) => come(Reflect.construct(code, Array.from(given, go), go(type))),
    get: (_, key, receiver) => come(Reflect.get(object, key, go(receiver))),
    set: (_, key, value, receiver) => Reflect.set(object, key, go(value), go(receiver)),
    has: (_, key) => Reflect.has(object, key),
    ownKeys: () => Reflect.ownKeys(object),
    getOwnPropertyDescriptor: (_, key) => describe(key),
    defineProperty: (_, key, given) => changing(key, Reflect.defineProperty(object, key, described(given, go))),
    deleteProperty: (_, key) => changing(key, Reflect.deleteProperty(object, key)),
    getPrototypeOf: () => come(Reflect.getPrototypeOf(object)),
    setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(object, go(prototype)),
    isExtensible,
    preventExtensions: () => Reflect.preventExtensions(object) && !isExtensible(),
  };
  return new Proxy(blank, {
    ...traps,
    apply: rethrowing(traps.apply, come),
    construct: rethrowing(traps.construct, come),
    get: rethrowing(traps.get, come),
    set: rethrowing(traps.set, come),
  });
}

function blankFunction() {}

function rethrowing<Given extends unknown[], Result>(trap: (...given: Given) => Result, come: Crossing) {
  return (...given: Given): Result => {
    try {
      return trap(...given);
    } catch (error) {
      throw come(error);
    }
  };
}
