import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { statesOf } from "../../generators/index.ts";
import { decodeProofs } from "../../src/engines/certificates/decode-proof.ts";
import { Goals } from "../../src/engines/tracing/goal.ts";
import { Space } from "../../src/engines/tracing/space.ts";
import { looseKey, stateKey, unnamedKey } from "../../src/engines/tracing/state-key.ts";
import { check, claim, EdgeSet, fact, ftp, Rational } from "../../src/index.ts";
import { nameShape, withConstants } from "../../src/support/outer-state/lasting-names.ts";

const SEED = { seed: 1 };

/** Text made of the marks that keys are written with, so that it can pose as structure. */
const marks = fc.string({
  unit: fc.constantFrom(...'a01,:"{}[]#\\', "a:0,", "},a", ":{", "hole", "-0", "null"),
  maxLength: 3,
});
const leaves = fc.oneof(
  fc.constantFrom(0, -0, 1, 1n, Number.NaN, null, undefined, true),
  marks,
  fc.subarray([0, 1, 30]).map((edges) => EdgeSet.of(edges)),
  fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 2 })).map(([top, bottom]) => Rational.of(top, bottom)),
);
const { state: states } = fc.letrec((tie) => ({
  state: fc.oneof(
    { maxDepth: 3 },
    leaves,
    fc.sparseArray(tie("state"), { maxLength: 3 }),
    fc.dictionary(marks, tie("state"), { maxKeys: 2, noNullPrototype: true }),
  ),
}));

const objectsIn = (value) => (Object(value) === value ? [value, ...Object.values(value).flatMap(objectsIn)] : []);

test("among many small states, those with one key are equal", () => {
  const byKey = new Map();
  for (const state of fc.sample(states, { ...SEED, numRuns: 30_000 })) {
    const key = stateKey(state);
    if (!byKey.has(key)) byKey.set(key, state);
    else if (!isDeepStrictEqual(state, byKey.get(key))) expect.fail(`two states have the key ${key}`);
  }
  expect(byKey.size).toBeGreaterThan(5000);
  expect(byKey.size).toBeLessThan(25_000);
});

test("no state can be spelt as a field's name", () => {
  fc.assert(
    fc.property(states, states, (first, second) => {
      const posing = { [`a:${stateKey(first)},b`]: second };
      expect(stateKey(posing)).not.toBe(stateKey({ a: first, b: second }));
    }),
    SEED,
  );
});

test("states that differ only in which of their lists are one have other keys, and the same loose key", () => {
  const [a, b] = [[], []];
  const keys = [
    [a, a, a],
    [a, a, b],
    [a, b, a],
    [a, b, b],
    [a, b, []],
  ].map((lists) => stateKey({ lists }));
  expect([new Set(keys).size, new Set(keys.map(looseKey)).size]).toEqual([5, 1]);
  expect(stateKey([b, b, a])).toBe(stateKey([a, a, b]));
});

const hidden = (field) => (object) => Object.defineProperty(object, "extra", field);
const EDITS = {
  "a named field": (object) => Object.assign(object, { extra: 1 }),
  "a negative index": (object) => Object.assign(object, { [-1]: 1 }),
  "a symbol": (object) => Object.assign(object, { [Symbol("extra")]: 1 }),
  "a hidden field": hidden({ value: 1 }),
  "a getter": hidden({ get: () => 1, enumerable: true }),
  "a method": (object) => Object.assign(object, { describe: () => "" }),
  "a prototype": (object) => Object.setPrototypeOf(object, Object.create(Object.getPrototypeOf(object))),
  "a hole": (object) => Object.assign(object, { length: (object.length ?? 0) + 1 }),
};

test.each(Object.keys(EDITS))("%s, added anywhere in a state, changes its key or gets it refused", (name) => {
  fc.assert(
    fc.property(states, fc.nat(), (inner, position) => {
      const state = [inner];
      const [before, objects] = [stateKey(state), objectsIn(state)];
      EDITS[name](objects[position % objects.length]);
      let after = "refused";
      try {
        after = stateKey(state);
      } catch (error) {
        expect(error.message).toMatch(/a state may hold only/);
      }
      expect(after).not.toBe(before);
    }),
    { ...SEED, numRuns: 300 },
  );
});

const circle = [];
circle.push(circle);

test.each([
  ["a Map", new Map()],
  ["a typed array", Int8Array.of(1)],
  ["a boxed number", Object(1)],
  ["a proxy", new Proxy({}, {})],
  ["a function", () => 1],
  ["a symbol", Symbol("a")],
  ["a circle", circle],
  ["a getter for an item", Object.defineProperty([], 0, { get: () => 1, enumerable: true })],
  ["a rational with text for a value", Object.assign(Rational.of(1), { numerator: "1" })],
  ["a symbolic weight with a tag", Object.assign(new Space(1).variables[0].scale(2), { edge: 0 })],
])("%s is refused", (_what, value) => {
  expect(() => stateKey({ value })).toThrow(/a state may hold only/);
});

