import type { AnyNode, Program } from "acorn";
import { full } from "acorn-walk";
import type { Claim } from "../../claims/claim.ts";
import { inSetting, settingOf } from "../../claims/own-setting.ts";
import { textOf } from "../../support/function-text.ts";
import { Reachable } from "../../support/outer-state/reachable.ts";
import { quoted } from "../../support/printable.ts";
import { isTrusted } from "../../support/trust.ts";
import { watchEitherSites } from "./either-sites.ts";
import { methodOf, parsed } from "./syntax.ts";
import { TESTED_FORMULA, testedFormula } from "./tested-formulas.ts";

/** The mistakes in a module that no run can show, each with the place that it quotes. */
export function slipsIn(tree: Program, code: string): string[] {
  const at = (node: AnyNode | undefined, slip: string) =>
    node ? [`at ${quoted(code.slice(node.start, node.end))}, ${slip}`] : [];
  const mayHaveFormulas = /wmst|atMost|claim/.test(code);
  return [
    ...(mayHaveFormulas ? at(testedFormula(tree), TESTED_FORMULA) : []),
    ...(mayHaveFormulas ? at(weightAsNumber(tree), WEIGHT_AS_NUMBER) : []),
    ...at(unawaitedLoop(tree), UNAWAITED_LOOP),
  ];
}

const UNAWAITED_LOOP =
  "gives forEach an async function, so what follows an await there comes too late; write a for loop";

function firstNode(tree: Program, isWanted: (node: AnyNode) => boolean): AnyNode | undefined {
  let first: AnyNode | undefined;
  full(tree, (node) => {
    if (isWanted(node)) first ??= node;
  });
  return first;
}

function unawaitedLoop(tree: Program): AnyNode | undefined {
  const call = firstNode(
    tree,
    (node) => node.type === "CallExpression" && methodOf(node.callee) === "forEach" && Object(node.arguments[0]).async,
  );
  return call && Object(call).callee;
}

const WEIGHT_AS_NUMBER = "compares a weight with a number, which it never is; write a.eq(Rational.of(0))";
const GIVES_WEIGHT = /^(opt|eta[12]?|edgeError|trueCost|predictedCost|minimumTreeCost)$/;

function weightAsNumber(tree: Program): AnyNode | undefined {
  const imported = tree.body.flatMap((node) =>
    node.type === "ImportDeclaration" && node.source.value === "wmst" ? node.specifiers : [],
  );
  const isWeight = (node: AnyNode) => {
    const name = node.type === "CallExpression" ? Object(node.callee).name : undefined;
    return GIVES_WEIGHT.test(name) && imported.some(({ local }) => local.name === name);
  };
  return firstNode(tree, (node) => {
    const sides = node.type === "BinaryExpression" && /^[!=]==$/.test(node.operator) ? [node.left, node.right] : [];
    return sides.some(isWeight) && sides.some((side) => typeof Object(side).value === "number");
  });
}

/** A claim that a program hands over, with warnings about its functions. No other text of its module is known. */
export function withTextWarnings(claim: Claim): Claim {
  watchEitherSites();
  if (settingOf(claim)) return claim;
  const { functions } = new Reachable({ holds: claim.holds, ...claim.witnesses, "the model": claim.forAll.model });
  const warnings = [...functions].flatMap(([code, who]) => {
    const tree = treeOf(code);
    const slips = tree ? [testedFormula(tree) && TESTED_FORMULA, unawaitedLoop(tree) && UNAWAITED_LOOP] : [];
    return slips.flatMap((slip) => (slip ? `${who} ${slip}` : []));
  });
  return warnings.length > 0 ? inSetting(claim, { enter() {}, warnings: () => warnings }) : claim;
}

function treeOf(code: unknown): Program | undefined {
  if (typeof code !== "function" || isTrusted(code)) return undefined;
  return (parsed(`(${textOf(code)})`) ?? parsed(`({${textOf(code)}})`))?.tree;
}
