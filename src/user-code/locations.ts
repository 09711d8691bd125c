import { SourceMap, type SourceMapping } from "node:module";
import { fileURLToPath } from "node:url";

/** Lines count from 1, and columns from 0. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const files = new Map<string, { readonly name: string; readonly sourceMap: string | undefined }>();

/** Notes one of a user's own files: what to call it, and its source map if it was compiled. */
export function registerFile(file: string, name: string, sourceMap: string | undefined): void {
  files.set(file, { name, sourceMap });
}

/** The innermost place in a user's files that an error passed through, as " (mine.ts:12)", or else nothing. */
export function locationOf(error: unknown): string {
  for (const { place, line, column } of framesOf(error)) {
    const file = files.get(place.startsWith("file:") ? fileURLToPath(place) : place);
    if (file) return ` (${file.name}:${originalPlace({ line, column }, file.sourceMap).line})`;
  }
  return "";
}

/** The calls in an error's stack, innermost first. A place is a path or a URL. */
export function framesOf(error: unknown): (Position & { readonly place: string })[] {
  const stack = error instanceof Error ? String(error.stack) : "";
  const frames = stack.matchAll(/^ +at (?:async )?(?:[^/\\\n]*? \()?(.+):(\d+):(\d+)\)?$/gm);
  return Array.from(frames, ([, place = "", line, column]) => ({
    place,
    line: Number(line),
    column: Number(column) - 1,
  }));
}

/** Where a place in compiled code came from. */
export function originalPlace({ line, column }: Position, sourceMap: string | undefined): Position {
  const entry = sourceMap === undefined ? {} : new SourceMap(JSON.parse(sourceMap)).findEntry(line - 1, column);
  const { originalLine = line - 1, originalColumn = column }: Partial<SourceMapping> = entry;
  return { line: originalLine + 1, column: originalColumn };
}
