import { createRequire } from "node:module";

// The package resolves its own name, from the sources and from the build alike.
export const VERSION: string = createRequire(import.meta.url)("wmst/package.json").version;
