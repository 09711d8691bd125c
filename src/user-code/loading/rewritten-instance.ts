import { extname, isAbsolute } from "node:path";
import { messageOf, Undecided } from "../../support/errors.ts";
import { type AlgorithmDefinition, withStart } from "../guard/definition.ts";
import { numericDefinitions, setRewrittenCopy } from "../guard/rewritten-copies.ts";
import { Globals } from "../isolation/globals.ts";
import { Context, unmodelled } from "../plain-numbers/context.ts";
import { Realm } from "../plain-numbers/realm.ts";
import { loadAddon } from "./addons.ts";
import { BuiltIns } from "./built-ins.ts";
import { type CommonJsHost, CommonJsModules, entryExports, type NamesFor } from "./commonjs.ts";
import type { Compiled, Source } from "./compile.ts";
import type { Program } from "./program.ts";

/**
 * Gives each algorithm on plain numbers in a program its rewritten copy: the default export, and those that the program
 * has handed to wmst. The program is loaded anew as a whole, since any of its files may have set those algorithms up.
 */
export function provideRewrittenCopies(
  program: Program,
  exported: unknown,
  handed: readonly AlgorithmDefinition[],
  namesFor: NamesFor,
) {
  const originals = [exported, ...handed] as AlgorithmDefinition[];
  const globals = Globals.current;
  const load = () => new RewrittenInstance(program, namesFor).algorithms();
  const loaded = once(() => (globals ? globals.loadingAgain(load) : load()));
  for (const [index, original] of originals.entries()) {
    if (Object(original) !== original) continue;
    const copy = once(() => {
      const { definitions, realm } = loaded();
      const twin = definitions.length === originals.length && definitions[index];
      if (twin && withStart(twin).name === withStart(original).name) return { definition: twin, realm };
      throw new Undecided(`${program.nameOf(program.entry)} makes other algorithms when it is loaded again`);
    });
    setRewrittenCopy(original, copy);
  }
}

/** A failure is kept too, so that the code does not run again. */
function once<Result>(make: () => Result): () => Result {
  let outcome: { result: Result } | { error: unknown } | undefined;
  return () => {
    try {
      outcome ??= { result: make() };
    } catch (error) {
      outcome = { error };
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.result;
  };
}

/** A program in a realm of its own, with the same files and the same imports between them as Node gave the original. */
class RewrittenInstance implements CommonJsHost {
  private readonly realm = new Realm();
  readonly json = { parse: this.realm.global.JSON.parse };
  readonly refuse = unmodelled;
  private readonly modules: CommonJsModules;
  private readonly builtIns: BuiltIns;

  constructor(
    private readonly program: Program,
    readonly namesFor: NamesFor,
  ) {
    this.modules = new CommonJsModules(program, this);
    const requireFrom = (file: string) => {
      const require = this.modules.requireFrom(file);
      // What it loads is in the realm already.
      this.realm.membrane.pair(require, require);
      return require;
    };
    this.builtIns = new BuiltIns(program, requireFrom, () => false);
  }

  algorithms(): { definitions: AlgorithmDefinition[]; realm: Realm } {
    const { program, realm } = this;
    const before = numericDefinitions.length;
    try {
      const exports = new Context().enter(() => this.modules.exportsOf(program.entry));
      const named = program.source(program.entry).format === "module" ? Object(exports) : entryExports(exports);
      const handed = numericDefinitions.splice(before).map((definition) => realm.membrane.inward(definition));
      return { definitions: [named.default, ...handed], realm };
    } catch (error) {
      if (error instanceof Undecided) throw error;
      throw new Undecided(
        `the rewritten copy of ${program.nameOf(program.entry)} failed to load: ${Object(error).message}`,
      );
    }
  }

  provided(target: string): unknown {
    if (isAbsolute(target) && extname(target) !== ".node") return undefined;
    const { membrane } = this.realm;
    const module = isAbsolute(target) ? loadAddon(target, this.program) : this.builtIns.get(target);
    return target.startsWith("wmst:") ? membrane.inward(module) : membrane.fromNode(module);
  }

  compile({ file }: Source, body: () => Compiled, parameters: string[]) {
    const name = this.program.nameOf(file);
    try {
      const { code, map } = body();
      return this.realm.compile(code, parameters, name, map);
    } catch (error) {
      return unmodelled(`the syntax of ${name}: ${messageOf(error)}`);
    }
  }

  import(specifier: string, parent: string): Promise<unknown> {
    return this.realm.global.Promise.resolve().then(() => this.modules.namespaceOf(specifier, parent));
  }
}
