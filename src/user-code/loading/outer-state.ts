import type { AnyNode, Program } from "acorn";
import { ancestor } from "acorn-walk";
import { methodOf } from "./syntax.ts";

const CHANGES_ITS_OBJECT = /^(push|pop|shift|unshift|splice|add|set|delete|clear|fill)$/;
/** A cache with such a key remembers what was worked out about an input, which is allowed. */
const IS_INPUT = /instance|graph|forecast/i;

export const OUTER_STATE =
  "outside of its own variables, and reads it too. Engines take every step from a state in turn, so that is mixed up " +
  "between runs; keep it in an observer's notes, or in the algorithm's memory";

/**
 * What a function both writes and reads, of its `this` or of the variables around it. A counter or a log is only
 * written. `tree` holds that function alone.
 */
export function outerState(tree: Program, code: string): string | undefined {
  const own = new Set<string>();
  const [written, read] = [new Set<string>(), new Set<string>()];
  const use = (node: AnyNode, path: readonly AnyNode[]) => {
    const name = node.type === "Identifier" ? node.name : `this.${methodOf(path.at(-2))}`;
    let depth = path.length - 1;
    while (Object(path[depth - 1]).object === path[depth]) depth--;
    const [target, parent, above] = [path[depth], path[depth - 1], path[depth - 2]];
    const isStatement = above?.type === "ExpressionStatement";
    // A weight's `add` changes nothing, and its result is used.
    const isWrite =
      writes(parent, target) && (isStatement || methodOf(target) !== "add") && !isRemembering(parent, code);
    if (isWrite) written.add(name);
    if (!isWrite || !isStatement) read.add(name);
  };
  ancestor(tree, {
    Identifier: (node, _, path) => use(node, path),
    ThisExpression: (node, _, path) => use(node, path),
    Pattern(node, _, path) {
      if (node.type !== "Identifier") return;
      if (path.at(-2)?.type === "AssignmentExpression") use(node, path);
      else own.add(node.name);
    },
  });
  return [...written].find((name) => read.has(name) && !own.has(name));
}

function writes(parent: AnyNode | undefined, target: AnyNode | undefined): boolean {
  if (parent?.type === "AssignmentExpression") return parent.left === target && parent.operator !== "??=";
  if (parent?.type === "UpdateExpression") return true;
  return parent?.type === "CallExpression" && parent.callee === target && CHANGES_ITS_OBJECT.test(methodOf(target));
}

function isRemembering(call: AnyNode | undefined, code: string): boolean {
  const [key] = call?.type === "CallExpression" && methodOf(call.callee) === "set" ? call.arguments : [];
  return key !== undefined && IS_INPUT.test(code.slice(key.start, key.end));
}
