import jsonc from "jsonc-parser";
import type { Json } from "../../claims/domain.ts";
import { errorAt, placeAt } from "../../support/places.ts";
import { quoted } from "../../support/printable.ts";
import { MAX_NESTING, TOO_DEEP } from "../limits.ts";
import { checkObjectCount } from "./count-objects.ts";

export type JsonPath = readonly PropertyKey[];

export interface JsonDocument {
  readonly value: unknown;
  /** The line and column of the value at this path, or of the nearest one around it, where the text is at hand. */
  place(path: JsonPath): string | undefined;
}

const LENIENT = { allowTrailingComma: true };
const STRING_OR_NON_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"?|\b(NaN|Infinity)\b/g;

/** Parses JSON without losing a digit: a number that would not print back as it was written is kept as its text. */
export function parseJson(text: string): JsonDocument {
  checkObjectCount(text);
  const source = withFiniteNumbers(text);
  const root: Json[] = [];
  const open: (Json[] | Record<string, Json>)[] = [];
  let key = "";
  const fail = (offset: number, problem: string) => {
    throw errorAt(placeAt(text, offset), problem);
  };
  const add = (value: Json) => {
    const parent = open.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    // Assigning to "__proto__" would replace the object's prototype.
    else if (key === "__proto__") Object.defineProperty(parent, key, { value, enumerable: true });
    else parent[key] = value;
  };
  const begin = (container: Json[] | Record<string, Json>, offset: number) => {
    add(container);
    if (open.push(container) > MAX_NESTING) fail(offset, TOO_DEEP);
  };
  const visitor: jsonc.JSONVisitor = {
    onObjectBegin: (offset) => begin({}, offset),
    onArrayBegin: (offset) => begin([], offset),
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onObjectProperty(name, offset) {
      if (Object.hasOwn(open.at(-1) ?? root, name)) fail(offset, `the field ${quoted(name)} is given twice`);
      key = name;
    },
    onLiteralValue(value: Json, offset, length) {
      if (typeof value !== "number") return add(value);
      const written = text.slice(offset, offset + length);
      add(String(value) === written ? value : written);
    },
    onError(code, offset, length) {
      const problem = jsonc.printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
      if (open.length === 0 && root.length === 1 && text[offset] === "{") {
        fail(offset, "a second JSON value starts here; put the edges in one list (in pandas, leave out lines=True)");
      }
      const found = length > 0 ? quoted(text.slice(offset, offset + length)) : "the end of the input";
      fail(offset, `this is not valid JSON: ${problem.toLowerCase()}, at ${found}`);
    },
  };
  jsonc.visit(source, visitor, LENIENT);
  return { value: root[0], place: (path) => placeAt(text, offsetOf(source, path)) };
}

/** Python writes NaN and Infinity. Digits of the same length stand in, and their real text is read by position. */
function withFiniteNumbers(text: string): string {
  if (!/NaN|Infinity/.test(text)) return text;
  return text.replace(STRING_OR_NON_FINITE, (token, word?: string) => (word ? "1".repeat(word.length) : token));
}

/** Parses again, because only an error needs a place, and keeping them all would double the memory. */
function offsetOf(source: string, path: JsonPath): number {
  let nearest = 0;
  const see = (offset: number, here: JsonPath) => {
    if (here.every((step, depth) => step === path[depth])) nearest = offset;
  };
  const visitor: jsonc.JSONVisitor = {
    onObjectBegin: (offset, _length, _line, _column, here) => see(offset, here()),
    onArrayBegin: (offset, _length, _line, _column, here) => see(offset, here()),
    onLiteralValue: (_value, offset, _length, _line, _column, here) => see(offset, here()),
  };
  jsonc.visit(source, visitor, LENIENT);
  return nearest;
}
