import { InputError } from "./errors.ts";
import { printable } from "./printable.ts";

/** The line, from 1, of a position in a text whose lines end in "\n". */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) line++;
  return line;
}

export function placeAt(text: string, offset: number): string {
  return `line ${lineAt(text, offset)}, column ${offset - text.slice(0, offset).lastIndexOf("\n")}`;
}

export function errorAt(place: string | undefined, problem: string): InputError {
  return new InputError(place ? `${place}: ${problem}` : problem);
}

/** An `InputError` with its place in front. Any other error is a bug, and stays as it is. */
export function placed(error: unknown, place: string | undefined): unknown {
  return error instanceof InputError ? errorAt(place, error.message) : error;
}

/** Puts the place in front of whatever is wrong with the input that `read` reads. */
export function readingAt<Result>(place: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw placed(error, place);
  }
}

/** Puts the file's name in front of whatever is wrong with it. */
export async function naming<Result>(name: string | undefined, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    throw placed(error, name && printable(name));
  }
}
