import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseGraph6, replayLimits, smallSampleLimits, standardLimits } from "../../generators/index.ts";
import { instanceInputs } from "../../generators/inputs/instance-inputs.ts";
import { InputError } from "../../src/support/errors.ts";
import { graphOf, K4, rationals, TRIANGLE } from "../helpers/graphs.ts";

const merged = instanceInputs({ limits: standardLimits, orders: "merged" });
const replayed = instanceInputs({ limits: replayLimits, orders: "replayed" });
const averaged = instanceInputs({ limits: smallSampleLimits, orders: "averaged" });
const unordered = instanceInputs({ limits: standardLimits, orders: "none" });
const replayedMean = instanceInputs({ limits: standardLimits, orders: "replayed-mean" });

const settings = (overrides = {}) => ({ profile: "default", seed: 0, ...overrides });
const scope = (inputs, overrides, engine = "exhaustive") =>
  inputs.enumerate(engine, settings(overrides), inputs !== replayed);
const drawn = (inputs, overrides) => fc.sample(inputs.sample(settings(overrides)).arbitrary, { seed: 1, numRuns: 200 });

describe("scopes", () => {
  test.each([
    [merged, {}, "9 graphs ≤ 4 vertices, weights {1,2,3}, all orders and ties"],
    [merged, { profile: "quick" }, "3 graphs ≤ 3 vertices, weights {1,2,3}, all orders and ties"],
    [unordered, { profile: "deep" }, "30 graphs ≤ 5 vertices, weights {1,2,3} if ≤ 4 vertices, else {1,2}"],
    [
      unordered,
      { profile: "quick", maxVertices: 6 },
      "142 graphs ≤ 6 vertices, weights {1,2,3} if ≤ 4 vertices, else {1,2}",
    ],
    [unordered, { maxVertices: 2, weights: rationals(5, 1, 4, 3, 2, 2) }, "1 graph ≤ 2 vertices, weights {1,…,5}"],
    [unordered, { graphs: [K4], weights: rationals("1/3", 2) }, "graph K4, weights {1/3,2}"],
    [
      averaged,
      { maxVertices: 6 },
      "138 graphs ≤ 6 vertices and 12 edges, weights {1,2,3} if ≤ 4 vertices, else {1,2}, mean of all orders, all ties",
    ],
    [replayedMean, { maxVertices: 3 }, "3 graphs ≤ 3 vertices, weights {1,2,3}, mean of all orders"],
    [replayed, { profile: "quick" }, "3 graphs ≤ 3 vertices (all labellings), weights {1,2,3}, all orders"],
    [replayed, { graphs: [K4] }, "graph K4 (one labelling), weights {1,2}, all orders"],
    [
      replayed,
      { maxVertices: 5 },
      "22 graphs ≤ 5 vertices and 6 edges (all labellings ≤ 3 vertices, else one), weights {1,2,3} if ≤ 4 vertices and 4 edges, else {1,2}, all orders",
    ],
  ])("%# says what it covers", (inputs, overrides, description) => {
    expect(scope(inputs, overrides).description).toBe(description);
  });

  test("a small graph on a coarse grid is not hidden behind larger ones on a finer grid", () => {
    const exhaustive = [
      { vertices: 3, grid: 2 },
      { vertices: 4, edges: 4, grid: 3 },
      { vertices: 5, edges: 4, grid: 2 },
      { vertices: 4, edges: 5, grid: 2 },
    ];
    const limits = { ...standardLimits, default: { ...standardLimits.default, exhaustive } };
    expect(scope(instanceInputs({ limits, orders: "none" })).description).toBe(
      "11 graphs ≤ 5 vertices and 4 edges or ≤ 4 vertices and 5 edges, weights {1,2} if ≤ 3 vertices, else {1,2,3} if ≤ 4 vertices and 4 edges, else {1,2}",
    );
  });

  test("regions come smallest first, with their grids, arrivals and symmetries", () => {
    const { regions } = scope(merged);
    expect(regions.map(({ name }) => name).join(" ")).toBe("A_ Bo Bw Cq Cs Cr C{ C} C~");
    expect(regions.at(-1)).toMatchObject({ shape: K4, arrivals: 6, grid: Array(12).fill(rationals(1, 2, 3)) });
    expect(regions.at(-1).symmetries).toHaveLength(24);
    expect(scope(averaged).regions.map(({ arrivals }) => arrivals)).toEqual(Array(9).fill(0));
  });

  test("where labels matter, no symmetry is offered and every small labelling is a region", () => {
    const { regions } = scope(replayed);
    expect(new Set(regions.map(({ name }) => name)).size).toBe(2 + 24 + 48 + 6);
    expect(regions.filter(({ symmetries }) => symmetries)).toEqual([]);
    expect(regions.map(({ shape }) => shape)).toContainEqual(graphOf("2-1 0-2 1-0"));
  });

  test("a graph is one object in every scope, and one region however often it is given", () => {
    const { regions, description } = scope(merged, { graphs: [K4, parseGraph6("C~"), TRIANGLE, parseGraph6("Bw")] });
    expect(regions.map(({ name }) => name)).toEqual(["Bw:0-1,1-2,0-2", "Bw", "C~"]);
    expect(description).toMatch(/^3 given graphs/);
    expect(scope(merged, { graphs: [parseGraph6("C~"), parseGraph6("Bw")] }).description).toMatch(/^graphs K3 and K4,/);
    expect(regions[2].shape).toBe(scope(averaged, {}, "symbolic").regions.at(-1).shape);
  });

  test("only large regions are split", () => {
    const parts = (...request) =>
      scope(...request)
        .regions.slice(-3)
        .map((region) => region.parts);
    expect(parts(merged, {})).toEqual([1, 3, 8]);
    expect(parts(averaged, {})).toEqual([1, 6, 38]);
    expect(parts(replayed, {})).toEqual([4, 3, 74]);
    expect(parts(merged, { weights: rationals(1) })).toEqual([1, 1, 1]);
    expect(parts(replayed, {}, "symbolic")).toEqual([1, 5, 30]);
    expect(parts(merged, {}, "symbolic")).toEqual([1, 1, 2]);
    expect(parts(unordered, {}, "symbolic")).toEqual([1, 1, 1]);
    expect(parts(replayedMean, { graphs: [TRIANGLE, parseGraph6("C}")] }, "symbolic")).toEqual([1, 8]);
    expect(merged.enumerate("symbolic", settings(), false).regions.at(-1).parts).toBe(16);
  });

  test.each([
    [merged, { maxVertices: 12 }, "exhaustive", "--max-vertices 6 would fit"],
    [merged, { maxVertices: 1e9 }, "symbolic", "limit of 15 edges. --max-vertices 6 would fit"],
    [replayed, { maxVertices: 12 }, "exhaustive", "too many graphs on 9 vertices"],
    [
      merged,
      {
        graphs: [K4],
        weights: rationals(...Array(11).keys())
          .slice(1)
          .concat(rationals(99)),
      },
      "exhaustive",
      "10 weights would fit",
    ],
    [merged, { graphs: [parseGraph6("G~~~~{")] }, "exhaustive", "limit of 20 edges. Choose a smaller graph"],
    [merged, { maxVertices: 1 }, "exhaustive", "at least 2"],
    [merged, { graphs: [] }, "symbolic", "empty"],
    [merged, { graphs: [parseGraph6("@")] }, "exhaustive", "at least 2 vertices"],
    [merged, { graphs: [parseGraph6("C`")] }, "symbolic", "not connected"],
    [merged, { graphs: [{ n: 2, edges: [[0, 2]] }] }, "exhaustive", "does not join two of the vertices"],
    [merged, { weights: [] }, "exhaustive", "empty"],
    [merged, { weights: rationals(0, 1) }, "exhaustive", "positive"],
  ])("%# is refused", (inputs, overrides, engine, reason) => {
    expect(() => scope(inputs, overrides, engine)).toThrow(InputError);
    expect(() => scope(inputs, overrides, engine)).toThrow(reason);
  });
});

