import { Option } from "commander";
import { PROFILES } from "../../src/claims/settings.ts";
import { DEFAULT_SEED } from "../../src/runner/check-options.ts";
import type { CommandDefinition } from "../command.ts";
import type { HuntFlags } from "../hunting/run-hunt.ts";
import { parallelEdgesOptions, withSourceFlags } from "../job/flags.ts";
import { htmlOption, seconds, wholeNumber } from "../options.ts";

/** A linear program on a complete graph of this size already takes about a second. */
const MAX_VERTICES = 30;

const EXAMPLES = `
A conjecture compares sums of opt, eta, eta1, eta2, algorithms' and measures' names, E[…], min(…) and max(…).

Examples:
  wmst hunt "gftp <= ftp"
  wmst hunt "E[gftp] <= opt + 0.999*eta" --time 10
  wmst hunt "alg <= opt + 2*eta" --algorithm ./mine.ts
  wmst hunt "a <= max(b, opt + m)" --algorithm a=./one.js --algorithm b=./two.js --measure m=./error.js
  wmst hunt random-order-step-6 --max-vertices 8`;

export const huntCommand: CommandDefinition = (program, { terminal, exitWith }) => {
  const command = program
    .command("hunt")
    .description("search for the smallest and the worst counterexample to a conjecture or a claim")
    .argument("[conjecture]", "a conjecture, in quotes, or a claim's id (default: the only claim of --spec)")
    .option("--time <seconds>", "search for this long, and no longer (default: a fixed amount of work)", seconds)
    .addOption(new Option("--seed <n>", "the search's seed").argParser(wholeNumber()).default(DEFAULT_SEED))
    .option("--max-vertices <n>", "the largest graphs (default: 10)", wholeNumber(2, MAX_VERTICES))
    .addOption(new Option("--profile <name>", "how much work to do").choices(PROFILES).default("default"))
    .option("--corpus <dir>", "save the counterexamples in this folder")
    .option("--json", "print JSON")
    .addOption(htmlOption())
    .addHelpText("after", EXAMPLES);

  for (const option of parallelEdgesOptions()) command.addOption(option);
  withSourceFlags(command, { forConjectures: true }).action(async (target: string | undefined, flags: HuntFlags) => {
    const { runHunt } = await import("../hunting/run-hunt.ts");
    exitWith(await runHunt(target, flags, terminal));
  });
};
