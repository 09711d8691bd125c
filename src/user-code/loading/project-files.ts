import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { parse as parseJsonc } from "jsonc-parser";
import { addAssumption } from "../../support/caveats.ts";
import { cached } from "../../support/lists.ts";
import { foldersAbove, isInstalled } from "../../support/paths.ts";
import { isTypeScript } from "./file-kinds.ts";

/** The package.json and tsconfig.json that govern each file. Each is read once. */
export class ProjectFiles {
  private readonly types = new Map<string, unknown>();
  private readonly usual = new Map<string, TsConfigResult | undefined>();
  private readonly tsconfigs = new Map<string, TsConfigResult>();

  /** `onSettings` hears of each file that a tsconfig takes settings from. */
  constructor(private readonly onSettings?: (file: string, tsconfig: string) => void) {}

  /** Whether Node takes the file for an ES module by its name or its package, whatever is in it. */
  isDeclaredModule(file: string): boolean {
    if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
    const manifest = manifestOf(file);
    return manifest !== undefined && cached(this.types, manifest, () => readJson(manifest).type) === "module";
  }

  /** Whether the file's imports become calls of `require`. They do under tsx, unless its package or its tsconfig asks for ES modules. */
  compilesToCommonJs(file: string): boolean {
    return /^(commonjs|node|$)/i.test(this.compiledFormat(file) ?? "es");
  }

  /** Whether its tsconfig asks for that. */
  tscWritesCommonJs(file: string): boolean {
    return /^(commonjs|node)/i.test(this.compiledFormat(file) ?? "es");
  }

  /** The `module` of its tsconfig, or "" if none is set. Undefined for JavaScript, and in an ES package. */
  private compiledFormat(file: string): string | undefined {
    if (!isTypeScript(file) || this.isDeclaredModule(file)) return undefined;
    return file.endsWith(".cts") ? "commonjs" : (this.tsconfigOf(file)?.config.compilerOptions?.module ?? "");
  }

  /** The nearest, or the project among its references that includes the file. */
  tsconfigOf(file: string, name = "tsconfig.json"): TsConfigResult | undefined {
    const path = isInstalled(file)
      ? undefined
      : foldersAbove(file)
          .map((folder) => join(folder, name))
          .find(existsSync);
    if (path === undefined) return name === "tsconfig.json" ? this.including(file) : undefined;
    const nearest = this.read(path);
    const projects = new Map([[path, nearest]]);
    for (const { path: from, config } of projects.values()) {
      for (const { path: to } of config.references ?? []) {
        const referenced = join(dirname(from), to, to.endsWith(".json") ? "" : "tsconfig.json");
        if (existsSync(referenced) && !projects.has(referenced)) projects.set(referenced, this.read(referenced));
      }
    }
    if (projects.size === 1) return nearest;
    return [...projects.values()].find((project) => createFilesMatcher(project)(file)) ?? nearest;
  }

  /** The one that tsx, run from the folder, would use for all files. */
  tsconfigFrom(folder: string): TsConfigResult | undefined {
    const named = process.env.TSX_TSCONFIG_PATH;
    const nearest = foldersAbove(join(folder, "file")).map((each) => join(each, "tsconfig.json"));
    const path = (named ? [resolve(folder, named)] : nearest).find(existsSync);
    return path === undefined ? undefined : cached(this.usual, path, () => unlessInvalid(path));
  }

  /** A tsconfig may include files that lie outside of its folder. */
  private including(file: string): TsConfigResult | undefined {
    return isInstalled(file) ? undefined : [...this.tsconfigs.values()].find((each) => createFilesMatcher(each)(file));
  }

  private read(path: string): TsConfigResult {
    return cached(this.tsconfigs, path, () => this.parse(path));
  }

  private parse(path: string): TsConfigResult {
    // The library notes here each call that it makes of `fs`, as "readFileSync:PATH:utf8".
    const calls = new Map<string, never>();
    try {
      return { path, config: parseTsconfig(path, calls) };
    } catch (error) {
      const own = Object(parseJsonc(readText(path)));
      if (own.extends === undefined) throw error;
      // As in a CI job that installs no development packages.
      addAssumption(`${basename(path)} needs nothing from the missing file that it extends`);
      return { path, config: own };
    } finally {
      const read = [...calls.keys()].flatMap((call) => /^readFileSync:(.*):utf8$/.exec(call)?.[1] ?? []);
      for (const file of read) this.onSettings?.(file, path);
    }
  }
}

function unlessInvalid(path: string): TsConfigResult | undefined {
  try {
    return { path, config: parseTsconfig(path) };
  } catch {
    return undefined;
  }
}

export function manifestOf(file: string): string | undefined {
  for (let folder = dirname(file); basename(folder) !== "node_modules"; folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return join(folder, "package.json");
    if (folder === dirname(folder)) break;
  }
  return undefined;
}

export function readText(file: string): string {
  return readFileSync(file, "utf8").replace(/^\uFEFF/, "");
}

export function readJson(file: string): { readonly type?: unknown; readonly module?: unknown } {
  try {
    return Object(JSON.parse(readText(file)));
  } catch {
    throw new Error(`${file} is not valid JSON`);
  }
}
