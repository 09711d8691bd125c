import type { Domain } from "../../src/claims/domain.ts";
import { cached } from "../../src/support/lists.ts";
import { readOnly } from "../../src/support/read-only.ts";
import { isTrusted, trusted } from "../../src/support/trust.ts";

interface Branch {
  readonly children: WeakMap<object, Branch>;
  domain?: unknown;
}

const root: Branch = { children: new WeakMap() };

/** One domain for each list of ingredients. Engines check claims that have the very same domain in a single pass. */
export function sharedDomain<Built extends Domain<unknown>>(ingredients: readonly object[], build: () => Built): Built {
  let branch = root;
  for (const ingredient of ingredients) {
    branch = cached(branch.children, ingredient, () => ({ children: new WeakMap() }));
  }
  if (!branch.domain) {
    const domain = readOnly(build());
    if (ingredients.filter(hasSteps).every(isTrusted)) trusted(domain.model);
    branch.domain = domain;
  }
  return branch.domain as Built;
}

/** Whether it is an algorithm or an observer. */
function hasSteps(ingredient: object): boolean {
  return "start" in ingredient || "begin" in ingredient;
}
