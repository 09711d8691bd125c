import { realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { delimiter, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createPathsMatcher } from "get-tsconfig";
import { moduleResolve } from "import-meta-resolve";
import { isFile, isInstalled, isWithin, realPath } from "../../support/paths.ts";
import type { Checkout } from "../git/checkout.ts";
import { isTypeScript } from "./file-kinds.ts";
import { type ProjectFiles, readJson } from "./project-files.ts";

export type ImportKind = "import" | "require";

/** As opposed to the name of a package, or an alias. */
export function isPath(specifier: string): boolean {
  return /^(\.\.?([\\/]|$)|file:)/.test(specifier) || isAbsolute(specifier);
}

export function isWmst(specifier: string): boolean {
  return /^wmst($|\/)/.test(specifier);
}

/** Finds what an import stands for. Node is asked first, and TypeScript's spellings are tried only where it fails. */
export class Resolver {
  /** Whether some code has been given a revision's file, where Node would give it today's. */
  leadsBackToRevision = false;
  /** The tsconfigs whose `paths` have led to a file. */
  readonly aliasing = new Set<string>();

  constructor(
    private readonly project: ProjectFiles,
    private readonly checkout: Checkout | undefined,
  ) {}

  /** A file's real path, or else a URL, such as `node:fs` or `wmst:wmst/spec`. `byNode` has Node's answer. */
  resolve(specifier: string, parent: string, kind: ImportKind, byNode?: () => string): string {
    if (isWmst(specifier)) return `wmst:${specifier}`;
    if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, "node:");
    if (specifier.startsWith("data:")) return specifier;
    const { checkout } = this;
    if (isPath(specifier)) {
      const isUrl = specifier.startsWith("file:") || (kind === "import" && !isAbsolute(specifier));
      const written = isUrl ? fileURLToPath(new URL(specifier, pathToFileURL(parent))) : specifier;
      // A last slash says that a folder is meant.
      const slash = /(^|[\\/])\.{0,2}$/.test(written) ? "/" : "";
      const path = this.placed(resolve(dirname(parent), written));
      this.leadsBackToRevision ||= checkout?.holds(path) === true && !checkout.holds(parent);
      return this.placed(this.fileAt(path + slash, parent, kind) ?? this.notFound(specifier, parent, kind, path));
    }
    const found = this.namedOrRevisions(specifier, parent, kind, byNode);
    const placed = this.placed(
      this.nodePath().some((folder) => isWithin(folder, found))
        ? (this.byNodePath(specifier, parent, kind) ?? found)
        : found,
    );
    if (placed === found || !isInstalled(parent) || checkout?.holds(parent)) return placed;
    // An installed package reached into the workspace, by today's package.json. The revision's may lead elsewhere.
    this.leadsBackToRevision = true;
    return this.placed(this.named(specifier, placed, kind));
  }

  /** What today's workspace no longer gives an installed package, the revision's may. */
  private namedOrRevisions(specifier: string, parent: string, kind: ImportKind, byNode?: () => string): string {
    try {
      return this.named(specifier, parent, kind, byNode);
    } catch (error) {
      const { checkout } = this;
      if (!checkout || checkout.holds(parent) || !isInstalled(parent)) throw error;
      const project = checkout.place(parent.slice(0, parent.indexOf("node_modules") - 1));
      try {
        const found = this.named(specifier, join(project, "node_modules", "index.js"), kind);
        this.leadsBackToRevision ||= checkout.holds(found);
        if (checkout.holds(found)) return found;
      } catch {
        // The first error is Node's own.
      }
      throw error;
    }
  }

  private placed(path: string): string {
    return this.checkout?.place(path) ?? path;
  }

  /** A package, or an alias from package.json or tsconfig.json. */
  private named(
    specifier: string,
    parent: string,
    kind: ImportKind,
    byNode = () => resolveImport(specifier, parent),
  ): string {
    const byAlias = () => {
      const tsconfig = this.project.tsconfigOf(parent) ?? this.project.tsconfigOf(parent, "jsconfig.json");
      const paths = (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? [];
      const file = paths.map((path) => this.fileAt(this.placed(resolve(path)), parent, "import")).find(Boolean);
      if (file && tsconfig) this.aliasing.add(tsconfig.path);
      return file;
    };
    // The compiler prefers an alias to a package, and Node knows of none.
    const aliased = isTypeScript(parent) ? byAlias() : undefined;
    if (aliased) return aliased;
    let refusal: NodeJS.ErrnoException | undefined;
    for (const way of kind === "import" ? ["import", "require"] : ["require", "import"]) {
      try {
        const url = way === "import" ? byNode() : undefined;
        if (url !== undefined && !url.startsWith("file:")) return url;
        const file = url ? this.fileAt(fileURLToPath(url), parent, kind) : createRequire(parent).resolve(specifier);
        if (file) return file;
      } catch (error) {
        refusal ??= error as Error;
        // A package's own refusal stands: code may catch it, and go another way.
        const isForImportOnly =
          way === "require" && isTypeScript(parent) && refusal.code === "ERR_PACKAGE_PATH_NOT_EXPORTED";
        if (!/NOT_FOUND$/.test(refusal.code ?? "") && !isForImportOnly) throw refusal;
      }
    }
    return (
      byAlias() ??
      this.byNodePath(specifier, parent, kind) ??
      this.byModuleField(specifier, parent) ??
      this.notFound(specifier, parent, kind)
    );
  }

  /** Node has searched today's folders, and a revision's own may hold more. */
  private byNodePath(specifier: string, parent: string, kind: ImportKind): string | undefined {
    return (kind === "require" ? this.nodePath() : [])
      .map((folder) => this.fileAt(this.placed(resolve(folder, specifier)), parent, kind))
      .find(Boolean);
  }

  private nodePath(): string[] {
    const folders = this.checkout ? (process.env.NODE_PATH?.split(delimiter) ?? []) : [];
    return folders.filter(Boolean).map((folder) => realPath(resolve(folder)));
  }

  /** A package that was made for bundlers may name its entry in no other way. */
  private byModuleField(specifier: string, parent: string): string | undefined {
    const manifests = (createRequire(parent).resolve.paths(specifier) ?? []).map((folder) =>
      join(folder, specifier, "package.json"),
    );
    const manifest = manifests.find(isFile);
    const entry = manifest && readJson(manifest).module;
    return manifest && typeof entry === "string"
      ? this.fileAt(join(dirname(manifest), entry), parent, "import")
      : undefined;
  }

  private fileAt(path: string, parent: string, kind: ImportKind): string | undefined {
    const asRequired = () => {
      try {
        return [createRequire(parent).resolve(path)];
      } catch {
        return [];
      }
    };
    const typed = [sourceOf(path), `${path}.ts`];
    const [first, second] = isTypeScript(parent) ? [typed, asRequired()] : [asRequired(), typed];
    const exact = kind === "import" || isTypeScript(parent) ? [path] : [];
    const file = [...exact, ...first, ...second, join(path, "index.ts")].find(isFile);
    // The compiler would write the JavaScript anew, so one that lies beside its source may be stale.
    const source = file && isTypeScript(parent) && !isInstalled(file) ? sourceOf(file) : undefined;
    return file && realpathSync(source && isFile(source) ? source : file);
  }

  private notFound(specifier: string, parent: string, kind: ImportKind, path?: string): never {
    const today = (each: string) => this.checkout?.inWorkTree(each) ?? each;
    const importer = relative(today(process.cwd()), today(parent));
    const problem = this.checkout?.whyMissing(path ?? specifier) ?? `cannot find "${specifier}"`;
    const code = kind === "import" ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND";
    throw Object.assign(new Error(`${problem}, which ${importer} imports`), { code });
  }
}

/** For the imports that Node does not see, as in a module that is required. The library is a copy of Node's algorithm. */
function resolveImport(specifier: string, parent: string): string {
  const conditions = ["node", "import", "node-addons", ...(process.features.require_module ? ["module-sync"] : [])];
  const flags = [...process.execArgv, process.env.NODE_OPTIONS ?? ""].join(" ");
  for (const [, condition = ""] of flags.matchAll(/(?:--conditions|-C)[= ]+(\S+)/g)) conditions.push(condition);
  try {
    return moduleResolve(specifier, pathToFileURL(parent), new Set(conditions)).href;
  } catch (error) {
    const { url } = error as { url?: string };
    if (url === undefined) throw error;
    return url;
  }
}

function sourceOf(path: string): string {
  return path.replace(/\.([cm]?)js$/, ".$1ts");
}
