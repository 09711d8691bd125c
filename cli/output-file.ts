import { extname } from "node:path";
import type { Terminal } from "./terminal.ts";

export interface OutputFileFlags<Format> {
  readonly format?: Format | undefined;
  /** Without it, or with "-", the text goes to standard output. */
  readonly output?: string | undefined;
}

/** The format that was asked for, or else the one that the file's ending stands for, or else the fallback. */
export function outputFormat<Format extends string>(
  { format, output = "-" }: OutputFileFlags<Format>,
  byEnding: Readonly<Record<string, Format>>,
  fallback: Format,
  terminal: Terminal,
): Format {
  const ending = extname(output).toLowerCase();
  const chosen = format ?? byEnding[ending];
  if (chosen) return chosen;
  if (ending) terminal.err(`note: no --format goes with the ending ${ending}, so the file gets ${fallback}\n`);
  return fallback;
}

export async function writeOutput(text: string, { output = "-" }: OutputFileFlags<string>, terminal: Terminal) {
  if (output === "-") terminal.out(text);
  else (await import("../src/support/write-atomically.ts")).writeAtomically(output, text);
}
