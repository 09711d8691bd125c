import { type AnyNode, type AssignmentExpression, type MemberExpression, parse } from "acorn";
import { fullAncestor } from "acorn-walk";
import MagicString from "magic-string";
import type { OPERATORS } from "./operators.ts";

/** The name by which rewritten code reaches `OPERATORS`. */
export const RUNTIME = "$wmst";

type Operator = keyof typeof OPERATORS;

/** Every other operator coerces its operands, which ends the proof, or treats a symbolic number as it does a number. */
const BINARY: Readonly<Record<string, Operator>> = {
  "<": "less",
  "<=": "atMost",
  ">": "greater",
  ">=": "atLeast",
  "===": "identical",
  "!==": "notIdentical",
  "==": "equal",
  "!=": "notEqual",
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "over",
};

/** Their last token changes, so the next line must not be left to start a statement by itself. */
const STATEMENTS = /^(ExpressionStatement|ReturnStatement|ThrowStatement|VariableDeclaration|PropertyDefinition)$/;

export interface Rewritten {
  readonly code: string;
  sourceMap(): string;
}

/** A function's body, with a call in place of each operation that could tell a symbolic number from a number. */
export function rewrite(code: string, sourceType: "script" | "module" = "script"): Rewritten {
  if (code.includes(RUNTIME)) throw new SyntaxError(`it has a name like ${RUNTIME}`);
  // A fixed edition, since a later one may bring an operator that is not known here.
  const options = { ecmaVersion: 2025, sourceType, allowReturnOutsideFunction: true, preserveParens: true } as const;
  const rewriter = new Rewriter(code);
  fullAncestor(parse(code, options), (node, _, ancestors) => rewriter.visit(node, ancestors));
  const { text } = rewriter;
  return { code: text.toString(), sourceMap: () => text.generateMap({ hires: "boundary" }).toString() };
}

/** It sees a node after its children, so what it adds goes around what was added to them. */
class Rewriter {
  readonly text: MagicString;

  constructor(private readonly code: string) {
    this.text = new MagicString(code);
  }

  visit(node: AnyNode, ancestors: readonly AnyNode[]): void {
    const parent = ancestors.at(-2);
    switch (node.type) {
      case "BinaryExpression": {
        const operator = BINARY[node.operator];
        if (!operator || (/^[!=]==$/.test(node.operator) && [node.left, node.right].some(isNeverNumeric))) break;
        this.text.update(node.left.end, node.right.start, ", ");
        this.around(node, opening(operator), ")");
        break;
      }
      case "UnaryExpression":
        this.unary(node, node.operator, node.argument);
        break;
      case "AssignmentExpression":
        this.assignment(node);
        break;
      case "LogicalExpression": {
        const tie = node.operator === "||" && tieBreakIn(inner(node.right), ancestors);
        if (tie) this.around(node.left, opening("tieBroken"), `, ${tie})`);
        else if (node.operator !== "??") this.condition(node.left);
        break;
      }
      case "IfStatement":
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ConditionalExpression":
        if (node.test) this.condition(node.test);
        break;
      case "SwitchStatement":
        for (const value of [node.discriminant, ...node.cases.map(({ test }) => test)]) {
          if (value && value.type !== "Literal") this.plain(value, "a switch on a weight");
        }
        break;
      case "ThisExpression":
        // Sloppy code would get a number in a wrapper.
        if (parent?.type !== "MemberExpression" || parent.object !== node) this.plain(node, "a weight as `this`");
        break;
      case "NewExpression":
        if (node.callee.type !== "Identifier") this.around(node.callee, "(", ")");
        this.around(node, opening("made"), ")");
        break;
      case "CallExpression":
        if (!node.optional && this.source(node.callee) === "Array") this.around(node, opening("made"), ")");
        break;
    }
    if (STATEMENTS.test(node.type) && this.code[node.end - 1] !== ";" && !isInLoopHead(node, parent)) {
      this.text.appendLeft(node.end, ";");
    }
  }

  private source({ start, end }: AnyNode): string {
    return this.code.slice(start, end);
  }

  private around({ start, end }: AnyNode, before: string, after: string): void {
    this.text.prependRight(start, before).appendLeft(end, after);
  }

  private plain(node: AnyNode, what: string): void {
    this.around(node, `${opening("plain")}(`, `), "${what}")`);
  }

  private condition(node: AnyNode): void {
    if (!isBoolean(node)) this.around(node, `${opening("settled")}(`, "))");
  }

