import type { AnyNode, Program } from "acorn";
import { ancestor, full } from "acorn-walk";
import type { Claim } from "../../claims/claim.ts";
import { inSetting, settingOf } from "../../claims/own-setting.ts";
import { cached } from "../../support/lists.ts";
import { isTrusted } from "../../support/trust.ts";
import { parsed } from "./syntax.ts";

// `p || q` never builds q, so a run cannot show that it was dropped. The code's text can.

const MAKERS = new Set(["atMost", "lessThan", "equal", "fact", "all", "any", "not", "implies"]);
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
  });
  return first;
}

function testedBy(node: AnyNode): AnyNode | null | undefined {
  if (node.type === "LogicalExpression") return node.left;
  if (node.type === "UnaryExpression" && node.operator === "!") return node.argument;
  return "test" in node && node.type !== "SwitchCase" ? node.test : undefined;
}

/** What a name stands for: a function that makes formulas, all of wmst, an expression, or something not known. */
type Meaning = "maker" | "wmst" | AnyNode | undefined;

/** Goes by names and not by scopes, so a name counts only if each of its declarations does. */
class Formulas {
  private readonly meanings = new Map<string, Meaning[]>();
  private readonly results = new Map<AnyNode, (AnyNode | null | undefined)[]>();
  private readonly open = new Set<AnyNode>();

  constructor(tree: Program) {
    const declare = (name: string, meaning: Meaning) => cached(this.meanings, name, () => []).push(meaning);
    ancestor(tree, {
      ImportDeclaration({ source, specifiers }) {
        for (const each of specifiers) {
          const meaning = each.type === "ImportSpecifier" ? makerIf(each.imported) : "wmst";
          declare(each.local.name, source.value === "wmst" ? meaning : undefined);
        }
      },
      Pattern(node, _, path) {
        if (node.type === "Identifier") declare(node.name, meaningOf(node, path.at(-2), path.at(-3)));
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

  private judge(node: AnyNode): boolean {
    if (node.type === "CallExpression") return this.makes(node.callee);
    if (node.type === "ConditionalExpression") return this.is(node.consequent) || this.is(node.alternate);
    if (node.type === "LogicalExpression") return this.is(node.right);
    return this.means(node, (meaning) => typeof meaning === "object" && this.is(meaning));
  }

  private makes(callee: AnyNode | undefined): boolean {
    if (callee?.type === "SequenceExpression") return this.makes(callee.expressions.at(-1));
    if (callee?.type === "MemberExpression") {
      const { object, property } = callee;
      const isOfRunner = object.type === "Identifier" && TEST_RUNNERS_NAMESPACE.test(object.name);
      return makerIf(property) !== undefined && (isOfRunner || this.means(object, (meaning) => meaning === "wmst"));
    }
    if (callee?.type === "Identifier" && !this.meanings.has(callee.name)) return MAKERS.has(callee.name);
    return this.means(
      callee,
      (meaning) => meaning === "maker" || (typeof meaning === "object" && this.returns(meaning)),
    );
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

function makerIf(name: AnyNode): Meaning {
  return name.type === "Identifier" && MAKERS.has(name.name) ? "maker" : undefined;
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

/** A claim that a program hands over, with a warning if `holds` does so. No other text of its module is known. */
export function withTextWarnings(claim: Claim): Claim {
  if (settingOf(claim) || isTrusted(claim.holds)) return claim;
  const text = Function.prototype.toString.call(claim.holds);
  const { tree } = parsed(`(${text})`) ?? parsed(`({${text}})`) ?? {};
  return tree && testedFormula(tree)
    ? inSetting(claim, { enter() {}, warnings: () => [`holds ${TESTED_FORMULA}`] })
    : claim;
}
