import { createRequire } from "node:module";
import { isDeepStrictEqual, promisify } from "node:util";
import { type Claim, claim } from "../../claims/claim.ts";
import { callersOf } from "../../support/callers.ts";
import { cached } from "../../support/lists.ts";
import { trusted } from "../../support/trust.ts";
import { CURE, refuse } from "../git/refusal.ts";
import { watchAssertions, watchingUnknowns } from "../guard/deep-comparison.ts";
import { alsoShared } from "../isolation/global-changes.ts";
import { observeProgram, observeUnknown } from "../observed-files.ts";
import { fileArguments, pathOf } from "./file-calls.ts";
import type { Program } from "./program.ts";
import { runningCopy } from "./running-copy.ts";

const nodeRequire = createRequire(import.meta.url);

/** Node's modules that reach no file and no other program. Any other might, including those of a later Node. */
const SELF_CONTAINED = new RegExp(
  "^node:(assert|async_hooks|buffer|console|constants|crypto|diagnostics_channel|domain|events|os|path|perf_hooks|" +
    "process|punycode|querystring|readline|stream|string_decoder|sys|timers|tty|url|util|v8|vm|zlib)(/|$)",
);

const LOADS_NOTHING = new Set<unknown>(["isBuiltin", "findSourceMap", "SourceMap", "syncBuiltinESMExports"]);

type Arguments = (name: string, given: unknown[]) => unknown[];

/** The modules that are no files, as one program sees them: Node's own, and this package. */
export class BuiltIns {
  private static readonly all: BuiltIns[] = [];
  /** Those that the program's own code has made. */
  readonly claims: Claim[] = [];
  private readonly modules = new Map<string, object>();

  constructor(
    private readonly program: Program,
    private readonly requireFrom: (file: string) => unknown,
    /** Whether a place in a stack trace is in the program's code. */
    private readonly owns: (place: string) => boolean,
  ) {
    if (BuiltIns.all.push(this) > 1) return;
    BuiltIns.watchGetBuiltinModule();
    BuiltIns.watchLoadEnvFile();
    BuiltIns.watchFetch();
    BuiltIns.watchChdir();
  }

  /** It follows links, of which no record is kept. */
  private static watchChdir(): void {
    const original = process.chdir;
    process.chdir = (folder) => {
      const caller = callersOf(process.chdir)[0] ?? "";
      const owners = BuiltIns.all.filter((each) => each.owns(caller));
      if (owners[0]) observeUnknown("process.chdir");
      original(owners[0] && owners.length === 1 ? owners[0].program.placed(folder) : folder);
    };
  }

  /** A package that both sides of a diff load counts as the revision's. */
  private static watchFetch(): void {
    const apply = (original: CallableFunction, self: unknown, given: unknown[]) => {
      if (!/^(data|blob):/.test(String(given[0]))) {
        observeUnknown("fetch");
        const callers = callersOf(apply);
        for (const each of BuiltIns.all) if (callers.some(each.owns)) each.unseen("fetch", "fetch");
      }
      return Reflect.apply(original, self, given);
    };
    if (globalThis.fetch) globalThis.fetch = trusted(new Proxy<typeof fetch>(fetch, { apply }));
  }

  /** It reads a file without `fs`. */
  private static watchLoadEnvFile(): void {
    const original = process.loadEnvFile;
    if (original === undefined) return;
    process.loadEnvFile = (path = ".env") => {
      const caller = callersOf(process.loadEnvFile)[0] ?? "";
      const owners = BuiltIns.all.filter((each) => each.owns(caller));
      if (owners.length > 1 && owners.some(({ program }) => program.checkout)) {
        refuse(`${caller} loads ${path}, and it is not known for which revision; check it out with git worktree`);
      }
      original((owners[0] ? fileArguments(owners[0].program, "readFile", [path])[0] : path) as string);
    };
  }

  /** It reaches Node's modules without an import, so only the stack tells who is asking. */
  private static watchGetBuiltinModule(): void {
    const original = process.getBuiltinModule;
    if (original === undefined) return;
    process.getBuiltinModule = (id: string) => {
      const caller = callersOf(process.getBuiltinModule)[0] ?? "";
      const url = id.replace(/^(node:)?/, "node:");
      const owners = original(id) && !SELF_CONTAINED.test(url) ? BuiltIns.all.filter((each) => each.owns(caller)) : [];
      if (owners.length > 1 && owners.some(({ program }) => program.checkout)) {
        refuse(`${caller} asks for ${url}, and it is not known for which revision; check it out with git worktree`);
      }
      return owners[0]?.get(url) ?? original(id);
    };
  }

