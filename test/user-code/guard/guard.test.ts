import { describe, expect, test } from "vitest";
import { explore } from "../../../src/engines/tracing/explorer.ts";
import { Space } from "../../../src/engines/tracing/space.ts";
import { ftp, gftp, Rational, reference } from "../../../src/index.ts";
import { fingerprint } from "../../../src/problem/algorithms/fingerprint.ts";
import { isFloat } from "../../../src/problem/numbers/floats.ts";
import { AlgorithmFault, InputError, Undecided } from "../../../src/support/errors.ts";
import { guarded } from "../../../src/user-code/guard/guarded.ts";
import { integers, playTriangle, triangle } from "./triangle.ts";

const mine = (start, fields = {}) => guarded({ name: "mine", start, ...fields });
const accept = () => true;

function faultOf(algorithm, instance = triangle()) {
  try {
    playTriangle(algorithm, instance);
  } catch (error) {
    expect(error).toBeInstanceOf(AlgorithmFault);
    return error.message;
  }
  return "no fault";
}

/** Plays past the first runs, each of which is repeated and looked at more closely than later ones. */
function warmUp(algorithm, instance) {
  for (let run = 0; run < 1001; run++) playTriangle(algorithm, instance);
}

test("a sound algorithm decides as before, and is guarded once", () => {
  const definition = { ...gftp };
  expect(playTriangle(guarded(definition))).toEqual([0, 1]);
  expect(guarded(definition)).toBe(guarded(guarded(definition)));
  expect(guarded(gftp)).toBe(gftp);
});

test("a user's reference algorithm is guarded like any other, under a fingerprint of its own", () => {
  const failing = guarded(reference({ ...ftp, arrive: () => ({ accepted: 1 }) }));
  expect(faultOf(failing)).toContain("returned 1");
  expect(fingerprint(failing)).not.toBe(fingerprint(guarded(reference({ ...ftp }))));
});

test.each([
  [undefined, "is missing"],
  [() => accept, "is a function"],
  [{ name: "mine" }, "has no start function"],
  [{ start: accept }, "needs a name"],
  [{ name: "two\nlines", start: accept }, "needs a name"],
  [{ name: "mine", start: accept, numbers: "yes" }, "has numbers: 'yes'"],
])("%o is no algorithm", (value, problem) => {
  expect(() => guarded(value)).toThrow(InputError);
  expect(() => guarded(value)).toThrow(problem);
});

const throwing = (value) => () => {
  throw value;
};

test.each([
  ["mine threw in start: RangeError: no", throwing(new RangeError("no"))],
  ["mine threw on edge 0: [Object: null prototype] {}", () => throwing(Object.create(null))],
  ["write a.lt(b)", (_graph, predicted) => (edge, weight) => weight < predicted[edge]],
  ["returned undefined in start, and must return a function", () => undefined],
  ["returned 1 on edge 0, and must return true or false", () => () => 1],
  ["returned a promise in start", () => Promise.reject(new Error("unheard"))],
  ["returned a promise on edge 0", () => () => Promise.reject(new Error("unheard"))],
])("%s", (message, start) => {
  expect(faultOf(mine(start))).toContain(message);
});

// Reflect.set fails in silence on a frozen object, as a write in sloppy code does.
describe.each([
  ["sorts ŵ", "predicted weights", ({ predicted }) => predicted.sort((a, b) => a.cmp(b))],
  ["shortens ŵ", "predicted weights", ({ predicted }) => predicted.pop()],
  ["writes into a prediction", "predicted weights", ({ predicted }) => Reflect.set(predicted[2], "numerator", 9)],
  ["writes into a weight", "the weight of edge 2", ({ weight }) => Reflect.set(weight, "denominator", 9)],
  ["removes an edge", "the graph", ({ graph }) => graph.edges.pop()],
  ["turns an edge round", "the graph", ({ graph }) => graph.edges[1].reverse()],
  ["changes n", "the graph", ({ graph }) => Reflect.set(graph, "n", 1)],
])("an algorithm that %s", (_deed, input, change) => {
  test.each([false, true])("is caught, and our data is unharmed (late: %s)", (late) => {
    let active = false;
    const algorithm = mine((graph, predicted) => (edge, weight) => {
      if (active && edge === 2) change({ graph, predicted, weight });
      return true;
    });
    const instance = triangle();
    if (late) warmUp(algorithm, instance);
    active = true;
    expect(faultOf(algorithm, instance)).toMatch(new RegExp(`changed its input: .*${input}`));
    expect(instance).toEqual(triangle());
    active = false;
    expect(faultOf(algorithm, instance)).toBe("no fault");
  });
});

