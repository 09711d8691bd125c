import { createRequire } from "node:module";
import { dirname, extname, isAbsolute } from "node:path";
import { addAssumption } from "../../support/caveats.ts";
import { messageOf } from "../../support/errors.ts";
import { cached } from "../../support/lists.ts";
import { isInstalled } from "../../support/paths.ts";
import { CONVERTED_NAMES, type Compiled, converted, type Source } from "./compile.ts";
import { isLoadable, isTypeScript } from "./file-kinds.ts";
import { checkImportedNames } from "./imported-names.ts";
import type { Program } from "./program.ts";
import { COMMONJS_NAMES, IMPORT, withOwnImport } from "./syntax.ts";

const NODE_HANDLERS = createRequire(import.meta.url).extensions;

interface CommonJsModule {
  readonly id: string;
  readonly filename: string;
  readonly path: string;
  readonly paths: readonly string[];
  readonly parent: CommonJsModule | undefined;
  readonly children: CommonJsModule[];
  exports: unknown;
  loaded: boolean;
  require(specifier: string): unknown;
}

/** The names that Node gave an import of the target in this file, in its order, if Node ran that import. */
export type NamesFor = (target: string, importer: string) => readonly string[] | undefined;

/** What a set of CommonJS modules leaves to its owner. */
export interface CommonJsHost {
  /** The exports of a module that is no file, or that the owner has already run. */
  provided(target: string): unknown;
  /** A function whose body is the file's code, in the form that `body` gives. */
  compile(source: Source, body: () => Compiled, parameters: string[]): CallableFunction;
  /** That of the world in which the code runs, since it makes the objects that the code starts with. */
  readonly json: Pick<JSON, "parse">;
  readonly namesFor: NamesFor;
  /** Hears when a file has run to its end. */
  ended?(file: string): void;
  /** Gives up on what can be done only as Node does it. */
  refuse(what: string): never;
  /** What `import()` does in the file. */
  import(specifier: string, parent: string): Promise<unknown>;
}

/**
 * The CommonJS modules of one program. Node's own cache holds one instance of a file for the whole process, and its
 * `require` has no public hooks before version 22. So Node only resolves here, and the modules are run by hand.
 */
export class CommonJsModules {
  private readonly cache: Record<string, CommonJsModule> = Object.create(null);
  private readonly extensions: Record<string, CallableFunction | undefined> = { ...NODE_HANDLERS };
  private readonly begun = new Set<string>();
  /** What `require` gives for each ES module. */
  private readonly required = new Map<string, unknown>();
  /** How many modules are running. Imported names are checked when the outermost ends, and with it every cycle. */
  private depth = 0;
  private readonly unchecked: (() => void)[] = [];

  constructor(
    private readonly program: Program,
    private readonly host: CommonJsHost,
  ) {}

  has(file: string): boolean {
    return file in this.cache;
  }

  /** Unlike `has`, it holds after the code has cleared the cache. */
  hasRun(file: string): boolean {
    return this.begun.has(file);
  }

  /** The `require` that code in this file has. */
  requireFrom(file: string) {
    const { program } = this;
    const native = createRequire(file);
    const locate = (specifier: string) => program.resolve(specifier, file, "require");
    const resolve = (specifier: string, options?: { paths?: string[] }) => {
      const paths = options?.paths?.map((path) => program.placed(path));
      const target = locate(
        paths ? program.searching(specifier, file, () => native.resolve(specifier, { paths })) : specifier,
      );
      for (const path of paths ?? []) program.vet(specifier, target, `${path}/index.js`);
      return isAbsolute(target) ? target : specifier;
    };
    const require = (specifier: string) => {
      const target = locate(specifier);
      const exports = this.exportsOf(target, this.cache[file]);
      const isModule = isLoadable(target) && !isTypeScript(target) && program.source(target).format === "module";
      return isModule && this.cache[target]?.loaded !== false
        ? cached(this.required, target, () => asRequired(Object(exports)))
        : exports;
    };
    return Object.assign(require, {
      resolve: Object.assign(resolve, { paths: native.resolve.paths }),
      cache: this.cache,
      main: undefined,
      extensions: this.extensions,
    });
  }

  exportsOf(target: string, parent?: CommonJsModule): unknown {
    const known = this.cache[target];
    if (known && parent && !parent.children.includes(known)) parent.children.push(known);
    if (known) return known.exports;
    const provided = this.host.provided(target);
    if (provided !== undefined) return provided;

    const require = this.requireFrom(target);
    const place = { id: target, filename: target, path: dirname(target) };
    // Node resolves without this list, so a change to it must fail.
    const paths = Object.freeze(require.resolve.paths("a") ?? []);
    const exports: unknown = this.host.json.parse("{}");
    const module: CommonJsModule = { ...place, paths, parent, children: [], exports, loaded: false, require };
    Object.defineProperty(module, "paths", {
      get: () => paths,
      set() {
        throw new TypeError("module.paths cannot be changed; require the package by its path");
      },
    });
    this.cache[target] = module;
    this.begun.add(target);
    parent?.children.push(module);
    this.depth++;
    try {
      this.run(module);
      if (this.depth === 1) for (const check of this.unchecked.splice(0)) check();
      module.loaded = true;
      this.host.ended?.(target);
    } finally {
      if (--this.depth === 0) this.unchecked.length = 0;
      // A `catch` would make this the place that an uncaught error is reported at.
      if (!module.loaded) delete this.cache[target];
    }
    return module.exports;
  }

