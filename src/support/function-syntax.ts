import { createRequire } from "node:module";
import type { AnyNode, Class, Function as FunctionNode, Identifier, Program } from "acorn";

/** The parts of eslint-scope's analysis that are used here. */
export interface Scope {
  readonly type: string;
  readonly block: AnyNode;
  readonly references: readonly Reference[];
  /** The references, here or further in, to variables of outer scopes. */
  readonly through: readonly Reference[];
  readonly variables: readonly Variable[];
}

export interface Reference {
  readonly identifier: Identifier;
  readonly resolved: Variable | null;
  readonly init?: boolean;
  isWrite(): boolean;
}

export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  readonly references: readonly Reference[];
  /** Empty for `arguments`. */
  readonly defs: readonly { readonly type: string; readonly parent?: { readonly kind?: string } | null }[];
}

export interface ParsedFunction {
  /** An expression that gives the function. */
  readonly text: string;
  readonly expression: AnyNode;
  readonly root: AnyNode & (FunctionNode | Class);
  readonly scopes: readonly Scope[];
  /** The name that a plain function gave itself. It may be that of a variable outside, so it is left out of `text`. */
  readonly ownName: string | undefined;
}

// Only a check of users' code needs these, and every process would pay for loading them.
const require = createRequire(import.meta.url);

/** Parses the text of a function, a method or a class as strict code. It throws if that is none. */
export function parseFunction(source: string, prepare: (expression: string) => string): ParsedFunction {
  const { text: written, ownName } = asExpression(source);
  const text = prepare(written);
  const { program, expression } = parseExpression(text);
  const { analyze }: { analyze(tree: Program, options: object): { scopes: Scope[] } } = require("eslint-scope");
  const { scopes } = analyze(program, { ecmaVersion: 2024, sourceType: "module", ignoreEval: true });
  return { text, expression, root: functionIn(expression), scopes, ownName };
}

function parseExpression(text: string): { program: Program; expression: AnyNode } {
  const { parse }: typeof import("acorn") = require("acorn");
  const program = parse(text, { ecmaVersion: 2024, sourceType: "module", ranges: true });
  const [statement] = program.body;
  if (statement?.type !== "ExpressionStatement") throw new SyntaxError("no expression");
  return { program, expression: statement.expression };
}

function asExpression(source: string): { text: string; ownName?: string | undefined } {
  let text = `(${source})`;
  let expression: AnyNode;
  try {
    ({ expression } = parseExpression(text));
  } catch {
    text = `({${source}}).method`;
    const { start, end, async, generator } = functionIn(parseExpression(text).expression) as FunctionNode;
    return { text: `({${async ? "async " : ""}${generator ? "*" : ""}method${text.slice(start, end)}}).method` };
  }
  const id = expression.type === "FunctionExpression" ? expression.id : undefined;
  return id ? { text: text.slice(0, id.start) + text.slice(id.end), ownName: id.name } : { text };
}

function functionIn(node: AnyNode): ParsedFunction["root"] {
  const [member] =
    node.type === "MemberExpression" && node.object.type === "ObjectExpression" ? node.object.properties : [];
  const found = member?.type === "Property" ? member.value : node;
  if (isFunction(found) || found.type === "ClassExpression") return found;
  throw new SyntaxError("no function");
}

export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return ["FunctionExpression", "FunctionDeclaration", "ArrowFunctionExpression"].includes(node.type);
}

/** In the order of the text. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
  return children.sort((a, b) => a.start - b.start);
}
