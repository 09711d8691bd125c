import { InputError } from "../support/errors.ts";
import { naming } from "../support/places.ts";
import { counterexampleFromJson, readCounterexample } from "./counterexample-json.ts";
import { decode } from "./decode.ts";

// What a command printed with --json can be read in place of the case that it holds.

type Fields = Readonly<Record<string, unknown>>;

/** A report's first counterexample, or the witness of `worst`. Undefined if the input is no report. */
export async function instanceInReport(bytes: Uint8Array, name: string) {
  const text = await textOf(bytes);
  // A quick look spares parsing a huge graph that was refused.
  const json = /"(claims|verdict)"/.test(text) ? fieldsOf(text) : {};
  if (!isReport(json)) return undefined;
  if (json.witness) return { part: "witness", json: json.witness };
  return { part: "first counterexample", json: firstCounterexample(json, name) };
}

/** A stored counterexample, or a report's first, with what it says of where its claim comes from. */
export async function readCase(bytes: Uint8Array, name: string) {
  const json = fieldsOf(await textOf(bytes));
  const inner = firstCounterexample(json, name);
  if (inner) return { stored: await naming(name, () => counterexampleFromJson(inner)), origin: inner.origin };
  const stored = await readCounterexample(bytes, name).catch((error: unknown) => {
    if (!(error instanceof InputError) || "claim" in json) throw error;
    const cure = "replay takes a file from --corpus, or what --json printed; for an instance, use wmst run";
    throw new InputError(`${error.message}\n${cure}`);
  });
  return { stored, origin: json.origin };
}

async function textOf(bytes: Uint8Array): Promise<string> {
  return (await decode(bytes).catch(() => undefined))?.text ?? "";
}

/** The fields of a JSON object. Any other text has none. */
function fieldsOf(text: string): Fields {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

function isReport(json: Fields): boolean {
  return "claims" in json || "verdict" in json;
}

function firstCounterexample(json: Fields, name: string): Fields | undefined {
  const reports: unknown[] = Array.isArray(json.claims) ? json.claims : [json];
  const found = reports.map((report) => Object(report).counterexample).find(Boolean);
  if (found || !isReport(json)) return found;
  throw new InputError(`${name} is a report without a counterexample; only a refuted claim has one`);
}
