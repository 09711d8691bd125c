import type { AnyNode, Program } from "acorn";
import type { Claim } from "../../claims/claim.ts";
import { inSetting, settingOf } from "../../claims/own-setting.ts";
import { quoted } from "../../support/printable.ts";
import { isTrusted } from "../../support/trust.ts";
import { KEPT_ITERATOR, keptIterator } from "./kept-iterators.ts";
import { parsed } from "./syntax.ts";
import { TESTED_FORMULA, testedFormula } from "./tested-formulas.ts";

/** The mistakes in a module that no run can show, each with the place that it quotes. */
export function slipsIn(tree: Program, code: string): string[] {
  const at = (node: AnyNode | undefined, slip: string) =>
    node ? [`at ${quoted(code.slice(node.start, node.end))}, ${slip}`] : [];
  const tested = /wmst|atMost|claim/.test(code) ? testedFormula(tree) : undefined;
  return [...at(tested, TESTED_FORMULA), ...at(keptIterator(tree), KEPT_ITERATOR)];
}

/** A claim that a program hands over, with a warning if `holds` tests a formula. No other text of its module is known. */
export function withTextWarnings(claim: Claim): Claim {
  if (settingOf(claim) || isTrusted(claim.holds)) return claim;
  const text = Function.prototype.toString.call(claim.holds);
  const { tree } = parsed(`(${text})`) ?? parsed(`({${text}})`) ?? {};
  return tree && testedFormula(tree)
    ? inSetting(claim, { enter() {}, warnings: () => [`holds ${TESTED_FORMULA}`] })
    : claim;
}
