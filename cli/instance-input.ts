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
import { wholeNumber } from "./job/flags.ts";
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
  const options = [
    new Option("--noise <sigma>", "make them from the true weights, with this much noise; 0 is perfect"),
    noiseModelOption(),
    new Option("--seed <seed>", `the seed of what is random (default: ${DEFAULT_NOISE_SEED})`).argParser(wholeNumber()),
    new Option("--predicted-file <file>", "read them from this file, joined by the edges' ends"),
    new Option("--predicted-column <name>", "read them from this column or attribute, by name or number from 1"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Predictions:"));
  return withGraphFlags(command);
}

/** Those of the flags that are about the graph and its true weights. */
export function withGraphFlags(command: Command): Command {
  const options = [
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
  ];
  for (const option of options) command.addOption(option.helpGroup("Input (worked out from the file unless given):"));
  return command;
}

/** Reads a FILE argument, or standard input for "-", and prints the notes about it. */
export async function loadInstance(file: string, flags: InstanceFlags, terminal: Terminal): Promise<ConnectedInstance> {
  const { readInstance } = await import("../src/formats/read-instance.ts");
  const { encoding, delimiter, decimal, header, comments, largestComponent } = flags;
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
  const options = {
    name,
    format: flags.inputFormat,
    columns: { u: flags.uColumn, v: flags.vColumn, predicted: flags.predictedColumn, actual: flags.actualColumn },
    encoding,
    delimiter,
    decimal,
    header,
    comments,
    largestComponent,
    ...predictions,
  };
  const bytes = await inputBytes(file, terminal);
  // A report is looked for second, so that a large instance is parsed once.
  const read = await readInstance(bytes, options).catch(async (error: unknown) => {
    const inner = error instanceof InputError && (await instanceInReport(bytes, name, terminal));
    if (!inner) throw error;
    return readInstance(Buffer.from(JSON.stringify(inner)), { name, ...predictions });
  });
  for (const note of read.notes) terminal.err(`note: ${note}\n`);
  for (const warning of read.warnings) terminal.err(`warning: ${warning}\n`);
  return read;
}

/** The first counterexample in what a command printed with --json, or the witness of `worst`. */
async function instanceInReport(bytes: Uint8Array, name: string, terminal: Terminal): Promise<unknown> {
  const { firstCounterexample, isReport, jsonFields, mayBeReport } = await import("./printed-report.ts");
  if (!(await mayBeReport(bytes))) return undefined;
  const json = await jsonFields(bytes);
  if (!isReport(json)) return undefined;
  const inner = json.witness ?? firstCounterexample(json);
  if (!inner) throw new InputError(`${name} is a report without a counterexample; only a refuted claim has one`);
  terminal.err(`note: ${name} is a report, so its ${json.witness ? "witness" : "first counterexample"} is read\n`);
  return inner;
}
