import { extname } from "node:path";

/** The entry points of this package that a loaded module may import, and their folders. */
export const ENTRY_POINTS: Readonly<Record<string, string>> = {
  wmst: "src",
  "wmst/spec": "spec",
  "wmst/generators": "generators",
};

const imported = new Map<string, object>();

/** Makes the entry points ready for `runningCopy`, which cannot wait. */
export async function importRunningCopy(): Promise<void> {
  const here = import.meta.url;
  for (const [specifier, folder] of Object.entries(ENTRY_POINTS)) {
    imported.set(specifier, await import(new URL(`../../../${folder}/index${extname(here)}`, here).href));
  }
}

/**
 * An entry point of the code that is running. A second copy, installed beside the user's file, would have its own
 * classes of weights and errors, which this one would not recognise.
 */
export function runningCopy(specifier: string): object {
  const exported = imported.get(specifier);
  if (exported) return exported;
  throw new Error(`"${specifier}" cannot be imported here; use ${Object.keys(ENTRY_POINTS).join(", ")}`);
}
