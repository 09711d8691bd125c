import type { Highs } from "highs";
import type { Input } from "../../claims/domain.ts";
import { Space } from "../../engines/tracing/space.ts";
import { following } from "../../engines/walk.ts";
import { everyWay } from "../../problem/choices/every-way.ts";
import { pickerFor } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { caught, orFault, Undecided, unlessThrown } from "../../support/errors.ts";
import { cached } from "../../support/lists.ts";
import type { Clock } from "./clock.ts";
import type { HuntContext } from "./hunt-context.ts";
import type { Objective } from "./objective.ts";
import { type Aim, optimiser } from "./optimise.ts";
import { type ScoredCase, scoreCase } from "./score-case.ts";
import type { SearchSpace } from "./search-space.ts";

/** In the search space's units, and for K₇: what the solver costs, besides the symbolic run that sets it up. */
export const PROGRAM_COST = 25;
const SYMBOLIC_RUN_COST = 3;
const LEAD_COST = 0.2;
/** A concrete run is so much cheaper than a linear program that it pays to try many moves for each. */
const MOVES_IN_A_STEP = 40;
/** Each graph adds maxima to a space, which would pile up over a long hunt. */
const PROGRAMS_IN_A_SPACE = 500;
/** Those of K₄, and about as many ways as there are to break its ties. */
const FEW_WEIGHTS = 12;
const MAX_TIE_BREAKS = 100;

export interface Surroundings extends HuntContext {
  readonly searchSpace: SearchSpace;
  readonly highs: Highs | undefined;
  readonly clock: Clock;
  readonly pick: Pick;
  /** Hears of each case before and after it is optimised. */
  visit(scored: ScoredCase, objective: Objective): Promise<void>;
}

/** Runs the claim for a search, concretely and symbolically, and counts what that costs. */
export class Prober {
  /** In the search space's units. */
  work = 0;
  runs = 0;
  programs = 0;
  /** Why the claim did not run on symbolic weights. The search then goes by moves alone. */
  obstacle: string | undefined;
  private readonly spaces = new Map<number, Space>();

  constructor(readonly around: Surroundings) {}

  /** Ties are broken at random unless they are given. Undefined where the code under test cannot take these weights. */
  async appraised(input: Input, objective: Objective, tieBreaks?: readonly number[]): Promise<ScoredCase | undefined> {
    const seed = this.newSeed();
    const ties = () => (tieBreaks ? following(tieBreaks) : pickerFor(seed));
    const scored = await this.around.clock.run(() => this.attempt(input, objective, ties()));
    if (scored) this.count(scored);
    return scored;
  }

  /** The first neighbour that reaches the bar or newly breaks the claim, or else the last one that was tried. */
  async neighbour(current: ScoredCase, objective: Objective, bar: number): Promise<ScoredCase | undefined> {
    const { searchSpace, clock } = this.around;
    const seed = this.newSeed();
    const tried = await clock.run(() => {
      const pick = pickerFor(seed);
      const appraisals: ScoredCase[] = [];
      for (let move = 0, spent = 0; move < MOVES_IN_A_STEP && spent < 4 * PROGRAM_COST; move++) {
        const input = searchSpace.neighbour(current.found, pick);
        const scored = input && this.attempt(input, objective, pick);
        if (!scored) continue;
        appraisals.push(scored);
        if (scored.score >= bar || (scored.fails && !current.fails)) break;
        spent += this.costOf(scored);
      }
      return appraisals;
    });
    for (const scored of tried) this.count(scored);
    return tried.at(-1);
  }

  /** The case with the best weights on its path, or as it is where the solver proposes nothing better. */
  async optimised(scored: ScoredCase, aim: Aim): Promise<ScoredCase> {
    const { claim, clock, highs, visit } = this.around;
    const { found, targets } = scored;
    const size = found.weights.length;
    await visit(scored, aim.objective);
    if (!highs) this.obstacle ??= "HiGHS could not be loaded";
    if (!highs || this.obstacle !== undefined || targets.length === 0 || size === 0) return scored;
    const space = cached(this.spaces, size, () => new Space(size));
    const proposer = await clock.run(() => caught(Undecided, () => orFault(() => optimiser(space, claim, found, aim))));
    if (proposer instanceof Error) this.obstacle = proposer.message.replace(/(?<!exec): .*/s, "");
    if (typeof proposer !== "function") return scored;
    if (++this.programs % PROGRAMS_IN_A_SPACE === 0) this.spaces.clear();
    this.work += SYMBOLIC_RUN_COST * this.costOf(scored) + (PROGRAM_COST * (size + 10)) / 52;
    const weights = proposer(highs);
    if (!weights) return scored;
    const result = await (aim.allowsTies && size <= FEW_WEIGHTS
      ? this.underEveryTie({ ...found, weights }, aim.objective)
      : this.appraised({ ...found, weights }, aim.objective, found.tieBreaks));
    if (!result) return scored;
    await visit(result, aim.objective);
    return result.score >= scored.score ? result : scored;
  }

  /** Work that may be started again draws from a seed of its own, so that the search stays the same. */
  newSeed(): number {
    return this.around.pick(2 ** 30);
  }

  /** New ties renumber the options, so the way to stay on a path has to be looked for. */
  private async underEveryTie(input: Input, objective: Objective): Promise<ScoredCase | undefined> {
    const tried = await this.around.clock.run(() => {
      const appraisals: ScoredCase[] = [];
      for (const scored of everyWay((pick) => this.attempt(input, objective, pick))) {
        if (!scored || appraisals.push(scored) === MAX_TIE_BREAKS) break;
      }
      return appraisals;
    });
    for (const scored of tried) this.count(scored);
    return tried.find(({ score }) => tried.every((other) => other.score <= score));
  }

  private attempt(input: Input, objective: Objective, ties: Pick): ScoredCase | undefined {
    return unlessThrown(Undecided, () => scoreCase({ ...this.around, objective }, input, ties));
  }

  private count(scored: ScoredCase): void {
    this.runs++;
    this.work += this.costOf(scored);
    for (const name of scored.witnessed) this.around.unwitnessed.delete(name);
  }

  private costOf({ found, modes }: ScoredCase): number {
    return this.around.searchSpace.cost(found) + LEAD_COST * modes;
  }
}
