import { extname, isAbsolute } from "node:path";
import querystring from "node:querystring";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { addAssumption } from "../../support/caveats.ts";
import { isInstalled } from "../../support/paths.ts";
import { registerFile } from "../locations.ts";
import { loadAddon } from "./addons.ts";
import { BuiltIns } from "./built-ins.ts";
import { type CommonJsHost, CommonJsModules, compiledDefault, entryExports, type NamesFor } from "./commonjs.ts";
import type { Compiled, Source } from "./compile.ts";
import { noteScript, watchEitherSites } from "./either-sites.ts";
import { watchEnvironment } from "./environment.ts";
import { isTypeScript } from "./file-kinds.ts";
import { commonJsNames, standIn, typePlaceholders } from "./generated-modules.ts";
import { checkImportedNames } from "./imported-names.ts";
import { LateWork } from "./late-work.ts";
import { expressionFor, importNatively, type ModuleServer, serveModules } from "./node-loader.ts";
import type { Program } from "./program.ts";
import { isPath } from "./resolver.ts";

/** Ends the URL of a CommonJS file whose importer is compiled as CommonJS too, and so honours `__esModule`. */
const COMPILED = "?compiled";

const RUNNING = {};

/** Ends the URL of a JSON file whose fields are exports, as they are not in Node. */
const FIELDS = "?fields";
const HAS_ATTRIBUTES = /\b(with|assert)\s*:?\s*\{\s*type\b/;

/** Who runs the ES modules: Node where that is faithful, we as if each were required, or Node in any case. */
export type Mode = "native" | "required" | "native only";

/** One running copy of a program. It shares no module with another, so that neither can change what the other does. */
export class Instance implements ModuleServer, CommonJsHost {
  readonly json = JSON;
  private readonly builtIns: BuiltIns;
  private readonly commonJs: CommonJsModules;
  private readonly lateWork: LateWork;
  private readonly tag = serveModules(this);
  /** Of the ES modules that Node has run. */
  private readonly namespaces = new Map<string, object>();

  /** The URL that each import led to, by importer and target, and the names of each stand-in by its URL. */
  private readonly urls = new Map<string, string>();
  private readonly standInNames = new Map<string, readonly string[]>();

  /** Why it gave up, if the program should start again with all its modules required. */
  needsAllRequired: string | undefined;
  private hasBegun = false;

  /** `undeclared` are names that some import asks for, and that Node did not find in the user's own files. */
  constructor(
    private readonly program: Program,
    private readonly undeclared: ReadonlySet<string>,
    private readonly mode: Mode,
  ) {
    this.commonJs = new CommonJsModules(program, this);
    const owns = (place: string) => place.endsWith(this.tag) || this.commonJs.hasRun(place);
    this.lateWork = new LateWork(owns);
    watchEnvironment(owns);
    watchEitherSites();
    this.builtIns = new BuiltIns(program, (file) => this.commonJs.requireFrom(file), owns);
  }

  get claims() {
    return this.builtIns.claims;
  }

  hasRun(file: string): boolean {
    return this.namespaces.has(file) || this.commonJs.hasRun(file);
  }

  /** Runs the entry, and returns its exports. `label` is what the user called it. */
  start(label: string): Promise<Record<string, unknown>> {
    return this.lateWork.after(label, () => this.runEntry());
  }

  ended(file: string): void {
    if (file === this.program.entry) this.lateWork.entryEnded();
  }

  private async runEntry(): Promise<Record<string, unknown>> {
    const { entry } = this.program;
    const namespace = this.mode === "required" ? undefined : await importNatively(pathToFileURL(entry).href + this.tag);
    if (this.program.source(entry).format !== "module") return entryExports(this.commonJs.exportsOf(entry));
    return namespace ?? { ...Object(this.commonJs.exportsOf(entry)) };
  }

  resolve(specifier: string, parentUrl: string, byNode?: () => string): string {
    const { program } = this;
    const parent = parentUrl.startsWith("file:") ? fileURLToPath(parentUrl) : program.entry;
    const target = program.resolve(specifier, parent, "import", byNode);
    if (!isAbsolute(target)) return target;
    const found = byNode && this.urlOf(target, byNode);
    if (byNode && !found) program.departsFromNode = true;
    const { href } = pathToFileURL(target);
    const { project, entry } = program;
    const isCompiled = program.honoursEsModule(parent, target);
    const isRequired = project.compilesToCommonJs(entry) || (isInstalled(target) && project.tscWritesCommonJs(parent));
    if ((isCompiled || isRequired) && this.mode === "native" && !this.hasBegun) {
      this.giveUp(`${program.nameOf(parent)} is TypeScript outside of an ES package, and imports ${specifier}`);
    }
    const isAsInNode = () => !isTypeScript(parent) && HAS_ATTRIBUTES.test(program.source(parent).text);
    // A query makes another instance of a module.
    const query = isCompiled
      ? COMPILED
      : (/(?<=.)[?#].*/.exec(isPath(specifier) ? specifier : (found ?? specifier))?.[0] ?? "");
    const url = href + (extname(target) === ".json" && !isAsInNode() ? FIELDS : query);
    this.urls.set(`${parent}\0${target}`, url);
    return url;
  }

  /** Node's URL, if it leads to the target. */
  private urlOf(target: string, byNode: () => string): string | undefined {
    try {
      const url = byNode();
      return this.program.placed(fileURLToPath(url)) === target ? url : undefined;
    } catch {
      return undefined;
    }
  }

  readonly namesFor: NamesFor = (target, importer) => {
    const url = this.urls.get(`${importer}\0${target}`);
    const namespace = this.namespaces.get(target);
    if (url === undefined) return undefined;
    return this.standInNames.get(url) ?? (namespace && namespace !== RUNNING ? Object.keys(namespace) : undefined);
  };

  load(url: string): string {
    if (url.startsWith("data:")) return dataIn(url);
    if (!url.startsWith("file:")) {
      const module = this.builtIns.get(url);
      return standIn(() => module, Object.keys(module));
    }
    const file = fileURLToPath(url);
    this.program.checkImportable(file);
    const source = this.program.source(file);
    if (source.format === "module") return this.esModule(source, url);
    const names = [
      ...commonJsNames(this.program, file),
      ...(isInstalled(file) && !url.endsWith(COMPILED) ? [] : this.undeclared),
    ];
    if (url.endsWith(FIELDS)) names.push(...Object.keys(Object(this.commonJs.exportsOf(file))));
    this.standInNames.set(url, [...names, "default"].sort());
    return standIn(() => this.commonJs.exportsOf(file), names, url.endsWith(COMPILED) ? compiledDefault : undefined);
  }

  private giveUp(why: string): never {
    this.needsAllRequired = why;
    throw new Error(why);
  }

  /** What is added at the start stays on the first line, so that no line moves. */
  private esModule(source: Source, url: string): string {
    const { file, code, borrows } = source;
    const note = (namespace: object) => url === pathToFileURL(file).href && this.namespaces.set(file, namespace);
    const end = (namespace: object) => {
      note(namespace);
      this.ended(file);
    };
    const begin = (meta: ImportMeta) => {
      this.hasBegun = true;
      if (this.commonJs.has(file)) this.giveUp(`${this.program.nameOf(file)} is required, and then imported`);
      if (this.undeclared.size > 0) checkImportedNames(source, (specifier, name) => this.lacks(file, specifier, name));
      note(RUNNING);
      Object.assign(meta, this.program.metaOf(file), { url });
      return this.commonJs.namesIn(file);
    };
    const script = [
      `var { ${borrows} } = ${expressionFor(begin)}(import.meta); ${code}`,
      `;import * as $namespace from ${JSON.stringify(url + this.tag)}; ${expressionFor(end)}($namespace);`,
      typePlaceholders(source, this.undeclared),
    ].join("\n");
    return isInstalled(file) ? script : noteScript(script);
  }

  /** A name that Node did not find is exported by every file that might have it, and is undefined where it has not. */
  private lacks(importer: string, specifier: string, name: string): boolean {
    const target = this.program.resolve(specifier, importer, "import");
    if (!this.undeclared.has(name) || !isAbsolute(target)) return false;
    const { format, text } = this.program.source(target);
    if (format !== "module") return !(name in Object(this.commonJs.exportsOf(target)));
    const namespace = this.namespaces.get(target) ?? RUNNING;
    return namespace !== RUNNING && Reflect.get(namespace, name) === undefined && !text.includes(name);
  }

  provided(target: string): unknown {
    if (!isAbsolute(target)) return this.builtIns.get(target);
    if (extname(target) === ".node") return loadAddon(target, this.program);
    if (this.namespaces.get(target) !== RUNNING) return this.namespaces.get(target);
    throw new Error(`${this.program.nameOf(target)} is an ES module that is required while it is still running`);
  }

  compile({ file, format }: Source, body: () => Compiled, parameters: string[]) {
    const { code, map } = body();
    if (format === "module" && !isTypeScript(file) && !isInstalled(file) && !isTypeScript(this.program.entry)) {
      addAssumption(`the ES module ${this.program.nameOf(file)} means the same as CommonJS (since it is required)`);
    }
    if (!isInstalled(file)) {
      registerFile(file, this.program.nameOf(file), map);
      noteScript(code);
    }
    return compileFunction(code, parameters, { filename: file });
  }

  refuse(what: string): never {
    throw new Error(`${what} cannot be had from an ES module that is required`);
  }

  async import(specifier: string, parent: string): Promise<unknown> {
    if (this.mode === "required")
      return Promise.resolve().then(() => this.commonJs.namespaceOf(`${specifier}`, parent));
    return importNatively(this.resolve(`${specifier}`, pathToFileURL(parent).href) + this.tag);
  }
}

function dataIn(url: string): string {
  const comma = url.indexOf(",");
  const data = querystring.unescape(url.slice(comma + 1));
  return url.slice(0, comma).endsWith(";base64") ? Buffer.from(data, "base64").toString() : data;
}
