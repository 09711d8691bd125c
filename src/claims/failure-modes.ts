import { match } from "ts-pattern";
import type { Rational } from "../problem/numbers/rational.ts";
import type { Weight } from "../problem/numbers/weight.ts";
import type { Comparison, Formula } from "./formula.ts";

/** One way for a formula to fail: by all of these terms rising above 0, or to 0 where it asks for a strict inequality. */
export interface FailureMode {
  readonly terms: readonly Weight[];
  /** The least of the terms, so it is negative while the formula holds with room to spare. Undefined without terms. */
  readonly margin: Rational | undefined;
}

const ALREADY: FailureMode = { terms: [], margin: undefined };

/** The ways for a formula to fail that other weights could bring about, or have brought about. */
export function failureModes(formula: Formula, value: (weight: Weight) => Rational, wanted = true): FailureMode[] {
  const modeOf = (term: Weight): FailureMode => ({ terms: [term], margin: value(term) });
  return match(formula)
    .with({ kind: "comparison" }, (comparison) => comparisonLeads(comparison, modeOf, wanted))
    .with({ kind: "fact" }, ({ holds }) => (holds === wanted ? [] : [ALREADY]))
    .with({ kind: "not" }, ({ part }) => failureModes(part, value, !wanted))
    .with({ kind: "all" }, { kind: "any" }, ({ kind, parts }) => {
      const modes = parts.map((part) => failureModes(part, value, wanted));
      if ((kind === "all") === wanted) return modes.flat();
      // Every part has to fail. Following only the best failure mode of each keeps the list short.
      const best = modes.map(nearestMode);
      return best.every((mode) => mode !== undefined) ? [best.reduce(together, ALREADY)] : [];
    })
    .exhaustive();
}

export function nearestMode(modes: readonly FailureMode[]): FailureMode | undefined {
  return modes.reduce((best, mode) => (best && !isAhead(mode, best) ? best : mode), modes[0]);
}

export function isAhead(mode: FailureMode, rival: FailureMode): boolean {
  return rival.margin !== undefined && (mode.margin === undefined || mode.margin.gt(rival.margin));
}

function comparisonLeads(
  { relation, left, right }: Comparison,
  modeOf: (term: Weight) => FailureMode,
  wanted: boolean,
) {
  if (relation !== "=") return [modeOf(wanted ? left.sub(right) : right.sub(left))];
  const [above, below] = [modeOf(left.sub(right)), modeOf(right.sub(left))];
  return wanted ? [above, below] : [together(above, below)];
}

function together(a: FailureMode, b: FailureMode): FailureMode {
  return { terms: [...a.terms, ...b.terms], margin: (isAhead(a, b) ? b : a).margin };
}
