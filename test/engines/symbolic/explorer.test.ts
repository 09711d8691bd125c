import fc from "fast-check";
import { expect, test } from "vitest";
import { explore } from "../../../src/engines/tracing/explorer.ts";
import { GuardedChoices } from "../../../src/engines/tracing/guarded-choices.ts";
import { Space } from "../../../src/engines/tracing/space.ts";
import { Substitution } from "../../../src/engines/tracing/substitute.ts";
import { formOf } from "../../../src/engines/tracing/symbolic-weight.ts";
import { everyWay } from "../../../src/problem/choices/every-way.ts";
import { TieBreaks } from "../../../src/problem/choices/tie-breaks.ts";
import { range } from "../../../src/support/lists.ts";
import { gridPoints, program, run, VARIABLES } from "./programs.ts";

const followedBy = (paths, values) =>
  paths.filter(({ facts }) => facts.atoms().every((atom) => values.satisfies(atom)));

test("each concrete run follows exactly one symbolic path, to the same result", () => {
  const points = [...gridPoints()];
  let forked = 0;
  fc.assert(
    fc.property(program, (code) => {
      const space = new Space(VARIABLES);
      const paths = [...explore(space, () => run(code, space.variables))];
      if (paths.length > 2) forked++;
      for (const point of points) {
        const values = new Substitution(point);
        const results = followedBy(paths, values).map(({ result }) => String(values.value(formOf(result))));
        if (results.join() !== String(run(code, point))) expect(results).toEqual([String(run(code, point))]);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
  expect(forked).toBeGreaterThan(30);
});

test("sorting forks once for each weak order", () => {
  const space = new Space(4);
  expect([...explore(space, () => space.variables.toSorted((a, b) => a.cmp(b)))]).toHaveLength(75);
});

test.each([2, 3, 7, 30])("%i parts share out the paths, each to one", (count) => {
  const space = new Space(4);
  const conditions = (part) =>
    Array.from(
      explore(space, () => space.variables.toSorted((a, b) => a.cmp(b)), { part }),
      ({ facts }) =>
        facts
          .atoms()
          .map((atom) => atom.id)
          .join(),
    );
  const shares = range(count).map((index) => conditions({ index, count }));
  expect(shares.flat().sort()).toEqual(conditions(undefined).sort());
  expect(shares.filter((share) => share.length > 0).length).toBeGreaterThan(1);
});

const diamond = {
  n: 4,
  edges: [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 0],
    [0, 2],
  ],
};

test.each([
  ["minimum trees", (choices, weights) => choices.anyMinimumTree(diamond, weights).key],
  ["heaviest edges", (choices, weights) => choices.anyHeaviest([0, 2, 3], weights)],
  ["lightest edges", (choices, weights) => choices.anyLightest([4, 1, 2], weights)],
  ["heaviest sums", (choices, [a, b, c]) => choices.anyHeaviest([0, 1, 2], [a.add(b), c, a])],
])("guarded choices offer the same %s as concrete tie-breaks", (_, choose) => {
  const space = new Space(5);
  const choices = new GuardedChoices(space);
  const paths = [...explore(space, () => choose(choices, space.variables))];
  for (const point of gridPoints(5)) {
    const guarded = followedBy(paths, new Substitution(point)).map(({ result }) => result);
    expect(guarded.sort()).toEqual([...everyWay((pick) => choose(new TieBreaks(pick), point))].sort());
  }
});
