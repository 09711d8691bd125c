import { types } from "node:util";
import vm from "node:vm";
import type { Graph } from "../../problem/graphs/graph.ts";
import { registerRewritten, unmodelled } from "./context.ts";
import { guardBuiltIns } from "./guard-built-ins.ts";
import { behindMembrane, Membrane } from "./membrane.ts";
import type { Model, Native } from "./models.ts";
import { NODE_GLOBALS } from "./node-globals.ts";
import { OPERATORS, plain } from "./operators.ts";
import { RUNTIME, rewrite } from "./rewrite.ts";
import { isSymbolic, NUMBER_PROTOTYPES } from "./symbolic-number.ts";

/** The built-ins that no global leads to. */
const UNNAMED = `(() => {
  const above = Object.getPrototypeOf;
  return {
    TypedArray: above(Int8Array),
    GeneratorFunction: (function* () {}).constructor,
    AsyncFunction: (async () => {}).constructor,
    AsyncGeneratorFunction: (async function* () {}).constructor,
    Generator: above(function* () {}).prototype,
    AsyncGenerator: above(async function* () {}).prototype,
    ArrayIterator: above([].keys()),
    MapIterator: above(new Map().keys()),
    SetIterator: above(new Set().keys()),
    StringIterator: above(""[Symbol.iterator]()),
    MatchIterator: above("".matchAll(/./g)),
  };
})()`;

/** Objects of these kinds work through a proxy, so those from outside can use the realm's methods. */
const PAIRED = ["Object", "Function", "Array", "Error", "RangeError", "TypeError"] as const;

/**
 * A JavaScript world of its own for symbolic numbers. All code in it is rewritten, every built-in is listed, modelled
 * or guarded, and all else lies behind a membrane. So nothing can look at a symbolic number without our knowing.
 */
export class Realm {
  readonly global: typeof globalThis;
  readonly membrane = new Membrane();
  /** A list that belongs to the realm. One from outside would bring unguarded methods with it. */
  readonly list: <Item>(...items: Item[]) => Item[];
  readonly record: <Fields extends object>(fields: Fields) => Fields;
  private readonly context: vm.Context;

  constructor() {
    // Globals are much quicker to read in a context that wraps no object, which not every Node 20 can make.
    const base = vm.constants?.DONT_CONTEXTIFY ?? Object.create(null);
    this.context = vm.createContext(base, { codeGeneration: { strings: false, wasm: false } });
    const evaluate = (code: string) => vm.runInContext(code, this.context);
    this.global = evaluate("globalThis");
    this.list = evaluate("(...items) => items");
    this.record = evaluate("(fields) => ({ ...fields })");

    Reflect.deleteProperty(this.global, "console");
    guardBuiltIns(this.global, evaluate(UNNAMED), { Function: this.functionModel });
    NUMBER_PROTOTYPES.add(this.global.Number.prototype);
    this.define(this.global.Object.prototype, Symbol.toPrimitive, toPrimitive);
    this.pairBuiltIns();
    this.shareClasses();
    this.lendGlobals();
  }

  /** A function with this body, rewritten. The source map leads from the body to the user's file of that name. */
  compile(body: string, parameters: readonly string[], name?: string, sourceMap?: string): Native {
    const { code, sourceMap: ownMap } = rewrite(body);
    const filename = name && registerRewritten({ name, sourceMaps: () => [ownMap(), sourceMap] });
    const wrapper = `return function (${parameters.join()}) {\n${code}\n};`;
    return this.compileAsIs(wrapper, [RUNTIME], { filename, lineOffset: -1 })(OPERATORS) as Native;
  }

  graph({ n, edges }: Graph): Graph {
    return this.record({ n, edges: this.list(...edges.map((ends) => this.list(...ends) as [number, number])) });
  }

  /** For code that has been rewritten already. */
  compileAsIs(body: string, parameters: readonly string[], options?: vm.CompileFunctionOptions): Native {
    return vm.compileFunction(body, parameters, { ...options, parsingContext: this.context }) as Native;
  }

