import type { CommandDefinition } from "../command.ts";
import { type OutputFlags, strictOption, withOutputFlags } from "../job/flags.ts";

const EXAMPLES = `
Example:
  wmst verify --profile quick --shard 1/2 --json > 1.json
  wmst verify --profile quick --shard 2/2 --json > 2.json
  wmst merge 1.json 2.json`;

export const mergeCommand: CommandDefinition = (program, { terminal, exitWith }) => {
  const command = program
    .command("merge")
    .description("join the shards of a run into its verdicts")
    .argument("<file...>", "what each shard printed with --json")
    .addHelpText("after", EXAMPLES);

  withOutputFlags(command, "save the counterexamples to this folder")
    .addOption(strictOption())
    .action(async (paths: string[], flags: OutputFlags) => {
      const { mergeFiles } = await import("../job/merge-files.ts");
      exitWith(await mergeFiles(paths, flags, terminal));
    });
};
