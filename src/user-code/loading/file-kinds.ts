import { extname } from "node:path";

/** The kinds of file that `import` takes. */
export const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".json"];

export function isLoadable(path: string): boolean {
  return EXTENSIONS.includes(extname(path));
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?ts$/.test(path);
}
