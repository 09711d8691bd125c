import { type Command, Option } from "commander";
import type { ConnectedInstance } from "../src/formats/connected-instance.ts";
import {
  DECIMAL_MARKS,
  DEFAULT_NOISE_SEED,
  DELIMITERS,
  INPUT_FORMATS,
  NOISE_MODELS,
  type ReadOptions,
  type Role,
} from "../src/formats/read-options.ts";
import { InputError } from "../src/support/errors.ts";
import { inputBytes, inputName } from "./input-bytes.ts";
import { wholeNumber, withOptions } from "./options.ts";
import type { Terminal } from "./terminal.ts";

export interface InstanceFlags
  extends Pick<
      ReadOptions,
      "encoding" | "delimiter" | "decimal" | "header" | "comments" | "largestComponent" | "noiseModel" | "seed"
    >,
    Readonly<Partial<Record<`${Role}Column`, string>>> {
  readonly inputFormat?: ReadOptions["format"];
  readonly noise?: string | undefined;
  readonly predictedFile?: string;
}

export function noiseModelOption(): Option {
  const help =
    "lognormal (the default) multiplies a weight, additive adds to it, and outliers spoils that share of the edges";
  return new Option("--noise-model <model>", help).choices(NOISE_MODELS);
}

/** Adds the flags that say how to read an instance. The command declares its own FILE argument. */
export function withInstanceFlags(command: Command): Command {
  withOptions(command, "Predictions:", [
    new Option("--noise <sigma>", "make them from the true weights, with this much noise; 0 is perfect"),
    noiseModelOption(),
    new Option("--seed <seed>", `the seed of what is random (default: ${DEFAULT_NOISE_SEED})`).argParser(wholeNumber()),
    new Option("--predicted-file <file>", "read them from this file, joined by the edges' ends"),
    new Option("--predicted-column <name>", "read them from this column or attribute, by name or number from 1"),
  ]);
  return withGraphFlags(command);
}

/** Those of the flags that are about the graph and its true weights. */
export function withGraphFlags(command: Command): Command {
  return withOptions(command, "Input (worked out from the file unless given):", [
    new Option("--largest-component", "go on with the largest component of a disconnected graph"),
    new Option("--u-column <name>", "the column or attribute with an edge's first end, by name or number from 1"),
    new Option("--v-column <name>", "the same for its second end"),
    new Option("--actual-column <name>", "the same for its true weight"),
    new Option("--header", "the table starts with column names"),
    new Option("--no-header", "the table starts with an edge"),
    new Option("--comments", "every line that starts with #, % or // is a comment"),
    new Option("--no-comments", "no line is a comment"),
    new Option("--delimiter <name>", "what separates columns").choices(Object.keys(DELIMITERS)),
    new Option("--decimal <mark>", "the decimal mark; the other one groups thousands").choices(DECIMAL_MARKS),
    new Option("--encoding <name>", "the text encoding, such as windows-1250"),
    new Option("--input-format <format>", "the kind of file").choices(INPUT_FORMATS),
  ]);
}

/** Reads a FILE argument, or standard input for "-", and prints the notes about it. */
export async function loadInstance(file: string, flags: InstanceFlags, terminal: Terminal): Promise<ConnectedInstance> {
  const { readInstance } = await import("../src/formats/read-instance.ts");
  const { noise, noiseModel, seed, predictedFile } = flags;
  if (file === "-" && predictedFile === "-")
    throw new InputError("only one of the two files can be standard input; give the other by its path");
  const name = inputName(file);
  const predictions = {
    noise,
    noiseModel,
    seed,
    predictedFile: predictedFile === "-" ? await inputBytes("-", terminal) : predictedFile,
  };
  const columns = { u: flags.uColumn, v: flags.vColumn, predicted: flags.predictedColumn, actual: flags.actualColumn };
  const options = { ...flags, name, format: flags.inputFormat, columns, ...predictions };
  const bytes = await inputBytes(file, terminal);
  // A report is looked for second, so that a large instance is parsed once.
  const read = await readInstance(bytes, options).catch(async (error: unknown) => {
    const { instanceInReport } = await import("../src/formats/printed-report.ts");
    const inner = error instanceof InputError && (await instanceInReport(bytes, name));
    if (!inner) throw error;
    terminal.err(`note: ${name} is a report, so its ${inner.part} is read\n`);
    return readInstance(Buffer.from(JSON.stringify(inner.json)), { name, ...predictions });
  });
  for (const note of read.notes) terminal.err(`note: ${note}\n`);
  for (const warning of read.warnings) terminal.err(`warning: ${warning}\n`);
  return read;
}