test.each(["graph", "predicted", "weight"])("a field added to %s is a change", (input) => {
  const algorithm = mine((graph, predicted) => (_, weight) => Reflect.set({ graph, predicted, weight }[input], "x", 1));
  expect(faultOf(algorithm)).toContain("changed its input");
});

test("sorting in start is caught before any arrival, for plain numbers too", () => {
  const algorithm = mine((_graph, predicted) => predicted.sort() && accept, { numbers: true });
  expect(() => algorithm.start(triangle().graph, integers(3, 1, 2))).toThrow("changed its input");
});

test("equal weights are distinct objects, as they are in a proof", () => {
  const algorithm = mine((_graph, predicted) => (edge, weight) => predicted.includes(weight) || edge > 0);
  expect(
    playTriangle(
      algorithm,
      triangle({ predicted: [1, 1, 1].map(() => Rational.ONE), actual: [Rational.ONE, ...integers(2, 2)] }),
    ),
  ).toEqual([1, 2]);
});

describe("answering differently", () => {
  test("state that spoils every run after the first is a fault each time that input is replayed", () => {
    const seen = new Set();
    const algorithm = mine(() => (edge) => seen.size < seen.add(edge).size);
    for (const _replay of [1, 2]) expect(faultOf(algorithm)).toContain("both accepted and rejected edge 0");
  });

  test("a rare flip is found in the first run, which a replay is", () => {
    let runs = 0;
    expect(faultOf(mine(() => (++runs === 30 ? () => false : accept)))).toContain("answered differently");
  });

  test("a flip that begins late is found by the sample", () => {
    let [runs, flipping] = [0, false];
    const algorithm = mine(() => (flipping && ++runs % 2 ? () => false : accept));
    warmUp(algorithm);
    flipping = true;
    expect(() => warmUp(algorithm)).toThrow("answered differently to the same input");
  });

  test("a slow drift is found by looking back, and fails every later run", () => {
    let answer = true;
    const algorithm = mine(() => () => answer);
    playTriangle(algorithm);
    answer = false;
    expect(() => warmUp(algorithm)).toThrow("when an earlier input was repeated");
    expect(faultOf(algorithm)).toContain("when an earlier input was repeated");
  });

  test("plain runs are not repeated", () => {
    let runs = 0;
    playTriangle(guarded({ name: "mine", start: () => ++runs && accept }, { plainRuns: true }));
    expect(runs).toBe(1);
  });
});

describe("on symbolic weights", () => {
  function paths(algorithm) {
    const space = new Space(6);
    const instance = triangle({ predicted: space.variables.slice(0, 3), actual: space.variables.slice(3) });
    return Array.from(
      explore(space, () => playTriangle(algorithm, instance)),
      ({ result }) => result,
    );
  }

  test("repeating a run adds no path", () => {
    expect(paths(guarded({ ...gftp }))).toEqual(paths(gftp));
  });

  test.each([
    ["sorts ŵ", (predicted) => predicted.reverse()],
    ["adds a field to ŵ", (predicted) => Reflect.set(predicted, "x", 1)],
    ["adds a field to a prediction", (predicted) => Reflect.set(predicted[0], "x", 1)],
  ])("an algorithm that %s is caught", (_deed, change) => {
    const [fault] = paths(mine((_graph, predicted) => change(predicted) && accept));
    expect(fault.message).toContain("changed its input");
  });

  test("needing a value is no fault, but leaves the question open", () => {
    expect(() => paths(mine(() => (_edge, weight) => `${weight}` === "1"))).toThrow(Undecided);
    expect(() => paths(mine(() => accept, { numbers: true }))).toThrow(Undecided);
  });
});

describe("numbers: true", () => {
  const third = triangle({ actual: [Rational.of(1, 3), Rational.of(5, 4), Rational.of(2)] });
  const noting = (seen) => ({ name: "mine", numbers: true, start: () => (_edge, weight) => seen.push(weight) > 0 });

  test("no verdict rests on a rounded weight", () => {
    expect(() => playTriangle(guarded(noting([])), third)).toThrow(Undecided);
  });

  test("a plain run rounds", () => {
    const seen = [];
    playTriangle(guarded(noting(seen), { plainRuns: true }), third);
    expect(seen).toEqual([1 / 3, 1.25, 2]);
  });

  test.each([
    [5n, 8n, true],
    [2n ** 70n, 1n, true],
    [1n, 2n ** 200n, true],
    [1n, 10n, false],
    [2n ** 53n + 1n, 1n, false],
    [10n ** 400n, 1n, false],
    [1n, 2n ** 2000n, false],
  ])("whether a float holds %s/%s", (numerator, denominator, holds) => {
    expect(isFloat(Rational.of(numerator, denominator))).toBe(holds);
  });
});
