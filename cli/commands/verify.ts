import { Option } from "commander";
import { PROVED_IN_COQ } from "../../spec/theorems.ts";
import { originOf } from "../../src/runner/claim-source.ts";
import type { CommandDefinition } from "../command.ts";
import { type JobFlags, type SourceFlags, withJobFlags, withSourceFlags } from "../job/flags.ts";
import { sourceFrom } from "../job/source-from-flags.ts";
import { printsText } from "../output-file.ts";

const EXAMPLES = `
Examples:
  wmst verify --profile quick
  wmst verify gftp-upper-bound --engine exhaustive --graph K4 --weights 1..3
  wmst verify --engine coq
  wmst verify --algorithm ./mine.ts --as gftp --corpus corpus --junit wmst.xml`;

export const verifyCommand: CommandDefinition = (program, { terminal, exitWith }) => {
  const command = program
    .command("verify")
    .description("check the paper's claims, or those about your algorithm")
    .argument("[id...]", "the claims to check (default: all)")
    .addHelpText("after", EXAMPLES);

  withJobFlags(withSourceFlags(command), ["coq"])
    .addOption(
      new Option(
        "--certificates <dir>",
        "write the proofs, for check-proof, or with --engine coq for coqchk",
      ).helpGroup("Output:"),
    )
    .addOption(new Option("--smtlib <dir>", "write the proofs' obligations, for another solver").helpGroup("Output:"))
    .action(async (ids: readonly string[], flags: JobFlags & SourceFlags) => {
      if (flags.engine?.includes("coq")) {
        return exitWith(await (await import("../verify-with-coq.ts")).verifyWithCoq(ids, command, terminal));
      }
      const { jobFrom } = await import("../job/job-from-flags.ts");
      const { runAndPrint } = await import("../job/run-in-terminal.ts");
      const job = await jobFrom(sourceFrom(flags), flags, terminal, ids);
      exitWith(await runAndPrint(job, { verbose: ids.length > 0, strict: job.keepProofs, ...flags }, terminal));
      if (ids.length === 0 && !originOf(job.source) && !flags.engine && printsText(flags) && !flags.shard) {
        const command = `${terminal.invokedAs ?? "wmst"} verify --engine coq`;
        terminal.out(
          `Not run: the proofs of ${PROVED_IN_COQ.length} of these claims for all graphs.\n\`${command}\` checks them.\n`,
        );
      }
    });
};
