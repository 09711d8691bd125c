import type { Rational } from "../../problem/numbers/rational.ts";
import { Undecided } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { Atom } from "../tracing/atom.ts";
import type { Goal, Junction } from "../tracing/goal.ts";
import type { Unknown } from "../tracing/linear-form.ts";
import type { Refutation } from "../tracing/proof.ts";
import type { Space } from "../tracing/space.ts";
import { Substitution } from "../tracing/substitute.ts";
import { AtomSystem } from "./atom-system.ts";
import type { Budget } from "./budget.ts";
import type { MaximumAtoms } from "./maximum-atoms.ts";

export interface SearchTools {
  readonly space: Space;
  readonly maxima: MaximumAtoms;
  readonly budget: Budget;
}

/** Positive weights that satisfy the assumptions. */
export interface Satisfied {
  readonly weights: readonly Rational[];
}

interface Refuted {
  readonly refutation: Refutation;
  /** The atoms and disjunctions that the refutation rests on. */
  readonly used: Set<Goal>;
}

/** Refutes the assumptions, with as few of the optional ones as it easily can, or finds weights that satisfy them all. */
export function refute(required: readonly Goal[], optional: readonly Atom[], tools: SearchTools): Refuted | Satisfied {
  return new CaseSearch(required, optional, tools).search();
}

/**
 * Decides linear arithmetic with maxima. The linear system at first knows only lower bounds on each maximum. Where its
 * solution breaks a disjunction, or overstates a maximum, the search splits into cases.
 */
class CaseSearch {
  private readonly system: AtomSystem;
  private readonly assumed: (Atom | Junction)[] = [];
  private readonly bounded = new Set<Unknown>();
  /** The maxima that some row would like to be large. Only those can be overstated to any effect. */
  private readonly wantedLarge: Unknown[] = [];
  private readonly wantedLargeByBounds = new Set<Unknown>();
  private readonly split = new Set<Unknown | Junction>();
  /** The assumptions that say which option a maximum takes. Weights may break them, and still answer the question. */
  private readonly chosenOptions = new Set<Goal>();

  constructor(
    required: readonly Goal[],
    /** Orders that join the system one by one, when a solution breaks them. */
    private waiting: readonly Atom[],
    private readonly tools: SearchTools,
  ) {
    this.system = new AtomSystem(tools.space.size, required);
    for (const goal of required) if (typeof goal !== "boolean") this.assume(goal, []);
  }

  search(): Refuted | Satisfied {
    for (;;) {
      this.tools.budget.spend("linear programs");
      const answer = this.system.solve();
      if ("multiples" in answer) {
        const { multiples } = answer;
        return { refutation: { kind: "sum", multiples }, used: new Set(multiples.map(([atom]) => atom)) };
      }
      const truth = new Substitution(answer.weights);
      const broken = this.assumed.filter((goal) => !this.chosenOptions.has(goal) && !holds(goal, truth));
      if (broken.length > 0) {
        const overstated = broken.some((goal) => goal instanceof Atom) && this.overstated(answer.solved, truth);
        if (overstated) return this.splitOn(overstated);
      }
      if (this.admitPremise(truth)) continue;
      const [junction] = broken
        .flatMap((goal) => (goal instanceof Atom || this.split.has(goal) ? [] : [goal]))
        .sort((a, b) => a.parts.length - b.parts.length);
      if (junction) return this.splitOn(junction);
      if (broken.length === 0) return { weights: answer.weights };
      throw new Undecided("the solver failed: it found no case to split on");
    }
  }

  private admitPremise(truth: Substitution): boolean {
    const premise = this.waiting.find((atom) => !truth.satisfies(atom));
    if (!premise) return false;
    this.waiting = this.waiting.filter((atom) => atom !== premise);
    this.system.add(premise);
    return true;
  }

  /** The outermost maximum whose value in the solution is above its true value. */
  private overstated(solved: (unknown: Unknown) => Rational, truth: Substitution): Unknown | undefined {
    return [...this.wantedLarge, ...this.wantedLargeByBounds]
      .sort((a, b) => b.id - a.id)
      .find((maximum) => !this.split.has(maximum) && solved(maximum).gt(truth.unknown(maximum)));
  }

  private splitOn(of: Unknown | Junction): Refuted | Satisfied {
    const alternatives = "parts" in of ? of.parts : this.tools.maxima.atMostOne(of);
    const branches: Refutation[] = [];
    const used = new Set<Goal>("parts" in of ? [of] : []);
    this.split.add(of);
    try {
      for (const alternative of alternatives) {
        const { outcome, fresh } = this.searchAssuming(alternative, "parts" in of ? undefined : of);
        // A refutation that does not rest on its case serves for all the cases.
        if ("weights" in outcome || !fresh.some((goal) => outcome.used.has(goal))) return outcome;
        branches.push(outcome.refutation);
        for (const goal of outcome.used) if (!fresh.includes(goal)) used.add(goal);
      }
    } finally {
      this.split.delete(of);
    }
    return { refutation: "parts" in of ? { kind: "cases", of, branches } : { kind: "options", of, branches }, used };
  }

  private searchAssuming(alternative: Atom | Junction, splitMaximum: Unknown | undefined) {
    const [assumedBefore, wantedBefore] = [this.assumed.length, this.wantedLarge.length];
    const added: Atom[] = [];
    this.assume(alternative, added, splitMaximum);
    const fresh: Goal[] = this.assumed.slice(assumedBefore);
    if (splitMaximum) for (const goal of fresh) this.chosenOptions.add(goal);
    const outcome = this.search();
    for (const goal of fresh) this.chosenOptions.delete(goal);
    for (const atom of added) this.system.remove(atom);
    this.assumed.length = assumedBefore;
    this.wantedLarge.length = wantedBefore;
    return { outcome, fresh };
  }

  /** Lists in `added` the rows to remove when the assumption is withdrawn. */
  private assume(goal: Atom | Junction, added: Atom[], splitMaximum?: Unknown): void {
    if (!(goal instanceof Atom) && goal.kind === "all") {
      for (const part of goal.parts) this.assume(part, added);
      return;
    }
    if (this.assumed.includes(goal)) return;
    this.assumed.push(goal);
    if (!(goal instanceof Atom)) return;
    if (this.system.add(goal)) added.push(goal);
    this.noteMaxima(goal, splitMaximum, (maximum) => this.wantedLarge.push(maximum));
  }

  private noteMaxima({ form }: Atom, defined: Unknown | undefined, wantLarge: (maximum: Unknown) => void): void {
    for (const [index, unknown] of form.unknowns.entries()) {
      if (!unknown.maximum || unknown === defined) continue;
      if (at(form.coefficients, index).sign() > 0) wantLarge(unknown);
      else this.boundFromBelow(unknown);
    }
  }

  private boundFromBelow(maximum: Unknown): void {
    if (this.bounded.has(maximum)) return;
    this.bounded.add(maximum);
    for (const bound of this.tools.maxima.atLeastEach(maximum)) {
      this.system.add(bound);
      this.noteMaxima(bound, maximum, (inner) => this.wantedLargeByBounds.add(inner));
    }
  }
}

function holds(goal: Atom | Junction, truth: Substitution): boolean {
  if (goal instanceof Atom) return truth.satisfies(goal);
  const partHolds = (part: Atom | Junction) => holds(part, truth);
  return goal.kind === "all" ? goal.parts.every(partHolds) : goal.parts.some(partHolds);
}
