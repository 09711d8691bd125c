import { mkdirSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, extname, isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { TsConfigResult } from "get-tsconfig";
import { addAssumption } from "../../support/caveats.ts";
import { digest, digestOfCode } from "../../support/digest.ts";
import { cached, groupBy } from "../../support/lists.ts";
import { noteLiterals } from "../../support/literals.ts";
import { bytesOf, isFile, isInstalled, realPath } from "../../support/paths.ts";
import type { Checkout } from "../git/checkout.ts";
import { PackageVetting } from "../git/package-vetting.ts";
import { shareGlobalsNamedIn } from "../isolation/global-changes.ts";
import { registerFile } from "../locations.ts";
import {
  compareBetweenShards,
  type Observation,
  type Observer,
  observe,
  observeMachine,
  observeUnknown,
} from "../observed-files.ts";
import { ParameterReader } from "../parameters.ts";
import { compile, compilesOtherwise, type Source } from "./compile.ts";
import { EXTENSIONS, isLoadable, isTypeScript } from "./file-kinds.ts";
import { manifestOf, ProjectFiles } from "./project-files.ts";
import { type ImportKind, isPath, isWmst, Resolver } from "./resolver.ts";
import { noteRead } from "./shared-files.ts";
import { caughtLoads } from "./syntax.ts";

/** Under wmst the main script is wmst. Only the test whether a file is itself that script comes out as for any other caller. */
const ASKS_HOW_STARTED =
  /\b(argv|mainModule)\b|(?<!module *[!=]==? *)\b(require\.main|module\.parent)\b(?! *[!=]==? *module)/;

const ASKS_WHERE = /\b(cwd|__dirname|__filename|import\.meta|module\.(id|path|filename)|require\.resolve)\b/;

/**
 * The files that one entry leads to. Code gets to run only by way of this class, so whatever runs is accounted for: in
 * the fingerprint, or, if it is loaded after that was taken, among the observed files.
 */
export class Program implements Observer {
  private static count = 0;
  readonly home = process.cwd();
  /** A job loads its modules in the same order everywhere. */
  private readonly number = ++Program.count;
  /** Where its code starts: there, or in that folder's twin in a revision. */
  readonly folder: string;
  readonly project: ProjectFiles;
  readonly vetting: PackageVetting | undefined;
  readonly resolver: Resolver;
  private readonly sources = new Map<string, Source>();
  private readonly targets = new Map<string, string>();
  private readonly imports: [parent: string, written: string, target: string][] = [];
  /** A digest of each data file. */
  private readonly readAtImport = new Set<string>();
  private isSealed = false;
  /** Whether an import has led elsewhere than Node sends it. */
  departsFromNode = false;

  constructor(
    readonly entry: string,
    readonly checkout?: Checkout,
    readonly parameters = new ParameterReader(),
  ) {
    this.folder = checkout?.place(this.home) ?? this.home;
    if (checkout?.holds(this.folder)) mkdirSync(this.folder, { recursive: true });
    this.vetting = checkout && new PackageVetting(checkout);
    this.project = new ProjectFiles(this.vetting?.vetSettings.bind(this.vetting));
    this.resolver = new Resolver(this.project, checkout);
  }

  /** A file's real path, or else a URL, such as `node:fs` or `wmst:wmst/spec`. */
  resolve(specifier: string, parent: string, kind: ImportKind, byNode?: () => string): string {
    return cached(this.targets, `${kind}\0${parent}\0${specifier}`, () => {
      // Where it leads rests on links, and on files that are not there, which no record covers.
      if (this.isSealed && !isBuiltin(specifier) && !isWmst(specifier))
        observeUnknown(`a search for "${specifier}" during a run`);
      const target = this.searching(specifier, parent, () => this.resolver.resolve(specifier, parent, kind, byNode));
      if (this.wouldCatch(parent, specifier, kind, target)) {
        const code = kind === "import" ? "ERR_MODULE_NOT_FOUND" : "MODULE_NOT_FOUND";
        throw Object.assign(new Error(`Node cannot load "${specifier}" as it is written`), { code });
      }
      if (this.resolver.aliasing.size > 0 && isTypeScript(parent) && !isPath(specifier))
        this.noteTsconfig(parent, (usual) => [...this.resolver.aliasing].some((path) => path !== usual?.path));
      if (isAbsolute(target)) this.vet(specifier, target, parent);
      // A path that the code worked out differs from one machine to the next.
      const written = isAbsolute(specifier) || specifier.startsWith("file:") ? basename(specifier) : specifier;
      this.imports.push([parent, written, target]);
      return target;
    });
  }

  /** Looks for a module. A revision may go on without one that it had, and that today's packages lack. */
  searching(specifier: string, parent: string, search: () => string): string {
    try {
      return search();
    } catch (error) {
      if (!isPath(specifier) || isInstalled(specifier)) this.vetting?.vetAbsent(specifier, parent);
      else
        this.vetting?.noteSearch(
          this.placed(specifier.startsWith("file:") ? fileURLToPath(specifier) : resolve(dirname(parent), specifier)),
        );
      throw error;
    }
  }

  /** For a revision, vets the package that a name or a path has led to from the file `parent`. */
  vet(written: string, target: string, parent = this.entry): void {
    if (!this.vetting) return;
    const real = realPath(target);
    if (isPath(written) && !isInstalled(written) && !isInstalled(real)) return;
    this.vetting.vetPackage(real, parent);
    this.vetting.vetLinksTo(real, parent);
  }

  /** Whether Node would fail here, and the code would go on another way. We must then fail too. */
  private wouldCatch(parent: string, specifier: string, kind: ImportKind, target: string): boolean {
    if (isTypeScript(parent) || !isAbsolute(target) || !this.sources.has(parent)) return false;
    const isMisspelt =
      kind === "import" && /^\.\.?\//.test(specifier) && !specifier.split(/[?#]/)[0]?.endsWith(extname(target));
    const needsAttribute = kind === "import" && extname(target) === ".json";
    const isTyped = isTypeScript(target) && !isTypeScript(specifier);
    if (!isMisspelt && !needsAttribute && !isTyped) return false;
    const caught = caughtLoads(this.source(parent).code, specifier);
    return caught.some(({ hasOptions }) => isMisspelt || isTyped || !hasOptions);
  }

  get sourcesSoFar(): Source[] {
    return [...this.sources.values()];
  }

  get usesNodeModules(): boolean {
    return this.imports.some(([, , target]) => target.startsWith("node:"));
  }

  checkImportable(file: string): void {
    if (isLoadable(file) || extname(file) === "") return;
    throw new Error(`${this.nameOf(file)}: only these kinds of file can be loaded: ${EXTENSIONS.join(" ")}`);
  }

  source(file: string): Source {
    return cached(this.sources, file, () => {
      // Any other file was vetted when it was found.
      if (file === this.entry) this.vetting?.vetPackage(file, file);
      this.vetting?.noteUse(file);
      noteRead(this, file, extname(file) === ".json");
      const source = compile(file, this.project);
      if (isTypeScript(file) && !isInstalled(file))
        this.noteTsconfig(file, (usual) => compilesOtherwise(source, this.project, usual));
      if (ASKS_HOW_STARTED.test(source.code)) addAssumption("no answer rests on the main script or its arguments");
      shareGlobalsNamedIn(source.code);
      if (!isInstalled(file)) registerFile(file, this.nameOf(file), source.sourceMap);
      if (!isInstalled(file) && !this.isSealed) noteLiterals(source.code);
      if (this.isSealed) this.observeWithSettings(file);
      return source;
    });
  }

  /** A file is compiled by its own tsconfig, as by `tsc`. The scope says so where it `matters` that tsx would take another. */
  private noteTsconfig(file: string, matters: (usual: TsConfigResult | undefined) => boolean): void {
    const [own, usual] = [this.project.tsconfigOf(file), this.project.tsconfigFrom(this.folder)];
    const name = (path: string) => relative(this.folder, path).replaceAll(sep, "/");
    if (matters(usual)) addAssumption(`${name(file)} is compiled by ${own ? name(own.path) : "no tsconfig"}`);
  }

  /** The path that the code gets for one that it names. A revision gets its own version of a file of the work tree. */
  placed(path: string): string {
    return this.checkout?.place(resolve(path)) ?? resolve(path);
  }

  /** `import.meta` in the file. */
  metaOf(file: string) {
    const url = pathToFileURL(file).href;
    const resolve = (specifier: string) => {
      const written = /^(\.{0,2}\/|file:)/.test(specifier) ? new URL(specifier, url) : undefined;
      // Node follows the links to a file that is there.
      if (written && !isFile(fileURLToPath(written))) return written.href;
      const target = this.resolve(specifier, file, "import");
      return isAbsolute(target) ? pathToFileURL(target).href + (written ? written.search + written.hash : "") : target;
    };
    return { url, filename: file, dirname: dirname(file), resolve };
  }

  /** Whether the compiler would make CommonJS of the importer, and so give it all of `module.exports`, as it is at each use. */
  honoursEsModule(parent: string, target: string): boolean {
    if (!isTypeScript(parent) || this.project.isDeclaredModule(parent)) return false;
    return isLoadable(target) && this.source(target).format !== "module";
  }

  /** Notes that the code read a file. */
  observe(what: Observation, path: string): void {
    observe(what, path, this);
    this.vetting?.noteUse(realPath(path));
    if (what !== "content" || this.isSealed || !isFile(path)) return;
    const contents = bytesOf(path);
    this.readAtImport.add(digest(contents));
    noteLiterals(contents);
  }

  ownNames(path: string): string[] {
    // Two copies of a package share the short name, and two machines may differ in the long one.
    const names = new Set([this.nameOf(path), this.pathFromEntry(path)]);
    return [...names].map((name) => `${name}${this.number > 1 ? `, for module ${this.number}` : ""}`);
  }

  /** A text that tells the program's versions apart, and is the same on every machine. */
  seal(): string {
    this.isSealed = true;
    // Two programs with one text may read different files, of which each shard's record names only its own.
    compareBetweenShards(
      `the files that module ${this.number} reads as it loads`,
      digest([...this.readAtImport].sort().join()),
    );
    const place = `${this.home} ${this.checkout?.inWorkTree(this.entry) ?? this.entry}`;
    const asksWhere =
      this.sourcesSoFar.some(({ code }) => ASKS_WHERE.test(code)) ||
      this.imports.some(([, , target]) => target.startsWith("node:path"));
    observeMachine(asksWhere ? { [`folder of module ${this.number}`]: place } : {});
    // Two copies of one file are told apart by who imports them.
    const importers = groupBy(this.imports, ([, , target]) => target);
    const importersOf = (file: string) =>
      [...new Set(importers.get(file)?.map(([parent]) => this.keyOf(parent)))].sort();
    const files = [...this.sources.keys()].map((file) => `${this.keyOf(file)} ${importersOf(file)}`);
    const imports = this.imports.map(
      ([parent, written, target]) => `${this.keyOf(parent)} ${JSON.stringify(written)} ${this.keyOf(target)}`,
    );
    return this.parameters.seal(digestOfCode([...files, ...new Set(imports)].sort().join("\n")));
  }

  /** What messages call a file: its path from the entry's folder, or from its package's. */
  nameOf(file: string): string {
    return this.pathFromEntry(file).replace(/^(.*\/)?node_modules\//, "node_modules/");
  }

  private pathFromEntry(file: string): string {
    const [folder, path] = [dirname(this.entry), file].map((each) => this.checkout?.inWorkTree(each) ?? each);
    return relative(folder ?? "", path ?? "").replaceAll(sep, "/");
  }

  /** With what the file holds, since two versions of a package have one name. */
  private keyOf(target: string): string {
    const name = target === this.entry ? "" : isAbsolute(target) ? this.nameOf(target) : target;
    return JSON.stringify([name, this.sources.get(target)?.digest]);
  }

  private observeWithSettings(file: string): void {
    for (const path of [manifestOf(file), this.project.tsconfigOf(file)?.path, file]) {
      if (path !== undefined) this.observe("code", path);
    }
  }
}
