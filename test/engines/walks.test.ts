import { expect, test } from "vitest";
import { expectationsOf, instances, orders, outcomesOf, runsOf, statesOf } from "../../generators/index.ts";
import { claim } from "../../src/claims/claim.ts";
import { fact } from "../../src/claims/formula.ts";
import { ignoresLabels } from "../../src/engines/engine.ts";
import { everyState, failingRun } from "../../src/engines/every-run.ts";
import { stateKey } from "../../src/engines/tracing/state-key.ts";
import { following, replay, subjectsOf } from "../../src/engines/walk.ts";
import { gftp } from "../../src/problem/algorithms/gftp.ts";
import { everyWay } from "../../src/problem/choices/every-way.ts";
import { noNotes } from "../../src/problem/runs/process.ts";
import { AlgorithmFault } from "../../src/support/errors.ts";
import { rationals, TRIANGLE } from "../helpers/graphs.ts";
import { smallInstances } from "../helpers/small-instances.ts";

const claimThat = (forAll, holds) =>
  claim({ id: "c", source: "", statement: "", forAll, holds: (subject) => fact(holds(subject), "it holds") });
const keyOf = ({ instance: _, ...rest }) => stateKey(rest);
const throwing = (error) => () => {
  throw error;
};

const everySubject = (...input) => [...everyState(...input)].filter(({ subject }) => subject !== undefined);

const TIED = { shape: TRIANGLE, weights: rationals(1, 1, 2, 5, 5, 1), order: [2, 0, 1], tieBreaks: [] };
const keepsEdge0 = claimThat(statesOf(gftp, noNotes), ({ tree }) => tree.has(0));

test.each([
  ["moments", statesOf(gftp, noNotes)],
  ["runs", runsOf(gftp)],
  ["opaque outcomes", outcomesOf({ ...gftp })],
])("merging states sees the %s of all orders and ties, each by a route that leads there", (_name, domain) => {
  for (const { graph: shape, predicted, actual } of smallInstances(12, {
    maxVertices: 4,
    maxEdges: 5,
    weightKinds: ["ties"],
  })) {
    const weights = [...predicted, ...actual];
    const listed = [...orders(actual.length)].flatMap((order) =>
      [...everyWay((pick) => Array.from(subjectsOf(domain, { shape, weights, order }, pick), keyOf))].flat(),
    );
    const sightings = everySubject(domain, shape, weights);
    expect(sightings.map(({ subject }) => keyOf(subject)).sort()).toEqual([...new Set(listed)].sort());
    const astray = sightings.filter(({ subject, route }) => {
      const found = route.toCase(shape, weights, actual.length);
      return !Array.from(subjectsOf(domain, found, following(found.tieBreaks)), keyOf).includes(keyOf(subject));
    });
    expect(astray).toEqual([]);
  }
});

test("a failing run is found if there is one, and replays", () => {
  const found = failingRun(keepsEdge0, TIED.shape, TIED.weights, 3);
  expect(replay(keepsEdge0, found).violation).toEqual({ expected: "it holds" });
  expect(failingRun(keepsEdge0, TRIANGLE, rationals(1, 2, 3, 1, 5, 5), 3)).toBeUndefined();
});

test("a replay tells the step that failed and the tie-breaks that were really taken", () => {
  expect(replay(keepsEdge0, TIED)).toBeUndefined();
  expect(replay(keepsEdge0, { ...TIED, order: [2], tieBreaks: [3, 7] })).toMatchObject({
    claim: "c",
    instance: { order: [2, 0, 1], actual: rationals(5, 5, 1) },
    tieBreaks: [1],
    step: 1,
    traces: [{ algorithm: "gftp", steps: [{ edge: 2, evicted: 0 }] }],
  });
});

test("a replay takes the instance from the recorder where the input holds none", () => {
  const inner = outcomesOf(gftp);
  const domain = {
    inputs: { store: () => ({ parameters: 1 }) },
    model(shape, weights, recorder) {
      recorder.instance = { graph: shape, predicted: weights.slice(0, 3), actual: weights.slice(3) };
      return inner.model(shape, weights, recorder);
    },
  };
  const { instance, parameters } = replay(
    claimThat(domain, () => false),
    { ...TIED, order: [1] },
  );
  expect([instance.order, instance.predicted.join(), parameters]).toEqual([[1, 0, 2], "1,1,2", 1]);
});

test("an algorithm's fault is a violation, and any other error is passed on", () => {
  const about = (error) => claimThat({ ...outcomesOf(gftp), model: () => ({ start: throwing(error) }) }, () => true);
  const faulty = about(new AlgorithmFault("it threw"));
  expect(replay(faulty, failingRun(faulty, TIED.shape, TIED.weights, 3)).violation.fault).toBe("it threw");
  expect(() => replay(about(new TypeError("a bug")), TIED)).toThrow("a bug");
  expect(() => failingRun(about(new TypeError("a bug")), TIED.shape, TIED.weights, 3)).toThrow("a bug");
});

test("an expectation is one subject for each first tree", () => {
  const means = Array.from(everySubject(expectationsOf(gftp), TIED.shape, TIED.weights), ({ subject }) =>
    String(subject.expected),
  );
  expect(means).toEqual(["22/3"]);
});

test("equal ingredients share a domain, and labels are ignored only if claim and domain both say so", () => {
  expect(new Set([outcomesOf(gftp), outcomesOf(gftp), runsOf(gftp)]).size).toBe(2);
  const promising = (forAll) => ({ ...claimThat(forAll, () => true), ignoresLabels: true });
  expect(
    [promising(instances()), promising(outcomesOf({ ...gftp })), keepsEdge0].map((one) => ignoresLabels([one])),
  ).toEqual([true, false, false]);
});
