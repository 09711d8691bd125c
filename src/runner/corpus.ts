import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Json } from "../claims/domain.ts";
import type { Counterexample } from "../engines/counterexample.ts";
import { counterexampleToJson, readCounterexample } from "../formats/counterexample-json.ts";
import { jsonText } from "../formats/json-text.ts";
import { digest } from "../support/digest.ts";
import { InputError, messageOf } from "../support/errors.ts";
import { writeAtomically } from "../support/write-atomically.ts";
import type { CorpusEntry } from "./job.ts";

/** Every .json file in the folder, by name. A folder that is not there yet is empty. */
export async function readCorpus(directory: string): Promise<CorpusEntry[]> {
  const names = existsSync(directory) ? reading(directory, () => readdirSync(directory)) : [];
  const entries: CorpusEntry[] = [];
  for (const name of names.filter((name) => /\.json$/i.test(name)).sort()) {
    const file = join(directory, name);
    const bytes = reading(file, () => readFileSync(file));
    entries.push({ ...(await readCounterexample(bytes, file)), file });
  }
  return entries;
}

/** Saves the case under a name made from its input alone, so that finding it again adds no file. Returns the path. */
export function saveCounterexample(directory: string, counterexample: Counterexample, origin?: Json): string {
  const json = counterexampleToJson(counterexample);
  const input = digest(JSON.stringify({ ...json, failed: undefined }));
  const file = join(directory, `${counterexample.claim}-${input.slice(0, 10)}.json`);
  writeAtomically(file, jsonText(origin === undefined ? json : { ...json, origin }));
  return file;
}

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${messageOf(error)}`);
  }
}
