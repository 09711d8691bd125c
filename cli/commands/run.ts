import { DEFAULT_SEED } from "../../src/runner/check-options.ts";
import { caveatLines } from "../../src/support/caveats.ts";
import { InputError, Undecided } from "../../src/support/errors.ts";
import type { CommandDefinition } from "../command.ts";
import { type InstanceFlags, loadInstance, withInstanceFlags } from "../instance-input.ts";
import type { ParamFlags } from "../options.ts";
import { algorithmsOption, DEFAULT_ALGORITHMS, htmlOption, paramOption, wholeNumber } from "../options.ts";
import { printsText } from "../output-file.ts";
import { writePage } from "../write-page.ts";

interface RunFlags extends InstanceFlags, ParamFlags {
  readonly algorithm?: readonly string[];
  readonly expected?: boolean;
  readonly samples?: number;
  readonly trace?: boolean;
  readonly json?: boolean;
  readonly html?: string;
}

const MAX_SAMPLES = 1_000_000;

const EXAMPLES = `
Examples:
  wmst run roads.csv
  wmst run roads.gr --noise 0.5 --seed 7
  wmst run true.csv --predicted-file predicted.csv
  wmst run triangle.csv --algorithm gftp --algorithm ./mine.ts --expected --trace
  wmst run roads.csv --samples 1000 --json`;

export const runCommand: CommandDefinition = (program, { terminal }) => {
  const command = program
    .command("run")
    .description("run algorithms on one instance, and compare their costs with OPT")
    .argument("<file>", 'the instance, or "-" for standard input')
    .addOption(algorithmsOption())
    .addOption(paramOption())
    .option("--expected", "also give the exact mean cost over all arrival orders, on a small graph")
    .option("--samples <count>", "also estimate that mean from this many random orders", wholeNumber(2, MAX_SAMPLES))
    .option("--trace", "show each step of each run")
    .option("--json", "print JSON")
    .addOption(htmlOption())
    .addHelpText("after", EXAMPLES);

  withInstanceFlags(command).action(async (file: string, flags: RunFlags) => {
    const { expected, samples, seed, trace } = flags;
    if (seed !== undefined && samples === undefined && flags.noise === undefined) {
      throw new InputError("--seed has no effect without --samples or --noise");
    }
    const { loadAlgorithms } = await import("../../spec/loading/algorithm-list.ts");
    const algorithms = await loadAlgorithms(flags.algorithm ?? DEFAULT_ALGORITHMS, flags.param);
    const input = await loadInstance(file, flags, terminal);
    const { scoreAlgorithms } = await import("../../src/runner/scores/score-algorithms.ts");
    const sampling = samples === undefined ? undefined : { samples, seed: seed ?? DEFAULT_SEED };
    const { withDoubts } = await import("../../src/user-code/isolation/doubts.ts");
    const score = () => scoreAlgorithms(algorithms, input.instance, { expected, sampling, trace });
    const { result: scores, objection, ...caveats } = await withDoubts(score);
    terminal.err(caveatLines(caveats));
    if (objection !== undefined) throw new Undecided(objection);
    if (flags.json)
      terminal.out(
        (await import("../../src/reports/scores/scores-json.ts")).scoresJson(scores, input, caveats.assumptions),
      );
    if (printsText(flags))
      terminal.out((await import("../../src/reports/scores/scores-text.ts")).scoresText(scores, input));
    await writePage(flags, (pages) => pages.runPage(algorithms, input, scores), terminal);
  });
};
