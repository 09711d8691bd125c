import type { Region } from "../../claims/domain.ts";
import { factorial } from "../../problem/numbers/integers.ts";
import { Undecided } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import type { Finding, Group } from "../engine.ts";
import { rerunFailure } from "../every-run.ts";
import { domainOn } from "../mean-ties.ts";
import { type Question, questionsOf } from "../questions.ts";
import { Answers } from "./answers.ts";
import { plainSweep } from "./plain-sweep.ts";
import type { TableSweep } from "./table/table-sweep.ts";
import { type Batch, batchesOf, weightingCount } from "./weightings.ts";

interface Tally {
  /** Weightings or plays, up to the first on which the claim fails. */
  covered: number;
  end?: Pick<Finding, "failure" | "undecided" | "unconfirmed">;
}

/** Checks a group on one part of a region. Wherever the table gives up, the same weightings are run one by one. */
export function searchUnit(group: Group, region: Region, part: number, table?: TableSweep): Finding[] {
  const questions = questionsOf(group);
  const tallies = group.map((): Tally => ({ covered: 0 }));
  const seen = new Set<Question>();
  // With neither weights nor orders to count, as in an adversary's games, each play is a case.
  const isGame = region.grid.length === 0 && region.arrivals === 0;

  function search(batch: Batch): void {
    const asked = questions.filter((question) => !seen.has(question) && !at(tallies, question.failureId).end);
    let answers = new Answers(asked, batch.size);
    if (!table?.sweep(batch, answers)) {
      answers = new Answers(asked, batch.size);
      try {
        plainSweep(domainOn(group, region), region, batch, answers);
      } catch (error) {
        for (const [id, tally] of tallies.entries()) {
          const failure = answers.cases[id];
          if (failure) tally.end ??= { failure };
        }
        throw error;
      }
    }
    for (const question of asked) {
      const row = answers.rows[question.id];
      if (question.witness !== undefined) {
        if (row !== undefined) seen.add(question);
        continue;
      }
      const tally = at(tallies, question.id);
      tally.covered += isGame ? (answers.subjects[question.id] ?? 0) : coveredBy(batch, answers, row ?? batch.size - 1);
      if (row === undefined) continue;
      const weights = batch.weights(row);
      const failure = answers.cases[question.id] ?? rerunFailure(question.claim, region, weights);
      const undecided = `on ${region.name} with the weights ${weights.join(", ")}, the claim failed when the code was traced but not when it was run`;
      tally.end = failure ? { failure } : { undecided, unconfirmed: true };
    }
  }

  try {
    if (!Number.isSafeInteger(weightingCount(region))) throw new Undecided(`${region.name} has too many weightings`);
    for (const batch of batchesOf(region, part)) {
      search(batch);
      if (tallies.every(({ end }) => end)) break;
    }
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    for (const tally of tallies) tally.end ??= { undecided: error.message };
  }
  const isSeen = (id: number, name: string) =>
    [...seen].some(({ failureId, witness }) => failureId === id && witness === name);
  return tallies.map(({ covered, end }, id) => ({
    cases: BigInt(covered) * factorial(region.arrivals),
    // Which witnesses turn up before a failure depends on the kind of sweep.
    witnessed: end ? [] : Object.keys(at(group, id).witnesses).filter((name) => isSeen(id, name)),
    ...end,
  }));
}

function coveredBy({ orbits }: Batch, { inRange }: Answers, lastRow: number): number {
  let covered = 0;
  for (let row = 0; row <= lastRow; row++) covered += at(inRange, row) * at(orbits, row);
  return covered;
}
