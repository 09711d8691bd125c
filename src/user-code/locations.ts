import { SourceMap } from "node:module";
import { fileURLToPath } from "node:url";

const files = new Map<string, { readonly name: string; readonly sourceMap: string | undefined }>();

/** Notes one of a user's own files: what to call it, and its source map if it was compiled. */
export function registerFile(file: string, name: string, sourceMap: string | undefined): void {
  files.set(file, { name, sourceMap });
}

/** The innermost place in a user's files that an error passed through, as " (mine.ts:12)", or else nothing. */
export function locationOf(error: unknown): string {
  for (const { place, line, column } of framesOf(error)) {
    const file = files.get(place.startsWith("file:") ? fileURLToPath(place) : place);
    if (file) return ` (${file.name}:${originalLine(file.sourceMap, line, column)})`;
  }
  return "";
}

/** The calls in an error's stack, innermost first. A place is a path or a URL, and columns count from 0. */
export function framesOf(error: unknown): { place: string; line: number; column: number }[] {
  const stack = error instanceof Error ? String(error.stack) : "";
  const frames = stack.matchAll(/^ +at (?:async )?(?:[^/\\\n]*? \()?(.+):(\d+):(\d+)\)?$/gm);
  return Array.from(frames, ([, place = "", line, column]) => ({
    place,
    line: Number(line),
    column: Number(column) - 1,
  }));
}

/** The line that the user wrote, for a place in compiled code. Lines count from 1, and columns from 0. */
export function originalLine(sourceMap: string | undefined, line: number, column: number): number {
  const entry = sourceMap === undefined ? {} : new SourceMap(JSON.parse(sourceMap)).findEntry(line - 1, column);
  return "originalLine" in entry ? Number(entry.originalLine) + 1 : line;
}
