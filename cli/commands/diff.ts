import { type Command, InvalidArgumentError, Option } from "commander";
import { RELATIONS, type Relation } from "../../src/claims/relations.ts";
import type { CommandDefinition } from "../command.ts";
import { type JobFlags, withJobFlags } from "../job/flags.ts";
import type { ParamFlags } from "../options.ts";
import { paramOption } from "../options.ts";

interface DiffFlags extends JobFlags, ParamFlags {
  readonly relation: Relation;
}

const HELP = `
Relations:
  same               both decide every arrival alike
  no-worse           NEW never costs more than OLD, in any order
  no-worse-expected  NEW never costs more than OLD, on average over all orders

Examples:
  wmst diff gftp gftp-fast
  wmst diff git:main:mine.ts mine.ts
  wmst diff mine.ts mine.ts --param old.lambda=1 --param new.lambda=1/2
  wmst diff ftp ./mine.ts --relation no-worse-expected`;

export const diffCommand: CommandDefinition = (program, { terminal, exitWith }) => {
  const relation = new Option("--relation <name>", "what to prove").choices(RELATIONS).default("same");
  const choose = relation.parseArg;
  relation.argParser((name: string, earlier: string) => {
    if (command.getOptionValueSource("relation") === "cli" && name !== earlier)
      throw new InvalidArgumentError("Give one relation at a time.");
    return choose?.(name, earlier) ?? name;
  });
  const command: Command = program
    .command("diff")
    .description("prove that a change to an algorithm is no regression")
    .argument("<old>", "a built-in name, a module, git:REV:path or exec:COMMAND")
    .argument("<new>", "the same, for the changed algorithm")
    .addOption(relation)
    .addOption(paramOption())
    .addHelpText("after", HELP);

  withJobFlags(command).action(async (older: string, newer: string, flags: DiffFlags) => {
    const { jobFrom } = await import("../job/job-from-flags.ts");
    const { runAndPrint } = await import("../job/run-in-terminal.ts");
    const diff = { old: older, new: newer, relation: flags.relation };
    const job = await jobFrom({ diff, params: flags.param }, flags, terminal);
    exitWith(await runAndPrint(job, { ...flags, verbose: true }, terminal));
  });
};
