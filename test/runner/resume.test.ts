import { expect, test } from "vitest";
import { Checkpoint } from "../../src/runner/checkpoint.ts";
import { resume } from "../../src/runner/resume.ts";
import { folderWith } from "../helpers/folder-with.ts";

const units = [1, 2].map((round, unit) => ({ plan: 0, unit, round }));
const outcomeOf = ({ plan, unit }, cases) => ({ plan, unit, results: [{ cases, witnessed: [] }] });

/** Resumes a checkpoint whose units each had 5 cases, with code that now gives this many. */
async function resumed(cases, observed) {
  const checkpoint = new Checkpoint(folderWith(), "job", "code");
  for (const unit of units) checkpoint.save({ ...outcomeOf(unit, 5n), observed });
  const [notes, redone] = [[], []];
  const perform = async (unit) => redone.push(unit.unit) && outcomeOf(unit, cases);
  const open = { workers: async () => [{ perform }] };
  const kept = await resume(checkpoint, units, { open, isUsers: true, err: (note) => notes.push(note) });
  return { kept: kept.length, left: units.flatMap((unit) => checkpoint.load(unit) ?? []).length, redone, notes };
}

test("users' code resumes after its first round has come out the same", async () => {
  expect(await resumed(5n)).toEqual({ kept: 2, left: 2, redone: [0], notes: [expect.stringContaining("2 of 2")] });
});

test("and otherwise loses every unit, for later runs too", async () => {
  expect(await resumed(6n)).toMatchObject({ kept: 0, left: 0, notes: [expect.stringContaining("no longer does")] });
});

test.each([
  [{ "unknown fetch": "unknown" }, "it rests on fetch"],
  [{ "content gone.csv": "1" }, "gone.csv has changed"],
])("a note says why work is done again after %j", async (observed, why) => {
  expect(await resumed(5n, observed)).toMatchObject({ kept: 0, notes: [expect.stringContaining(why)] });
});
