import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { InputError } from "../support/errors.ts";
import { cureForMissingFile } from "../support/missing-file.ts";
import { checkSize } from "./limits.ts";

/** The bytes of a file or a stream. It stops reading at the limit on size. */
export async function bytesOf(source: string | URL | AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  try {
    if (typeof source !== "string" && !(source instanceof URL)) return await collect(source);
    checkSize((await stat(source)).size);
    // A pipe, such as <(xzcat FILE), has no size, so it is counted as it comes.
    return await collect(createReadStream(source, { highWaterMark: 2 ** 22 }));
  } catch (error) {
    const reason = error instanceof Error && "errno" in error && getSystemErrorMap().get(Number(error.errno));
    if (!reason) throw error;
    if (reason[0] === "EISDIR") throw new InputError("cannot read it: it is a folder; name a file in it");
    const cure = reason[0] === "ENOENT" && typeof source === "string" ? `; ${cureForMissingFile(source)}` : "";
    throw new InputError(`cannot read it: ${reason[1]}${cure}`);
  }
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
