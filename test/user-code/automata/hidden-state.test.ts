import { afterEach, describe, expect, test } from "vitest";
import { outcomesOf, parseGraph6 } from "../../../generators/index.ts";
import { algorithmClaims } from "../../../spec/index.ts";
import { validTree } from "../../../spec/preliminaries/valid-tree.ts";
import { exhaustiveEngine } from "../../../src/engines/exhaustive/exhaustive-engine.ts";
import { symbolicEngine } from "../../../src/engines/symbolic/symbolic-engine.ts";
import { Rational } from "../../../src/index.ts";
import { planJob } from "../../../src/runner/planning.ts";
import { automatonOf } from "../../../src/user-code/automata/automata.ts";
import { Refusal } from "../../../src/user-code/copying/refusal.ts";
import { guarded } from "../../../src/user-code/guard/guarded.ts";
import { cleanBuiltIns, compiled, HIDDEN, ON_BUILT_INS, SEEN } from "../../zoo/hidden-state.ts";

const STAR = parseGraph6("Cs");
const SETTINGS = { profile: "quick", seed: 0, graphs: [STAR], weights: [Rational.ONE, Rational.of(2)] };

afterEach(cleanBuiltIns);

/** Each engine on its own, with no cross-check to catch what it missed. */
function expectRefuted(algorithm) {
  for (const engine of [symbolicEngine, exhaustiveEngine]) {
    const { units } = engine.plan([validTree(outcomesOf(algorithm))], SETTINGS);
    expect(units.flatMap((unit) => unit.run().findings[0].failure?.order ?? [])).toEqual([1, 0, 2]);
  }
}

describe("a memory that the key covers is merged on, and refuted", () => {
  test.each(Object.entries(SEEN))("%s", (_name, text) => {
    const algorithm = guarded(compiled(text));
    expect(automatonOf(algorithm, STAR)).not.toBeInstanceOf(Refusal);
    expectRefuted(algorithm);
  });
});

describe("a memory that the key cannot cover is replayed, and refuted", () => {
  test.each(Object.entries({ ...HIDDEN, ...ON_BUILT_INS }))("%s", (_name, text) => {
    const algorithm = guarded(compiled(text));
    const refusal = automatonOf(algorithm, STAR);
    expect(refusal).toBeInstanceOf(Refusal);
    // Sampled runs of the original would also show a difference, but only by luck on a larger graph.
    expect(refusal.message).not.toContain("differs from its copy");
    expectRefuted(algorithm);
  });
});

test("state that is hidden only on a later graph is replayed there", () => {
  const text = HIDDEN["a variable of the module"].replace(
    "if (left.size === 3)",
    "if (graph.edges.length === 3 && left.size === 3)",
  );
  const algorithm = guarded(compiled(text.replace("&& (x)", "&& graph.edges.length === 3 && (x)")));
  const [region] = outcomesOf(algorithm).inputs.enumerate("symbolic", SETTINGS, false).regions;
  expect(region.mergesRuns).toBe(true);
  expectRefuted(algorithm);
});

test("a domain that drops the steps of the one inside it is given one without steps", () => {
  const inner = outcomesOf(compiled(SEEN["a variable"]));
  const model = (graph, weights) => {
    const { start, subject } = inner.model(graph, weights);
    return { start, subject };
  };
  for (const engine of [symbolicEngine, exhaustiveEngine]) {
    const [unit] = engine.plan([validTree({ ...inner, model })], SETTINGS).units;
    expect(unit.run().findings[0].failure.order).toEqual([1, 0, 2]);
  }
});

test("a job says once why its runs are replayed, where that is slow", () => {
  const claims = algorithmClaims(compiled(HIDDEN["a variable of the module"]), { as: "gftp" });
  const notesIn = (profile) =>
    planJob({ claims, settings: { profile, seed: 0 }, engines: [symbolicEngine] }).summary.notes;
  expect(notesIn("default")).toEqual([expect.stringContaining("since hiding assigns to x, which outlives a run")]);
  expect(notesIn("quick")).toBeUndefined();
});

test("on a grid, two predictions of equal value are told apart, as the list of predictions can", () => {
  const algorithm = guarded({
    name: "mine",
    start(_graph, predicted) {
      const kept = [];
      return (edge) => {
        if (kept.length < 2) kept.push(predicted[edge]);
        return edge !== 3 || kept.map((weight) => predicted.indexOf(weight)).join() !== "1,0" || !kept[0].eq(kept[1]);
      };
    },
  });
  // With five edges, two values give fewer weightings than orders, so the code is run on the values themselves.
  const settings = { ...SETTINGS, graphs: [parseGraph6("Esa?")] };
  const { units } = exhaustiveEngine.plan([validTree(outcomesOf(algorithm))], settings);
  expect(units[0].region.mergesRuns).toBe(true);
  expect(units[0].run().findings[0].failure?.order.slice(0, 2)).toEqual([1, 0]);
});
