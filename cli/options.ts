import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../src/support/errors.ts";
import { type ParameterValues, parseParameter } from "../src/user-code/parameters.ts";

// The flags, and the parsers of values, that several commands share.

const MAX_JOBS = 1024;
export const DEFAULT_ALGORITHMS = ["ftp", "gftp"];

export interface ParamFlags {
  readonly param?: ParameterValues;
}

export function paramOption(): Option {
  return new Option("--param <name=value>", "an exact number for your code, such as lambda=1/2 (repeatable)").argParser(
    withParameter,
  );
}

function withParameter(text: string, earlier: ParameterValues = {}): ParameterValues {
  try {
    const [name, value] = parseParameter(text);
    if (Object.hasOwn(earlier, name)) throw new InputError(`${name} has a value already`);
    return { ...earlier, [name]: value };
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
  }
}

export function algorithmsOption(): Option {
  const help =
    "a built-in name, a module's path, git:REV:path or exec:COMMAND; may be repeated, each as NAME=… for --param NAME.x (default: ftp and gftp)";
  return new Option("--algorithm <algorithm>", help).argParser(collected);
}

export function htmlOption(): Option {
  return new Option("--html <file>", "also write one page, with pictures, that works offline; - prints it instead");
}

export function jobsOption(): Option {
  return new Option("--jobs <n>", "how many cores to use (default: all)").argParser(wholeNumber(1, MAX_JOBS));
}

/** Parses a flag's value as an integer within bounds. */
export function wholeNumber(least = -Number.MAX_SAFE_INTEGER, most = Number.MAX_SAFE_INTEGER) {
  return (text: string): number => {
    const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (!Number.isSafeInteger(value)) throw new InvalidArgumentError("It must be a whole number of up to 15 digits.");
    if (value < least) throw new InvalidArgumentError(`It must be at least ${least}.`);
    if (value > most) throw new InvalidArgumentError(`It must be at most ${most}.`);
    return value;
  };
}

export function seconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds above 0, such as 30 or 2.5.");
}

/** Refuses a second value for a flag that looks repeatable, where the last would silently win. */
export function once(help: string) {
  return (value: string, earlier: string | undefined): string => {
    if (earlier !== undefined) throw new InvalidArgumentError(help);
    return value;
  };
}

export const oneAlgorithm = once("Give one algorithm at a time; diff compares two.");

export function withOptions(command: Command, heading: string, options: readonly Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}

export function collected(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
