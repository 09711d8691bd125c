import { describe, expect, test } from "vitest";
import { Undecided } from "../../../src/support/errors.ts";
import { Context } from "../../../src/user-code/plain-numbers/context.ts";
import { treatsTiesAs } from "../../../src/user-code/plain-numbers/models.ts";
import { expectFaithful, pathsOf, realm } from "./paths.ts";

test.each([
  "return [typeof a, typeof(b), typeof nothing, typeof [a][0], typeof null, a instanceof Object, a instanceof Number]",
  "return [a.cmp, a?.weight, Object.keys(a), Array.isArray(a), Object.prototype.toString.call(a), { ...a }.x]",
  "const { max, abs } = Math, has = Set.prototype.has; return [max.apply(null, [a, b]), abs(a - b), has.call(new Set([a]), b)]",
  "return [[a, b].includes(c, 1), [a, b, c].indexOf(a, -2), [a, b, c].lastIndexOf(c, 1), [a, , NaN].includes(NaN)]",
  "return [Int32Array.of(1, 2).indexOf(a), [...Int8Array.of(0, 1, 2).sort((i, j) => [a, b, c][i] - [a, b, c][j])]]",
  "const map = new Map([[a, 0], [2, 1]]); map.set(b, 5); map.delete(c); return [[...map], map.has(1)]",
  "return [Object.is(a, b), Object.is(a, 1), Object.is(1, 2), a <= Number.MAX_VALUE, a > Number.MAX_VALUE]",
  "return [0, 1, 2].sort((i, j) => [a, b, c][i] - [a, b, c][j] || j - i)",
  "return [[a, b, c].sort((p, q) => p > q), [a, b, c].sort((p, q) => p - 2 * q), [3, 1].sort()]",
  "const list = [a, { b }]; list.push(list); const copy = structuredClone(list); return [copy[1].b, copy[2] === copy]",
  "return JSON.stringify({ x: 1 }, (_, value) => value) + JSON.stringify({ x: 1 }, ['x'])",
  "return new Function('p', 'q', 'return p === q')(a, b)",
  "const weights = new WeakMap(), key = {}; weights.set(key, a); return weights.get(key) - b",
  "function* sums() { const o = { p: a }; o.p += yield; yield o.p } const run = sums(); run.next(); return run.next(b).value",
  "class A { #w = a\n add() { this.#w -= b; this.#w ||= c; return this.#w } } return new A().add()",
  `class A { get w() { return this.v } set w(v) { this.v = v } }
   class B extends A { f() { this.v = a; super.w -= b; super["w"] ||= c; super["w"] += 1; super.w &&= a; return this.v } }
   return new B().f()`,
  "const n = { A: class { B = class { x = a } } }; return new (new n.A().B)().x + new new n.A().B().x",
  "let x = a\nlet y = 1\ny++\n;(x) += b /* + */ + // -\n c\nif (y, x - 3) return(x)>3\nfor (var i = 0; i < 2; i++) x -= 1\nreturn-x",
  "const o = Object.freeze({ p: a }); o.p += 1; try { (() => { 'use strict'; o.p += 1 })() } catch { return o.p }",
  "return [1 + 2 + 'x', 1n + 2n > 2, null == undefined, [] + {}, { valueOf: () => 2 } * a.constructor2]",
  "switch (Math.sign(a - b)) { case -1: return 0; case +c * 0: return 1; default: return 2 }",
])("is modelled: %s", (body) => {
  expect(expectFaithful(body)).toBeGreaterThan(0);
});

test("a tie-break is not worked out early if that would run code", () => {
  expectFaithful(`let reads = 0; const p = { get id() { return ++reads; } };
    return [((p, q) => a - b || p.id - q.id)(p, p), reads]`);
});

test("logging is left to the untouched code", () => {
  expect(pathsOf("console.error(a); return a < b").paths).toHaveLength(2);
});

