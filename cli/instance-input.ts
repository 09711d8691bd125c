import { type Command, Option } from "commander";
import type { ConnectedInstance } from "../src/formats/connected-instance.ts";
import { DECIMAL_MARKS, DELIMITERS, INPUT_FORMATS, type ReadOptions, type Role } from "../src/formats/read-options.ts";
import { InputError } from "../src/support/errors.ts";
import { inputBytes, inputName } from "./input-bytes.ts";
import type { Terminal } from "./terminal.ts";

export interface InstanceFlags
  extends Pick<ReadOptions, "encoding" | "delimiter" | "decimal" | "header" | "comments" | "largestComponent">,
    Readonly<Partial<Record<`${Role}Column`, string>>> {
  readonly inputFormat?: ReadOptions["format"];
}

/** Adds the flags that say how to read an instance. The command declares its own FILE argument. */
export function withInstanceFlags(command: Command): Command {
  const options = [
    new Option("--largest-component", "go on with the largest component of a disconnected graph"),
    new Option("--u-column <name>", "the column or attribute with an edge's first end, by name or number from 1"),
    new Option("--v-column <name>", "the same for its second end"),
    new Option("--predicted-column <name>", "the same for its predicted weight"),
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
  const name = inputName(file);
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
  };
  const bytes = await inputBytes(file, terminal);
  // A report is looked for second, so that a large instance is parsed once.
  const read = await readInstance(bytes, options).catch(async (error: unknown) => {
    const inner = error instanceof InputError && (await instanceInReport(bytes, name, terminal));
    if (!inner) throw error;
    return readInstance(Buffer.from(JSON.stringify(inner)), { name });
  });
  for (const note of read.notes) terminal.err(`note: ${note}\n`);
  return read;
}

/** The first counterexample in what a command printed with --json, or the witness of `worst`. */
async function instanceInReport(bytes: Uint8Array, name: string, terminal: Terminal): Promise<unknown> {
  const { firstCounterexample, isReport, jsonFields } = await import("./printed-report.ts");
  const json = await jsonFields(bytes);
  if (!isReport(json)) return undefined;
  const inner = json.witness ?? firstCounterexample(json);
  if (!inner) throw new InputError(`${name} is a report without a counterexample`);
  terminal.err(`note: ${name} is a report, so its ${json.witness ? "witness" : "first counterexample"} is read\n`);
  return inner;
}
