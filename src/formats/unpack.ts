import { InputError, messageOf } from "../support/errors.ts";
import { checkSize, MAX_BYTES, TOO_LARGE } from "./limits.ts";

/** Matched against the first bytes, in hex. */
const NOT_TEXT = {
  "a spreadsheet or a zip archive: save the table as CSV": /^(504b0304|d0cf11e0)/,
  "compressed with bzip2: unpack it first, as in bzcat FILE | wmst run -": /^425a683[1-9]3141/,
  "compressed with xz: unpack it first, as in xzcat FILE | wmst run -": /^fd377a585a00/,
  "compressed with Zstandard: unpack it first, as in zstdcat FILE | wmst run -": /^28b52ffd/,
  "compressed with gzip twice: unpack it once, as in zcat FILE | wmst run -": /^1f8b08/,
  "a Parquet table: save it as CSV": /^5041523115/,
  "a Python pickle, a NumPy array or R data: save the edges as CSV": /^(800[45]95|934e554d5059|580a0000|5244583[23]0a)/,
  "a tar archive: take the graph's file out of it first, with tar xf FILE": /^.{514}7573746172(00|2020)/,
};

/** The bytes of a text, which may be compressed with gzip. Other binary files are refused by their name. */
export async function unpacked(input: Uint8Array): Promise<Buffer> {
  checkSize(input.length);
  const packed = Buffer.from(input.buffer, input.byteOffset, input.length);
  const bytes = packed.toString("hex", 0, 3) === "1f8b08" ? await gunzipped(packed) : packed;
  const start = bytes.toString("hex", 0, 300);
  const [kind] = Object.entries(NOT_TEXT).find(([, pattern]) => pattern.test(start)) ?? [];
  if (kind) throw new InputError(`this is not text, but ${kind}`);
  return bytes;
}

async function gunzipped(bytes: Buffer): Promise<Buffer> {
  const { gunzipSync } = await import("node:zlib");
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES, chunkSize: 2 ** 20 });
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`once unpacked, ${TOO_LARGE}`);
    throw new InputError(`this is compressed with gzip, but is damaged or cut short (${messageOf(error)})`);
  }
}
