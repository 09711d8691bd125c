import type { Identifier, Literal } from "acorn";
import { isInstalled } from "../../support/paths.ts";
import type { Source } from "./compile.ts";
import { isTypeScript } from "./file-kinds.ts";
import { parsed } from "./syntax.ts";

/**
 * Node refuses to import a name that is not exported. Where we take more than Node does, that test is left to us, or a
 * misspelt name would be undefined. `lacks` says whether the module that a specifier leads to is known to be without it.
 */
export function checkImportedNames({ file, code }: Source, lacks: (specifier: string, name: string) => boolean): void {
  const statements = (isInstalled(file) ? undefined : parsed(code)?.tree.body) ?? [];
  const exportLists = statements.filter((node) => node.type === "ExportNamedDeclaration");
  // In TypeScript, a name that is passed on may be a type.
  const passedOn = exportLists.flatMap(({ specifiers }) => (isTypeScript(file) ? specifiers : []));
  const wanted = statements.flatMap((node) => {
    if (node.type !== "ImportDeclaration" && node.type !== "ExportNamedDeclaration") return [];
    return node.specifiers.flatMap((each) => {
      if (!node.source || passedOn.some(({ local }) => nameOf(local) === nameOf(each.local))) return [];
      const name = each.type === "ImportSpecifier" ? each.imported : each.type === "ExportSpecifier" && each.local;
      return name ? { specifier: String(node.source.value), name: nameOf(name) } : [];
    });
  });
  const missing = wanted.find(({ specifier, name }) => name !== "default" && lacks(specifier, name));
  if (missing) throw new SyntaxError(`"${missing.specifier}" has no export named "${missing.name}"`);
}

function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}
