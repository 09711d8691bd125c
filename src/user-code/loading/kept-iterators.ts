import type { AnyNode, Program } from "acorn";
import { ancestor } from "acorn-walk";
import { methodOf } from "./syntax.ts";

const ITERATOR_METHODS = ["entries", "keys", "matchAll", "values"];

export const KEPT_ITERATOR =
  "keeps an iterator for its functions, which is empty after its first use, so later cases check less; write [...iterator]";

/** The first iterator that a module makes as it loads, and that one of its functions reads. */
export function keptIterator(tree: Program): AnyNode | undefined {
  const top = tree.body.map((node) => (node.type === "ExportNamedDeclaration" ? node.declaration : node));
  const generators = top.flatMap((node) =>
    node?.type === "FunctionDeclaration" && node.generator ? node.id.name : [],
  );
  const makesIterator = (callee: AnyNode) =>
    callee.type === "MemberExpression"
      ? ITERATOR_METHODS.includes(methodOf(callee)) && nameOf(callee.object) !== "Object"
      : generators.includes(nameOf(callee));
  const kept = top
    .flatMap((node) => (node?.type === "VariableDeclaration" ? node.declarations : []))
    .filter(({ init }) => init?.type === "CallExpression" && makesIterator(init.callee));
  if (kept.length === 0) return undefined;

  const read = new Set<string>();
  ancestor(tree, {
    Identifier({ name }, _, path) {
      // One that is stepped by hand, such as a source of ids, is meant to go on.
      const isStepped = methodOf(path.at(-2)) === "next";
      if (!isStepped && path.some(({ type }) => type.includes("Function"))) read.add(name);
    },
  });
  return kept.find(({ id }) => read.has(nameOf(id)));
}

function nameOf(node: AnyNode): string {
  return node.type === "Identifier" ? node.name : "";
}
