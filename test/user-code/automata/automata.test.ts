import { describe, expect, test } from "vitest";
import { parseGraph6 } from "../../../generators/index.ts";
import { relationClaim } from "../../../spec/algorithm/relation-claim.ts";
import { algorithmClaims } from "../../../spec/index.ts";
import { Substitution } from "../../../src/engines/tracing/substitute.ts";
import { check, EdgeSet, formatCounterexample, ftp, gftp, kruskal, Rational, treePath } from "../../../src/index.ts";
import { picksFrom, seededRandom } from "../../../src/problem/choices/random-picks.ts";
import { instanceOf } from "../../../src/problem/instance.ts";
import { play } from "../../../src/problem/runs/play.ts";
import { AlgorithmFault } from "../../../src/support/errors.ts";
import { permutations } from "../../../src/support/lists.ts";
import { automatonOf } from "../../../src/user-code/automata/automata.ts";
import { follow } from "../../../src/user-code/automata/automaton.ts";
import { Refusal } from "../../../src/user-code/copying/refusal.ts";
import { guarded } from "../../../src/user-code/guard/guarded.ts";
import floats from "../../zoo/correct/floats.mjs";
import PlainClass from "../../zoo/correct/plain-class.js";
import prim from "../../zoo/correct/prim.ts";
import treeless from "../../zoo/correct/treeless.js";
import { FAULTY } from "../../zoo/faulty.ts";
import { compiled } from "../../zoo/hidden-state.ts";
import { gftpWith } from "../../zoo/parts.ts";

const [TRIANGLE, PAW] = ["Bw", "Cx"].map(parseGraph6);
const VALUES = [1, 2, 3].map((value) => Rational.of(value));
const GRID = Array(8).fill(VALUES);

