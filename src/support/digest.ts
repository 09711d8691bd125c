import { createHash } from "node:crypto";

/** SHA-256, in hexadecimal. */
export function digest(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** Line ends do not count: they mean nothing to code, and git changes them from one system to another. */
export function digestOfCode(code: string): string {
  return digest(code.replaceAll("\r\n", "\n"));
}
