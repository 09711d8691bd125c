import { expect, test } from "vitest";
import { explore } from "../../src/engines/tracing/explorer.ts";
import { GuardedChoices } from "../../src/engines/tracing/guarded-choices.ts";
import { Space } from "../../src/engines/tracing/space.ts";
import { EdgeSet, Rational } from "../../src/index.ts";
import { defaultTieBreaks, TieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import { parseGraph } from "../../src/problem/graphs/graph-names.ts";

const [TRIANGLE, PATH] = ["K3", "P3"].map(parseGraph);

function isRefused(ask) {
  try {
    ask();
    return false;
  } catch {
    return true;
  }
}

test.each([
  [false, (choices, weights) => choices.anyMinimumTree(TRIANGLE, [...weights, weights[0]])],
  [false, (choices, weights) => choices.anyHeaviest(EdgeSet.all(3), weights)],
  [false, (choices, weights) => choices.anyLightest(new Set([0, 2]), weights)],
  [true, (choices, weights) => choices.anyMinimumTree(PATH, weights.slice(2))],
  [true, (choices, weights) => choices.anyMinimumTree(TRIANGLE, weights, weights)],
  [true, (choices) => choices.anyMinimumTree(PATH, [1, 2])],
  [true, (choices, weights) => choices.anyHeaviest([0, 1], weights, weights[0])],
  [true, (choices, weights) => choices.anyLightest([0, 1], weights, weights[0])],
  [true, (choices, weights) => choices.anyLightest([], weights)],
  [true, (choices, weights) => choices.anyLightest([3], weights)],
  [true, (choices) => choices.anyHeaviest([0, 1], [5, 5])],
])("all ways of choosing agree that it is %s that this fails: %s", (fails, ask) => {
  const weights = [1, 2, 3].map((value) => Rational.of(value));
  const space = new Space(3);
  expect([
    isRefused(() => ask(defaultTieBreaks, weights)),
    isRefused(() => ask(new TieBreaks(() => 0), weights)),
    isRefused(() => [...explore(space, () => ask(new GuardedChoices(space), space.variables))]),
  ]).toEqual([fails, fails, fails]);
});
