import { Option } from "commander";
import type { CommandDefinition } from "../command.ts";
import type { WorstFlags } from "../hunting/run-worst.ts";
import { once, oneAlgorithm, paramOption, wholeNumber } from "../options.ts";

const EXAMPLES = `
Examples:
  wmst worst --algorithm ftp --graph K4
  wmst worst --algorithm gftp --graph triangle --random-order
  wmst worst --algorithm reject-committed --max-vertices 4
  wmst worst --algorithm reject-eager --max-vertices 2 --parallel-edges`;

export const worstCommand: CommandDefinition = (program, { terminal, exitWith }) => {
  program
    .command("worst")
    .description("find the exact supremum of (ALG − OPT)/η on a graph, over all weights")
    .requiredOption("--algorithm <algorithm>", "a built-in name, a module or git:REV:path", oneAlgorithm)
    .addOption(paramOption())
    .option(
      "--graph <graph>",
      "the graph: K4, C5, P3, K2,3, diamond, graph6 or 0-1,0-1,1-2",
      once("Give one graph, or --max-vertices for a table."),
    )
    .addOption(
      new Option("--max-vertices <n>", "a table of all connected graphs up to this size")
        .argParser(wholeNumber(2))
        .conflicts("graph"),
    )
    .option("--parallel-edges", "add the small graphs with parallel edges to the table")
    .option("--random-order", "take ALG's mean over all orders, in place of its worst order")
    .option("--paths <n>", "the most paths in one part of a proof, before it settles for a lower bound", wholeNumber(1))
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action(async (flags: WorstFlags) => {
      const { runWorst } = await import("../hunting/run-worst.ts");
      exitWith(await runWorst(flags, terminal));
    });
};
