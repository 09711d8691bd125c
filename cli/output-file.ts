import { extname } from "node:path";
import { writeAtomically } from "../src/support/write-atomically.ts";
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

/** Writes the file, or prints it where the path is "-". */
export function writeOutput(path: string, text: string, terminal: Terminal): void {
  if (path === "-") terminal.out(text);
  else writeAtomically(path, text);
}

/** Whether standard output is free for the text that people read. JSON takes its place, and so does a file called "-". */
export function printsText(flags: { json?: boolean; junit?: string; html?: string; csv?: string; svg?: string }) {
  return !flags.json && ![flags.junit, flags.html, flags.csv, flags.svg].includes("-");
}
