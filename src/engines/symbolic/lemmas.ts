import { cached } from "../../support/lists.ts";
import { Atom } from "../tracing/atom.ts";
import type { Facts } from "../tracing/facts.ts";
import type { Goal, Goals } from "../tracing/goal.ts";
import type { Lemma, Obligation } from "../tracing/proof.ts";
import type { Space } from "../tracing/space.ts";
import { Substitution } from "../tracing/substitute.ts";
import { Budget, DEFAULT_LIMITS } from "./budget.ts";
import { candidatePremises } from "./candidate-premises.ts";
import { refute, type Satisfied, type SearchTools } from "./case-search.ts";
import { MaximumAtoms } from "./maximum-atoms.ts";

/** The facts that a proof rests on, or weights that satisfy the facts and break the goal. */
export type Attempt = { readonly needs: readonly Atom[] } | Satisfied;

const KEPT_SOLUTIONS = 16;
const LEMMAS_BEFORE_GENERALISING = 3;
const NOTHING_NEEDED: Attempt = { needs: [] };
/**
 * Inequalities that hold for all positive weights, by their keys, which mean the same in every space. A claim that does
 * not look at the graph asks for the same one on all graphs of a size.
 */
const tautologies = new Set<string>();

/** Proves goals from a path's facts. A lemma uses few of those, so it is kept, and serves many other paths. */
export class Lemmas {
  /** For each goal that needed no lemma, the first path on which that was so. Kept only with proofs. */
  readonly evident = new Map<Goal, Obligation>();
  private readonly byGoal = new Map<Goal, Lemma[]>();
  /** Neighbouring paths share most conditions, so weights that take one often show the next to be possible. */
  private recentSolutions: readonly Substitution[] = [];
  private readonly tools: SearchTools;

  constructor(
    space: Space,
    private readonly goals: Goals,
    budget = new Budget(DEFAULT_LIMITS),
    private readonly keepProofs = false,
  ) {
    this.tools = { space, maxima: new MaximumAtoms(space), budget };
  }

  all(): Lemma[] {
    return [...this.byGoal.values()].flat();
  }

  prove(goal: Goal, facts: Facts): Attempt {
    if (goal === true) return NOTHING_NEEDED;
    if (goal !== false && !(goal instanceof Atom) && goal.kind === "all") {
      const needs: Atom[] = [];
      for (const part of goal.parts) {
        const attempt = this.prove(part, facts);
        if ("weights" in attempt) return attempt;
        needs.push(...attempt.needs);
      }
      return { needs };
    }
    const evident = evidentFrom(goal, facts);
    if (evident && this.keepProofs) cached(this.evident, goal, () => ({ conditions: facts.atoms(), goal }));
    const needs = evident ?? this.recall(goal, facts);
    if (needs) return { needs };
    // A stored proof has to show each of its lemmas itself.
    const isUnconditional = goal instanceof Atom && !this.keepProofs && facts.atoms().length === 0;
    return isUnconditional ? this.deriveOnce(goal, facts) : this.derive(goal, facts);
  }

  private deriveOnce(goal: Atom, noFacts: Facts): Attempt {
    const key = `${goal.strict} ${goal.form.key}`;
    const attempt = tautologies.has(key) ? NOTHING_NEEDED : this.derive(goal, noFacts);
    if ("needs" in attempt) tautologies.add(key);
    return attempt;
  }

  /** Whether the facts contradict each other. */
  isImpossible(facts: Facts): boolean {
    const atoms = facts.atoms().reverse();
    if (this.recentSolutions.some((solution) => atoms.every((atom) => solution.satisfies(atom)))) return false;
    const attempt = this.prove(false, facts);
    if ("needs" in attempt) return true;
    this.recentSolutions = [new Substitution(attempt.weights), ...this.recentSolutions.slice(0, KEPT_SOLUTIONS - 1)];
    return false;
  }

  private recall(goal: Goal, facts: Facts): readonly Atom[] | undefined {
    return this.byGoal.get(goal)?.findLast((lemma) => facts.entailsAll(lemma.premises))?.premises;
  }

  private derive(goal: Goal, facts: Facts): Attempt {
    // A general lemma costs more to find, which pays only for a goal that keeps coming back.
    const recurs = goal !== false && (this.byGoal.get(goal)?.length ?? 0) >= LEMMAS_BEFORE_GENERALISING;
    const conditions = recurs ? candidatePremises(this.tools.space, facts) : facts.atoms();
    const optional = goal === false ? [] : conditions.filter((atom) => atom.low >= 0);
    const required = conditions.filter((atom) => !optional.includes(atom));
    const outcome = refute([...required, this.goals.negation(goal)], optional, this.tools);
    if ("weights" in outcome) return outcome;
    const premises = conditions.filter((atom) => outcome.used.has(atom));
    const refutation = this.keepProofs ? outcome.refutation : { kind: "sum" as const, multiples: [] };
    cached(this.byGoal, goal, () => []).push({ premises, goal, refutation });
    return { needs: premises };
  }
}

/** The atoms that make the goal true, if the facts entail them without any arithmetic. */
function evidentFrom(goal: Goal, facts: Facts): Atom[] | undefined {
  if (typeof goal === "boolean") return undefined;
  if (goal instanceof Atom) return facts.entails(goal) ? [goal] : undefined;
  const needs: Atom[] = [];
  for (const part of goal.parts) {
    const forPart = evidentFrom(part, facts);
    if ((goal.kind === "any") === (forPart !== undefined)) return forPart;
    needs.push(...(forPart ?? []));
  }
  return goal.kind === "all" ? needs : undefined;
}
