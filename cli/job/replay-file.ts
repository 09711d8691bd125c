import { storedConjecture } from "../../spec/conjecture.ts";
import { RELATIONS } from "../../src/claims/relations.ts";
import { readCase } from "../../src/formats/printed-report.ts";
import { formatFailure } from "../../src/reports/claim-text.ts";
import { reportToJson } from "../../src/reports/reports-json.ts";
import { type ClaimSource, originOf } from "../../src/runner/claim-source.ts";
import { replayJob } from "../../src/runner/replay-job.ts";
import { storedSource } from "../../src/runner/stored-source.ts";
import { isPass } from "../../src/runner/verdicts.ts";
import { InputError } from "../../src/support/errors.ts";
import { at } from "../../src/support/lists.ts";
import { printable } from "../../src/support/printable.ts";
import { EXIT, type ExitStatus } from "../exit-status.ts";
import { inputBytes, inputName } from "../input-bytes.ts";
import type { Terminal } from "../terminal.ts";
import { conjectureSource } from "./conjecture-source.ts";
import type { SeveralSourceFlags } from "./flags.ts";
import { exitStatusOf, parametersLine } from "./print-result.ts";
import { runInTerminal } from "./run-in-terminal.ts";
import { withOneAlgorithm } from "./source-from-flags.ts";

export interface ReplayFlags extends SeveralSourceFlags {
  readonly old?: string;
  readonly new?: string;
  readonly json?: boolean;
}

/** Replays each file in turn. As in `verify`, one refutation outweighs any case that is undecided. */
export async function replayFiles(
  paths: readonly string[],
  flags: ReplayFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  if (flags.json && paths.length > 1) throw new InputError("--json reports on one case; replay each file on its own");
  const statuses: ExitStatus[] = [];
  for (const path of paths) {
    if (paths.length > 1) terminal.out(`${statuses.length > 0 ? "\n" : ""}${printable(inputName(path))}:\n`);
    statuses.push(await replayFile(path, flags, terminal));
  }
  return [EXIT.refuted, EXIT.inconclusive].find((status) => statuses.includes(status)) ?? EXIT.asExpected;
}

/** Prints whether the stored case still fails. If it does not, the verdict is `sampled`, on that one case. */
async function replayFile(path: string, flags: ReplayFlags, terminal: Terminal): Promise<ExitStatus> {
  const file = inputName(path);
  const { stored, origin } = await readCase(await inputBytes(path, terminal), file);
  const [recorded, conjecture, diff] = [
    storedSource(origin, file),
    storedConjecture(stored),
    diffOf(stored.claim, flags),
  ];
  const given = conjecture === undefined ? claimSource(flags) : conjectureSource(conjecture, flags);
  const job = replayJob({ ...stored, file }, { ...recorded, conjecture }, { ...given, diff });
  const { source, reports, table } = await runInTerminal(job, {}, terminal);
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
