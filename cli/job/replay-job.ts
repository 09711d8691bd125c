import { storedConjecture } from "../../spec/conjecture.ts";
import { RELATIONS } from "../../src/claims/relations.ts";
import { counterexampleFromJson, readCounterexample } from "../../src/formats/counterexample-json.ts";
import { formatFailure } from "../../src/reports/claim-text.ts";
import { reportToJson } from "../../src/reports/reports-json.ts";
import { type ClaimSource, originOf } from "../../src/runner/claim-source.ts";
import type { Job } from "../../src/runner/job.ts";
import { isPass } from "../../src/runner/verdicts.ts";
import { InputError } from "../../src/support/errors.ts";
import { at } from "../../src/support/lists.ts";
import { naming } from "../../src/support/places.ts";
import type { ExitStatus } from "../exit-status.ts";
import { inputBytes, inputName } from "../input-bytes.ts";
import { firstCounterexample, isReport, jsonFields } from "../printed-report.ts";
import type { Terminal } from "../terminal.ts";
import { conjectureSource, withOneAlgorithm } from "./conjecture-source.ts";
import type { SeveralSourceFlags } from "./flags.ts";
import { exitStatusOf, parametersLine } from "./print-result.ts";
import { runInTerminal } from "./run-in-terminal.ts";
import { storedSource, trustedSource } from "./stored-source.ts";

export interface ReplayFlags extends SeveralSourceFlags {
  readonly old?: string;
  readonly new?: string;
  readonly json?: boolean;
}

/** Prints whether the stored case still fails. If it does not, the verdict is `sampled`, on that one case. */
export async function replayFile(path: string, flags: ReplayFlags, terminal: Terminal): Promise<ExitStatus> {
  const { source, reports, table } = await runInTerminal(await replayJob(path, flags, terminal), {}, terminal);
  const checked = at(reports, 0);
  // In `verify` a stored case that passes is no ground for a verdict. Here it is the whole question.
  const { verdict, reason } = at(checked.evidence, 0);
  const report = { ...checked, verdict, reason };
  const holds = `${report.id} holds on this case, which is no longer a counterexample.`;
  const text = () => (isPass(verdict) ? holds : formatFailure(report));
  const { params } = table.summary;
  if (flags.json) terminal.out(`${JSON.stringify({ ...reportToJson(report, originOf(source)), params }, null, 2)}\n`);
  else terminal.out(`${text()}\n${parametersLine(params)}`);
  return exitStatusOf([report]);
}

/** A job with one stored case and no engine. */
async function replayJob(path: string, flags: ReplayFlags, terminal: Terminal): Promise<Job> {
  const file = inputName(path);
  const { stored, origin } = await readCase(await inputBytes(path, terminal), file);
  const recorded = storedSource(origin, file);
  const [conjecture, diff] = [storedConjecture(stored), diffOf(stored.claim, flags)];
  const given = conjecture === undefined ? claimSource(flags) : conjectureSource(conjecture, flags);
  const source = trustedSource({ ...recorded, conjecture }, { ...given, diff }, file);
  if (!source.diff && !source.specs && RELATIONS.some((relation) => relation === stored.claim)) {
    throw new InputError(`${file} is about two algorithms; name them with --old and --new`);
  }
  // The code may have been mended since, and no longer have a parameter that the file records.
  const allowsUnreadParams = flags.param === undefined;
  return { source, ids: [stored.claim], engines: [], scope: {}, corpus: [{ ...stored, file }], allowsUnreadParams };
}

function claimSource(flags: ReplayFlags): ClaimSource {
  const { algorithm, as, spec: specs, measure: measures, param: params } = withOneAlgorithm(flags);
  return { algorithm, as, specs, measures, params };
}

function diffOf(claim: string, flags: ReplayFlags): ClaimSource["diff"] {
  if (flags.old === undefined && flags.new === undefined) return undefined;
  const relation = RELATIONS.find((known) => known === claim);
  if (!relation) throw new InputError("--old and --new are for counterexamples from diff, and this is not one");
  if (flags.old === undefined || flags.new === undefined) throw new InputError("give both --old and --new");
  return { old: flags.old, new: flags.new, relation };
}

/** A counterexample, or the first one in what a command printed with --json. */
async function readCase(bytes: Uint8Array, file: string) {
  const json = await jsonFields(bytes);
  const inner = firstCounterexample(json);
  if (inner) return { stored: await naming(file, () => counterexampleFromJson(inner)), origin: inner.origin };
  if (isReport(json))
    throw new InputError(`${file} is a report without a counterexample; only a refuted claim has one`);
  const stored = await readCounterexample(bytes, file).catch((error: unknown) => {
    if (!(error instanceof InputError) || "claim" in json) throw error;
    const cure = "replay takes a file from --corpus, or what --json printed; for an instance, use wmst run";
    throw new InputError(`${error.message}\n${cure}`);
  });
  return { stored, origin: json.origin };
}
