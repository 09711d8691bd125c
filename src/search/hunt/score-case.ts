import { type Claim, witnessFormula } from "../../claims/claim.ts";
import type { Input } from "../../claims/domain.ts";
import { isTrue } from "../../claims/evaluate.ts";
import { type FailureMode, failureModes, isAhead, nearestMode } from "../../claims/failure-modes.ts";
import { type Case, subjectsOf } from "../../engines/walk.ts";
import { recording } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import type { Objective } from "./objective.ts";

/** One concrete run, and how near it came to breaking the claim. */
export interface ScoredCase {
  readonly found: Case;
  /** Decided in exact arithmetic. */
  readonly fails: boolean;
  /** That of the best failure mode. It is left out where the normaliser is 0. */
  readonly margin?: Rational | undefined;
  /** The best margin in units of the normaliser. It only steers the search. */
  readonly score: number;
  /** The numbers of the run's subjects that have a failure mode, with the most promising one first. */
  readonly targets: readonly number[];
  /** How many failure modes the run had, which is a measure of what it cost. */
  readonly modes: number;
  /** Which of the witnesses that were looked for it showed. */
  readonly witnessed: readonly string[];
}

export interface Scorer {
  readonly claim: Claim;
  readonly objective: Objective;
  readonly unwitnessed: ReadonlySet<string>;
}

export function scoreCase({ claim, objective, unwitnessed }: Scorer, input: Input, pick: Pick): ScoredCase {
  const tieBreaks: number[] = [];
  const found = { shape: input.shape, weights: input.weights, order: input.order, tieBreaks };
  const run = { found, fails: false, targets: [] as number[], modes: 0, witnessed: [] as string[] };
  let best: FailureMode | undefined;
  try {
    let index = 0;
    for (const subject of subjectsOf(claim.forAll, input, recording(pick, tieBreaks))) {
      const formula = claim.holds(subject);
      const modes = failureModes(formula, exact);
      const mode = nearestMode(modes);
      if (mode && (!best || isAhead(mode, best))) {
        best = mode;
        run.targets.unshift(index);
      } else if (mode) run.targets.push(index);
      run.modes += modes.length;
      run.fails = !isTrue(formula);
      if (run.fails) break;
      for (const [name, witness] of Object.entries(claim.witnesses)) {
        if (unwitnessed.has(name) && isTrue(witnessFormula(name, witness, subject))) run.witnessed.push(name);
      }
      index++;
    }
  } catch (error) {
    if (!(error instanceof AlgorithmFault)) throw error;
    return { ...run, fails: true, score: Number.POSITIVE_INFINITY, targets: [] };
  }
  const normaliser = objective(claim.forAll.inputs, input);
  const unit = exact(normaliser.unit(input.weights));
  const margin = best?.margin && exact(best.margin.add(normaliser.bonus(input.weights)));
  if (margin && unit.sign() !== 0) return { ...run, margin: best?.margin, score: margin.dividedBy(unit).approximate() };
  if (!run.fails) return { ...run, score: Number.NEGATIVE_INFINITY };
  return { ...run, score: margin?.sign() === 0 ? 0 : Number.POSITIVE_INFINITY };
}