class WithLibrary {
  #tree;
  #unseen;
  constructor(graph, predicted) {
    Object.assign(this, { graph, predicted });
    this.#tree = kruskal(graph, predicted);
    this.#unseen = EdgeSet.all(predicted.length);
  }
  arrive(edge, weight) {
    this.#unseen = this.#unseen.without(edge);
    if (this.#tree.has(edge)) return true;
    const [out] = treePath(this.graph, this.#tree, edge)
      .filter((other) => this.#unseen.has(other))
      .sort((a, b) => this.predicted[b].cmp(this.predicted[a]));
    if (out === undefined || weight.sub(this.predicted[out]).gt(Rational.ZERO)) return false;
    this.#tree = this.#tree.without(out).with(edge);
    return true;
  }
}

function orFault(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof AlgorithmFault) return "fault";
    throw error;
  }
}

function playAutomaton({ start }, weights, order) {
  const values = new Substitution(weights);
  let state = follow(start, values).next;
  return order.filter((edge) => {
    const { accepted, next } = follow(state.steps[edge], values);
    state = next;
    return accepted;
  });
}

describe("an automaton makes the runs of its algorithm", () => {
  const traceable = FAULTY.filter(({ name }) => name !== "sorts weights as text").map(({ algorithm }) => algorithm);
  const algorithms = [PlainClass, WithLibrary, prim, treeless, floats, gftp, ftp, ...traceable];
  test.each(algorithms.map((each) => [each.name, guarded(each)]))("%s", (_name, algorithm) => {
    const automaton = automatonOf(algorithm, PAW, { grid: GRID });
    expect(automaton).not.toBeInstanceOf(Refusal);
    const pick = picksFrom(seededRandom(1));
    for (let sample = 0; sample < 3; sample++) {
      const weights = GRID.map((values) => values[pick(3)]);
      const instance = instanceOf(PAW, weights);
      const runs = (run) => [...permutations([0, 1, 2, 3])].map((order) => orFault(() => run(order)));
      expect(runs((order) => playAutomaton(automaton, weights, order))).toEqual(
        runs((order) => play(algorithm, instance, order)),
      );
    }
  });
});

test("states with the same future are one, and are named alike in any code", () => {
  const first = (algorithm) => automatonOf(guarded(algorithm), PAW).start.name;
  const counting = class extends PlainClass {
    log = [];
    arrive(edge, weight) {
      this.log.push(edge);
      return super.arrive(edge, weight);
    }
  };
  expect(first(counting)).toBe(first(PlainClass));
  expect(first(treeless)).not.toBe(first(PlainClass));
});

test.each([
  [treeless, "proved"],
  [FAULTY.find(({ name }) => name === "has < for ≤").algorithm, "refuted"],
])("two automata run side by side, each on its own comparisons (%#)", async (other, verdict) => {
  const [report] = await check(relationClaim(gftp, other), { graphs: [PAW], engines: ["symbolic"] });
  expect(report.verdict).toBe(verdict);
});

test("a fault on a path that cannot happen is no fault", async () => {
  class Asserting extends PlainClass {
    arrive(edge, weight) {
      const { graph, predicted, tree, seen } = this;
      const cycle = tree.has(edge) ? [] : treePath(graph, EdgeSet.of(tree), edge);
      if (cycle.some((other) => !seen.has(other) && predicted[other].gt(predicted[edge]))) throw new Error("Lemma 3");
      return super.arrive(edge, weight);
    }
  }
  expect(automatonOf(guarded(Asserting), TRIANGLE)).not.toBeInstanceOf(Refusal);
  const [report] = await check(algorithmClaims(Asserting)[0], { graphs: [PAW], engines: ["symbolic"] });
  expect(report.verdict).toBe("proved");
});

test.each([
  ["while (predicted[0].gt(weight) && predicted[1].gt(weight));", "a loop that did not end"],
  ["while (weight.gt(predicted[0])) weight = weight.scale(1, 2);", "very many comparisons"],
  ["for (;;) kept.push(new Float64Array(500000).fill(1));", "a loop that did not end"],
  ["weight.numerator;", "cannot be traced"],
  ["predicted.reverse().reverse();", "writes to something that outlives a run"],
  ["Math.random();", "uses Math.random"],
  ["return 1;", "true or false"],
  ["(async () => {})();", "async function"],
  ["String.raw`x`;", "uses String.raw"],
  ["debugger;", "DebuggerStatement"],
  ["{ function f() {} } f();", "in a block"],
  ["kept.push(Array(30000).fill(0));", "very large state"],
  ["if (fail.toString().includes('$$'.slice(1))) return false;", "a name like"],
])("%s is refused", (statement, reason) => {
  const text = `return { name: "odd", start(graph, predicted) { const kept = [];
    return (edge, weight) => { ${statement} return true; }; } };`;
  expect(automatonOf(guarded(compiled(text)), TRIANGLE).message).toContain(reason);
});

test("a copy that behaves otherwise than its original is refused", () => {
  const text = `const f = (x) => x.y; return { name: "odd", start: () => () => String(f).includes("x.y") };`;
  expect(automatonOf(guarded(compiled(text)), TRIANGLE).message).toBe("differs from its copy");
});

test("minified code, constant tables and large libraries are copied", () => {
  const text = `const library = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => ["f" + i, () => i]));
    const table = new Map([[0, new Set([1])]]); class Base { static *[Symbol.iterator]() { yield 2 } }
    function is(a){return"x"===a||"y"!==a}
    return { name: "terse", start: () => e => is(e)&&table.get(0).has(library.f1())&&[...Base][0]===2 };`;
  const automaton = automatonOf(guarded(compiled(text)), TRIANGLE);
  expect(automaton.message).toBeUndefined();
  expect(playAutomaton(automaton, GRID.flat(), [0, 1, 2])).toEqual([0, 1, 2]);
});

test("=== between equal weights is pointed out, and only where it told them apart", async () => {
  const refutation = async (swaps) => {
    const claims = algorithmClaims({ name: "mine", ...gftpWith({ swaps }) }, { as: "gftp" });
    const conformance = claims.find(({ id }) => id === "conformance");
    const [{ counterexample }] = await check(conformance, { graphs: [TRIANGLE], engines: ["symbolic"] });
    return formatCounterexample(counterexample);
  };
  expect(await refutation(({ predicted }, out, w) => w.lt(predicted[out]) || w === predicted[out])).toContain(
    "Hint: `w === predicted[out]` in mine told two equal weights apart",
  );
  expect(await refutation(({ predicted }, out, w) => w.lt(predicted[out]) || 0 === w.sub(predicted[out]))).toContain(
    "Hint",
  );
  expect(await refutation(({ predicted }, out, w) => w.lt(predicted[out]) || out === -1)).not.toContain("Hint");
});