test.each([
  [{ "0,1": [1, "-0"], "0-1": null }, '{0,1:[1,"-0"],0-1:null,}'],
  [{ "0:1": -0, "}": ['":', -0, -0.5] }, '{0:1:0,}:["\\":",0,-0.5],}'],
  [[new Array(1), new Array(2), "[hole]"], '[[],[,],"[hole]"]'],
])("a state is found under the key that older certificates give it (%#)", (state, stored) => {
  const space = new Space(0);
  const unit = { variables: 0, maxima: [], goals: [], lemmas: [], invariants: [[[], [stored]]] };
  expect(decodeProofs([unit], space, new Goals(space)).invariants.get(stateKey(state))).toEqual([[]]);
});

test.each(["exhaustive", "symbolic"])("%s keeps apart runs that differ only by a sign or a hole", async (engine) => {
  for (const [usual, odd] of [
    [0, -0],
    [[], new Array(1)],
    [{ a: 1, b: 1 }, { "a:1,b": 1 }],
  ]) {
    // Only the notes say which edge came first, once two have arrived.
    const after = (_instance, { unseen, notes }, edge) => (unseen.size === 3 && edge === 2 ? odd : notes);
    const holds = ({ unseen, notes }) =>
      fact(!unseen.isEmpty || isDeepStrictEqual(notes, usual), "edge 2 is not first");
    const forAll = statesOf(ftp, { begin: () => usual, after });
    const tested = claim({ id: "mine", source: "", statement: "", forAll, holds });
    expect(await check(tested, { engines: [engine], graphs: ["Bw"] })).toMatchObject([{ verdict: "refuted" }]);
  }
});

test("states that hold other constants, or other parts of the graph, have other keys", () => {
  const graph = {
    n: 2,
    edges: [
      [0, 1],
      [0, 1],
    ],
  };
  const [first, second, none] = [[0, 1], [0, 1], EdgeSet.of([])];
  const known = [first, second, none, EdgeSet.EMPTY, Rational.ONE, ...graph.edges];
  const part = fc.oneof(
    fc.constantFrom(...known),
    fc
      .constantFrom(
        () => [0, 1],
        () => EdgeSet.of([]),
        () => Rational.of(2, 2),
      )
      .map((make) => make()),
  );
  nameShape(graph);
  const names = new Map([
    [first, "a@1:b"],
    [second, "a"],
    [none, "b"],
  ]);
  const keyOf = (state) => withConstants(names, () => stateKey(state));
  const asked = (state) => state.map((each) => known.indexOf(each));
  fc.assert(
    fc.property(fc.array(part, { maxLength: 2 }), fc.array(part, { maxLength: 2 }), (one, other) => {
      if (keyOf(one) === keyOf(other)) expect(asked(one)).toEqual(asked(other));
      expect(unnamedKey(keyOf(one))).toBe(stateKey(one));
    }),
    { ...SEED, numRuns: 2000 },
  );
});

const [USUAL, ODD, ZERO] = [{}, {}, Rational.of(0)];

test.each([
  ["two constants", () => USUAL, () => ODD, (notes) => notes === ODD],
  ["a constant and its copy", () => ({}), () => ODD, (notes) => notes === ODD],
  ["a weight that is a constant", () => ZERO.scale(1), () => ZERO, (notes) => notes === ZERO],
  [
    "the empty set and one that was emptied",
    () => EdgeSet.EMPTY,
    () => EdgeSet.of([]),
    (notes) => notes !== EdgeSet.EMPTY,
  ],
  [
    "one edge set and two",
    () => [EdgeSet.of([1]), EdgeSet.of([1])],
    () => Array(2).fill(EdgeSet.of([1])),
    ([a, b]) => a === b,
  ],
  [
    "parallel edges",
    ({ edges }) => edges[0],
    ({ edges }) => edges[1],
    (notes, { edges }) => edges.indexOf(notes) === 1,
  ],
])("a proof keeps apart %s, on a path that no sample takes", async (_, usual, odd, isOdd) => {
  const after = ({ graph, actual, predicted }, { unseen, notes }, edge) =>
    unseen.size === 3 && edge === 2 && actual[2].eq(predicted[0].scale(977)) ? odd(graph) : notes;
  const holds = ({ instance, unseen, notes }) => fact(!unseen.isEmpty || !isOdd(notes, instance.graph), "usual");
  const forAll = statesOf(ftp, { begin: ({ graph }) => usual(graph), after });
  const tested = claim({ id: "mine", source: "", statement: "", forAll, holds });
  const [{ verdict }] = await check(tested, { engines: ["symbolic"], graphs: ["0-1,0-1,1-2"] });
  expect(verdict).toBe("refuted");
});
