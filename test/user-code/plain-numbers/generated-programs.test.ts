import { expect, test } from "vitest";
import { oneOf, picksFrom, seededRandom } from "../../../src/problem/choices/random-picks.ts";
import { expectFaithful } from "./paths.ts";

/** N is a number, V any value, L a list of numbers, T a target and S a statement. The first rules end the recursion. */
const GRAMMAR = {
  N: [
    ["a", "b", "c", "a", "b", "c", "x", "o.p", "list[1]", "0", "1", "2", "0.5", "Infinity", "-Infinity"],
    ["(N + N)", "(N - N)", "(N - N)", "(N * K)", "(K * N)", "(N / K)", "(- N)", "(+ N)", "(V ? N : N)", "(N || N)"],
    ["(N && N)", "(N ?? N)", "Math.min(N, N)", "Math.max(N, N, N)", "Math.max(...L)", "Math.abs(N)", "Math.sign(N)"],
    ["L.reduce((sum, each) => sum + each, 0)", "L.indexOf(N)", "L.lastIndexOf(N)", "new Set(L).size", "Number(N)"],
    ["((p, q) => a - N || p - q)(N, N)", "((p, q) => N - c || p[0] - q.length)(L, L)"],
    ["(N + null)", "(N - true)", "(N + undefined)", "(T O N)", "L.findIndex((each) => each - N)"],
  ],
  V: [
    ["a < b", "b <= c", "a === c", "a - b"],
    ["N < N", "N <= N", "N > N", "N >= N", "N === N", "N !== N", "N == N", "N != N", "N", "!N", "Boolean(N)"],
    ["(V && V)", "(V || V)", "!(V)", "typeof N", "Number.isFinite(N)", "isNaN(N)", "N == null", "N === '1'"],
    ["L.includes(N)", "L.some((each) => each - N)", "new Set(L).has(N)", "new Map([[N, 1], [N, 2]]).get(N)"],
  ],
  L: [
    ["[a, b, c]", "[a, 1]", "[...list]"],
    ["[N, N]", "L.sort((p, q) => p - q)", "L.toSorted((p, q) => q - p)", "L.sort((p, q) => (p > q ? 1 : -1))"],
    ["L.filter((each) => V)", "L.filter(Boolean)", "L.map((each) => each - N)", "[...new Set(L)]"],
  ],
  K: [["2", "-1", "0.5", "4", "0", "-2", "Infinity"]],
  T: [["x", "o.p", "list[1]", "list[turns++ % 2]", "(o).p", "(x)"]],
  O: [["+=", "-=", "=", "||=", "&&="]],
  S: [
    ["T O N\n", "T *= K;", "T /= K\n", "log.push(V);", "log.push(L)\n"],
    ["if (V) { S } else { S }", "for (const each of L) { x = each; S }", "{ let n = 2; while (n-- && (V)) { S } }"],
  ],
};

function expand(symbol, depth, pick) {
  const [leaves, ...others] = GRAMMAR[symbol];
  const rule = oneOf(pick, depth > 0 && others.length > 0 ? others.flat() : leaves);
  return rule.replaceAll(/\b[NVLKTOS]\b/g, (inner) => expand(inner, oneOf(pick, [0, depth - 1, depth - 1]), pick));
}

test("each run of a generated program follows exactly one symbolic path, to the same result", () => {
  const pick = picksFrom(seededRandom(Number(process.env.WMST_SEED ?? 1)));
  let paths = 0;
  for (let count = 0; count < 200; count++) {
    const statements = [1, 2].map((depth) => expand("S", depth, pick)).join(";");
    paths += expectFaithful(`let x = a, turns = 0; const o = { p: b }, list = [b, c], log = [];
      ${statements}; return [x, o.p, list, turns, log, ${expand("N", 2, pick)}];`);
  }
  expect(paths).toBeGreaterThan(1000);
});
