import { SourceMap } from "node:module";

const sourceMaps = new Map<string, string>();

/** Notes the source map of a loaded module, and returns the name that its stack frames should carry. */
export function registerSourceMap(sourceMap: string): string {
  const name = `wmst-module-${sourceMaps.size}`;
  sourceMaps.set(name, sourceMap);
  return name;
}

/** The innermost place in a user's files that an error passed through, as " (mine.ts:12)", or else nothing. */
export function locationOf(error: unknown): string {
  const stack = error instanceof Error ? String(error.stack) : "";
  const [, name = "", line, column] = /(wmst-module-\d+):(\d+):(\d+)/.exec(stack) ?? [];
  const sourceMap = sourceMaps.get(name);
  if (sourceMap === undefined) return "";
  const entry = new SourceMap(JSON.parse(sourceMap)).findEntry(Number(line) - 1, Number(column) - 1);
  return "originalSource" in entry ? ` (${entry.originalSource}:${entry.originalLine + 1})` : "";
}
