import type { Command, CommanderError } from "commander";
import { aligned, indented } from "../src/reports/columns.ts";

/** Commander names the cause of these, and no cure. */
const WITHOUT_A_CURE = ["missingArgument", "excessArguments", "missingMandatoryOptionValue", "optionMissingArgument"];

/** What the command takes, to print after an error in its arguments. */
export function usageHint({ code }: CommanderError, command: Command | undefined, invokedAs = "wmst"): string {
  if (!command || !WITHOUT_A_CURE.some((name) => code === `commander.${name}`)) return "";
  const start = `${invokedAs} ${command.name()}`;
  const needed = command.options.filter(({ mandatory }) => mandatory);
  const meanings = [
    ...needed.map(({ flags, description }) => [flags, description]),
    ...command.registeredArguments.map((argument) => [
      argument.name(),
      argument.argChoices?.join(", ") ?? argument.description,
    ]),
  ];
  const usage = ["Usage:", start, ...needed.map(({ flags }) => flags), command.usage()].join(" ");
  return `${[usage, ...aligned(meanings).map(indented)].join("\n")}\n\`${start} --help\` lists the flags, with examples.\n`;
}
