import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire, Module, register } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { isOurs } from "../../support/callers.ts";
import { scriptFiles } from "../../support/outer-state/inspector.ts";
import { isInstalled } from "../../support/paths.ts";
import { scratchFolder } from "../git/scratch-folder.ts";
import { ParameterReader } from "../parameters.ts";
import { entryExports } from "./commonjs.ts";
import { standIn } from "./generated-modules.ts";
import type { Imitated, Runner } from "./imitated-programs.ts";
import type { LoadedModule } from "./load-module.ts";
import { dataUrl, importNatively } from "./node-loader.ts";
import { ENTRY_POINTS, importRunningCopy, runningCopy } from "./running-copy.ts";

const OF_TSX = /node_modules[\\/](tsx|@?esbuild|get-tsconfig|resolve-pkg-maps)[\\/]/;

/** A folder for `NODE_PATH`, so that `require` finds wmst from anywhere. Its files are empty, and never run. */
export function folderWithWmst(): string {
  const folder = join(scratchFolder(), "packages");
  mkdirSync(join(folder, "wmst"), { recursive: true });
  for (const name of Object.keys(ENTRY_POINTS)) writeFileSync(join(folder, `${name}.js`), "");
  return folder;
}

/** Imports a program with none of our loader, except that it gets the running wmst. A process can do so once. */
export async function importPlainly(
  { entry, params }: Imitated,
  runner: Runner,
): Promise<Pick<LoadedModule, "exports" | "files">> {
  await importRunningCopy();
  if (runner === "tsx") await importNatively(pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href);
  const { param, numberParam } = new ParameterReader(params);
  // It is `require.main`, which a program that starts as an ES module lacks.
  if (runner === "Node's require")
    Reflect.set(process, "mainModule", Object.assign(new Module("."), { filename: join(dirname(entry), "main.js") }));
  const require = createRequire(entry);
  const urls = Object.keys(ENTRY_POINTS).map((name) => {
    const exports = { ...runningCopy(name), ...(name === "wmst" && { param, numberParam }) };
    Reflect.set(require.cache, require.resolve(name), { exports, loaded: true });
    return [name, dataUrl(standIn(() => exports, Object.keys(exports)))];
  });
  const { port1: heard, port2: port } = new MessageChannel();
  register(
    dataUrl(`const urls = new Map(${JSON.stringify(urls)});
      const parents = new Map();
      let port;
      export const initialize = (given) => void (port = given);
      export async function resolve(name, context, next) {
        if (urls.has(name)) return { url: urls.get(name), shortCircuit: true };
        const found = await next(name, context);
        parents.set(found.url, context.parentURL);
        return found;
      }
      export const load = (url, context, next) => (port.postMessage([url, parents.get(url)]), next(url, context));`),
    { data: port, transferList: [port] },
  );
  const before = new Set(Object.keys(require.cache));
  /** Each file, with the one that asked for it. */
  const loaded = new Map<string, string | undefined>();
  const note = (file: string, parent: string | undefined) => loaded.set(file, loaded.get(file) ?? parent);
  // The cache forgets a file that throws.
  const apply = (load: CallableFunction, module: NodeJS.Module, given: [string]) =>
    note(given[0], module.parent?.filename) && Reflect.apply(load, module, given);
  Reflect.set(Module.prototype, "load", new Proxy(Reflect.get(Module.prototype, "load"), { apply }));
  const pathOf = (url = "") => (url.startsWith("file:") ? fileURLToPath(url) : undefined);
  /** wmst loads some of its own code only when the program calls for it. */
  const isForWmst = (file: string) => {
    const chain = new Set([file]);
    for (const each of chain) if (each !== entry) chain.add(loaded.get(each) ?? each);
    return [...chain].some(isOurs);
  };
  const files = () => {
    for (const [file, module] of Object.entries(require.cache))
      if (!before.has(file)) note(file, module?.parent?.filename);
    for (let next = receiveMessageOnPort(heard); next; next = receiveMessageOnPort(heard)) {
      const [file, parent] = [pathOf(next.message[0]), pathOf(next.message[1])];
      if (file) note(file, parent);
    }
    // wmst, and the packages that it uses, were there already.
    const shared = [...before, ...scriptFiles()].filter((file) => isInstalled(file) || isOurs(file));
    return {
      surely: [...loaded.keys()].filter((file) => !OF_TSX.test(file) && !isForWmst(file)).sort(),
      perhaps: [...new Set([...loaded.keys(), ...shared])].sort(),
    };
  };
  return {
    exports:
      runner === "Node's require" ? entryExports(require(entry)) : await importNatively(pathToFileURL(entry).href),
    files,
  };
}
