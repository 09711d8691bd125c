import { endianness } from "node:os";

const HIGH_WORD = endianness() === "LE" ? 1 : 0;
const DIGIT_BITS = 11;
const DIGITS = 2 ** DIGIT_BITS;
const PASSES = 4;

/** The sort reads a float's sign, its exponent and 32 bits of its fraction, and so may misplace it by this share. */
export const RADIX_SORT_ERROR = 2 ** -32;

/** Floats, each with the position that it came from. */
export interface Keyed {
  readonly keys: Float64Array;
  readonly positions: Int32Array;
}

/** A stable sort by the leading bits of each key, in linear time. It overwrites its argument. */
export function radixSort(unsorted: Keyed): Keyed {
  const count = unsorted.keys.length;
  let from = unsorted;
  let to: Keyed = { keys: new Float64Array(count), positions: new Int32Array(count) };
  for (let pass = 0; pass < PASSES; pass++) {
    const words = new Int32Array(from.keys.buffer, from.keys.byteOffset, 2 * count);
    distribute(from, to, words, pass, firstPlaces(words, pass));
    [from, to] = [to, from];
  }
  return from;
}

/** Where the first key with each digit belongs. */
function firstPlaces(words: Int32Array, pass: number): Int32Array {
  const places = new Int32Array(DIGITS + 1);
  for (let index = 0; 2 * index < words.length; index++) {
    const next = digitOf(words, index, pass) + 1;
    places[next] = (places[next] ?? 0) + 1;
  }
  for (let digit = 1; digit < DIGITS; digit++) places[digit] = (places[digit] ?? 0) + (places[digit - 1] ?? 0);
  return places;
}

function distribute({ keys, positions }: Keyed, to: Keyed, words: Int32Array, pass: number, places: Int32Array): void {
  for (let index = 0; index < keys.length; index++) {
    const digit = digitOf(words, index, pass);
    const place = places[digit] ?? 0;
    places[digit] = place + 1;
    to.keys[place] = keys[index] ?? 0;
    to.positions[place] = positions[index] ?? 0;
  }
}

/** Floats order as their bits do, once the sign bit is flipped, and all the other bits of a negative one. */
function digitOf(words: Int32Array, index: number, pass: number): number {
  const high = words[2 * index + HIGH_WORD] ?? 0;
  const negative = high >> 31;
  if (pass >= 2) return ((high ^ (negative | (1 << 31))) >>> (10 + DIGIT_BITS * (pass - 2))) & (DIGITS - 1);
  const middle = (high << 12) | ((words[2 * index + 1 - HIGH_WORD] ?? 0) >>> 20);
  return ((middle ^ negative) >>> (DIGIT_BITS * pass)) & (DIGITS - 1);
}
