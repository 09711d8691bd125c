import { bytesOf } from "../src/formats/file-bytes.ts";
import { naming } from "../src/support/places.ts";
import type { Terminal } from "./terminal.ts";

/** What messages call a FILE argument. */
export function inputName(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** The bytes of a FILE argument, or of standard input for "-". It stops reading at the limit on size. */
export function inputBytes(file: string, terminal: Terminal): Promise<Uint8Array> {
  return naming(inputName(file), () => bytesOf(file === "-" ? terminal.stdin : file));
}
