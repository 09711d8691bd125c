import { InputError } from "../support/errors.ts";

const MEBIBYTE = 2 ** 20;

/** Half of the longest string that Node can hold. */
export const MAX_BYTES = 256 * MEBIBYTE;
/** What Node's default heap holds, with room for a run. */
export const MAX_EDGES = 5_000_000;
/** Of JSON values and XML elements. */
export const MAX_NESTING = 100;

export const TOO_LARGE = `the input is over the limit of ${MAX_BYTES / MEBIBYTE} MiB; a CSV with only the four columns fits the most edges`;
export const TOO_MANY_EDGES = `there are more edges than the limit of ${MAX_EDGES}`;
export const TOO_DEEP = `nesting goes past the limit of ${MAX_NESTING} levels`;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new InputError(TOO_LARGE);
}
