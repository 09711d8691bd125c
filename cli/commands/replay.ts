import { Option } from "commander";
import type { CommandDefinition } from "../command.ts";
import { withSourceFlags } from "../job/flags.ts";
import type { ReplayFlags } from "../job/replay-file.ts";

const EXAMPLES = `
Examples:
  wmst verify erratum-theorem8-epsilon --json | wmst replay -
  wmst replay corpus/conformance-5e1f0c9a42.json --algorithm ./mine.ts --as gftp`;

export const replayCommand: CommandDefinition = (program, { terminal, exitWith }) => {
  const command = program
    .command("replay")
    .description("run stored counterexamples again, in exact arithmetic")
    .argument("<files...>", 'each a counterexample, or a report that holds one, or "-" for standard input')
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES);

  withSourceFlags(command, { forConjectures: true })
    .addOption(new Option("--old <algorithm>", "for a counterexample from diff").helpGroup("Your own code:"))
    .addOption(new Option("--new <algorithm>", "likewise").helpGroup("Your own code:"))
    .action(async (files: string[], flags: ReplayFlags) => {
      const { replayFiles } = await import("../job/replay-file.ts");
      exitWith(await replayFiles(files, flags, terminal));
    });
};
