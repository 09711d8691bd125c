import { type Command, Option } from "commander";
import { DEFAULT_NOISE_SEED } from "../../src/formats/read-options.ts";
import type { CommandDefinition } from "../command.ts";
import { noiseModelOption, withGraphFlags } from "../instance-input.ts";
import { algorithmsOption, htmlOption, jobsOption, paramOption, wholeNumber } from "../options.ts";
import type { SweepFlags } from "../sweep-file.ts";

const DEFAULT_LEVELS = "0,0.1,0.5,1";

const EXAMPLES = `
Examples:
  wmst sweep roads.gr --noise 0,0.1,0.5,1 --repeats 10 --svg figure.svg
  wmst sweep roads.csv --noise-model outliers --noise 0,0.01,0.1 --csv runs.csv
  wmst sweep roads.csv --algorithm gftp --algorithm ./mine.ts --json`;

export const sweepCommand: CommandDefinition = (program, { terminal, exitWith }) => {
  const levels = new Option("--noise <levels>", "the levels of noise, with commas between them; may be repeated")
    .default(DEFAULT_LEVELS)
    .argParser((list: string, earlier: string) =>
      command.getOptionValueSource("noise") === "cli" ? `${earlier},${list}` : list,
    );
  const command: Command = program
    .command("sweep")
    .description("measure ALG/OPT on one graph, as its predictions get noisier")
    .argument("<file>", 'the graph with its true weights, or "-" for standard input');
  command
    .addOption(levels)
    .addOption(noiseModelOption())
    .option("--repeats <count>", "how many predictions and orders to draw at each level", wholeNumber(1), 10)
    .option("--seed <seed>", "the seed of those draws", wholeNumber(), DEFAULT_NOISE_SEED)
    .addOption(algorithmsOption())
    .addOption(paramOption())
    .addOption(jobsOption())
    .option("--json", "print JSON, with every run")
    .option("--csv <file>", 'also write one row for each run; "-" prints them in place of the table')
    .option("--svg <file>", "also write the plot of ALG/OPT against ε")
    .addOption(htmlOption())
    .addHelpText("after", EXAMPLES);

  withGraphFlags(command).action(async (file: string, flags: SweepFlags) => {
    exitWith(await (await import("../sweep-file.ts")).sweepFile(file, flags, terminal));
  });
};
