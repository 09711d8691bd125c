import type { Claim } from "../claims/claim.ts";
import { ENGINE_NAMES } from "../claims/settings.ts";
import type { ClaimReport } from "../engines/report.ts";
import { InputError } from "../support/errors.ts";
import { obstacleToCorpus } from "../support/obstacle-to-writing.ts";
import { printable } from "../support/printable.ts";
import { refuseSurplus } from "../support/surplus-arguments.ts";
import { type CheckOptions, validateOptions } from "./check-options.ts";
import { readCorpus, saveCounterexample } from "./corpus.ts";
import { loadJob } from "./job.ts";
import { runJob } from "./run-job.ts";

/** Checks take turns, since what is learnt about users' code is kept for one job at a time. */
let latest: Promise<unknown> = Promise.resolve();

/** Checks claims in this thread, and returns a report on each, in order. It throws only for bad input. */
export async function check(claims: Claim | readonly Claim[], options: CheckOptions = {}): Promise<ClaimReport[]> {
  if (arguments.length > 2) refuseSurplus("check", 2, arguments, "give several claims as one list");
  await validateOptions(options);
  const list = claimList(claims);
  const { checkFields } = await import("../claims/check-claim.ts");
  for (const claim of list) checkFields(claim);
  const { withTextWarnings } = await import("../user-code/loading/text-warnings.ts");
  const { corpus, engines = ENGINE_NAMES, bail, ...scope } = options;
  const job = { source: {}, ids: [], engines, scope, corpus: corpus === undefined ? [] : await readCorpus(corpus) };
  // A check may take hours, and its counterexamples would be lost at the end.
  const obstacle = corpus && obstacleToCorpus(corpus);
  if (obstacle) throw new InputError(printable(`cannot write to the corpus ${corpus}: ${obstacle}`));
  const run = () => runJob(job, { load: () => loadJob(job, list.map(withTextWarnings)) }, { bail });
  const turn = latest.then(run, run);
  latest = turn;
  const { reports } = await turn;
  for (const { counterexample } of reports) if (corpus && counterexample) saveCounterexample(corpus, counterexample);
  return [...reports];
}

export function isClaim(value: unknown): value is Claim {
  const { id, holds, forAll, witnesses } = (value ?? {}) as Partial<Claim>;
  return typeof id === "string" && typeof holds === "function" && forAll?.inputs !== undefined && !!witnesses;
}

export function claimList(claims: Claim | readonly Claim[]): Claim[] {
  const list = [claims].flat();
  if (list.length === 0) throw new InputError("the list of claims is empty");
  if (!list.every(isClaim)) throw new InputError("expected a claim, as claim({ … }) makes it, or a list of them");
  return list;
}
