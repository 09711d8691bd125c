// Algorithms for a graph that is a tree. Each accepts every edge, except that it rejects the third if edge 1 came first
// and edge 0 second. Each keeps that memory where a key could miss it, and the order 0, 1 is always walked before 1, 0.
// They are text, so that they can be sloppy and can have variables of their own outside of any run.

/** `note` must remember `edge`, and `first` must give the first edge that it was told. */
const closure = (outside, start, note, first) => `${outside};
  return { name: "hiding", start(graph, predicted) { ${start};
    const left = new Set(predicted.keys());
    return (edge, weight) => {
      if (left.size === 3) { ${note}; }
      left.delete(edge);
      return !(left.size === 0 && edge === 2 && (${first}) === 1);
    };
  } };`;

const type = (outside, members, start, note, first) => `${outside};
  return class Hiding { ${members};
    constructor(graph, predicted) { this.left = new Set(predicted.keys()); ${start}; }
    arrive(edge, weight) {
      if (this.left.size === 3) { ${note}; }
      this.left.delete(edge);
      return !(this.left.size === 0 && edge === 2 && (${first}) === 1);
    }
  };`;

const local = (start, note, first) => closure("", start, note, first);
const outer = (outside, place) => closure(outside, "", `${place} = edge`, place);

/** The key must cover these. */
export const SEEN = {
  "a variable": local("let x", "x = edge", "x"),
  "a var": local("var x = 5", "x = edge", "x"),
  "a parameter": local("", "graph = edge", "graph"),
  "a closure in a closure": local(
    "const cell = ((x) => { return (y) => (y === undefined ? x : (x = y)); })(0)",
    "cell(edge)",
    "cell()",
  ),
  "a helper's closure": closure(
    "function cell() { let x; function get() { return x; } return { get, set(y) { x = y; } }; }",
    "const c = cell()",
    "c.set(edge)",
    "c.get()",
  ),
  "which function it is": local("let f", "f = edge === 1 ? () => 1 : () => 0", "f()"),
  "which method it is": local(
    "let f; const o = { a() { return 1; }, b() { return 0; } }",
    "f = edge === 1 ? o.a : o.b",
    "f()",
  ),
  "whether two closures share a variable": closure(
    "function pair() { let x = 0; return [() => { x = 1; }, () => x]; }",
    "let set, get",
    "[set, get] = pair(); if (edge !== 1) [, get] = pair()",
    "set(), get()",
  ),
  "whether two fields are one list": local(
    "const o = { a: [] }",
    "o.b = edge === 1 ? o.a : []",
    "o.a.push(0), o.b.length",
  ),
  "whether a list is the input": local(
    "let p",
    "p = edge === 1 ? graph.edges : [...graph.edges]",
    "+(p === graph.edges)",
  ),
  "whether two weights are one object": local(
    "const a = predicted[0].scale(2); let b",
    "b = edge === 1 ? a : a.scale(1)",
    "+(a === b)",
  ),
  "the order of a Set": local("const s = new Set()", "s.add(edge).add(0).add(1).add(2)", "[...s][0]"),
  "the order of a Set, by forEach": local(
    "const s = new Set()",
    "s.add(edge).add(0).add(1)",
    "((a) => (s.forEach((e) => a.push(e)), a[0]))([])",
  ),
  "the order of a copied Set": local(
    "const s = new Set()",
    "s.add(edge).add(0).add(1)",
    "new Set(s).values().next().value",
  ),
  "the order of a Map": local("const m = new Map()", "m.set(edge, 7).set(0, 7).set(1, 7)", "Array.from(m.keys())[0]"),
  "a Map's value": local("const m = new Map([[2, 0], [1, 0]])", "m.set(2, edge)", "m.get(2)"),
  "the order of fields": local("const o = {}", "o['e' + edge] = 0; o.e0 = o.e1 = 0", "+(Object.keys(o)[0] === 'e1')"),
  "a symbol's field": closure("const s = Symbol()", "const o = {}", "o[s] = edge", "o[s]"),
  "a hole": local("const a = [undefined]", "if (edge === 1) delete a[0]", "+!(0 in a)"),
  "the sign of zero": local("let z", "z = edge === 1 ? -0 : 0", "+Object.is(z, -0)"),
  "text or a number": local("let z", "z = edge === 1 ? '300' : 300", "+(typeof z === 'string')"),
  "a typed array": local("const a = new Float64Array(1)", "a[0] = edge", "a[0]"),
  "the kind of a typed array": local(
    "let a",
    "a = edge === 1 ? new Int8Array(1) : new Uint8Array(1)",
    "+(a instanceof Int8Array)",
  ),
  "an object's class": closure(
    "class A { is() { return 0; } } class B extends A { is() { return 1 + super.is(); } }",
    "let o",
    "o = edge === 1 ? new B() : new A()",
    "o.is()",
  ),
  "a prototype": closure("const P = [{ x: 0 }, { x: 1 }, { x: 2 }]", "let o", "o = Object.create(P[edge])", "o.x"),
  "a private field": type("", "#x", "", "this.#x = edge", "this.#x"),
  "a private field of a parent": closure(
    "class A { #x; #get() { return this.#x; } set x(y) { this.#x = y; } get x() { return this.#get(); } } class B extends A { #x = 0 }",
    "const o = new B()",
    "o.x = edge",
    "o.x",
  ),
  "a field that an arrow reads": type(
    "",
    "get = () => this.box.x",
    "this.box = {}",
    "Object.assign(this.box, { x: edge })",
    "this.get()",
  ),
  "an old-style class": closure(
    "function A() { this.x = 0; } A.prototype.set = function (y) { this.x = y; }",
    "const o = new A()",
    "A.prototype.set.call(o, edge)",
    "o.x",
  ),
};

