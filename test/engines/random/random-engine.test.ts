import { expect, test } from "vitest";
import { instances, outcomesOf, parseGraph6, runsOf, smallSampleLimits, statesOf } from "../../../generators/index.ts";
import { claim } from "../../../src/claims/claim.ts";
import { fact } from "../../../src/claims/formula.ts";
import { randomEngine } from "../../../src/engines/random-engine.ts";
import { replay } from "../../../src/engines/walk.ts";
import { gftp } from "../../../src/problem/algorithms/gftp.ts";
import { picksFrom, seededRandom } from "../../../src/problem/choices/random-picks.ts";
import { kruskal } from "../../../src/problem/graphs/forests.ts";
import { noNotes } from "../../../src/problem/runs/process.ts";
import { AlgorithmFault, Undecided } from "../../../src/support/errors.ts";
import { range } from "../../../src/support/lists.ts";

const SETTINGS = { profile: "quick", seed: 3, samples: 150 };
const claimThat = (forAll, holds, witnesses = {}) =>
  claim({
    id: "c",
    source: "",
    statement: "",
    forAll,
    witnesses,
    holds: (subject) => fact(holds(subject), "it holds"),
  });
const units = (group, overrides = {}) => randomEngine.plan(group, { ...SETTINGS, ...overrides }).units;
const findings = (group, overrides) => units(group, overrides)[0].run().findings;
const throwing = (error) => () => {
  throw error;
};

const runs = runsOf(gftp);
const spans = claimThat(runs, ({ instance, tree }) => tree.size === instance.graph.n - 1, {
  "a swap": ({ swaps }) => swaps.length > 0,
  "no tree": ({ tree }) => tree.isEmpty,
});
const fewSwaps = claimThat(runs, ({ swaps }) => swaps.length < 4);
const defaultTies = claimThat(runs, ({ instance, firstTree }) =>
  firstTree.equals(kruskal(instance.graph, instance.predicted)),
);

test("a true claim is checked on every sample, and only real witnesses are noted", () => {
  const results = units([spans], { samples: 251 }).map((unit) => unit.run().findings[0]);
  expect(results.map(({ cases }) => cases)).toEqual([84n, 84n, 83n]);
  for (const result of results) expect(result).toMatchObject({ witnessed: ["a swap"], failure: undefined });
});

test("a run counts once however many moments it has, and not at all if the claim sees none", () => {
  expect(findings([claimThat(statesOf(gftp, noNotes), () => true)])[0].cases).toBe(75n);
  const empty = { ...instances(), model: () => ({ start: () => undefined }) };
  expect(findings([claimThat(empty, () => true)])[0].cases).toBe(0n);
});

test("ties are broken at random, and the failure holds what replaying it needs", () => {
  const { failure } = findings([defaultTies])[0];
  expect(replay(defaultTies, failure)).toBeDefined();
  expect(replay(defaultTies, { ...failure, tieBreaks: [] })).toBeUndefined();
});

test("a claim's finding does not depend on the rest of its group", () => {
  const group = [defaultTies, spans, fewSwaps];
  expect(findings(group)).toEqual(group.map((checked) => findings([checked])[0]));
  const moments = [(moment) => moment.accepted.size < 3, (moment) => moment.accepted.size < 9].map((holds) =>
    claimThat(statesOf(gftp, noNotes), holds),
  );
  expect(findings(moments)).toEqual(moments.map((checked) => findings([checked])[0]));
});

test("a unit's result depends on the seed and its number alone", () => {
  const [first, second] = units([fewSwaps]);
  const late = second.run();
  expect(first.run()).not.toEqual(late);
  expect(units([fewSwaps])[1].run()).toEqual(late);
  expect(units([fewSwaps], { seed: 4 })[1].run()).not.toEqual(late);
});

test("neighbouring and huge seeds give unrelated streams", () => {
  const firsts = [...range(200), 2 ** 40, -1].map((seed) => picksFrom(seededRandom(seed))(1e9));
  expect(new Set(firsts).size).toBe(202);
  expect(new Set(firsts.map((value) => Math.floor(value / 1e8))).size).toBe(10);
});

test("an algorithm's fault fails every claim", () => {
  const domain = outcomesOf({ name: "broken", start: throwing(new AlgorithmFault("it threw")) });
  const group = [claimThat(domain, () => true), claimThat(domain, () => true)];
  const faults = findings(group).map(({ failure }, index) => replay(group[index], failure).violation.fault);
  expect(faults).toEqual(["it threw", "it threw"]);
});

test("a claim that cannot be decided does not pass, and a bug is not hidden", () => {
  const [undecided, other] = findings([claimThat(runs, throwing(new Undecided("too hard"))), spans]);
  expect(undecided).toMatchObject({ undecided: "too hard", failure: undefined });
  expect(other).toMatchObject({ cases: 75n, undecided: undefined });
  expect(() => findings([claimThat(runs, throwing(new TypeError("a bug")))])).toThrow("a bug");
});

test("plans that cannot be made say why", () => {
  expect(() => units([spans], { samples: 0 })).toThrow("at least 1");
  const costly = claimThat(instances(smallSampleLimits), () => true);
  expect(randomEngine.plan([costly], { ...SETTINGS, graphs: [parseGraph6("E~~w")] })).toHaveProperty("inapplicable");
});
