import { expect, test } from "vitest";
import { batchesOf } from "../../../src/engines/exhaustive/weightings.ts";
import { range } from "../../../src/support/lists.ts";
import { graphOf, K4, rationals, TRIANGLE } from "../../helpers/graphs.ts";
import { allWeightings, gridRegion, regionOn } from "./support.ts";

const rowsOf = (region, part) =>
  [...batchesOf(region, part)].flatMap((batch) =>
    range(batch.size).map((row) => ({ weights: batch.weights(row), orbit: batch.orbits[row] })),
  );

function orbitOf(weights, { symmetries = [] }) {
  const edges = weights.length / 2;
  const images = symmetries.map((symmetry) => [0, edges].flatMap((half) => symmetry.map((e) => weights[half + e])));
  return [...new Set([weights, ...images].map(String))];
}

test.each([
  ["a triangle", regionOn(TRIANGLE, [1, 2, 3])],
  ["K₄", regionOn(K4, [1, 2])],
  ["a path", regionOn(graphOf("0-1 1-2 2-3"), [1, 2, 3])],
  ["an uneven grid", gridRegion([1, 2, 3], [5], [1, 2], [1, 2, 3, 4, 5])],
  ["no weights", gridRegion()],
])("the parts of %s cover each weighting once, however many they are", (_name, whole) => {
  for (const parts of [1, 2, 7, 50]) {
    const region = { ...whole, parts };
    const rows = range(parts).flatMap((part) => rowsOf(region, part));
    const orbits = rows.map(({ weights }) => orbitOf(weights, region));
    expect(rows.map(({ orbit }) => orbit)).toEqual(orbits.map((orbit) => orbit.length));
    expect(orbits.flat().sort()).toEqual(allWeightings(region.grid).map(String).sort());
  }
});

test("symmetries that do not keep the grid skip nothing", () => {
  const region = regionOn(TRIANGLE, [1, 2]);
  const grid = region.grid.with(4, rationals(1, 3));
  expect(rowsOf({ ...region, grid }, 0).map(({ weights }) => weights)).toEqual(allWeightings(grid));
});

test("a large part comes in bounded batches, with nothing lost between them", () => {
  const batches = [...batchesOf(gridRegion(...range(5).fill(range(10).map((value) => value + 1))), 0)];
  expect(batches.map(({ size }) => size)).toEqual([32768, 32768, 32768, 1696]);
  expect(batches[1].weights(0).join()).toBe("4,3,8,7,9");
});

test.each([4, 8, 16])("%i parts of K₄ are even, though most weightings are skipped", (parts) => {
  const region = { ...regionOn(K4, [1, 2, 3]), parts };
  const sizes = range(parts).map((part) => [...batchesOf(region, part)].reduce((sum, { size }) => sum + size, 0));
  expect(Math.max(...sizes) / Math.min(...sizes)).toBeLessThan(1.5);
});
