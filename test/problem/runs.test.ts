import { expect, test } from "vitest";
import { orders, tieBreaks } from "../../generators/index.ts";
import { worstExpectation } from "../../src/engines/steps/expectation.ts";
import { stepTable } from "../../src/engines/steps/step-table.ts";
import { computedSuccessors, successors } from "../../src/engines/steps/successors.ts";
import { stateKey } from "../../src/engines/tracing/state-key.ts";
import { reference } from "../../src/problem/algorithms/algorithm.ts";
import { gftp } from "../../src/problem/algorithms/gftp.ts";
import { defaultTieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import { trueCost } from "../../src/problem/measures/costs.ts";
import { largest } from "../../src/problem/measures/extrema.ts";
import { total } from "../../src/problem/numbers/arithmetic.ts";
import { play } from "../../src/problem/runs/play.ts";
import { noNotes, Process } from "../../src/problem/runs/process.ts";
import { phi, swapHistory } from "../../src/problem/runs/swaps.ts";
import { AlgorithmFault } from "../../src/support/errors.ts";
import { range } from "../../src/support/lists.ts";
import { graphOf, K4, rationals, TRIANGLE } from "../helpers/graphs.ts";
import { smallInstances } from "../helpers/small-instances.ts";

const plain = new Process(gftp, noNotes);
const mean = (weights) => total(weights).scale(1, weights.length);
const expectedCost = (instance, first) =>
  worstExpectation(successors(plain, instance), ({ unseen, accepted }) =>
    unseen.isEmpty ? trueCost(instance, accepted) : undefined,
  )(first);

/** A table is built only for a graph that keeps coming back. */
const tableFor = (process, instance) =>
  range(9)
    .map(() => stepTable(process, instance))
    .at(-1);

test("without ties, the expectation is the mean over all orders", () => {
  const untied = smallInstances(60, { maxEdges: 5 }).filter(
    ({ predicted }) => new Set(predicted.map(String)).size === predicted.length,
  );
  expect(untied.length).toBeGreaterThan(8);
  for (const instance of untied) {
    const costs = Array.from(orders(instance.order.length), (order) => trueCost(instance, play(gftp, instance, order)));
    expect(expectedCost(instance, plain.begin(instance, defaultTieBreaks))).toEqual(mean(costs));
  }
});

test("with ties, it is the value of the whole game tree, with no states merged", () => {
  for (const instance of smallInstances(30, { maxEdges: 5, weightKinds: ["ties"] })) {
    const value = (state) =>
      state.unseen.isEmpty
        ? trueCost(instance, state.accepted)
        : mean(
            state.unseen
              .toArray()
              .map((edge) => largest(...tieBreaks((choices) => value(plain.arrive(instance, state, edge, choices))))),
          );
    for (const first of tieBreaks((choices) => plain.begin(instance, choices)))
      expect(expectedCost(instance, first)).toEqual(value(first));
  }
});

test("the step table gives the successors that running the process gives", () => {
  const process = new Process(gftp, swapHistory);
  const keys = (nodes) =>
    nodes
      .map(({ state }) => stateKey(state))
      .sort()
      .join();
  for (const instance of smallInstances(14, { graphs: [K4, graphOf("3-0 1-0 2-1 2-3 4-2")] })) {
    const [table, computed] = [tableFor(process, instance), computedSuccessors(process, instance)];
    expect(keys(table.starts())).toBe(keys(computed.starts()));
    const reached = new Set(computed.starts());
    const differing = [];
    for (const node of reached) {
      for (const edge of node.state.unseen) {
        const next = computed.after(node, edge);
        if (keys(table.after(table.node(node.state), edge)) !== keys(next)) differing.push([node.state, edge]);
        for (const target of next) reached.add(target);
      }
    }
    expect(differing).toEqual([]);
  }
});

test("a large graph gets no table, and a table passes an algorithm's fault on", () => {
  const [large] = smallInstances(1, { minVertices: 12, maxVertices: 12, maxEdges: 12 });
  expect(tableFor(plain, large)).toBeUndefined();
  const begin = () => {
    throw new AlgorithmFault("it threw");
  };
  const [instance] = smallInstances(1);
  expect(() => tableFor(new Process(reference({ ...gftp, begin }), noNotes), instance).starts()).toThrow("it threw");
});

test("a process notes the swaps, from which φ follows", () => {
  const instance = { graph: TRIANGLE, predicted: rationals(1, 2, 3), actual: rationals(1, 5, 2) };
  const process = new Process(gftp, swapHistory);
  const { accepted, unseen, notes } = [2, 1, 0].reduce(
    (state, edge) => process.arrive(instance, state, edge, defaultTieBreaks),
    process.begin(instance, defaultTieBreaks),
  );
  expect([[...accepted], [...unseen], [...notes.firstTree]]).toEqual([[0, 2], [], [0, 1]]);
  expect([phi(notes, 0), phi(notes, 1)]).toEqual([0, 2]);
});

test("state keys tell different states apart, and refuse what they cannot see into", () => {
  const states = () => [
    1,
    "1",
    1n,
    true,
    null,
    undefined,
    [1],
    [[1]],
    [1, 2],
    ["1,2"],
    { a: 1 },
    { b: 1 },
    EdgeSet.of([0]),
    EdgeSet.of([30]),
    ...rationals(1, "1/2"),
  ];
  expect(new Set(states().map(stateKey)).size).toBe(states().length);
  expect(stateKey(states())).toBe(stateKey(states()));
  for (const hidden of [new Map(), () => 1, Symbol("s")])
    expect(() => stateKey({ hidden })).toThrow("a state may hold only");
});
