import { Command, CommanderError } from "commander";
import { AlgorithmFault, InputError, messageOf, Undecided } from "../src/support/errors.ts";
import { VERSION } from "../src/support/version.ts";
import { checkValues } from "./check-values.ts";
import type { CommandDefinition } from "./command.ts";
import { checkProofCommand } from "./commands/check-proof.ts";
import { diffCommand } from "./commands/diff.ts";
import { drawCommand } from "./commands/draw.ts";
import { generateCommand } from "./commands/generate.ts";
import { huntCommand } from "./commands/hunt.ts";
import { listCommand } from "./commands/list.ts";
import { mergeCommand } from "./commands/merge.ts";
import { replayCommand } from "./commands/replay.ts";
import { runCommand } from "./commands/run.ts";
import { sweepCommand } from "./commands/sweep.ts";
import { verifyCommand } from "./commands/verify.ts";
import { worstCommand } from "./commands/worst.ts";
import { EXIT, type ExitStatus } from "./exit-status.ts";
import type { Terminal } from "./terminal.ts";
import { usageHint } from "./usage-hint.ts";

const COMMANDS: readonly CommandDefinition[] = [
  verifyCommand,
  diffCommand,
  drawCommand,
  listCommand,
  huntCommand,
  worstCommand,
  replayCommand,
  checkProofCommand,
  mergeCommand,
  runCommand,
  sweepCommand,
  generateCommand,
];

const EPILOGUE = `
Start with \`wmst verify --profile quick\`. \`wmst COMMAND --help\` has examples.

Exit status: 0 all as expected, 1 refuted, 2 bad usage or input, 3 vacuous or undecided.`;

/** Runs one command line, without the program's own name, and returns the exit status. */
export async function runProgram(words: readonly string[], terminal: Terminal): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.asExpected;
  const program = new Command("wmst")
    .description("Checks the claims of “Online Minimum Spanning Trees with Weight Predictions”, and your own.")
    .version(VERSION)
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .addHelpText("after", EPILOGUE)
    .showSuggestionAfterError()
    .hook("preAction", (_, command) => checkValues(command))
    .exitOverride();
  const exitWith = (result: ExitStatus) => {
    status = result;
  };
  for (const define of COMMANDS) define(program, { terminal, exitWith });
  try {
    await program.parseAsync(words, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) {
      const command = program.commands.find((each) => each.name() === words[0]);
      terminal.err(usageHint(error, command, terminal.invokedAs));
      return error.exitCode === 0 ? EXIT.asExpected : EXIT.badInput;
    }
    const known = statusOf(error);
    if (known === undefined) return internalError(error, terminal);
    terminal.err(`error: ${messageOf(error)}\n`);
    return known;
  }
}

/** A bug of ours decides nothing, so it must not exit as a pass or as a refutation. */
export function internalError(error: unknown, terminal: Terminal): ExitStatus {
  terminal.err(`internal error: ${(error instanceof Error && error.stack) || messageOf(error)}\n`);
  return EXIT.inconclusive;
}

function statusOf(error: unknown): ExitStatus | undefined {
  if (error instanceof InputError) return EXIT.badInput;
  if (error instanceof AlgorithmFault) return EXIT.refuted;
  return error instanceof Undecided ? EXIT.inconclusive : undefined;
}
