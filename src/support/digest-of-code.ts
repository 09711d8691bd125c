import { createHash } from "node:crypto";

/** Line ends do not count: they mean nothing to code, and git changes them from one system to another. */
export function digestOfCode(code: string): string {
  return createHash("sha256").update(code.replaceAll("\r\n", "\n")).digest("hex");
}