  private unary(node: AnyNode, operator: string, argument: AnyNode): void {
    if (operator === "!") this.condition(argument);
    const call = ({ "-": "negative", "+": "positive", typeof: "typeOf" } as const)[operator];
    if (!call || argument.type === "Literal") return;
    if (call === "typeOf" && inner(argument).type === "Identifier") {
      // Only `typeof` may be applied to a name that is not declared.
      const name = this.source(inner(argument));
      this.around(node, opening("group"), ` === "object" ?${opening(call)}${name}) : typeof ${name})`);
    } else {
      this.text.update(node.start, argument.start, opening(call)).appendLeft(node.end, ")");
    }
  }

  private assignment(node: AssignmentExpression): void {
    const { left, right } = node;
    const operator = BINARY[node.operator.slice(0, -1)];
    const isLogical = node.operator === "||=" || node.operator === "&&=";
    if (!operator && !isLogical) return;

    const target = inner(left);
    const member = target.type === "MemberExpression" ? target : undefined;
    const replaceUpTo = (end: number, text: string) =>
      end > node.start ? this.text.update(node.start, end, text) : this.text.prependRight(node.start, text);
    // The target's object and key are evaluated once, as the arguments of a call. `super` is no value to pass.
    const parts = member ? [member.object, ...(member.computed ? [member.property] : [])] : [];
    const passed = parts.filter(({ type }) => type !== "Super");
    const access = (object: string, key: string) =>
      member ? (member.object.type === "Super" ? "super" : object) + this.selector(member, key) : this.source(target);
    const [head, tail] = isLogical
      ? [opening("reference"), `, ($o, $k) => ${access("$o", "$k")}, ($o, $k, $v) => ${access("$o", "$k")} = $v).value`]
      : [opening("target"), `)${access("", `${RUNTIME}.key`)}`];
    const read = access(`${RUNTIME}.object`, `${RUNTIME}.key`);
    const assign = operator ? ` =${opening(operator)}${read}, ` : ` ${node.operator} `;
    if (operator) this.text.appendLeft(node.end, ")");

    const [first, second] = passed;
    if (!first) {
      replaceUpTo(right.start, (isLogical ? `${head}0, 0${tail}` : ` ${read}`) + assign);
    } else if (member?.object.type === "Super") {
      replaceUpTo(first.start, isLogical ? `${head}0, (` : ` super[${head}0, (`);
      this.text.update(first.end, right.start, (isLogical ? `)${tail}` : `)), ${RUNTIME}.key]`) + assign);
    } else {
      replaceUpTo(first.start, head);
      if (second) this.text.update(first.end, second.start, ", (");
      this.text.update((second ?? first).end, right.start, (second ? ")" : ", 0") + tail + assign);
    }
  }

  private selector({ computed, property }: MemberExpression, key: string): string {
    return computed ? `[${key}]` : `.${this.source(property)}`;
  }
}

/** The space keeps it apart from a keyword before it. */
const opening = (operator: Operator) => ` ${RUNTIME}.${operator}(`;

function inner(node: AnyNode): AnyNode {
  return node.type === "ParenthesizedExpression" ? inner(node.expression) : node;
}

/** The arguments of `tieBroken`, if the node is a difference of parameters, or of their fields. */
function tieBreakIn(node: AnyNode, ancestors: readonly AnyNode[]): string | undefined {
  if (node.type !== "BinaryExpression" || node.operator !== "-") return undefined;
  const parameters = ancestors.findLast((each) => "params" in each)?.params ?? [];
  const terms = [node.left, node.right].map((term) => {
    const [owner, key] = term.type === "MemberExpression" ? [term.object, fixedKeyOf(term)] : [term, "void 0"];
    const name = owner.type === "Identifier" && owner.name;
    return key && parameters.some((each) => each.type === "Identifier" && each.name === name) && `${name}, ${key}`;
  });
  return terms.every(Boolean) ? terms.join(", ") : undefined;
}

function fixedKeyOf({ computed, property }: MemberExpression): string | undefined {
  if (computed) return property.type === "Literal" ? JSON.stringify(String(property.value)) : undefined;
  return property.type === "Identifier" ? `"${property.name}"` : undefined;
}

function isBoolean(given: AnyNode): boolean {
  const node = inner(given);
  if (node.type === "LogicalExpression") return isBoolean(node.left) && isBoolean(node.right);
  if (node.type === "BinaryExpression") return /^([<>]=?|[!=]==?|in|instanceof)$/.test(node.operator);
  return node.type === "UnaryExpression" && node.operator === "!";
}

function isNeverNumeric(node: AnyNode): boolean {
  return node.type === "Literal" && typeof node.value !== "number";
}

function isInLoopHead(node: AnyNode, parent: AnyNode | undefined): boolean {
  return parent !== undefined && /^For(In|Of)?Statement$/.test(parent.type) && "body" in parent && parent.body !== node;
}
