import type { Claim } from "../../claims/claim.ts";
import { inSetting, settingOf } from "../../claims/own-setting.ts";
import { isTrusted } from "../../support/trust.ts";
import { parsed } from "./syntax.ts";
import { TESTED_FORMULA, testedFormula } from "./tested-formulas.ts";

/** A claim that a program hands over, with a warning if `holds` tests a formula. No other text of its module is known. */
export function withTextWarnings(claim: Claim): Claim {
  if (settingOf(claim) || isTrusted(claim.holds)) return claim;
  const text = Function.prototype.toString.call(claim.holds);
  const { tree } = parsed(`(${text})`) ?? parsed(`({${text}})`) ?? {};
  return tree && testedFormula(tree)
    ? inSetting(claim, { enter() {}, warnings: () => [`holds ${TESTED_FORMULA}`] })
    : claim;
}
