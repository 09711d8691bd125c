import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { checkSize } from "../src/formats/limits.ts";
import { InputError } from "../src/support/errors.ts";
import { naming } from "../src/support/places.ts";
import type { Terminal } from "./terminal.ts";

/** What messages call a FILE argument. */
export function inputName(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** The bytes of a FILE argument, or of standard input for "-". It stops reading at the limit on size. */
export function inputBytes(file: string, terminal: Terminal): Promise<Uint8Array> {
  return naming(inputName(file), async () => {
    try {
      if (file === "-") return await collect(terminal.stdin);
      checkSize((await stat(file)).size);
      // A pipe, such as <(zcat FILE), has no size, so it is counted as it comes.
      return await collect(createReadStream(file, { highWaterMark: 2 ** 22 }));
    } catch (error) {
      const reason = error instanceof Error && "errno" in error && getSystemErrorMap().get(Number(error.errno));
      if (!reason) throw error;
      throw new InputError(`cannot read it: ${reason[0] === "EISDIR" ? "it is a folder" : reason[1]}`);
    }
  });
}

async function collect(source: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}