  /** What an ES module may borrow from CommonJS. */
  namesIn(file: string) {
    return { require: this.requireFrom(file), __filename: file, __dirname: dirname(file), module: { filename: file } };
  }

  private run(module: CommonJsModule): void {
    const { exports, require, filename, path } = module;
    const kind = extname(filename);
    if (this.extensions[kind] !== NODE_HANDLERS[kind]) {
      // A compiler's handler would want more of Node's modules than is imitated here.
      const handler = this.extensions[kind] ?? NODE_HANDLERS[kind];
      if (handler && !isLoadable(filename)) return void handler(module, filename);
      addAssumption(`the handler in require.extensions does not change what ${kind} files mean`);
    }
    const source = this.program.source(filename);
    if (source.format === "json") module.exports = parseJson(source, this.host.json);
    else if (source.format === "commonjs") {
      const body = () => ({ code: withOwnImport(source.code), map: source.sourceMap });
      const wrapper = this.host.compile(source, body, [...COMMONJS_NAMES, IMPORT]);
      const load = (specifier: string) => this.host.import(specifier, filename);
      Reflect.apply(wrapper, exports, [exports, require, module, filename, path, load]);
    } else {
      const wrapper = this.host.compile(source, () => converted(source), CONVERTED_NAMES);
      const load = (specifier: string) => this.namespaceOf(specifier, filename);
      Reflect.apply(wrapper, undefined, [module, load, this.program.metaOf(filename), this.namesIn(filename)]);
      this.unchecked.push(() => checkImportedNames(source, (specifier, name) => !(name in load(specifier))));
    }
  }

  private targetOf(specifier: string, parent: string): string {
    return this.program.resolve(
      specifier,
      parent,
      this.program.project.compilesToCommonJs(parent) ? "require" : "import",
    );
  }

  /** What an import in an ES module yields, where that module is run as CommonJS. */
  namespaceOf(specifier: string, parent: string): object {
    const { program } = this;
    const target = this.targetOf(specifier, parent);
    if (isAbsolute(target) && !isInstalled(target)) program.checkImportable(target);
    if (/.[?#]/.test(specifier)) this.host.refuse(`a second instance of a module, as in "${specifier}"`);
    const exports = this.exportsOf(target, this.cache[parent]);
    const isModule = isAbsolute(target) && program.source(target).format === "module";
    const isLive = isModule || program.honoursEsModule(parent, target);
    const names = this.host.namesFor(target, parent);
    // It inherits what is not listed, or not yet: in a cycle, the names of an `export *` come later.
    const namespace = Object.create(isLive && !names ? Object(exports) : null, { __esModule: { value: true } });
    for (const name of names ?? [...(isModule ? [] : ["default"]), ...Object.keys(Object(exports))]) {
      if (Object.hasOwn(namespace, name)) continue;
      const whole = () => (isLive ? compiledDefault(exports) : exports);
      const get = name === "default" && !isModule ? whole : () => Object(exports)[name];
      // Node reads the exports of CommonJS once. Some getters of its own modules warn, so those are left until needed.
      Object.defineProperty(namespace, name, {
        enumerable: true,
        ...(isLive || !isAbsolute(target) ? { get } : { value: get() }),
      });
    }
    return namespace;
  }
}

/** As in Node, the names are sorted, and only a default export brings the mark that compilers look for. */
function asRequired(namespace: Record<string, unknown>): unknown {
  if ("module.exports" in namespace) return namespace["module.exports"];
  const names = Object.keys(namespace);
  const mark = names.includes("default") && !names.includes("__esModule") ? ["__esModule"] : [];
  const field = (name: string) => [name, { enumerable: true, get: () => mark.includes(name) || namespace[name] }];
  return Object.create(null, Object.fromEntries([...names, ...mark].sort().map(field)));
}

/** The default export of an ES module that was compiled to CommonJS, or else all of its exports. */
export function compiledDefault(exports: unknown): unknown {
  return Object(exports).__esModule && "default" in Object(exports) ? Object(exports).default : exports;
}

function parseJson({ file, code }: Source, json: CommonJsHost["json"]): unknown {
  try {
    return json.parse(code);
  } catch (error) {
    throw new SyntaxError(`${file}: ${messageOf(error)}`);
  }
}

/** What a CommonJS module exports, if it is the one that the user named. */
export function entryExports(exports: unknown): Record<string, unknown> {
  return { ...(Array.isArray(exports) ? {} : Object(exports)), default: compiledDefault(exports) };
}
