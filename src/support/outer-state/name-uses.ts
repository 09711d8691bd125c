import type { AnyNode } from "acorn";
import { childrenOf, parseFunction } from "../function-syntax.ts";

/** The names that a function takes from outside, and those of fields, each of which begins with a dot. */
export interface NameUses {
  readonly read: ReadonlySet<string>;
  /** A counter or a log is written, and never read. */
  readonly written: ReadonlySet<string>;
  /** What it assigns, or changes in place: `b` in `a.b = 1`, and `a` in `a.push(1)` or `a[i] = 1`. */
  readonly changed: ReadonlySet<string>;
  /** Those of which it may read any field, as `a` in `a[key]` or `f(a)`. */
  readonly readWhole: ReadonlySet<string>;
}

const CHANGES_ITS_OBJECT = /^\.(pop|shift|splice|sort|reverse|fill|delete)$/;
const ONLY_WRITES = /^\.(push|unshift|add|set|clear)$/;

export function nameUses(source: string): NameUses {
  try {
    return parsedUses(source);
  } catch {
    // Such as a method that cannot stand outside of its class.
    const words = new Set(source.match(/(?<!\.)\.?[a-z_$][\w$]*|(?<=\.\.\.)[\w$]+/gi));
    return { read: words, written: words, changed: new Set(), readWhole: words };
  }
}

function parsedUses(source: string): NameUses {
  const { expression, scopes } = parseFunction(source, (text) => text);
  const free = new Set<AnyNode>(scopes[0]?.through.map(({ identifier }) => identifier));
  const [read, written] = [new Set<string>(), new Set<string>()];
  const [changed, readWhole] = [new Set<string>(), new Set<string>()];
  const nameOf = (node: AnyNode) => (node.type === "Identifier" && free.has(node) ? node.name : fieldOf(node));
  const logs: AnyNode[] = [];
  /** `updated` is the variable or field that the statement around the node sets. */
  const visit = (node: AnyNode, role: Role, updated?: string): void => {
    const name = nameOf(node);
    if (onlyLogs(node)) logs.push(node);
    const isLogged = logs.some(({ start, end }) => start <= node.start && node.end <= end);
    if (name !== undefined && name !== updated && !isLogged) (role === "target" ? written : read).add(name);
    if (name !== undefined && role === "value" && !isLogged) readWhole.add(name);
    const place = targetOf(node);
    for (const each of place ? namesIn(place) : []) written.add(each);
    const holder = holderOf(node, role);
    if (holder) changed.add(nameOf(holder) ?? "");
    const target = role === "discarded" ? place : undefined;
    for (const child of childrenOf(node)) {
      if (child === target) visit(child, "target");
      else if (target) visit(child, "value", target.type === "Identifier" ? target.name : fieldOf(target));
      else visit(child, roleIn(node, role, child), updated);
    }
  };
  visit(expression, "value");
  return { read, written, changed, readWhole };
}

/** Whether a node's value is used, or only a named field of it, or is thrown away, or it leads to what a statement writes. */
type Role = "value" | "owner" | "discarded" | "target";

function roleIn(parent: AnyNode, role: Role, child: AnyNode): Role {
  if (parent.type === "MemberExpression" && child === parent.object)
    return role === "target" ? role : parent.computed ? "value" : "owner";
  if (parent.type === "NewExpression" && child === parent.callee) return "owner";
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

/** The nearest part with a name of what the node changes. A weight's `add` changes nothing, and its result is used. */
function holderOf(node: AnyNode, role: Role): AnyNode | undefined {
  let holder = targetOf(node);
  if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
    const changes = CHANGES_ITS_OBJECT.test(fieldOf(node.callee) ?? "") || (holder && role === "discarded");
    holder = changes ? node.callee.object : undefined;
  }
  while (holder?.type === "MemberExpression" && holder.computed) holder = holder.object;
  return holder;
}

/** The variables that an assignment to this sets. */
function namesIn(pattern: AnyNode): string[] {
  if (pattern.type === "Identifier") return [pattern.name];
  return pattern.type === "MemberExpression" ? [] : childrenOf(pattern).flatMap(namesIn);
}
