import { createRequire } from "node:module";

/** Plain JavaScript needs no compiler, and so should not wait for one to load. */
export function esbuild(): typeof import("esbuild") {
  return createRequire(import.meta.url)("esbuild");
}
