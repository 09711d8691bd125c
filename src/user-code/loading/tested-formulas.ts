import type { AnyNode, AssignmentExpression, LogicalExpression, Program } from "acorn";
import { ancestor, full } from "acorn-walk";
import { cached } from "../../support/lists.ts";
import { methodOf } from "./syntax.ts";

// `p || q` never builds q, so a run cannot show that it was dropped. The code's text can.

const MAKERS = new Set(["atMost", "lessThan", "equal", "fact", "all", "any", "not", "implies"]);
/** Their results are made of what a callback returns. */
const LIST_METHODS = ["flatMap", "from", "map", "reduce"];
const BOOLEAN_METHOD = /^([lg]te?|eq|equals|has|includes|some|every|is[A-Z].*)$/;
const OURS_ALONE = new Set(["atMost", "claim"]);
/** What Vitest makes of an import. */
const TEST_RUNNERS_NAMESPACE = /^__vi/;

export const TESTED_FORMULA =
  "takes a formula for true or false. A formula is an object, and so always true: join formulas with all, any, not and " +
  "implies, and branch on a.lte(b)";

/** The first place at which code tests the truth of what is surely a formula. */
export function testedFormula(tree: Program): AnyNode | undefined {
  const formulas = new Formulas(tree);
  let first: AnyNode | undefined;
  full(tree, (node) => {
    const tested = testedBy(node);
    if (tested && formulas.is(tested)) first ??= tested;
    // `??` is for a formula that may be missing.
    if (isOr(node) && formulas.is(node.right)) first ??= node;
    // What stands before `&&` may be a formula that a state has kept, which no run sees being lost.
    if (isJoin(node) && formulas.mayBe(node.right) && !isBoolean(node.left) && !formulas.isPlain(node.left))
      first ??= node;
    // Here the first of `p || q` alone would make the claim weaker, and it must be a formula, wherever it comes from.
    const [negated] = node.type === "CallExpression" && formulas.negates(node.callee) ? node.arguments : [];
    if (negated) first ??= formulas.orIn(negated);
  });
  return first;
}

export function isOr(node: AnyNode): node is LogicalExpression | AssignmentExpression {
  return "operator" in node && node.operator.startsWith("||");
}

function isJoin(node: AnyNode): node is LogicalExpression | AssignmentExpression {
  return "operator" in node && /^(&&|\|\|)/.test(node.operator);
}

/** By its form. A method is one of a weight, a set or a list, which gives no formula. */
function isBoolean(node: AnyNode): boolean {
  if (node.type === "LogicalExpression") return isBoolean(node.left) && isBoolean(node.right);
  if (node.type === "CallExpression") return BOOLEAN_METHOD.test(methodOf(node.callee));
  if (node.type === "MemberExpression") return /^(is[A-Z]|length$|size$)/.test(methodOf(node));
  return ["BinaryExpression", "UnaryExpression", "Literal"].includes(node.type);
}

function testedBy(node: AnyNode): AnyNode | null | undefined {
  if (node.type === "LogicalExpression") return node.left;
  if (node.type === "UnaryExpression" && node.operator === "!") return node.argument;
  return "test" in node && node.type !== "SwitchCase" ? node.test : undefined;
}

/** What a name stands for: the name of a function that makes formulas, "wmst", an expression, or something not known. */
type Meaning = string | AnyNode | undefined;

/** Goes by names and not by scopes, so a name counts only if each of its declarations does. */
class Formulas {
  private readonly meanings = new Map<string, Meaning[]>();
  private readonly results = new Map<AnyNode, (AnyNode | null | undefined)[]>();
  private readonly assigned = new Map<string, AssignmentExpression[]>();
  /** What is stored under each name of a field, in any object. */
  private readonly fields = new Map<string, AnyNode[]>();
  private readonly open = new Set<AnyNode>();

  constructor(tree: Program) {
    const declare = (name: string, meaning: Meaning) => cached(this.meanings, name, () => []).push(meaning);
    ancestor(tree, {
      ImportDeclaration({ source, specifiers }) {
        // A module of the user's may pass wmst's exports on.
        const isWmst = source.value === "wmst" || specifiers.some(({ local }) => OURS_ALONE.has(local.name));
        for (const each of specifiers) {
          const meaning = each.type === "ImportSpecifier" ? makerIf(each.imported) : "wmst";
          declare(each.local.name, isWmst ? meaning : undefined);
        }
      },
      Pattern(node, _, path) {
        if (node.type === "Identifier") declare(node.name, meaningOf(node, path.at(-2), path.at(-3)));
      },
      AssignmentExpression: (node) => {
        if (node.left.type === "Identifier") cached(this.assigned, node.left.name, () => []).push(node);
        else cached(this.fields, methodOf(node.left), () => []).push(node.right);
      },
      Property: ({ key, value }) => {
        if (key.type === "Identifier") cached(this.fields, key.name, () => []).push(value);
      },
      ReturnStatement: ({ argument }, _, path) => {
        cached(this.results, path.findLast(({ type }) => type.includes("Function")) ?? tree, () => []).push(argument);
      },
    });
  }

