import type { Weight } from "../problem/numbers/weight.ts";
import { refuseSurplus } from "../support/surplus-arguments.ts";

export type Relation = "≤" | "<" | "=";

export interface Comparison {
  readonly kind: "comparison";
  readonly relation: Relation;
  readonly left: Weight;
  readonly right: Weight;
  /** What the comparison says, such as "GFtP ≤ OPT + 2η". */
  readonly label?: string | undefined;
}

/** A statement about structure, which is settled as soon as it is made. */
export interface Fact {
  readonly kind: "fact";
  readonly holds: boolean;
  /** What should be so, such as "T′ is a spanning tree". */
  readonly label: string;
}

/**
 * A statement as data, so that a report can print both of its sides, a search can climb its slack, and a solver can
 * take it whole.
 */
export type Formula =
  | Comparison
  | Fact
  | { readonly kind: "all" | "any"; readonly parts: readonly Formula[] }
  | { readonly kind: "not"; readonly part: Formula };

const CHAIN = "for a ≤ b ≤ c, write all(atMost(a, b), atMost(b, c))";
const JOIN = "join formulas with all(…) or any(…)";

/** left ≤ right. The label is what reports call it. */
export function atMost(left: Weight, right: Weight, label?: string): Formula {
  if (arguments.length > 3) refuseSurplus("atMost", 3, arguments, CHAIN);
  return comparison("≤", left, right, label);
}

/** left < right. */
export function lessThan(left: Weight, right: Weight, label?: string): Formula {
  if (arguments.length > 3) refuseSurplus("lessThan", 3, arguments, CHAIN);
  return comparison("<", left, right, label);
}

/** left = right. */
export function equal(left: Weight, right: Weight, label?: string): Formula {
  if (arguments.length > 3) refuseSurplus("equal", 3, arguments, CHAIN);
  return comparison("=", left, right, label);
}

function comparison(relation: Relation, left: Weight, right: Weight, label: string | undefined): Formula {
  if (left?.lte === undefined || right?.lte === undefined) {
    const given = typeof (left?.lte === undefined ? left : right);
    throw new TypeError(
      `a comparison needs two weights, not a value of type ${given}; a constant is Rational.of(3), and in place of a field that holds a number, take the weight from the instance`,
    );
  }
  if (!isLabel(label)) throw new TypeError(`a comparison takes two weights, and then only a label, as text; ${CHAIN}`);
  return noted({ kind: "comparison", relation, left, right, label });
}

/** A statement about anything but weights. */
export function fact(holds: boolean, label: string): Formula {
  if (arguments.length > 2) refuseSurplus("fact", 2, arguments, JOIN);
  if (!isLabel(label)) throw new TypeError(`fact takes true or false, and then only a label, as text; ${JOIN}`);
  if (typeof holds !== "boolean") throw new TypeError(`fact("${label}") needs true or false, not ${typeof holds}`);
  return noted({ kind: "fact", holds, label });
}

function isLabel(label: unknown): boolean {
  return typeof label === "string" || label === undefined;
}

/** Every part holds. Parts come alone or in lists. */
export function all(...parts: readonly (Formula | readonly Formula[])[]): Formula {
  return noted({ kind: "all", parts: flattened(parts) });
}

/** At least one part holds. */
export function any(...parts: readonly (Formula | readonly Formula[])[]): Formula {
  return noted({ kind: "any", parts: flattened(parts) });
}

/** As `flat`, which would drop the holes that `Array(n).map(…)` leaves, and so every part. */
function flattened(parts: readonly (Formula | readonly Formula[])[]): Formula[] {
  const flat = parts.flat();
  if (flat.some(Array.isArray))
    throw new TypeError("a list of formulas holds another list; flatten it, as flatMap does");
  if (flat.some((part) => part?.kind === undefined && typeof part === "object" && Symbol.iterator in Object(part)))
    throw new TypeError("formulas come alone or in lists, and not in a Set or an iterator; write [...formulas]");
  if (flat.length === parts.reduce((count, part) => count + (Array.isArray(part) ? part.length : 1), 0)) return flat;
  throw new TypeError("a list of formulas has holes, as Array(n).map(…) leaves; write Array.from({ length: n }, …)");
}

/** The part does not hold. */
export function not(part: Formula): Formula {
  if (arguments.length > 1) refuseSurplus("not", 1, arguments, JOIN);
  if (Array.isArray(part)) throw new TypeError("not takes no list; write not(all(list)) or not(any(list))");
  return noted({ kind: "not", part });
}

/** The conclusion holds, or the premise does not. */
export function implies(premise: Formula, conclusion: Formula): Formula {
  if (arguments.length > 2) refuseSurplus("implies", 2, arguments, JOIN);
  // `any` would take a list for alternatives, so that one true part would do.
  if (Array.isArray(conclusion)) throw new TypeError("implies takes no list; write implies(premise, all(list))");
  return any(not(premise), conclusion);
}

/** Whether the formula has this value only because a list of parts is empty, as `all([])` is true. */
export function isEmpty(formula: Formula, value = true): boolean {
  if (formula?.kind === "not") return isEmpty(formula.part, !value);
  if (formula?.kind !== "all" && formula?.kind !== "any") return false;
  const isEmptyPart = (part: Formula) => isEmpty(part, value);
  return (formula.kind === "all") === value ? formula.parts.every(isEmptyPart) : formula.parts.some(isEmptyPart);
}

/** The formulas that the call of `withLostFormulas` in progress has built. */
let built: Formula[] | undefined;

let listener: (() => void) | undefined;

/** The listener is called as each of those is built. */
export function hearFormulas(next: () => void): void {
  listener = next;
}

function noted(formula: Formula): Formula {
  if (built?.push(formula)) listener?.();
  return formula;
}

export const LOST_FORMULA =
  "built a formula and did not return it, so that formula was not checked. A formula is an object, which &&, ||, !, if, " +
  "every and some take as true: join formulas with all, any, not and implies, and branch on a.lte(b)";

/** Runs a claim's code, and says whether it built a formula that its result leaves out, as `a && b` leaves out `a`. */
export function withLostFormulas<Result>(state: () => Result): { result: Result; lost: boolean } {
  const outer = built;
  const formulas: Formula[] = [];
  built = formulas;
  try {
    const result = state();
    if (formulas.length === 0) return { result, lost: false };
    const kept = new Set<unknown>([result]);
    for (const value of kept) for (const part of partsOf(value)) kept.add(part);
    return { result, lost: formulas.some((formula) => !kept.has(formula)) };
  } finally {
    built = outer;
  }
}

/** The parts of a formula, or of a state or a subject that may hold one. */
function partsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const isRecord = typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isRecord && (value as Formula).kind !== "comparison" ? Object.values(value) : [];
}

export function notAFormula(value: unknown): TypeError {
  return new TypeError(
    `a claim must return a formula, such as atMost(a, b) or fact(true, "…"), not ${typeof value}. ` +
      "The parts of all, any, not and implies are formulas too",
  );
}
