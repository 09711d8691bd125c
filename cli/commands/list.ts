import { theoremOf } from "../../spec/theorems.ts";
import { headingOf } from "../../src/engines/report.ts";
import { originOf } from "../../src/runner/claim-source.ts";
import type { CommandDefinition } from "../command.ts";
import { type SourceFlags, withSourceFlags } from "../job/flags.ts";
import { sourceFrom } from "../job/source-from-flags.ts";

const EXAMPLES = `
Examples:
  wmst list
  wmst list --algorithm gftp-fast --as gftp --json`;

export const listCommand: CommandDefinition = (program, { terminal }) => {
  const command = program
    .command("list")
    .description("list the claims that verify checks")
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES);

  withSourceFlags(command).action(async (flags: SourceFlags & { readonly json?: boolean }) => {
    const { describeClaims } = await import("../../spec/loading/job-loader.ts");
    const { formatClaimList } = await import("../../src/reports/reports-text.ts");
    const described = await describeClaims(sourceFrom(flags), terminal.err);
    const isOwn = !originOf(sourceFrom(flags));
    const claims = described.map((claim) => ({
      ...headingOf(claim),
      theorem: isOwn ? theoremOf(claim.id) : undefined,
    }));
    terminal.out(flags.json ? `${JSON.stringify({ claims }, null, 2)}\n` : formatClaimList(claims, terminal));
  });
};
