import type { AnyNode } from "acorn";
import { childrenOf, parseFunction } from "../function-syntax.ts";

/** The names that a function takes from outside, and those of fields, each of which begins with a dot. */
export interface NameUses {
  readonly read: ReadonlySet<string>;
  /** A counter or a log is written, and never read. */
  readonly written: ReadonlySet<string>;
}

const ONLY_WRITES = /^\.(push|unshift|add|set|clear)$/;

export function nameUses(source: string): NameUses {
  try {
    return parsedUses(source);
  } catch {
    // Such as a method that cannot stand outside of its class.
    const words = new Set(source.match(/(?<!\.)\.?[a-z_$][\w$]*|(?<=\.\.\.)[\w$]+/gi));
    return { read: words, written: words };
  }
}

function parsedUses(source: string): NameUses {
  const { expression, scopes } = parseFunction(source, (text) => text);
  const free = new Set<AnyNode>(scopes[0]?.through.map(({ identifier }) => identifier));
  const [read, written] = [new Set<string>(), new Set<string>()];
  const logs: AnyNode[] = [];
  /** `updated` is the variable or field that the statement around the node sets. */
  const visit = (node: AnyNode, role: Role, updated?: string): void => {
    const name = node.type === "Identifier" && free.has(node) ? node.name : fieldOf(node);
    if (onlyLogs(node)) logs.push(node);
    const isLogged = logs.some(({ start, end }) => start <= node.start && node.end <= end);
    if (name !== undefined && name !== updated && !isLogged) (role === "target" ? written : read).add(name);
    const changed = targetOf(node);
    for (const each of changed ? namesIn(changed) : []) written.add(each);
    const target = role === "discarded" ? changed : undefined;
    for (const child of childrenOf(node)) {
      if (child === target) visit(child, "target");
      else if (target) visit(child, "value", target.type === "Identifier" ? target.name : fieldOf(target));
      else visit(child, roleIn(node, role, child), updated);
    }
  };
  visit(expression, "value");
  return { read, written };
}

/** Whether a node's value is used, or is thrown away, or the node is on the way to what a statement writes, as `a` in `a.b++`. */
type Role = "value" | "discarded" | "target";

function roleIn(parent: AnyNode, role: Role, child: AnyNode): Role {
  if (parent.type === "MemberExpression") return role === "target" && child === parent.object ? role : "value";
  if (parent.type === "SequenceExpression") return child === parent.expressions.at(-1) ? role : "discarded";
  if (parent.type === "LogicalExpression") return child === parent.right ? role : "value";
  const isVoid = parent.type === "UnaryExpression" && parent.operator === "void";
  return isVoid || parent.type === "ExpressionStatement" ? "discarded" : "value";
}

/** Such as `if (++runs % 1000 === 0) console.error(runs)`. What it reads bears on no answer. */
function onlyLogs(node: AnyNode): boolean {
  if (node.type === "IfStatement") return !node.alternate && onlyLogs(node.consequent);
  if (node.type === "BlockStatement") return node.body.length > 0 && node.body.every(onlyLogs);
  return node.type === "ExpressionStatement" && Object(node.expression).callee?.object?.name === "console";
}

function fieldOf(node: AnyNode): string | undefined {
  if (node.type !== "MemberExpression" && node.type !== "Property") return undefined;
  const key = node.type === "Property" ? node.key : node.property;
  return !node.computed && key.type === "Identifier" ? `.${key.name}` : undefined;
}

function targetOf(node: AnyNode): AnyNode | undefined {
  if (node.type === "UpdateExpression") return node.argument;
  if (node.type === "AssignmentExpression") return node.left;
  if (node.type !== "CallExpression") return undefined;
  return ONLY_WRITES.test(fieldOf(node.callee) ?? "") ? node.callee : undefined;
}

/** The variables that an assignment to this sets. */
function namesIn(pattern: AnyNode): string[] {
  if (pattern.type === "Identifier") return [pattern.name];
  return pattern.type === "MemberExpression" ? [] : childrenOf(pattern).flatMap(namesIn);
}
