import { basename } from "node:path";
import type { Claim } from "../claims/claim.ts";
import type { Finding, Plan } from "../engines/engine.ts";
import { type Case, failureOn, firstViolation, following, subjectsOf } from "../engines/walk.ts";
import { everyWay } from "../problem/choices/every-way.ts";
import { Undecided } from "../support/errors.ts";
import { readingAt } from "../support/places.ts";
import { counted } from "../support/printable.ts";
import type { CorpusEntry } from "./job.ts";

const EFFORT = 500;
const MAX_OTHER_TIES = 100;

/** Replays the stored cases of one claim, each as a unit. */
export function corpusPlan(claim: Claim, entries: readonly CorpusEntry[]): Plan {
  const units = entries.map((entry, index) => {
    const stored = { ...readingAt(entry.file, () => claim.forAll.inputs.restore(entry)), tieBreaks: entry.tieBreaks };
    const run = () => ({ findings: [replayed(claim, stored, entry.file)] });
    return { name: `case ${index + 1}/${entries.length}`, effort: EFFORT, run };
  });
  return { scope: counted(entries.length, "stored case"), units };
}

function replayed(claim: Claim, stored: Case, file: string): Finding {
  try {
    if (firstViolation(claim, stored, following(stored.tieBreaks)))
      return { cases: 1n, witnessed: [], failure: stored };
    // Ties are stored by position, so after a change to the code they may stand for others.
    let ways = 0;
    for (const failure of everyWay((pick) => failureOn(claim, stored, pick))) {
      if (failure) return { cases: 1n, witnessed: [], failure: failure.found };
      if (++ways === MAX_OTHER_TIES) break;
    }
    const isOutOfRange = subjectsOf(claim.forAll, stored, following(stored.tieBreaks)).next().done;
    return { cases: isOutOfRange ? 0n : 1n, witnessed: [] };
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    return { cases: 0n, witnessed: [], undecided: `${basename(file)}: ${error.message}` };
  }
}
