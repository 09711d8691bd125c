import { Undecided } from "../../src/support/errors.ts";
import type { CommandDefinition } from "../command.ts";
import { EXIT } from "../exit-status.ts";
import { type JobFlags, type SourceFlags, withSourceFlags } from "../job/flags.ts";
import { sourceFrom } from "../job/source-from-flags.ts";
import { jobsOption } from "../options.ts";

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

  withSourceFlags(command).action(async (directory: string, flags: JobFlags & SourceFlags) => {
    const { certificateJob } = await import("../../spec/loading/certificate-job.ts");
    const { runAndPrint } = await import("../job/run-in-terminal.ts");
    const { job, uncertified } = await certificateJob(directory, sourceFrom(flags), terminal.err);
    if (!job) {
      if (flags.json) terminal.out(`${JSON.stringify({ claims: [], uncertified }, null, 2)}\n`);
      throw new Undecided(`${directory} holds no certificate, since no claim was proved`);
    }
    const status = await runAndPrint(job, flags, terminal, { uncertified });
    exitWith(status === EXIT.asExpected && flags.strict && uncertified.length > 0 ? EXIT.inconclusive : status);
  });
};