  is(node: AnyNode | null | undefined): boolean {
    if (!node || this.open.has(node)) return false;
    this.open.add(node);
    const isFormula = this.judge(node);
    this.open.delete(node);
    return isFormula;
  }

  /** Also where it is a field, or is unpacked from one, and some field of that name is given a formula. */
  mayBe(node: AnyNode): boolean {
    const name = node.type === "Identifier" ? node.name : methodOf(node);
    return this.is(node) || (name !== "" && (this.fields.get(name) ?? []).some((value) => this.is(value)));
  }

  /** Whether it is a name for booleans alone. */
  isPlain(node: AnyNode): boolean {
    return this.means(node, (meaning) => typeof meaning === "object" && isBoolean(meaning));
  }

  negates(callee: AnyNode): boolean {
    return ["not", "implies"].includes(this.makerOf(callee) ?? "");
  }

  /** An `||` that gives the value of the expression, of a part of it, or of the constant or the function that it names. */
  orIn(node: AnyNode | null | undefined, seen = new Set<unknown>()): AnyNode | undefined {
    if (!node || seen.size === seen.add(node).size) return undefined;
    if (isOr(node)) return node;
    return this.sourcesOf(node)
      .map((source) => this.orIn(source, seen))
      .find(Boolean);
  }

  private sourcesOf(node: AnyNode): readonly (AnyNode | null | undefined)[] {
    if (node.type === "Identifier") {
      const assigned = this.assigned.get(node.name) ?? [];
      const declared = this.meanings.get(node.name) ?? [];
      // The walk counts an assignment as a declaration too.
      const isOne = declared.length <= 1 + assigned.length;
      return isOne ? [...declared.filter((each) => typeof each === "object"), ...assigned] : [];
    }
    if (node.type === "CallExpression") {
      if (["all", "any"].includes(this.makerOf(node.callee) ?? "")) return node.arguments;
      return LIST_METHODS.includes(methodOf(node.callee))
        ? node.arguments.filter(({ type }) => /Function|Identifier/.test(type))
        : [node.callee];
    }
    if (node.type === "AssignmentExpression") return [node.right];
    if (node.type === "SpreadElement") return [node.argument];
    if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
    if (node.type === "ArrayExpression") return node.elements;
    return node.type === "ArrowFunctionExpression" && node.expression ? [node.body] : (this.results.get(node) ?? []);
  }

  private judge(node: AnyNode): boolean {
    if (node.type === "CallExpression") return this.makes(node.callee);
    if (node.type === "ConditionalExpression") return this.is(node.consequent) || this.is(node.alternate);
    if (node.type === "LogicalExpression") return this.is(node.right);
    return this.means(node, (meaning) => typeof meaning === "object" && this.is(meaning));
  }

  private makes(callee: AnyNode): boolean {
    return (
      this.makerOf(callee) !== undefined || this.means(callee, (each) => typeof each === "object" && this.returns(each))
    );
  }

  /** Which of wmst's functions for formulas it is, if any. */
  private makerOf(callee: AnyNode | undefined): string | undefined {
    if (callee?.type === "SequenceExpression") return this.makerOf(callee.expressions.at(-1));
    if (callee?.type === "MemberExpression") {
      const { object, property } = callee;
      const isOfRunner = object.type === "Identifier" && TEST_RUNNERS_NAMESPACE.test(object.name);
      return isOfRunner || this.means(object, (each) => each === "wmst") ? makerIf(property) : undefined;
    }
    if (callee?.type !== "Identifier") return undefined;
    const [meaning, ...others] = this.meanings.get(callee.name) ?? [makerIf(callee)];
    return typeof meaning === "string" && MAKERS.has(meaning) && others.length === 0 ? meaning : undefined;
  }

  private returns(code: AnyNode): boolean {
    if (code.type === "ArrowFunctionExpression" && code.expression) return this.is(code.body);
    const last = "body" in code && Object(code.body).body?.at(-1)?.type;
    return last === "ReturnStatement" && (this.results.get(code) ?? []).every((result) => this.is(result));
  }

  private means(node: AnyNode | undefined, test: (meaning: Meaning) => boolean): boolean {
    return node?.type === "Identifier" && (this.meanings.get(node.name)?.every(test) ?? false);
  }
}

function makerIf(name: AnyNode): string | undefined {
  return name.type === "Identifier" && MAKERS.has(name.name) ? name.name : undefined;
}

function meaningOf(name: AnyNode, parent: AnyNode | undefined, above: AnyNode | undefined): Meaning {
  if (parent?.type === "FunctionDeclaration") return parent.id === name ? parent : undefined;
  if (parent?.type === "VariableDeclarator") return requiresWmst(parent.init) ? "wmst" : (parent.init ?? undefined);
  const isUnpacked =
    parent?.type === "ObjectPattern" && above?.type === "VariableDeclarator" && requiresWmst(above.init);
  return isUnpacked ? makerIf(name) : undefined;
}

function requiresWmst(node: AnyNode | null | undefined): boolean {
  const [first] = node?.type === "CallExpression" ? node.arguments : [];
  return first?.type === "Literal" && first.value === "wmst";
}
