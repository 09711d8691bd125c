import { Option } from "commander";
import type { CommandDefinition } from "../command.ts";
import { withInstanceFlags } from "../instance-input.ts";
import { oneAlgorithm, paramOption } from "../options.ts";
import type { DrawFlags } from "../pictures/draw-file.ts";

const FORMATS = ["svg", "tikz", "dot"] satisfies DrawFlags["format"][];

const EXAMPLES = `
Examples:
  wmst draw triangle.csv --format tikz
  wmst draw counterexample.json --algorithm gftp --output figure.svg`;

export const drawCommand: CommandDefinition = (program, { terminal }) => {
  const command = program
    .command("draw")
    .description("draw an instance or a counterexample, as a figure for a paper")
    .argument("<file>", 'the instance, or "-" for standard input')
    .addOption(
      new Option("--format <format>", "by default svg, or what the output file's ending says").choices(FORMATS),
    )
    .option(
      "--algorithm <algorithm>",
      "draw thick the tree that this algorithm ends with, under the default ties",
      oneAlgorithm,
    )
    .addOption(paramOption())
    .option("-o, --output <file>", "write to this file, and not to standard output")
    .addHelpText("after", EXAMPLES);

  withInstanceFlags(command).action(async (file: string, flags: DrawFlags) => {
    await (await import("../pictures/draw-file.ts")).drawFile(file, flags, terminal);
  });
};
