import fc from "fast-check";
import { expect, test } from "vitest";
import { execute } from "../../src/runner/execute.ts";
import { Queue } from "../../src/runner/queue.ts";
import { ResultTable } from "../../src/runner/result-table.ts";
import { effortOf, shareOf } from "../../src/runner/schedule.ts";
import { reportsOf } from "../../src/runner/verdicts.ts";

const unit = fc.record({
  effort: fc.constantFrom(1, 1e5, 1e6, 1e7),
  cases: fc.bigInt(1n, 1000n),
  fails: fc.tuple(...[0, 1].map(() => fc.nat(7).map((draw) => draw === 0))),
  delay: fc.nat(12),
});
const plans = fc.tuple(...[0, 1, 2].map(() => fc.array(unit, { maxLength: 9 })));

const outlineOf = (script) => ({
  claims: ["a", "b"].map((id) => ({ id, expected: "holds", witnesses: [], inapplicable: [] })),
  plans: script.map((units, plan) => ({
    engine: ["random", "exhaustive", "symbolic"][plan],
    claims: [0, 1],
    scope: "",
    units: units.map(({ effort }, index) => ({ name: `graph${index % 3} ${index}/9`, effort })),
  })),
});

/** Units take different times, so workers overtake each other. */
const laneOf = (script) => ({
  async perform({ plan, unit, wanted }) {
    const { cases, fails, delay } = script[plan][unit];
    for (let turn = 0; turn < delay; turn++) await null;
    const result = (member) => ({
      cases,
      witnessed: [],
      counterexample: fails[member] ? { parameters: [plan, unit] } : undefined,
    });
    return { plan, unit, results: wanted.map((counts, member) => (counts ? result(member) : null)) };
  },
});

test("verdicts, counts and counterexamples are the same for any number of lanes and shards", async () => {
  const property = fc.asyncProperty(
    plans,
    fc.integer({ min: 1, max: 5 }),
    fc.integer({ min: 1, max: 4 }),
    fc.boolean(),
    async (script, workers, count, bail) => {
      const table = () => new ResultTable(outlineOf(script), bail);
      const [single, merged] = [table(), table()];
      await execute(single, single.units.flat(), [laneOf(script)]);
      for (let index = 1; index <= count; index++) {
        const shard = table();
        const pool = Array.from({ length: workers }, () => laneOf(script));
        await execute(shard, shareOf(shard.units.flat(), { index, count }), pool, (_, outcome) =>
          merged.record(outcome),
        );
      }
      expect(merged.units.flat().filter((unit) => merged.isPending(unit))).toEqual([]);
      expect(reportsOf(merged)).toEqual(reportsOf(single));
      for (const [member, { verdict }] of reportsOf(single).entries()) {
        if (!bail) expect(verdict === "refuted").toBe(script.flat().some(({ fails }) => fails[member]));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("shards take each task once, and differ by no more than one task's effort", () => {
  const property = fc.property(plans, fc.integer({ min: 1, max: 6 }), (script, count) => {
    const units = new ResultTable(outlineOf(script)).units.flat();
    const shares = Array.from({ length: count }, (_, index) => shareOf(units, { index: index + 1, count }));
    expect(shares.flat()).toHaveLength(units.length);
    expect(new Set(shares.flat())).toEqual(new Set(units));
    const loads = shares.map(effortOf);
    expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(
      Math.max(0, ...units.map(({ effort }) => effort)) + units.length,
    );
  });
  fc.assert(property, { seed: 1 });
});

test("a lane keeps to its region, and helps with another when its own is done", () => {
  const units = ["a", "a", "b", "b", "b", "b"].map((region, unit) => ({ unit, region, round: 1, effort: 1 }));
  const [queue, first, second] = [new Queue(units), {}, {}];
  const taken = [first, second, first, second, first, second, first].map((worker) => queue.take(worker)?.unit);
  expect(taken).toEqual([0, 2, 1, 3, 4, 5, undefined]);
});
