import { decode } from "../src/formats/decode.ts";

type Fields = Readonly<Record<string, unknown>>;

/** The fields of a JSON object. Any other input has none. */
export async function jsonFields(bytes: Uint8Array): Promise<Fields> {
  try {
    return Object(JSON.parse((await decode(bytes)).text));
  } catch {
    return {};
  }
}

/** A quick look, which spares parsing a huge graph that was refused. */
export async function mayBeReport(bytes: Uint8Array): Promise<boolean> {
  const { text } = await decode(bytes).catch(() => ({ text: "" }));
  return /"(claims|verdict)"/.test(text);
}

/** Whether a command that gives verdicts printed this with --json. */
export function isReport(json: Fields): boolean {
  return "claims" in json || "verdict" in json;
}

export function firstCounterexample(json: Fields): Fields | undefined {
  const reports: unknown[] = Array.isArray(json.claims) ? json.claims : [json];
  return reports.map((report) => Object(report).counterexample).find(Boolean);
}
