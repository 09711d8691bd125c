import { readFileSync } from "node:fs";

/** Where a module's own files come from. Paths are absolute, as they would be in the working tree. */
export interface SourceTree {
  read(path: string): string;
  /** The file that a relative import means, for a tree whose files are not those on disk. */
  locate?(path: string): string;
  /** Throws if the tree's files must not import this package or module of Node's. */
  vet?(specifier: string): void;
}

export const disk: SourceTree = { read: (path) => readFileSync(path, "utf8") };
