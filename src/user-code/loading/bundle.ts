import { existsSync } from "node:fs";
import { dirname, extname, isAbsolute, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { BuildFailure, ImportKind, OnLoadResult, Plugin } from "esbuild";
import { build, transform } from "esbuild";
import { LOADERS } from "./loaders.ts";
import { reexportOfRunningCopy } from "./running-copy.ts";
import type { SourceTree } from "./source-tree.ts";

/** A module and the files that it imports, as one piece of JavaScript. Installed packages stay outside of it. */
export interface Bundle {
  readonly code: string;
  readonly sourceMap: string;
  /** The text of every file in it, in the order of import. Paths are left out, so that it is the same on every machine. */
  readonly source: string;
}

const TARGET = `node${process.versions.node}`;

/** Bundling, unlike Node's own loader, needs no package.json, takes TypeScript, and can read from a git revision. */
export async function bundle(entry: string, tree: SourceTree): Promise<Bundle> {
  const texts = new Map<string, string>();
  const recording = (path: string) => {
    const text = tree.read(path);
    texts.set(path, text);
    return text;
  };
  const folder = process.cwd();
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    entryPoints: [entry],
    outfile: `${entry}.js`,
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    platform: "node",
    target: TARGET,
    sourcemap: "external",
    sourcesContent: false,
    logLevel: "silent",
    banner: { js: `const require = (await import("node:module")).createRequire(${JSON.stringify(entry)});` },
    plugins: [runningCopy, userFiles({ ...tree, read: recording })],
  }).catch((failure) => {
    throw new Error(firstProblem(failure));
  });
  const output = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
  // Files are read in no fixed order, and sorting their texts would hide that two had changed places.
  const order = Object.keys(metafile.inputs).map((input) => resolve(folder, input.replace(/ with \{.*\}$/, "")));
  const files = [...texts].sort(
    ([a, first], [b, second]) => order.indexOf(a) - order.indexOf(b) || (first < second ? -1 : 1),
  );
  return { code: output(".js"), sourceMap: output(".map"), source: JSON.stringify(files.map(([, text]) => text)) };
}

const runningCopy: Plugin = {
  name: "running copy",
  setup(bundler) {
    bundler.onResolve({ filter: /^wmst($|\/)/ }, ({ path }) => ({ path, namespace: "wmst" }));
    bundler.onLoad({ filter: /^/, namespace: "wmst" }, async ({ path }) => ({
      contents: await reexportOfRunningCopy(path),
    }));
  },
};

function userFiles(tree: SourceTree): Plugin {
  return {
    name: "user files",
    setup(bundler) {
      bundler.onResolve({ filter: /^/ }, async ({ path: written, kind, importer, resolveDir, pluginData }) => {
        if (pluginData === tree) return undefined;
        const path = written.startsWith("file:") ? fileURLToPath(written) : written;
        if (kind === "entry-point") return { path };
        if (tree.locate && (path.startsWith(".") || isAbsolute(path))) {
          return { path: tree.locate(resolve(dirname(importer), path)) };
        }
        tree.vet?.(path);
        const found = await bundler.resolve(path, { kind, importer, resolveDir, pluginData: tree });
        const isPackage = !path.startsWith(".") && /[\\/]node_modules[\\/]/.test(found.path);
        return isPackage ? { path: externalName(found.path, kind), external: true } : found;
      });
      bundler.onLoad({ filter: /^/, namespace: "file" }, ({ path }) => compile(path, tree.read(path)));
    },
  };
}

function externalName(path: string, kind: ImportKind): string {
  return kind === "require-call" || kind === "require-resolve" ? path : pathToFileURL(path).href;
}

async function compile(path: string, text: string): Promise<OnLoadResult> {
  const loader = LOADERS[extname(path)];
  if (!loader) throw new Error(`only these kinds of file can be loaded: ${Object.keys(LOADERS).join(" ")}`);
  let resolveDir = dirname(path);
  // A folder of an old revision may be gone, and packages are looked up from a folder that exists.
  while (!existsSync(resolveDir)) resolveDir = dirname(resolveDir);
  if (loader === "json" || !text.includes("import.meta")) return { contents: text, loader, resolveDir };

  // Each file keeps its own location, so that it can find the data beside it.
  const location = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
  const define = Object.fromEntries(
    Object.entries(location).map(([field, value]) => [`import.meta.${field}`, JSON.stringify(value)]),
  );
  return transform(text, { loader, define, target: TARGET, sourcefile: path, sourcemap: "inline" }).then(
    ({ code }) => ({ contents: code, loader: "js", resolveDir }),
    ({ errors }: BuildFailure) => ({ errors }),
  );
}

function firstProblem({ errors, message }: BuildFailure): string {
  const { text = message, location } = errors?.[0] ?? {};
  // A plugin's error is placed in this package's own code, which would tell the user nothing.
  const place = location && !errors[0]?.detail ? `${location.file}:${location.line}:${location.column + 1}: ` : "";
  return place + text;
}
