import { huntedClaim } from "../../spec/loading/hunted-claim.ts";
import type { Counterexample } from "../../src/engines/counterexample.ts";
import { formatHunt, huntToJson, severityText } from "../../src/reports/hunt-output.ts";
import { originOf } from "../../src/runner/claim-source.ts";
import { saveCounterexample } from "../../src/runner/corpus.ts";
import type { HuntOptions } from "../../src/search/hunt/hunt.ts";
import { hunt } from "../../src/search/hunt/hunt.ts";
import type { ExitStatus } from "../exit-status.ts";
import { conjectureSource } from "../job/conjecture-source.ts";
import type { SeveralSourceFlags } from "../job/flags.ts";
import { exitStatusOf, parametersLine } from "../job/print-result.ts";
import { replayCommand } from "../job/replay-command.ts";
import { sourceFrom, withOneAlgorithm } from "../job/source-from-flags.ts";
import { printsText } from "../output-file.ts";
import { withStatusLine } from "../status-line.ts";
import type { Terminal } from "../terminal.ts";
import { untilInterrupted } from "../until-interrupted.ts";
import { writePage } from "../write-page.ts";

/** Every conjecture has a comparison, which no id can contain. */
const ID = /^[\w.-]+$/;

export interface HuntFlags extends SeveralSourceFlags, HuntOptions {
  readonly time?: number;
  readonly corpus?: string;
  readonly json?: boolean;
  readonly html?: string;
}

export async function runHunt(target: string | undefined, flags: HuntFlags, terminal: Terminal): Promise<ExitStatus> {
  const isConjecture = target !== undefined && !ID.test(target);
  const source = isConjecture ? conjectureSource(target, flags) : sourceFrom(withOneAlgorithm(flags));
  const { claim, params } = await huntedClaim(source, isConjecture ? undefined : target);
  const report = await untilInterrupted((signal) =>
    withStatusLine(terminal, (show) =>
      hunt(claim, {
        ...flags,
        seconds: flags.time,
        signal,
        onProgress: (activity, worst) => show(worst ? `${activity}; refuted${severityText(worst)}` : activity),
      }),
    ),
  );
  const replay = (found: Counterexample) => replayCommand(found, source, terminal, flags.corpus);
  const origin = originOf(source);
  if (flags.json) terminal.out(`${JSON.stringify({ ...huntToJson(report, origin), params }, null, 2)}\n`);
  else if (printsText(flags))
    terminal.out(`${formatHunt(report, replay, terminal.columns || undefined)}\n${parametersLine(params)}`);
  for (const found of [report.counterexample, report.worst?.counterexample]) {
    if (found && flags.corpus !== undefined) saveCounterexample(flags.corpus, found, origin);
  }
  await writePage(flags, (pages) => pages.huntPage(report, source, flags.seed), terminal);
  return exitStatusOf([report]);
}
