import type { Claim } from "../claims/claim.ts";
import type { Input } from "../claims/domain.ts";
import { isTrue } from "../claims/evaluate.ts";
import { failureModes, nearestMode } from "../claims/failure-modes.ts";
import type { Gadgets } from "../claims/gadgets.ts";
import { picksFrom, seededRandom } from "../problem/choices/random-picks.ts";
import { exact } from "../problem/numbers/arithmetic.ts";
import { AlgorithmFault } from "../support/errors.ts";
import { at } from "../support/lists.ts";
import { type Case, following, subjectsOf } from "./walk.ts";

/** In errors: the mean loss of margin that a step may keep. */
const TEMPERATURE = 0.12;
/** A climb whose margin has not changed by then has no slope to follow. */
const STEPS_ON_THE_FLAT = 40;
/** An edge goes if the lead keeps this share of its margin without it. */
const KEPT_MARGIN = 0.97;
/** A claim without a margin does not tell whether more copies help, so only so many lifts of each kind are tried. */
const BLIND_LIFTS = 3;
/** Keeps the climbs' random numbers apart from those of the samples. */
const SEED_OFFSET = 0x5eed;

interface Scored {
  readonly input: Input;
  /** Decided in exact arithmetic. */
  readonly fails: boolean;
  /** How far the claim is from failing, or past it, in errors. It only steers the search. */
  readonly margin: number;
}

/**
 * Simulated annealing on gadgets, under the default tie-breaks. Where gadgets are out of scope, a failure on one is
 * made as large as it gets, and then lifted: only a failure on a simple graph comes back. A hunt's climb cannot
 * serve here: it solves a linear program for each step and waits on a clock, and this must run as one unit of any job.
 */
export class GadgetSearch {
  /** Whether the claim failed on a gadget, and on none of its lifts. */
  hasUnliftedLead = false;
  /** Whether it failed on a gadget, and then passed on it. */
  hasUnrepeatedLead = false;
  /** Code that assumes simple graphs would end each climb at once, so it is then given attached gadgets. */
  private needsSimpleGraphs = false;

  constructor(
    private readonly claim: Claim,
    private readonly gadgets: Gadgets<Input>,
    private readonly seed: number,
  ) {}

  /** Makes the climb with this number, and returns a case in scope on which the claim fails, if it finds one. */
  climb(index: number): Case | undefined {
    const failure = this.gadgets.areInScope ? this.inScope(index) : this.throughLeads(index);
    return failure && { ...failure, tieBreaks: [] };
  }

  private inScope(index: number): Input | undefined {
    const { input, fails } = this.annealed(index, (gadget) => this.scored(gadget));
    return fails ? input : undefined;
  }

  private throughLeads(index: number): Input | undefined {
    const { attached } = this.gadgets;
    if (!this.needsSimpleGraphs) {
      const best = this.annealed(index, (gadget) => this.scoredOutOfScope(gadget));
      this.hasUnrepeatedLead ||= best.fails && !this.scoredOutOfScope(best.input).fails && !this.needsSimpleGraphs;
      const lifted = best.fails ? this.lifted(this.pruned(best)) : undefined;
      if (lifted) return lifted;
      this.hasUnliftedLead ||= best.fails;
      this.needsSimpleGraphs ||= best.fails && attached !== undefined;
    }
    if (!attached || !this.needsSimpleGraphs) return undefined;
    const best = this.annealed(index, (gadget) => ({ ...this.scored(attached(gadget)), input: gadget }));
    return best.fails ? attached(best.input) : this.lifted(best.input);
  }

  private annealed(index: number, score: (gadget: Input) => Scored): Scored {
    const { climbs, neighbour, areInScope } = this.gadgets;
    const { start, steps } = at(climbs, index);
    const pick = picksFrom(seededRandom(this.seed + SEED_OFFSET, index));
    const first = score(start(pick));
    let [current, best, isFlat] = [first, first, true];
    for (let step = 1; step < (isFlat ? STEPS_ON_THE_FLAT : steps); step++) {
      if (best.fails && (areInScope || !Number.isFinite(best.margin))) break;
      const next = score(neighbour(current.input, pick));
      isFlat &&= next.margin === first.margin;
      if (next.margin >= current.margin + TEMPERATURE * Math.log((1 + pick(1000)) / 1001)) current = next;
      if (next.fails === best.fails ? next.margin > best.margin : next.fails) best = next;
    }
    return best;
  }

  /** Without the edges that play no part. Each would be in every copy. */
  private pruned(lead: Scored): Input {
    if (!Number.isFinite(lead.margin)) return lead.input;
    for (const input of this.claim.forAll.inputs.simpler(lead.input)) {
      if (input.weights.length >= lead.input.weights.length) break;
      const { fails, margin } = this.scoredOutOfScope(input);
      if (fails && Number.isFinite(margin) && margin >= KEPT_MARGIN * lead.margin)
        return this.pruned({ ...lead, input });
    }
    return lead.input;
  }

  /** The smallest lift that fails. A margin is about linear in the copies, so one that does not rise never will. */
  private lifted(gadget: Input): Input | undefined {
    let smallest: Input | undefined;
    for (const series of this.gadgets.lifts(gadget)) {
      let [tried, before] = [0, Number.NEGATIVE_INFINITY];
      for (const input of series) {
        if (smallest && input.weights.length >= smallest.weights.length) break;
        const { fails, margin } = this.scored(input);
        if (fails) smallest = input;
        if (Number.isFinite(margin) ? margin <= before : ++tried === BLIND_LIFTS) break;
        before = margin;
      }
    }
    return smallest;
  }

  /** A claim's own code may assume simple graphs too. Whatever it throws on another graph says nothing about it. */
  private scoredOutOfScope(input: Input): Scored {
    const unusable = { input, fails: false, margin: Number.NEGATIVE_INFINITY };
    if (this.needsSimpleGraphs) return unusable;
    try {
      return this.scored(input);
    } catch {
      this.needsSimpleGraphs = true;
      return unusable;
    }
  }

  private scored(input: Input): Scored {
    let best = Number.NEGATIVE_INFINITY;
    try {
      for (const subject of subjectsOf(this.claim.forAll, input, following([]))) {
        const formula = this.claim.holds(subject);
        const margin = nearestMode(failureModes(formula, exact))?.margin?.dividedBy(this.gadgets.error).approximate();
        if (!isTrue(formula)) return { input, fails: true, margin: margin ?? Number.POSITIVE_INFINITY };
        best = Math.max(best, margin ?? best);
      }
    } catch (error) {
      if (!(error instanceof AlgorithmFault)) throw error;
      return { input, fails: true, margin: Number.POSITIVE_INFINITY };
    }
    return { input, fails: false, margin: best };
  }
}
