import { extname } from "node:path";

/** The entry points of this package that a loaded module may import, and their folders. */
const ENTRY_POINTS: Readonly<Record<string, string>> = {
  wmst: "src",
  "wmst/spec": "spec",
  "wmst/generators": "generators",
};

/**
 * The text of a module that re-exports an entry point of the code that is running. A second copy, installed beside the
 * user's file, would have its own classes of weights and errors, which this one would not recognise.
 */
export async function reexportOfRunningCopy(specifier: string): Promise<string> {
  const folder = ENTRY_POINTS[specifier];
  if (folder === undefined) {
    throw new Error(`"${specifier}" cannot be imported here; use ${Object.keys(ENTRY_POINTS).join(", ")}`);
  }
  const here = import.meta.url;
  const exported: object = await import(new URL(`../../../${folder}/index${extname(here)}`, here).href);
  const key = `running copy of ${specifier}`;
  Reflect.set(globalThis, Symbol.for(key), exported);
  return `export const { ${Object.keys(exported).join(", ")} } = globalThis[Symbol.for(${JSON.stringify(key)})];`;
}
