import { claim } from "../../../src/claims/claim.ts";
import { exhaustiveEngine } from "../../../src/engines/exhaustive/exhaustive-engine.ts";
import { subjectsOf } from "../../../src/engines/walk.ts";
import { everyWay } from "../../../src/problem/choices/every-way.ts";
import { symmetries } from "../../../src/problem/graphs/symmetries.ts";
import { permutations, range } from "../../../src/support/lists.ts";
import { rationals } from "../../helpers/graphs.ts";

export const SETTINGS = { profile: "default", seed: 1 };

export const claimOn = (forAll, holds, witnesses = {}) =>
  claim({ id: "test", source: "test", statement: "test", forAll, holds, witnesses, ignoresLabels: true });

export const regionOn = (graph, values, fields = {}) => ({
  name: "region",
  shape: graph,
  grid: range(2 * graph.edges.length).fill(rationals(...values)),
  arrivals: graph.edges.length,
  symmetries: symmetries(graph),
  parts: 1,
  ...fields,
});

/** A domain whose subject is its list of weights, unless the model says otherwise. */
export const weightsDomain = (model = () => ({})) => ({
  ignoresLabels: true,
  model: (_shape, weights) => ({ start: () => null, subject: () => weights, ...model(weights) }),
});

export const gridRegion = (...grid) => ({
  name: "grid",
  shape: null,
  grid: grid.map((values) => rationals(...values)),
  arrivals: 0,
  parts: 1,
});

/** The engine's units for these claims, on just this region. */
export function unitsOn(group, region) {
  const inputs = { enumerate: () => ({ description: "one region", regions: [region] }) };
  const forAll = { ...group[0].forAll, inputs };
  return exhaustiveEngine.plan(
    group.map((member) => ({ ...member, forAll })),
    SETTINGS,
  ).units;
}

export const findingsOn = (group, region) => unitsOn(group, region)[0].run().findings;

/** In lexicographic order. */
export const allWeightings = (grid) =>
  grid.reduce((lists, values) => lists.flatMap((list) => values.map((value) => [...list, value])), [[]]);

/** The subjects of every order and every tie-break, one run after another, with nothing merged or skipped. */
export function* plainSubjects(domain, { shape, arrivals }, weights) {
  for (const order of permutations(range(arrivals))) {
    for (const run of everyWay((pick) => [...subjectsOf(domain, { shape, weights, order }, pick)])) yield* run;
  }
}
