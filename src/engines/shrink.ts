import { isDeepStrictEqual } from "node:util";
import type { Claim } from "../claims/claim.ts";
import type { Input } from "../claims/domain.ts";
import type { Violation } from "../claims/evaluate.ts";
import type { Settings } from "../claims/settings.ts";
import { pickerFor, shuffled } from "../problem/choices/random-picks.ts";
import type { Pick } from "../problem/choices/tie-breaks.ts";
import { total } from "../problem/numbers/arithmetic.ts";
import { messageOf } from "../support/errors.ts";
import { at, permutations, range } from "../support/lists.ts";
import { graphOf } from "./graph-of.ts";
import { type Case, type Failure, failureOn, following } from "./walk.ts";

/** In runs, each weighted by the square of its size: some 300,000 on K₄, or 2,000 on 120 edges. A unit is about a microsecond. */
const BUDGET = 8_000_000;
/** Each hang costs a time-out, so only so many are waited for. */
const MAX_HANGS = 10;
const MAX_ERRORS = 2000;
const HANG = /\b(hung|hangs|ran out of memory)\b/;
/** After a step, those near it in the list are the likeliest to work. Going back a little lets bolder ones take over. */
const NEARBY_STEPS = 40;
/** So many of the boldest steps are also tried under other orders and tie-breaks. */
const VARIED_STEPS = 80;
const VARIATIONS = 24;

/**
 * A failing case that no single step makes simpler, unless the budget runs out first. It is the same on any machine. A
 * fault of the algorithm stays a fault, and the same part of the claim goes on failing unless another fails on a smaller
 * input. A claim that fails keeps to the graph and weights that the settings list. It never throws: the last case that
 * failed stands.
 */
export function shrink(claim: Claim, found: Case, scope: ListedScope = {}): Case {
  return new Shrinker(claim, staysIn(scope, found)).shrink(found);
}

export interface ListedScope {
  readonly graphs?: Settings["graphs"];
  readonly weights?: Settings["weights"];
}

/** A claim may be meant for the listed graphs or weights alone, so a failure elsewhere would say nothing. */
function staysIn({ graphs, weights }: ListedScope, found: Input): (input: Input) => boolean {
  const graph = graphs && graphOf(found.shape);
  const isListed = (input: Input) => input.weights.every((weight) => weights?.some((value) => value.eq(weight)));
  const keepsWeights = weights && isListed(found);
  return (input) => (!graph || isDeepStrictEqual(graphOf(input.shape), graph)) && (!keepsWeights || isListed(input));
}

class Shrinker {
  private budget = BUDGET;
  private hangs = 0;
  private errors = 0;
  private position = 0;
  private readonly pick = pickerFor(0);

  constructor(
    private readonly claim: Claim,
    private readonly isInScope: (input: Input) => boolean,
  ) {}

  shrink(found: Case): Case {
    let best = found;
    try {
      for (let failure = this.attempt(found, following(found.tieBreaks)); failure; failure = this.improve(failure)) {
        best = failure.found;
      }
    } catch {
      // Listing the simpler inputs may run users' code too.
    }
    return best;
  }

  private improve(current: Failure): Failure | undefined {
    const from = this.hangs === 0 ? this.position - NEARBY_STEPS : 0;
    return (
      (from > 0 ? this.search(current, from, from + 2 * NEARBY_STEPS, this.usualRuns) : undefined) ??
      this.search(current, 0, Number.POSITIVE_INFINITY, this.usualRuns) ??
      this.search(current, 0, VARIED_STEPS, this.variedRuns) ??
      this.plainerTies(current)
    );
  }

  /** Tries the domain's steps from one position in their list to another. */
  private search(current: Failure, from: number, to: number, runs: Runs): Failure | undefined {
    let otherKind: Failure | undefined;
    let position = -1;
    for (const input of this.steps(current.found)) {
      if (++position >= to || this.isSpent) break;
      // A fault of the algorithm is one on any graph.
      if (position < from || !("fault" in current.violation || this.isInScope(input))) continue;
      for (const [varied, pick] of runs(input, current.found)) {
        const failure = this.attempt(varied, pick);
        if (!failure || "fault" in failure.violation !== "fault" in current.violation) continue;
        if (kindOf(failure.violation) === kindOf(current.violation)) {
          this.position = position;
          return failure;
        }
        if (input.weights.length < current.found.weights.length) otherKind ??= failure;
      }
    }
    return from === 0 ? otherKind : undefined;
  }

  /** A run that passes is cheap and one that hangs is not, so then the smallest inputs go first. */
  private steps(input: Input): Iterable<Input> {
    const steps = this.claim.forAll.inputs.simpler(input);
    return this.hangs === 0 ? steps : [...steps].sort((a, b) => a.weights.length - b.weights.length);
  }

  /** Tie-breaks go by position, so after a step the old ones may mean something else. */
  private readonly usualRuns: Runs = (input, { tieBreaks }) =>
    (tieBreaks.length > 0 ? [[], tieBreaks] : [[]]).map((taken) => [input, following(taken)]);

  private readonly variedRuns: Runs = (input, current) => {
    // Another order could undo a step that changed only the order or the labels, and shrinking would never end.
    const mayReorder =
      input.weights.length < current.weights.length || !total(input.weights).eq(total(current.weights));
    const orders = !mayReorder
      ? [input.order]
      : input.order.length <= 4
        ? [...permutations(input.order)]
        : range(input.order.length <= 6 ? 4 * VARIATIONS : VARIATIONS).map(() => shuffled(this.pick, input.order));
    return range(Math.max(orders.length, VARIATIONS)).map((run) => [
      { ...input, order: at(orders, run % orders.length) },
      this.pick,
    ]);
  };

  private plainerTies({ found, violation }: Failure): Failure | undefined {
    const { tieBreaks } = found;
    const lowered = tieBreaks.flatMap((taken, index) =>
      taken > 0 ? [tieBreaks.slice(0, index), tieBreaks.with(index, 0)] : [],
    );
    for (const plainer of lowered) {
      const failure = this.attempt(found, following(plainer));
      if (failure && kindOf(failure.violation) === kindOf(violation)) return failure;
    }
    return undefined;
  }

  private get isSpent(): boolean {
    return this.budget <= 0 || this.hangs >= MAX_HANGS || this.errors >= MAX_ERRORS;
  }

  private attempt(input: Input, pick: Pick): Failure | undefined {
    if (this.isSpent) return undefined;
    this.budget -= Math.max((input.weights.length + 8) ** 2 / 16, this.claim.forAll.inputs.effort?.(input) ?? 0);
    try {
      const failure = failureOn(this.claim, input, pick);
      if (HANG.test(failure?.violation.fault ?? "")) this.hangs++;
      return failure;
    } catch (error) {
      // An input on which the claim's own code throws is no counterexample, but others may still be.
      this.errors++;
      if (HANG.test(messageOf(error))) this.hangs++;
      return undefined;
    }
  }
}

type Runs = (input: Input, current: Case) => readonly (readonly [Input, Pick])[];

/** The words of a violation, without the numbers in them. */
function kindOf({ expected, fault }: Violation): string {
  return (fault ?? expected).replace(/[^\p{L}]/gu, "");
}
