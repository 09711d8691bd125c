import { basename, extname, relative } from "node:path";
import { compileFunction } from "node:vm";
import type { TransformFailure, TransformOptions } from "esbuild";
import { createFilesMatcher, type TsConfigJson, type TsConfigResult } from "get-tsconfig";
import { addAssumption, addStandingWarning } from "../../support/caveats.ts";
import { digestOfCode } from "../../support/digest.ts";
import { assumptionsIn } from "../../support/outer-state/outside-reads.ts";
import { isInstalled } from "../../support/paths.ts";
import { esbuild } from "./esbuild.ts";
import { isTypeScript } from "./file-kinds.ts";
import { type ProjectFiles, readText } from "./project-files.ts";
import { actsBeforeImport, COMMONJS_NAMES, parsed, reliesOn } from "./syntax.ts";
import { slipsIn } from "./text-warnings.ts";

/** A file as JavaScript that Node can run. What Node runs as it is, is left as it is. */
export interface Source {
  readonly file: string;
  readonly format: "module" | "commonjs" | "json";
  readonly text: string;
  readonly code: string;
  /** Set if the code is not the text. */
  readonly sourceMap?: string | undefined;
  /** The names of CommonJS that this ES module cannot do without. */
  readonly borrows: readonly string[];
  /** Of the text and of all settings that give it its meaning. */
  readonly digest: string;
}

/** The options of a tsconfig that change what code does. */
const EMIT_OPTIONS = [
  "alwaysStrict",
  "experimentalDecorators",
  "importsNotUsedAsValues",
  "preserveValueImports",
  "strict",
  "target",
  "useDefineForClassFields",
  "verbatimModuleSyntax",
] as const;