describe("samples", () => {
  test("follow the overrides", () => {
    const overrides = { maxVertices: 60, weights: rationals(2, 9), samples: 7 };
    expect(merged.sample(settings(overrides))).toMatchObject({
      description: "graphs ≤ 60 vertices and 780 edges, weights {2,9}",
      samples: 7,
    });
    const inputs = drawn(merged, overrides);
    expect(Math.max(...inputs.map(({ shape }) => shape.n))).toBe(60);
    expect(new Set(inputs.flatMap(({ weights }) => weights.map(String)))).toEqual(new Set(["2", "9"]));
    expect(new Set(drawn(merged, { graphs: [K4] }).map(({ shape }) => shape.edges.length))).toEqual(new Set([6]));
    expect(() => merged.sample(settings({ maxVertices: 1000 }))).toThrow("up to 200 vertices");
  });

  test("stay within the edges that a costly claim can afford, and say so", () => {
    expect(averaged.sample(settings({ maxVertices: 40 })).description).toBe(
      "graphs ≤ 12 vertices and 11 edges, with 7 known hard instances",
    );
    expect(Math.max(...drawn(averaged, { maxVertices: 40 }).map(({ shape }) => shape.edges.length))).toBe(11);
    expect(replayedMean.sample(settings({ hardInstances: false })).description).toBe("graphs ≤ 9 vertices and 8 edges");
    const k6 = parseGraph6("E~~w");
    expect(averaged.sample(settings({ graphs: [parseGraph6("Bw"), K4] })).description).toBe(
      "draws from graphs K3 and K4",
    );
    expect(averaged.sample(settings({ graphs: [k6, K4] })).description).toBe("the 1 of 2 given graphs with ≤ 11 edges");
    expect(averaged.sample(settings({ graphs: [k6] })).inapplicable).toMatch("past 11 edges");
  });

  test("have an order only where the model asks for one", () => {
    expect(drawn(merged).every(({ shape, order }) => order.length === shape.edges.length)).toBe(true);
    expect(drawn(unordered).flatMap(({ order }) => order)).toEqual([]);
  });
});

describe("stored inputs", () => {
  const instance = { graph: graphOf("0-1 1-2"), predicted: rationals(1, 2), actual: rationals(3, 4), order: [1, 0] };

  test("come back as they went, with the vertices' names", () => {
    for (const inputs of [merged, averaged]) {
      for (const input of drawn(inputs).slice(0, 20)) expect(inputs.restore(inputs.store(input))).toEqual(input);
    }
    const named = { instance: { ...instance, graph: graphOf("0-1 1-2"), names: ["a", "b", "c"] } };
    expect(merged.store(merged.restore(named))).toEqual(named);
  });

  test.each([
    [undefined, "holds none"],
    [{ ...instance, actual: rationals(0, 1) }, "positive"],
    [{ ...instance, actual: rationals(1) }, "2 edges need"],
    [{ ...instance, order: [1, 1] }, "each of the edges 0…1 once"],
    [{ ...instance, graph: graphOf("0-1 2-3") }, "not connected"],
  ])("%# is refused", (stored, reason) => {
    expect(() => merged.restore({ instance: stored })).toThrow(reason);
  });
});
