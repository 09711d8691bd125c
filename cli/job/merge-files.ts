import { decode } from "../../src/formats/decode.ts";
import { mergeShards, readShard, type ShardFile } from "../../src/runner/merge.ts";
import { storedSource } from "../../src/runner/stored-source.ts";
import { reportsOf } from "../../src/runner/verdicts.ts";
import { at } from "../../src/support/lists.ts";
import { naming } from "../../src/support/places.ts";
import type { ExitStatus } from "../exit-status.ts";
import { inputBytes, inputName } from "../input-bytes.ts";
import type { Terminal } from "../terminal.ts";
import type { OutputFlags } from "./flags.ts";
import { printResult } from "./print-result.ts";

/** Prints what one run would have. It loads no claims, so it needs none of the code that the shards ran. */
export async function mergeFiles(
  paths: readonly string[],
  flags: OutputFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const files: ShardFile[] = [];
  for (const path of paths) {
    const [name, bytes] = [inputName(path), await inputBytes(path, terminal)];
    files.push(readShard(name, (await naming(name, () => decode(bytes))).text));
  }
  const table = mergeShards(files);
  const { name, record } = at(files, 0);
  const source = storedSource(record.origin, name);
  return printResult(
    { source, reports: reportsOf(table), table },
    { verbose: source.diff !== undefined, ...flags },
    terminal,
  );
}
