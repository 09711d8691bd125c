import { type AnyNode, type Program, parse } from "acorn";
import { ancestor, simple } from "acorn-walk";

/** What Node declares around a CommonJS module, and not around an ES module. */
export const COMMONJS_NAMES = ["exports", "require", "module", "__filename", "__dirname"] as const;

export interface Parsed {
  readonly tree: Program;
  /** Whether only an ES module may be written this way. */
  readonly hasModuleSyntax: boolean;
}

/** Undefined for an error, and for syntax that not every supported Node runs, such as decorators. */
export function parsed(code: string): Parsed | undefined {
  for (const sourceType of ["script", "module"] as const) {
    try {
      const isScript = sourceType === "script";
      const tree = parse(code, { ecmaVersion: 2025, sourceType, allowReturnOutsideFunction: isScript });
      if (!isScript || !redeclaresCommonJs(tree)) return { tree, hasModuleSyntax: !isScript };
    } catch {
      // It may still be of the other kind.
    }
  }
  return undefined;
}

function redeclaresCommonJs({ body }: Program): boolean {
  const declared = body.flatMap((node) =>
    node.type === "VariableDeclaration" && node.kind !== "var" ? node.declarations : [],
  );
  return declared.some(({ id }) => COMMONJS_NAMES.some((name) => isNamed(id, name)));
}

/** The name of the method, in a callee such as `list.map`, or else "". */
export function methodOf(callee: AnyNode | undefined): string {
  return callee?.type === "MemberExpression" && callee.property.type === "Identifier" ? callee.property.name : "";
}

function isNamed(node: AnyNode | null | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}

/**
 * Whether the code counts on a name that it does not declare, so that it could only fail without it. Code that asks
 * `typeof`, or uses the name within a `try`, works both ways, and must go the way that it goes in Node. Where the
 * name `isGiven` in any case, every use counts.
 */
export function reliesOn(tree: Program, name: string, isGiven = false): boolean {
  let [uses, adapts] = [false, false];
  ancestor(tree, {
    Identifier(node, _, ancestors) {
      if (node.name !== name) return;
      const parent = ancestors.at(-2);
      uses ||= isGiven;
      adapts ||= !isGiven && parent?.type === "UnaryExpression" && parent.operator === "typeof";
      uses ||= !ancestors.some(({ type }) => type === "TryStatement");
    },
    Pattern(node) {
      adapts ||= isNamed(node, name);
    },
    ImportDeclaration({ specifiers }) {
      adapts ||= specifiers.some(({ local }) => local.name === name);
    },
    MemberExpression({ object, property }) {
      adapts ||= (isNamed(object, "globalThis") || isNamed(object, "global")) && isNamed(property, name);
    },
  });
  return uses && !adapts;
}

/** The calls of `import` and `require` for this specifier whose failure the code handles. */
export function caughtLoads(code: string, specifier: string): { readonly hasOptions: boolean }[] {
  const found: { hasOptions: boolean }[] = [];
  const handles = (node: AnyNode, index: number, path: readonly AnyNode[]) =>
    node.type === "TryStatement"
      ? node.block === path[index + 1]
      : node.type === "CallExpression" &&
        node.callee === path[index + 1] &&
        node.callee.type === "MemberExpression" &&
        (isNamed(node.callee.property, "catch") || node.arguments.length > 1);
  const tree = parsed(code)?.tree;
  if (!tree) return found;
  const note = (given: AnyNode | undefined, path: readonly AnyNode[], hasOptions: boolean) => {
    const mayBeIt = given?.type !== "Literal" || given.value === specifier;
    if (mayBeIt && path.some(handles)) found.push({ hasOptions });
  };
  ancestor(tree, {
    ImportExpression: ({ source, options }, _, path) => note(source, path, Boolean(options)),
    CallExpression: ({ callee, arguments: given }, _, path) => isNamed(callee, "require") && note(given[0], path, true),
  });
  // One that is computed may be any, but for those that the file also imports outright.
  if (tree.body.some((node) => "source" in node && node.source?.value === specifier)) return [];
  return found;
}

/** Whether a statement stands above an import, which runs first in an ES module, and later once it is compiled to CommonJS. */
export function actsBeforeImport({ body }: Program): boolean {
  const isInert = (node: AnyNode | null | undefined): boolean => {
    if (node?.type === "VariableDeclaration") return node.declarations.every(({ init }) => isInert(init));
    if (node?.type === "ExportNamedDeclaration") return isInert(node.declaration);
    return !node || "directive" in node || /^(Import|ExportAll)Declaration$|^Literal$|Function/.test(node.type);
  };
  const acts = body.findIndex((node) => !isInert(node));
  return acts >= 0 && body.slice(acts).some(({ type }) => type === "ImportDeclaration");
}

/** The name by which CommonJS code calls `import()`. It is as long, so that no column moves. */
export const IMPORT = "$mport";

/** Node would run the `import()` of code that it did not load itself outside of our hooks. */
export function withOwnImport(code: string): string {
  const tree = /\bimport\s*[(/]/.test(code) && parsed(code)?.tree;
  if (!tree) return code;
  let result = code;
  simple(tree, {
    ImportExpression({ start }) {
      result = result.slice(0, start) + IMPORT + result.slice(start + IMPORT.length);
    },
  });
  return result;
}
