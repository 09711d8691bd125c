import { extname } from "node:path";
import type { Loader } from "esbuild";

/** How esbuild reads each kind of file that a user's module may consist of. */
export const LOADERS: Readonly<Record<string, Loader>> = {
  ".js": "js",
  ".mjs": "js",
  ".cjs": "js",
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".json": "json",
};

export function isLoadable(path: string): boolean {
  return Object.hasOwn(LOADERS, extname(path));
}
