import type { Command } from "commander";
import { comparisonScope } from "../generators/inputs/comparison-scope.ts";
import { describeClaims } from "../spec/loading/job-loader.ts";
import { theoremOf } from "../spec/theorems.ts";
import { DEFAULT_WIDTH, wrapped } from "../src/reports/columns.ts";
import { DEFAULT_SEED } from "../src/runner/check-options.ts";
import { type CheckedTheorems, checkTheorems } from "../src/runner/coq/check-theorems.ts";
import { theoremReport } from "../src/runner/coq/theorem-report.ts";
import { CoqFailure } from "../src/runner/coq/toolchain.ts";
import { InputError } from "../src/support/errors.ts";
import { counted } from "../src/support/printable.ts";
import type { ExitStatus } from "./exit-status.ts";
import type { JobFlags } from "./job/flags.ts";
import { printResult } from "./job/print-result.ts";
import { printsText } from "./output-file.ts";
import type { Terminal } from "./terminal.ts";
import { writePage } from "./write-page.ts";

const FLAGS = ["engine", "profile", "samples", "seed", "jobs", "json", "verbose", "junit", "html", "certificates"];
const USER_CODE_FLAGS = ["algorithm", "as", "spec", "measure", "param"];

/** `verify --engine coq`. */
export async function verifyWithCoq(ids: readonly string[], command: Command, terminal: Terminal): Promise<ExitStatus> {
  const flags = command.opts<JobFlags>();
  refuseOtherFlags(command, flags);
  const { profile = "default", seed = DEFAULT_SEED, samples, jobs, certificates } = flags;
  const described = await describeClaims({}, terminal.err, ids);
  const claims = ids.length > 0 ? described : described.filter(({ id }) => theoremOf(id));
  const needed = claims.flatMap(({ id }) => theoremOf(id) ?? []);

  const options = { jobs, certificates, onProgress: (line: string) => terminal.err(`${line}\n`) };
  const outcome =
    needed.length > 0
      ? await checkTheorems(needed, comparisonScope({ profile, seed, samples }), options).catch(asOutcome)
      : undefined;
  const result = { source: {}, reports: claims.map((claim) => theoremReport(claim, theoremOf(claim.id), outcome)) };
  const withoutTheorem = described.filter(({ id }) => !theoremOf(id)).length;
  const findings = outcome instanceof CoqFailure ? { reason: outcome.message, detail: outcome.detail } : outcome;
  const status = printResult(result, flags, terminal, { coq: { ...findings, withoutTheorem } });

  if (outcome instanceof CoqFailure) terminal.err(`error: ${outcome.message}:\n${outcome.detail}\n`);
  else if (outcome && printsText(flags)) {
    const lines = closingLines(outcome, ids.length > 0 ? undefined : { needed, withoutTheorem });
    terminal.out(`\n${lines.flatMap((line) => wrapped(line, terminal.columns || DEFAULT_WIDTH)).join("\n")}\n`);
  }
  await writePage(flags, (pages) => pages.jobPage(result, seed), terminal);
  return status;
}

/** A flag that had no effect would let a user think that it had. */
function refuseOtherFlags(command: Command, { engine = [] }: JobFlags): void {
  const given = command.options.filter((option) => command.getOptionValueSource(option.attributeName()) === "cli");
  const stray = given.find((option) => !FLAGS.includes(option.attributeName()));
  if (stray && USER_CODE_FLAGS.includes(stray.attributeName())) {
    throw new InputError(
      `--engine coq has theorems for the built-in claims only, and never applies to ${stray.long}; use --engine symbolic`,
    );
  }
  if (stray) throw new InputError(`${stray.long} has no meaning for --engine coq; leave it out`);
  if (engine.some((name) => name !== "coq")) {
    throw new InputError("--engine coq runs alone; give the other engines a command of their own");
  }
}

function asOutcome(error: unknown): CoqFailure {
  if (error instanceof CoqFailure) return error;
  throw error;
}

function closingLines(
  { version, theorems, comparison }: CheckedTheorems,
  all?: { readonly needed: readonly string[]; readonly withoutTheorem: number },
): string[] {
  const lines = [
    `Coq ${version} checked ${counted(theorems.length, "theorem")}, which assume only the axioms of its real numbers.`,
    `Their definitions agree with the TypeScript on ${counted(comparison.instances, "instance")}: ${comparison.scope}.`,
  ];
  if (!all) return lines;
  return [
    ...lines,
    `Theorems without a claim: ${theorems.filter((theorem) => !all.needed.includes(theorem)).join(", ")}.`,
    `No theorem covers the other ${counted(all.withoutTheorem, "claim")}, which this run did not check.`,
  ];
}
