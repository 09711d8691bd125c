import { type ReadResult, readInstance as read } from "./read-instance.ts";
import type { ReadOptions, Source } from "./read-options.ts";

/**
 * Reads an instance in any format that `wmst run` reads, from a path or from bytes. Whatever is wrong or ambiguous is an
 * `InputError`, and a flag that it names, such as --noise, is the option of the same name. Warnings also go to standard
 * error, since a program could overlook them in the result.
 */
export async function readInstance(source: Source, options: ReadOptions = {}): Promise<ReadResult> {
  const result = await read(source, options);
  for (const warning of result.warnings) process.emitWarning(warning);
  return result;
}
