import { realpathSync, statSync } from "node:fs";
import { InputError, messageOf } from "../../support/errors.ts";
import { locationOf, registerSourceMap } from "../locations.ts";
import { disk, type SourceTree } from "./source-tree.ts";

export interface LoadedModule {
  readonly exports: Readonly<Record<string, unknown>>;
  /** The text of all of the module's own files, for telling its versions apart. */
  readonly source: string;
}

/** Runs a JavaScript or TypeScript module from anywhere on disk. */
export async function loadModule(path: string): Promise<LoadedModule> {
  let entry: string;
  try {
    entry = realpathSync(path);
  } catch (error) {
    const missing = ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
    throw new InputError(`cannot load ${path}: ${missing ? "there is no such file" : messageOf(error)}`);
  }
  if (!statSync(entry).isFile()) throw new InputError(`cannot load ${path}: it is not a file`);
  return loadFromTree(path, entry, disk);
}

/** `label` is what the user called the module. */
export async function loadFromTree(label: string, entry: string, tree: SourceTree): Promise<LoadedModule> {
  const { bundle } = await import("./bundle.ts");
  try {
    const { code, sourceMap, source } = await bundle(entry, tree);
    const name = registerSourceMap(sourceMap);
    const text = Buffer.from(`${code}\n//# sourceURL=${name}`).toString("base64");
    // Node's stack frames carry the sourceURL, and a test runner's carry the URL itself.
    return { exports: await import(`data:text/javascript;base64,${text}#${name}`), source };
  } catch (error) {
    // Node names a module by its URL, which here is all of its code.
    const problem = messageOf(error).replaceAll(/data:text\/javascript;base64,[\w+/=#-]+/g, label);
    throw new InputError(`cannot load ${label}: ${problem}${locationOf(error)}`);
  }
}
