import { RELATIONS } from "../claims/relations.ts";
import { InputError } from "../support/errors.ts";
import type { ClaimSource } from "./claim-source.ts";
import type { CorpusEntry, Job } from "./job.ts";
import { trustedSource } from "./stored-source.ts";

/** A job with one stored case and no engine. Its source is what the user has given, and else what the file records. */
export function replayJob(entry: CorpusEntry, recorded: ClaimSource, given: ClaimSource): Job {
  const source = trustedSource(recorded, given, entry.file);
  if (!source.diff && !source.specs && RELATIONS.some((relation) => relation === entry.claim)) {
    throw new InputError(`${entry.file} is about two algorithms; name them with --old and --new`);
  }
  // The code may have been mended since, and no longer have a parameter that the file records.
  const allowsUnreadParams = given.params === undefined;
  return { source, ids: [entry.claim], engines: [], scope: {}, corpus: [entry], allowsUnreadParams };
}
