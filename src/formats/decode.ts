import { isUtf8 } from "node:buffer";
import { InputError } from "../support/errors.ts";
import { errorAt, placeAt } from "../support/places.ts";
import { printable, quoted } from "../support/printable.ts";
import { unpacked } from "./unpack.ts";

export interface Decoded {
  /** Without a byte-order mark, and with every line end as "\n". */
  readonly text: string;
  readonly notes: readonly string[];
  /** Why the text may be garbled, in case it turns out to make no sense. */
  readonly doubt?: string | undefined;
}

/** Matched against the first bytes, in hex. The longer marks come first, as UTF-32's begins with UTF-16's. */
const BYTE_ORDER_MARKS = { "utf-32le": /^fffe0000/, "utf-32be": /^0000feff/, "utf-16le": /^fffe/, "utf-16be": /^feff/ };

/** Turns a file's bytes into text: unpacked, and in the encoding that it marks or declares, unless one is given. */
export async function decode(input: Uint8Array, encoding?: string): Promise<Decoded> {
  const bytes = await unpacked(input);
  const start = bytes.toString("hex", 0, 8);
  const marked = start.startsWith("efbbbf") ? "utf-8" : firstMatch(BYTE_ORDER_MARKS, start);
  const known = marked ?? encoding ?? unmarkedUtf16(bytes) ?? declaredInXml(bytes) ?? (seemsUtf8(bytes) && "utf-8");
  const text = tidy(await decodeAs(bytes, known || "windows-1252"));
  const zero = text.indexOf("\0");
  if (zero >= 0)
    throw errorAt(placeAt(text, zero), "this is a zero byte, so the input is not text, or needs --encoding");
  const guess = "the input is not UTF-8, and was read as Windows-1252; if names look wrong, give --encoding";
  if (!known)
    return { text, notes: [guess], doubt: "the input is not UTF-8, and --encoding does not name its encoding" };
  const isMisnamed = known === encoding && isUtf8(bytes) && !bytes.includes(0) && text !== tidy(bytes.toString());
  return {
    text,
    notes: [],
    doubt: isMisnamed ? `the input is UTF-8, and not ${printable(known)} as --encoding says` : undefined,
  };
}

function firstMatch(patterns: Record<string, RegExp>, text: string): string | undefined {
  return Object.entries(patterns).find(([, pattern]) => pattern.test(text))?.[0];
}

/** Digits and delimiters have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 1024);
  const zeros = (side: number) => start.filter((byte, position) => byte === 0 && position % 2 === side).length;
  const lead = zeros(1) - zeros(0);
  if (Math.abs(lead) <= start.length / 8) return undefined;
  return lead > 0 ? "utf-16le" : "utf-16be";
}

/** Damaged or mixed UTF-8 counts, and is then refused: reading it in a code page could split one vertex into two. */
function seemsUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const beyondAscii = bytes.toString().replace(/[^\x80-\uffff]+/g, "");
  return 4 * beyondAscii.replaceAll("\ufffd", "").length >= beyondAscii.length;
}

function declaredInXml(bytes: Buffer): string | undefined {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  // An editor that saves as UTF-8 leaves the old declaration, and other text is hardly ever valid UTF-8 by chance.
  return declared === undefined || /^utf/i.test(declared) || isUtf8(bytes) ? undefined : declared;
}

async function decodeAs(bytes: Buffer, encoding: string): Promise<string> {
  if (encoding === "utf-8" && isUtf8(bytes)) return bytes.toString();
  // Node's own decoder lacks UTF-32, and some versions of it read Windows-1252 as Latin-1.
  const { default: iconv } = await import("iconv-lite");
  if (!iconv.encodingExists(encoding)) throw new InputError(`the encoding ${quoted(encoding)} is not known`);
  const text = iconv.decode(bytes, encoding);
  // Two names that differ only in bytes that cannot be decoded would become one vertex.
  const lost = text.indexOf("\ufffd");
  if (lost < 0) return text;
  const before = tidy(text.slice(0, lost));
  throw new InputError(`${placeAt(before, before.length)}: this is not valid ${encoding}; --encoding names another`);
}

function tidy(text: string): string {
  // Joined files have a mark at the start of each part, and old DOS programs end a file with Ctrl-Z.
  const whole = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return whole.replaceAll("\ufeff", "").replace(/\r\r?\n|\r/g, "\n");
}
