import { Undecided } from "../../src/support/errors.ts";
import type { CommandDefinition } from "../command.ts";
import { EXIT } from "../exit-status.ts";
import { type JobFlags, jobsOption, type SourceFlags, withSourceFlags } from "../job/flags.ts";

const EXAMPLES = `
Examples:
  wmst verify gftp-upper-bound --engine symbolic --certificates proofs
  wmst check-proof proofs`;

export const checkProofCommand: CommandDefinition = (program, { terminal, exitWith }) => {
  const command = program
    .command("check-proof")
    .description("check certificates with a small kernel, and no solver")
    .argument("<dir>", "a folder that verify --certificates wrote")
    .option("--json", "print JSON")
    .option("--strict", "exit with status 3 if a claim that was asked for has no certificate")
    .addOption(jobsOption())
    .addHelpText("after", EXAMPLES);

  withSourceFlags(command).action(async (directory: string, flags: JobFlags & SourceFlags & { strict?: boolean }) => {
    const [{ certificateJob }, { runInTerminal }, { printResult }] = await Promise.all([
      import("../job/certificate-job.ts"),
      import("../job/run-in-terminal.ts"),
      import("../job/print-result.ts"),
    ]);
    const { job, uncertified } = await certificateJob(directory, flags, terminal);
    if (!job) {
      if (flags.json) terminal.out(`${JSON.stringify({ claims: [], uncertified }, null, 2)}\n`);
      throw new Undecided(`${directory} holds no certificate, since no claim was proved`);
    }
    const status = printResult(await runInTerminal(job, flags, terminal), flags, terminal, { uncertified });
    exitWith(status === EXIT.asExpected && flags.strict && uncertified.length > 0 ? EXIT.inconclusive : status);
  });
};
