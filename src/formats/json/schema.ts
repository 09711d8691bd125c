import { z } from "zod";
import type { InputError } from "../../support/errors.ts";
import { errorAt } from "../../support/places.ts";
import { printable, quoted } from "../../support/printable.ts";
import { FORMAT_VERSION } from "../instance-json.ts";
import type { JsonDocument, JsonPath } from "./parse-json.ts";

export const versionSchema = z.literal([FORMAT_VERSION, String(FORMAT_VERSION), `${FORMAT_VERSION}.0`], {
  error: ({ input }) =>
    input === undefined
      ? `it is missing; write "version": ${FORMAT_VERSION}`
      : `version ${quoted(textOf(input))} is not known; this wmst reads version ${FORMAT_VERSION}`,
});

/** A name or a weight as text. A list, which is how NetworkX writes a tuple, is its own JSON. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** The document's value, or that of one of its fields, if it fits the schema. */
export function checked<Value>(schema: z.ZodType<Value>, document: JsonDocument, field?: string): Value {
  const { success, data, error } = schema.safeParse(field ? Object(document.value)[field] : document.value);
  if (success) return data;
  const [issue] = error.issues;
  const path = [...(field ? [field] : []), ...(issue?.path ?? [])];
  throw jsonError(document, path, printable(issue?.message ?? "").replace(/^Invalid input: /, ""));
}

export function jsonError(document: JsonDocument, path: JsonPath, problem: string): InputError {
  return errorAt(jsonPlace(document, path), problem);
}

/** Such as "line 3, column 40 (edges[1].actual)". */
export function jsonPlace(document: JsonDocument, path: JsonPath): string | undefined {
  const place = document.place(path);
  const steps = printable(z.core.toDotPath(path));
  return place && steps ? `${place} (${steps})` : (place ?? steps);
}