  get(url: string): object {
    // All programs get the same exports, on which one may set a field of its own.
    for (const each of url.startsWith("wmst:") ? Object.values(runningCopy(url.slice("wmst:".length))) : [])
      if (Object.isExtensible(each) && !Array.isArray(each)) alsoShared(each);
    if (url === "wmst:wmst") {
      const { param, numberParam } = this.program.parameters;
      const own = { param, numberParam, claim: this.claim, readInstance: this.readInstance };
      return cached(this.modules, url, () => Object.freeze({ ...runningCopy("wmst"), ...own }));
    }
    if (url.startsWith("wmst:")) return runningCopy(url.slice("wmst:".length));
    return cached(this.modules, url, () => this.watched(url, alsoShared(nodeRequire(url))));
  }

  private readonly claim = (...given: Parameters<typeof claim>) => {
    const made = claim(...given);
    this.claims.push(made);
    return made;
  };

  /** The one export of wmst that reads files on its caller's behalf, besides the corpus of a `check`. */
  private readonly readInstance = (source: unknown, options?: { readonly predictedFile?: unknown }): unknown => {
    const own = (file: unknown) =>
      file instanceof Uint8Array ? file : fileArguments(this.program, "readFile", [file])[0];
    const read = Reflect.get(runningCopy("wmst"), "readInstance");
    return read(
      own(source),
      options?.predictedFile ? { ...options, predictedFile: own(options.predictedFile) } : options,
    );
  };

  private watched(url: string, module: object): object {
    if (url === "node:util") {
      const compare = { value: watchingUnknowns(isDeepStrictEqual), enumerable: true, writable: true };
      return Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(module), isDeepStrictEqual: compare });
    }
    if (url === "node:os") return intercepted(module, aboutTheMachine);
    if (url.startsWith("node:assert")) watchAssertions();
    if (SELF_CONTAINED.test(url)) return module;
    if (url.startsWith("node:fs"))
      return intercepted(module, (name, given) => fileArguments(this.program, name, given));
    const unseen: Arguments = (name, given) => {
      this.unseen(url, `${name} of ${url}`);
      return given;
    };
    return url === "node:module" ? this.moduleView(module, unseen) : intercepted(module, unseen);
  }

  /** For a call that reaches beyond this process. */
  private unseen(way: string, call: string): void {
    observeProgram(way);
    const revision = this.program.checkout?.name;
    if (revision === undefined) return;
    refuse(`revision ${revision} calls ${call}, which could reach today's files; ${CURE}`);
  }

  /** Its `createRequire` is the program's own. Most of the rest can load code that the program would not know of. */
  private moduleView(module: object, unseen: Arguments): object {
    const own = (from: unknown) =>
      this.requireFrom(this.program.placed(pathOf(from, true)?.replace(/[\\/]$/, "$&index.js") ?? ""));
    const others = intercepted(module, unseen);
    const view: object = new Proxy(module, {
      get(_, name) {
        if (name === "createRequire" || name === "Module") return name === "Module" ? view : own;
        return Reflect.get(Object.hasOwn(others, name) && !LOADS_NOTHING.has(name) ? others : module, name);
      },
      construct: (_, given, type) => Reflect.construct(module as typeof Object, unseen("Module", given), type),
    });
    return view;
  }
}

/** Answers such as the home folder differ between runs, and are in no record. */
const aboutTheMachine: Arguments = (name, given) => {
  observeUnknown(`${name} of node:os`);
  return given;
};

/** A copy of the module whose functions and classes first show their arguments, and take those that they get back. */
function intercepted(module: object, replace: Arguments): object {
  const wrapped = (name: string, value: unknown): unknown => {
    if (name === "promises") return intercepted(Object(value), replace);
    if (typeof value !== "function") return value;
    // Its variants do the same, such as `realpath.native` and the one for `promisify`, which a proxy may not replace.
    const variants = ["native", promisify.custom].filter((key) => key in value && Reflect.get(value, key) !== value);
    const target: object = variants.length === 0 ? value : value.bind(undefined);
    for (const key of variants) Reflect.set(target, key, wrapped(name, Reflect.get(value, key)));
    return new Proxy(target, {
      apply: (_, self, given) => Reflect.apply(value, self, replace(name, given)),
      construct: (_, given, subclass) => Reflect.construct(value, replace(name, given), subclass),
    });
  };
  const copy = Object.create(Object.getPrototypeOf(module));
  for (const name of Object.keys(module)) {
    // Some getters warn that they are deprecated, so each is read only if the code reads it.
    const set = (value: unknown) => Object.defineProperty(copy, name, { value, writable: true })[name];
    const get = () => set(wrapped(name, Reflect.get(module, name)));
    Object.defineProperty(copy, name, { get, set, enumerable: true, configurable: true });
  }
  return copy;
}
