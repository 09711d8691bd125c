import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire, register } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../git/scratch-folder.ts";
import { ParameterReader } from "../parameters.ts";
import { standIn } from "./generated-modules.ts";
import type { Imitated, Runner } from "./imitated-programs.ts";
import { dataUrl, importNatively } from "./node-loader.ts";
import { ENTRY_POINTS, importRunningCopy, runningCopy } from "./running-copy.ts";

/** A folder for `NODE_PATH`, so that `require` finds wmst from anywhere. Its files are empty, and never run. */
export function folderWithWmst(): string {
  const folder = join(scratchFolder(), "packages");
  mkdirSync(join(folder, "wmst"), { recursive: true });
  for (const name of Object.keys(ENTRY_POINTS)) writeFileSync(join(folder, `${name}.js`), "");
  return folder;
}

/** Imports a program with none of our loader, except that it gets the running wmst. A process can do so once. */
export async function importPlainly({ entry, params }: Imitated, runner: Runner): Promise<Record<string, unknown>> {
  await importRunningCopy();
  if (runner === "tsx") await importNatively(pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href);
  const { param, numberParam } = new ParameterReader(params);
  const require = createRequire(entry);
  const urls = Object.keys(ENTRY_POINTS).map((name) => {
    const exports = { ...runningCopy(name), ...(name === "wmst" && { param, numberParam }) };
    Reflect.set(require.cache, require.resolve(name), { exports, loaded: true });
    return [name, dataUrl(standIn(() => exports, Object.keys(exports)))];
  });
  register(
    dataUrl(`const urls = new Map(${JSON.stringify(urls)});
      export const resolve = (name, context, next) =>
        urls.has(name) ? { url: urls.get(name), shortCircuit: true } : next(name, context);`),
  );
  return importNatively(pathToFileURL(entry).href);
}
