import { statSync } from "node:fs";
import type { Command } from "commander";
import { InputError } from "../src/support/errors.ts";

const OUTPUT_FILES = ["html", "junit", "output", "csv", "svg"];
const OUTPUT_FOLDERS = ["corpus", "checkpoint", "certificates", "smtlib"];

/** Refuses slips that the parser lets through, and that would write to the wrong file. */
export function checkValues(command: Command): void {
  const inputs: string[] = [...command.args, command.getOptionValue("predictedFile") ?? ""];
  for (const option of command.options.filter(({ required }) => required)) {
    const value: unknown = command.getOptionValue(option.attributeName());
    if (typeof value !== "string") continue;
    if (/^--[a-z]/.test(value)) throw new InputError(`${option.long} needs a value, and ${value} is a flag`);
    // As from a shell variable that is not set. An empty corpus would pass for the real one.
    if (value === "" && [...OUTPUT_FILES, ...OUTPUT_FOLDERS].includes(option.name())) {
      throw new InputError(`${option.long} needs a path, and got an empty one`);
    }
    if (OUTPUT_FILES.includes(option.name()) && inputs.some((input) => isSameFile(input, value))) {
      throw new InputError(`${option.long} would overwrite ${value}, which is also the input`);
    }
  }
}

function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
