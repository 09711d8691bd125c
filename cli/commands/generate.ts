import { Argument, Option } from "commander";
import type { CommandDefinition } from "../command.ts";
import { type GenerateFlags, KINDS, type Kind } from "../generating/kinds.ts";
import { oneAlgorithm, paramOption, wholeNumber } from "../options.ts";
import { type OutputFileFlags, outputFormat, writeOutput } from "../output-file.ts";

const ENDINGS = { ".json": "json", ".csv": "csv" } as const;

const kindLines = Object.entries(KINDS).map(
  ([kind, { about, flags }]) => `  ${kind.padEnd(16)}${about}\n${" ".repeat(18)}${flags.join(" ")}`,
);

const EXAMPLES = `
Kinds:
${kindLines.join("\n")}

Examples:
  wmst generate book --k 2 --l 3 --delta 1/2 | wmst run - --expected
  wmst generate fan --k 3 --l 2 --algorithm ftp
  wmst generate random --vertices 1000 --edges 5000 --seed 7 --output big.csv`;

export const generateCommand: CommandDefinition = (program, { terminal }) => {
  program
    .command("generate")
    .description("write an instance from one of the paper's families, or a random one")
    .addArgument(new Argument("<kind>", "see below").choices(Object.keys(KINDS)))
    .option("--k <number>", "the family's k (default: 2)")
    .option("--l <count>", "the family's ℓ (default: 3)", wholeNumber(1))
    .option("--delta <number>", "the weight δ of the book's spine (default: 1)")
    .option("--big-k <number>", "the triangle's K (default: 10k)")
    .option("--algorithm <algorithm>", "whom the adversary plays against (default: gftp)", oneAlgorithm)
    .addOption(paramOption())
    .option("--vertices <count>", "how many vertices (default: drawn, mostly up to 8)", wholeNumber(2))
    .option("--edges <count>", "how many edges (default: up to three for each vertex)", wholeNumber(1))
    .option("--weights <kind>", "ties, integers, fractions or extreme (default: drawn)")
    .option("--predictions <kind>", "perfect, slightly-off, partly-wrong, wildly-off or misleading (default: drawn)")
    .option("--seed <seed>", "the same seed gives the same instance (default: 1)", wholeNumber(0))
    .addOption(new Option("--format <format>", "by default json, or csv for a .csv file").choices(["json", "csv"]))
    .option("-o, --output <file>", "write to this file in place of standard output")
    .addHelpText("after", EXAMPLES)
    .action(async (kind: Kind, { format, output, ...flags }: GenerateFlags & OutputFileFlags<"json" | "csv">) => {
      const { generateInstance } = await import("../generating/generate-instance.ts");
      const { instanceText } = await import("../../src/formats/instance-text.ts");
      const instance = await generateInstance(kind, flags);
      const text = instanceText(instance, outputFormat({ format, output }, ENDINGS, "json", terminal));
      writeOutput(output ?? "-", text, terminal);
    });
};
