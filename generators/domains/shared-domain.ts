import type { Domain } from "../../src/claims/domain.ts";
import { cached } from "../../src/support/lists.ts";
import { readOnly } from "../../src/support/read-only.ts";
import { isTrusted, trusted } from "../../src/support/trust.ts";

interface Branch {
  readonly children: WeakMap<object, Branch>;
  made?: { readonly domain: unknown; readonly contents: readonly unknown[] };
}

const root: Branch = { children: new WeakMap() };

/** One domain for each list of ingredients. Engines check claims that have the very same domain in one plan. */
export function sharedDomain<Built extends Domain<unknown>>(ingredients: readonly object[], build: () => Built): Built {
  // Such as the position that `map` hands over. Building says what is wrong with it.
  if (ingredients.some((each) => Object(each) !== each)) return build();
  let branch = root;
  for (const ingredient of ingredients) {
    branch = cached(branch.children, ingredient, () => ({ children: new WeakMap() }));
  }
  // A program may change one record of options between two calls.
  const contents = contentsOf(ingredients);
  const known = branch.made?.contents;
  if (known?.length !== contents.length || contents.some((part, index) => !Object.is(part, known[index]))) {
    const domain = readOnly(build());
    if (ingredients.filter(hasSteps).every(isTrusted)) trusted(domain.model);
    branch.made = { domain, contents };
  }
  return branch.made?.domain as Built;
}

/** The names and values of all fields, to any depth. */
function contentsOf(value: unknown, seen = new Set<unknown>()): unknown[] {
  if (typeof value !== "object" || value === null || seen.size === seen.add(value).size) return [value];
  return Object.entries(value).flatMap(([name, field]) => [name, ...contentsOf(field, seen)]);
}

/** Whether it is an algorithm or an observer. */
function hasSteps(ingredient: object): boolean {
  return "start" in ingredient || "begin" in ingredient;
}