  private readonly functionModel: Model =
    () =>
    (...given) => {
      const body = `${given.pop() ?? ""}`;
      return this.compile(`return function anonymous(${given.join()}\n) {\n${body}\n}`, [])();
    };

  private define(owner: object, key: PropertyKey, value: unknown): void {
    Object.defineProperty(owner, key, { value, writable: true, configurable: true });
  }

  private pairBuiltIns(): void {
    for (const name of PAIRED) {
      const [outer, inner] = [globalThis[name], this.global[name]];
      this.membrane.pair(outer, inner);
      this.membrane.pair(outer.prototype, inner.prototype);
      for (const key of Reflect.ownKeys(inner.prototype)) {
        const [theirs, ours] = [outer, inner].map(({ prototype }) => Object.getOwnPropertyDescriptor(prototype, key));
        if (typeof theirs?.value === "function") this.membrane.pair(theirs.value, ours?.value);
      }
    }
    this.membrane.pair(globalThis, this.global);
  }

  /** In Node there is one of each built-in class, so what comes from outside is an instance of the realm's too. */
  private shareClasses(): void {
    const isInstance = Function.prototype[Symbol.hasInstance];
    this.define(this.global.ArrayBuffer, "isView", (value: unknown) => ArrayBuffer.isView(behindMembrane(value)));
    for (const name of Object.getOwnPropertyNames(this.global).filter((each) => /^[A-Z]/.test(each))) {
      const [inner, outer] = [Reflect.get(this.global, name), Reflect.get(globalThis, name)];
      if (typeof inner !== "function" || !outer?.prototype || !inner.prototype) continue;
      this.define(inner, Symbol.hasInstance, function (this: unknown, value: unknown) {
        if (isSymbolic(value)) return false;
        return isInstance.call(this, value) || (this === inner && isInstance.call(outer, behindMembrane(value)));
      });
    }
  }

  private lendGlobals(): void {
    const { global, membrane } = this;
    for (const name of NODE_GLOBALS.filter((each) => !(each in global))) {
      const set = (value: unknown) => this.define(global, name, value);
      const get = () => {
        set(membrane.fromNode(Reflect.get(globalThis, name)));
        return Reflect.get(global, name);
      };
      Object.defineProperty(global, name, { get, set, configurable: true });
    }
    // The untouched code does the logging. What goes to standard output is a fault, and so must still be seen.
    const silent = { error() {}, warn() {}, trace() {}, assert() {} };
    this.define(global, "console", this.record({ ...membrane.inward(console), ...silent }));
    this.define(global, "structuredClone", (value: unknown) => this.clone(value, new Map()));
  }

  /** `structuredClone`, for lists and records. */
  private clone(value: unknown, clones: Map<unknown, object>): unknown {
    if (isSymbolic(value) || (Object(value) !== value && typeof value !== "symbol")) return value;
    const known = clones.get(value);
    if (known) return known;
    const isRecord = Object.getPrototypeOf(value) === this.global.Object.prototype;
    if (types.isProxy(value) || !(isRecord || Array.isArray(value)))
      unmodelled("structuredClone of this kind of value");
    const copy = Array.isArray(value) ? Object.assign(this.list(), { length: value.length }) : this.record({});
    clones.set(value, copy);
    for (const [key, item] of Object.entries(value as object)) Reflect.set(copy, key, this.clone(item, clones));
    return copy;
  }
}

/** What JavaScript does anyway, except that it would pass over a `valueOf` that gives a symbolic number, as an object. */
function toPrimitive(this: Record<string, unknown>, hint: string): unknown {
  for (const name of hint === "string" ? ["toString", "valueOf"] : ["valueOf", "toString"]) {
    const method = this[name];
    const value: unknown = typeof method === "function" ? method.call(this) : this;
    if (Object(plain(value, `an object whose ${name} gives a weight`)) !== value) return value;
  }
  throw new TypeError("Cannot convert object to primitive value");
}
