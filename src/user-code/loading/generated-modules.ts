import { extname, isAbsolute } from "node:path";
import { initSync, parse } from "cjs-module-lexer";
import type { Source } from "./compile.ts";
import { isTypeScript } from "./file-kinds.ts";
import { expressionFor } from "./node-loader.ts";
import type { Program } from "./program.ts";

/** An ES module that stands for a value that is made when the module's turn comes, as CommonJS does for an importer. */
export function standIn(make: () => unknown, names: readonly string[], defaultOf = (value: unknown) => value): string {
  const listed = [...new Set(names)].filter((name) => name !== "default");
  const values = () => {
    const value = make();
    return [defaultOf(value), ...listed.map((name) => Object(value)[name])];
  };
  const exported = ["default", ...listed].map((name, index) => `$${index} as ${JSON.stringify(name)}`);
  return `const [${exported.map((_, index) => `$${index}`)}] = ${expressionFor(values)}(); export { ${exported} };`;
}

/** The named exports that Node finds in a CommonJS file, by the lexer that it uses. */
export function commonJsNames(program: Program, file: string, seen = new Set<string>()): string[] {
  if (seen.has(file) || !isAbsolute(file) || [".json", ".node"].includes(extname(file))) return [];
  seen.add(file);
  initSync();
  try {
    const { exports, reexports } = parse(program.source(file).code);
    const inherited = (specifier: string) => commonJsNames(program, program.resolve(specifier, file, "require"), seen);
    return [...exports, ...reexports.flatMap(inherited)];
  } catch {
    // Running the file reports the problem better.
    return [];
  }
}

/**
 * Exports, as undefined, those of the names that are types. The compiler sees one file at a time, and so cannot know
 * that `export { T } from "./types"` should vanish.
 */
export function typePlaceholders({ file, text }: Source, names: Iterable<string>): string {
  const isType = (name: string) => {
    const word = `(?<![\\w$])${name.replaceAll(/[^\w]/g, "\\$&")}(?![\\w$])`;
    const exported = `export\\s+(declare\\s+)?(type|interface)\\s+(\\{[^}]*)?${word}`;
    const listed =
      new RegExp(`(type|interface)\\s+${word}`).test(text) && `export\\s*\\{[^}]*${word}[^}]*\\}(?!\\s*from)`;
    return new RegExp(listed ? `${exported}|${listed}` : exported).test(text);
  };
  const types = isTypeScript(file) ? [...names].filter(isType) : [];
  return types.map((name, index) => `var $type${index}; export { $type${index} as ${name} };`).join("");
}