export function compile(file: string, project: ProjectFiles): Source {
  const text = readText(file);
  const tsconfig = isTypeScript(file) ? project.tsconfigOf(file)?.config.compilerOptions : undefined;
  const options = optionsFor(file, tsconfig);
  const isDeclared = extname(file) !== ".json" && project.isDeclaredModule(file);
  const source = (format: Source["format"], { code, map }: Compiled = { code: text }, borrows: string[] = []) => {
    const digest = digestOfCode(JSON.stringify([format, options, isDeclared, tsconfig?.module]) + text);
    return { file, format, text, code: code.replace(/^#!/, "//"), sourceMap: map, borrows, digest };
  };

  if (extname(file) === ".json") return source("json");
  if (isInstalled(file) && !isTypeScript(file)) {
    return source(isDeclared || (extname(file) !== ".cjs" && !isCommonJs(text)) ? "module" : "commonjs");
  }

  let compiled: Compiled = { code: text };
  let syntax = isTypeScript(file) ? undefined : parsed(text);
  if (!syntax) {
    compiled = transformed(file, text, options);
    syntax = parsed(compiled.code);
    if (tsconfig?.emitDecoratorMetadata && compiled.code.includes("__decorateClass"))
      addAssumption(`the decorators in ${basename(file)} need none of the metadata that tsc would emit`);
  }
  if (!syntax) return source("module", compiled);
  const { tree, hasModuleSyntax } = syntax;
  for (const slip of slipsIn(tree, compiled.code)) addStandingWarning(`${basename(file)}, ${slip}`);
  for (const each of assumptionsIn(compiled.code)) addAssumption(each);
  if (project.tscWritesCommonJs(file) && actsBeforeImport(tree))
    addAssumption(
      `${basename(file)} runs its imports before the statements above them (as tsx does, and tsc does not)`,
    );
  const needs = (name: string) => compiled.code.includes(name) && reliesOn(tree, name);
  if (!hasModuleSyntax && (!isDeclared || needs("module") || needs("exports"))) return source("commonjs", compiled);
  // TypeScript's `export =` may stand beside imports.
  if (!isDeclared && needs("module") && !tree.body.some(({ type }) => type.startsWith("Export"))) {
    return source("commonjs", transformed(file, text, { ...options, format: "cjs" }));
  }
  // Such TypeScript becomes CommonJS, which has these names whether or not it asks first.
  const isGiven = !isDeclared && isTypeScript(file);
  const names = isDeclared ? ["require"] : ["require", "__filename", "__dirname"];
  if (isGiven && /\brequire\.main\b/.test(text) && !/\bmodule\.exports\b/.test(text)) names.push("module");
  const borrowed = names.filter((name) => compiled.code.includes(name) && reliesOn(tree, name, isGiven));
  if (borrowed.length > 0 && !isGiven)
    addAssumption(`${basename(file)} gets ${borrowed[0]}, which Node gives no ES module`);
  return source("module", compiled, borrowed);
}

function optionsFor(file: string, tsconfig: TsConfigJson.CompilerOptions | undefined) {
  const compilerOptions = Object.fromEntries(EMIT_OPTIONS.map((option) => [option, tsconfig?.[option]]));
  return { loader: isTypeScript(file) ? "ts" : "js", tsconfigRaw: { compilerOptions } } as const;
}

/** Whether tsx, given this tsconfig, would make other code of a file of TypeScript than its own tsconfig does. */
export function compilesOtherwise({ file, text }: Source, project: ProjectFiles, given: TsConfigResult | undefined) {
  const tsconfigs = [project.tsconfigOf(file), given && createFilesMatcher(given)(file) ? given : undefined];
  if (tsconfigs[0]?.path === tsconfigs[1]?.path) return false;
  const [own, other] = tsconfigs.map((each) => transformed(file, text, optionsFor(file, each?.config.compilerOptions)));
  return own?.code !== other?.code;
}

/** What the code of `converted` takes: its module, its imports, `import.meta`, and the names that it borrows. */
export const CONVERTED_NAMES = ["module", "require", "$meta", "$borrowed"];

/** An ES module as CommonJS, for where it must run without waiting. */
export function converted({ file, code, sourceMap, borrows }: Source): Compiled {
  const names = COMMONJS_NAMES.map((name) => [name, borrows.includes(name) ? `$borrowed.${name}` : `$no_${name}`]);
  const map = sourceMap
    ? `//# sourceMappingURL=data:application/json;base64,${Buffer.from(sourceMap).toString("base64")}`
    : "";
  return transformed(file, `${code}\nexport {};\n${map}`, {
    format: "cjs",
    banner: '"use strict";',
    define: { ...Object.fromEntries(names), "import.meta": "$meta" },
    supported: { "dynamic-import": false },
  });
}

export interface Compiled {
  readonly code: string;
  readonly map?: string | undefined;
}

function transformed(file: string, text: string, options: TransformOptions): Compiled {
  const target = `node${process.versions.node}`;
  try {
    const run = (keepNames: boolean) =>
      esbuild().transformSync(text, { target, sourcemap: true, sourcesContent: false, keepNames, ...options });
    const compiled = run(false);
    // Keeping names makes a call for each closure, which costs runs their merging.
    return READS_NAME.test(text) && hasNewNames(compiled.code, text) ? run(true) : compiled;
  } catch (failure) {
    const { text: problem, location } = (failure as TransformFailure).errors?.[0] ?? {};
    if (!location) throw failure;
    throw new SyntaxError(`${relative("", file)}:${location.line}:${location.column + 1}: ${problem}`);
  }
}

/** Code that may ask a function for its name. */
export const READS_NAME = /\.name\b|[{,]\s*name\s*[,}=]|\{\s*name\s*:\s*\w+\s*\}|["'`]name["'`]/;

/** The compiler numbers a function that shadows another. */
function hasNewNames(code: string, text: string): boolean {
  const named = /\b(?:function\*?|class) ([\w$]+\d)\b|([\w$]+\d) = (?:async )?(?:function|class|\([^()]*\) =>)/g;
  return [...code.matchAll(named)].some(([, declared, assigned]) => !text.includes(declared ?? assigned ?? ""));
}

/** Node's own test, for a file whose package does not say. */
function isCommonJs(text: string): boolean {
  try {
    return compileFunction(text, [...COMMONJS_NAMES]) !== undefined;
  } catch {
    return false;
  }
}