/** The key cannot cover these, so their runs must be replayed. */
export const HIDDEN = {
  "a variable of the module": outer("let x", "x"),
  "an object of the module": outer("const o = {}", "o.x"),
  "a list of the module": closure("const a = []", "a.length = 0", "a.push(edge)", "a[0]"),
  "a Set of the module": closure("const s = new Set()", "", "edge === 1 ? s.add(1) : s.delete(1)", "s.size"),
  "a Set of the module, cleared": closure("const s = new Set()", "s.clear()", "s.add(edge)", "+s.has(1)"),
  "a Map of the module": closure("const m = new Map()", "", "m.set(0, edge)", "m.get(0)"),
  "a typed array of the module": outer("const a = new Int8Array(1)", "a[0]"),
  "a closure of the module": closure(
    "const cell = ((x) => (y) => (y === undefined ? x : (x = y)))(0)",
    "",
    "cell(edge)",
    "cell()",
  ),
  "a private field of the module": closure(
    "const o = new (class { #x; set(y) { this.#x = y; } get() { return this.#x; } })()",
    "",
    "o.set(edge)",
    "o.get()",
  ),
  "a write that is caught": closure("const o = {}", "", "try { o.x = edge; } catch {}", "o.x"),
  "a write under finally": closure("const o = {}", "", "(() => { try { o.x = edge; } finally { return; } })()", "o.x"),
  "the definition": local("", "this.x = edge", "this.x"),
  "a function's field": outer("function f() {}", "f.x"),
  "a closure's field": local("const f = () => {}", "f.x = edge", "f.x"),
  "a list's field": local("const a = []", "a.x = edge", "a.x"),
  "a list's negative index": local("const a = []", "a[-1] = edge", "a[-1]"),
  "a list's field, by assign": local("const a = []", "Object.assign(a, { x: edge })", "a.x"),
  "a list's field, by a pattern": local("const a = []", "({ x: a.x } = { x: edge })", "a.x"),
  "a list from a match": local("let a", "a = (edge === 1 ? ' x' : 'x').match('x')", "a.index"),
  "a Set's field": local("const s = new Set()", "[].push.call(s, edge)", "s[0]"),
  "a static field": type("", "static x", "", "Hiding.x = edge", "Hiding.x"),
  "a private static field": type("", "static #x", "", "Hiding.#x = edge", "Hiding.#x"),
  "its class's prototype": type("", "", "", "this.constructor.prototype.x = edge", "this.x"),
  "a changed prototype": local("const o = {}", "Object.setPrototypeOf(o, { x: edge })", "o.x"),
  "a __proto__": local("const o = {}", "o['__pro' + 'to__'] = { x: edge }", "o.x"),
  "a prototype of the run": local("let o", "o = Object.create({ x: edge })", "o.x"),
  "a class of the run": local(
    "let x; class A { get() { return x; } set(y) { x = y; } } const o = new A()",
    "o.set(edge)",
    "o.get()",
  ),
  "a private field put on another object": closure(
    "class A { constructor(o) { return o; } } class B extends A { #x; static has(o) { return #x in o; } }",
    "const o = {}",
    "if (edge === 1) new B(o)",
    "+B.has(o)",
  ),
  "a private field put on the graph": closure(
    "class A { constructor(o) { return o; } } class B extends A { #x; static put(o, y) { o.#x = y; } static get(o) { return o.#x; } }",
    "try { new B(graph); } catch {}",
    "B.put(graph, edge)",
    "B.get(graph)",
  ),
  "a WeakMap of the module": type("const w = new WeakMap()", "", "", "w.set(this, edge)", "w.get(this)"),
  "a WeakMap of the run": local("const w = new WeakMap()", "w.set(graph, edge)", "w.get(graph)"),
  "a global": outer("", "globalThis.wmstHidden"),
  "an undeclared global": outer("", "wmstHidden"),
  "the sloppy this": closure("function self() { return this; }", "", "self().wmstHidden = edge", "self().wmstHidden"),
  "a global by way of Function": outer("", "[].map['constr' + 'uctor']('return this')().wmstHidden"),
  "the environment": closure("", "", "process.env.WMST_HIDDEN = edge", "+process.env.WMST_HIDDEN"),
  "a getter": local("let o", "const x = edge; o = { get x() { return x; } }", "o.x"),
  "a hidden field": local("const o = {}", "Object.defineProperty(o, 'x', { value: edge })", "o.x"),
  "a bound function": local("let f", "f = ((x) => x).bind(null, edge)", "f()"),
  "a kept callback": local("let f; const o = { map(g) { f = g; } }", "const x = edge; o.map(() => x)", "f()"),
  "a loop's variable": local("let f", "for (let i = 0; i <= edge; i++) f = () => i", "f()"),
  "an iterator": local("const i = [0, 1, 2].values()", "if (edge === 1) i.next()", "i.next().value"),
  "a generator": closure(
    "function* g() { yield 0; yield 1; }",
    "const i = g()",
    "if (edge === 1) i.next()",
    "i.next().value",
  ),
  "a regular expression": local("const r = /x/g", "if (edge === 1) r.test('x')", "r.lastIndex"),
  "a Date": local("const d = new Date(0)", "d.setTime(edge)", "d.getTime()"),
  "an Error": local("let e", "e = new Error(edge)", "+e.message"),
  "a Proxy": closure(
    "let x; const p = new Proxy({}, { get: () => x, set: (_, __, y) => ((x = y), true) })",
    "",
    "p.x = edge",
    "p.x",
  ),
  "a shared buffer": local(
    "const a = new Int8Array(1); let b",
    "b = edge === 1 ? a.subarray() : a.slice()",
    "a[0] = 1, b[0]",
  ),
  "the sloppy arguments": closure(
    "function cell(x) { return [arguments, () => x]; }",
    "const [a, get] = cell(0)",
    "a[0] = edge",
    "get()",
  ),
  eval: local("let x", "eval('x = edge')", "x"),
  with: closure("const o = { x: 0 }; let set; with (o) set = (y) => { x = y; }", "", "set(edge)", "o.x"),
};

/** These leave a mark on a built-in object, which a test must take off again. */
export const ON_BUILT_INS = {
  Math: outer("", "Math.wmstHidden"),
  "Array.prototype": closure("", "", "Array.prototype.wmstHidden = edge", "[].wmstHidden"),
  "a built-in method": outer("", "[].map.wmstHidden"),
  "a method added to lists": closure(
    "let x; Array.prototype.wmstHidden = (y) => (y === undefined ? x : (x = y))",
    "",
    "[].wmstHidden(edge)",
    "[].wmstHidden()",
  ),
  "an object added to a method": outer("[].map.wmstHidden = {}", "[].map.wmstHidden.x"),
};

export function cleanBuiltIns() {
  for (const owner of [globalThis, Math, Array.prototype, [].map]) delete owner.wmstHidden;
  delete process.env.WMST_HIDDEN;
}

export const compiled = (text) => new Function(text)();