describe("whatever is not modelled ends the proof, with its line, even if the code catches the exception", () => {
  test.each([
    `\`\${a}\``,
    "'w' + a",
    "a < '2'",
    "a + 1n",
    "a.toFixed(2)",
    "a.valueOf()",
    "a.constructor",
    "({})[a]",
    "[a, b].sort()",
    "[a].join()",
    "JSON.stringify([a])",
    "JSON.stringify(1, () => a)",
    "Math.round(a)",
    "Math.sqrt(a)",
    "Number.isInteger(a)",
    "Number.prototype.toFixed.call(a)",
    "a | 0",
    "a % 2",
    "a ** 2",
    "a++",
    "a * b",
    "1 / a",
    "Float64Array.of(a)",
    "new Int8Array(a)",
    "new Array(a)",
    "Array(a)",
    "new Number(a)",
    "Object(a)",
    "Object.getPrototypeOf(a)",
    "Object.is(a - b, 0)",
    "a.mark = 1",
    "'x' in a",
    "(function () { return this; }).call(a)",
    "new (function () { return a; })()",
    "switch (a) { case b: }",
    "new WeakSet().add(a)",
    "new WeakMap().set(a, 1)",
    "new WeakRef(a)",
    "new Proxy([a], {})",
    "({ valueOf: () => a }) < 1",
    "Math.floor({ valueOf: () => a, toString: () => '1' })",
    "eval('a === b')",
    "(function* () {}).constructor('p', 'q', 'yield p === q')",
    "structuredClone(new Set([a]))",
    "Buffer.from([a])",
    "process.emitWarning.call({ a }.a)",
    "new Intl.Collator().compare(a, b)",
  ])("%s", (code) => {
    const attempt = () => pathsOf(`\ntry {\n  ${code};\n} catch {} finally { return 1; }`);
    expect(attempt).toThrow(Undecided);
    expect(attempt).toThrow(/^not modelled for plain numbers: .+ \(mine\.js:3\)$/);
  });

  test("a weight from an earlier run", () => {
    expect(() => pathsOf("globalThis.kept ??= a; return kept < 1")).toThrow("kept from an earlier run");
  });

  test("a built-in that is on no list takes primitives, and objects only while a module loads", () => {
    expect(pathsOf("return encodeURI('a b')").paths[0].result).toBe("a%20b");
    expect(() => pathsOf("return encodeURI([])")).toThrow("encodeURI");
    expect(new Context().enter(realm.compile("return encodeURI([1])", []))).toBe("1");
  });
});

describe("sort", () => {
  const names = ["a", "b", "c", "d"];

  test.each(["[a, b, c, d]", "Int8Array.of(0, 1, 2, 3)"])(
    "of %s forks once for each order, and not for ties",
    (list) => {
      const weight = (item) => (list.startsWith("[") ? item : `[a, b, c, d][${item}]`);
      expect(pathsOf(`${list}.sort((p, q) => ${weight("p")} - ${weight("q")})`, names).paths).toHaveLength(24);
    },
  );

  test.each([
    "[0, 1, 2, 3].sort((p, q) => [a, b, c, d][p] - [a, b, c, d][q] || p - q)",
    "[a, b, c, d].map((w, id) => ({ w, id })).sort((p, q) => p.w - q.w || q.id - p.id)",
    "[...[a, b, c, d].entries()].sort(function (p, q) { return q[1] - p[1] || (p[0] - q[0]); })",
  ])("needs no more forks to break ties: %s", (code) => {
    expect(pathsOf(code, names).paths).toHaveLength(24);
  });

  test("would fork three ways for a method that tells ties apart", () => {
    function threeWay(compare) {
      for (const item of this) if (compare(item, 0) === 0) compare(0, item);
    }
    expect([1, -1].map((sign) => treatsTiesAs(sign, threeWay, (items) => items))).toEqual([false, false]);
  });
});

test.each([
  ["a < b", false],
  ["a - b < 0", false],
  ["Math.sign(-(a - b)) || Math.max(a, b) > -c", false],
  ["[a, b].sort((p, q) => p - q)", false],
  ["void (a + b)", false],
  ["a + b < c", true],
  ["a - b < c", true],
  ["Math.abs(a - b) < 1e-12", true],
  ["a * 0.1 < b", true],
  ["a + 1 - a", true],
  ["Number.isFinite(a + b)", true],
  ["a + b < Infinity", true],
])("whether floats could round in %s: %s", (code, mayRound) => {
  expect(pathsOf(`return Boolean(${code})`).mayRound).toBe(mayRound);
});
