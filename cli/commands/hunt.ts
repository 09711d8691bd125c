import { InvalidArgumentError, Option } from "commander";
import { PROFILES } from "../../src/claims/settings.ts";
import { DEFAULT_SEED } from "../../src/runner/check-options.ts";
import type { CommandDefinition } from "../command.ts";
import type { HuntFlags } from "../hunting/run-hunt.ts";
import { htmlOption, parallelEdgesOptions, wholeNumber, withSourceFlags } from "../job/flags.ts";

/** A linear program on a complete graph of this size already takes about a second. */
const MAX_VERTICES = 30;

const EXAMPLES = `
A conjecture compares linear expressions over opt, eta, eta1, eta2, algorithms' names, alg and E[…].

Examples:
  wmst hunt "gftp <= ftp"
  wmst hunt "E[gftp] <= opt + 0.999*eta" --time 10
  wmst hunt "alg <= opt + 2*eta" --algorithm ./mine.ts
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
  withSourceFlags(command).action(async (target: string | undefined, flags: HuntFlags) => {
    const { runHunt } = await import("../hunting/run-hunt.ts");
    exitWith(await runHunt(target, flags, terminal));
  });
};

function seconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds above 0, such as 30 or 2.5.");
}
