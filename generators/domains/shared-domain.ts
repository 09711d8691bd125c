import { cached } from "../../src/support/lists.ts";

interface Branch {
  readonly children: WeakMap<object, Branch>;
  domain?: unknown;
}

const root: Branch = { children: new WeakMap() };

/** One domain for each list of ingredients. Engines check claims that have the very same domain in a single pass. */
export function sharedDomain<Built>(ingredients: readonly object[], build: () => Built): Built {
  let branch = root;
  for (const ingredient of ingredients) {
    branch = cached(branch.children, ingredient, () => ({ children: new WeakMap() }));
  }
  branch.domain ??= build();
  return branch.domain as Built;
}
