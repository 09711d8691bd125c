import type { CommandDefinition } from "../command.ts";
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
    .addOption(jobsOption())
    .addHelpText("after", EXAMPLES);

  withSourceFlags(command).action(async (directory: string, flags: JobFlags & SourceFlags) => {
    const [{ certificateJob }, { runInTerminal }, { printResult }] = await Promise.all([
      import("../job/certificate-job.ts"),
      import("../job/run-in-terminal.ts"),
      import("../job/print-result.ts"),
    ]);
    const job = await certificateJob(directory, flags, terminal);
    exitWith(printResult(await runInTerminal(job, flags, terminal), flags, terminal));
  });
};
