import type { Model, Region } from "../../claims/domain.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { cached } from "../../support/lists.ts";
import type { Question } from "../questions.ts";
import type { Atom } from "../tracing/atom.ts";
import { explore, type Path } from "../tracing/explorer.ts";
import type { Facts } from "../tracing/facts.ts";
import { type Goal, Goals } from "../tracing/goal.ts";
import { GuardedChoices } from "../tracing/guarded-choices.ts";
import type { Part } from "../tracing/part.ts";
import type { Obligation, Proof } from "../tracing/proof.ts";
import { Space } from "../tracing/space.ts";
import { type StateNode, StateNodes } from "../tracing/state-nodes.ts";
import { SymbolicModel } from "../tracing/symbolic-model.ts";
import type { Budget } from "./budget.ts";
import { Lemmas } from "./lemmas.ts";
import { contradictedPart, type Guard, pullBack } from "./pull-back.ts";

/** Something to prove that no subject shows. The prover drops it at its first counterexample. */
export interface Check extends Question {
  /** Set when a subject does show it: the weights, and the conditions and goal that they break. */
  failure?: Obligation & { readonly weights: readonly Rational[] };
}

/** What must be shown under a guard: goals, and then the same for the states that follow. */
interface Branch {
  readonly guard: Guard;
  readonly goals: readonly (readonly [Check, Goal])[];
  readonly next: Node | undefined;
}

const NO_GOALS: Branch["goals"] = [];

interface Known {
  branches?: readonly Branch[];
  /** Each is enough for all the checks to hold in this state and after it. */
  readonly invariants: (readonly Atom[])[];
}

type Node = StateNode & Known;

export interface ProverOptions {
  readonly budget: Budget;
  readonly keepProofs: boolean;
}

/**
 * Walks a model's states depth first. Coming back from a state, it notes which of the path's conditions the proof below
 * needed, so another path to that state is closed at once if it entails them.
 */
export class Prover {
  readonly space: Space;
  private readonly model: SymbolicModel;
  private readonly choices: GuardedChoices;
  private readonly goals: Goals;
  private readonly lemmas: Lemmas;
  private readonly nodes = new StateNodes((): Known => {
    this.budget.spend("states");
    return { invariants: [] };
  });
  /** Millions of branches have a few thousand guards between them. */
  private readonly guards = new Map<string, Guard>();
  private readonly budget: Budget;

  constructor(
    buildModel: (weights: readonly Weight[]) => Model<unknown>,
    private readonly region: Region,
    private readonly checks: readonly Check[],
    { budget, keepProofs }: ProverOptions,
  ) {
    const space = new Space(region.grid.length, region.mergesRuns ? {} : undefined);
    this.space = space;
    this.model = new SymbolicModel(space, buildModel);
    this.choices = new GuardedChoices(space);
    this.goals = new Goals(space);
    this.budget = budget;
    this.lemmas = new Lemmas(space, this.goals, budget, keepProofs);
  }

  /** Returns when every check is proved on this part of the region, or has failed. */
  run(part: Part): void {
    const start = () => this.model.start(this.choices.beginSymmetric(this.region.symmetries));
    const isImpossible = (facts: Facts) => this.lemmas.isImpossible(facts);
    for (const { facts, result } of explore(this.space, start, { part, isImpossible })) {
      if (result === undefined) continue;
      this.budget.spend("paths");
      this.choices.beginSymmetric(undefined);
      if (result instanceof AlgorithmFault) this.close(this.faultGoals(), facts);
      else this.visit(this.nodes.of(result), facts);
      if (this.isOver()) return;
    }
  }

  proof(): Proof {
    const invariants = new Map(this.nodes.all().map((node) => [node.key, node.invariants]));
    return { lemmas: this.lemmas.all(), invariants };
  }

  evidentObligations(): Obligation[] {
    return [...this.lemmas.evident.values()];
  }

  private isOver(): boolean {
    return this.checks.every((check) => check.failure);
  }

  /** Proves the checks from this state on, and returns the facts that this needed. */
  private visit(node: Node, facts: Facts): readonly Atom[] {
    const known = node.invariants.findLast((invariant) => facts.entailsAll(invariant));
    if (known) return known;
    const needs = new Set<Atom>();
    node.branches ??= this.trace(node);
    for (const branch of node.branches) {
      if (this.isOver()) return [];
      this.budget.spend("paths");
      const after = facts.assuming(branch.guard.atoms);
      let needed: readonly Atom[];
      if (!after) needed = [contradictedPart(facts, branch.guard)];
      else needed = branch.next ? this.visit(branch.next, after) : this.close(branch.goals, after);
      for (const atom of needed) {
        if (needs.has(atom)) continue;
        for (const earlier of pullBack(this.space, atom, facts, branch.guard)) needs.add(earlier);
      }
    }
    const invariant = [...needs];
    node.invariants.push(invariant);
    return invariant;
  }

  private close(goals: Branch["goals"], facts: Facts): Atom[] {
    const needs: Atom[] = [];
    for (const [check, goal] of goals) {
      if (check.failure) continue;
      const attempt = this.lemmas.prove(goal, facts);
      if ("needs" in attempt) needs.push(...attempt.needs);
      else check.failure = { weights: attempt.weights, conditions: facts.atoms(), goal };
    }
    return needs;
  }

  /** Runs the claims and the next step on a state, with no conditions assumed, so the result serves every path to it. */
  private trace(node: Node): Branch[] {
    const { model, space } = this;
    const branches: Branch[] = [];
    const add = (facts: Facts, goals: Branch["goals"], next?: Node) => {
      branches.push({ guard: this.guardOf(facts), goals, next });
    };
    for (const { facts, result: isSeen } of this.paths(() => model.view(node, (subject) => subject !== undefined))) {
      if (isSeen instanceof AlgorithmFault) add(facts, this.faultGoals());
      if (isSeen !== true) continue;
      for (const check of this.checks) {
        if (check.failure) continue;
        const goalOf = (subject: unknown) => this.goals.of(check.sought(subject), false);
        for (const { facts: more, result } of this.paths(() => model.view(node, goalOf), facts)) {
          const goals = result instanceof AlgorithmFault ? this.faultGoals() : [[check, result] as const];
          if (result !== true) add(more, goals);
        }
      }
    }
    if (!model.hasSteps) return branches;
    for (const { facts, result } of explore(space, () => model.next(node, this.choices))) {
      if (result instanceof AlgorithmFault) add(facts, this.faultGoals());
      else if (result !== undefined) add(facts, NO_GOALS, this.nodes.of(result));
    }
    return branches;
  }

  private guardOf(facts: Facts): Guard {
    const atoms = facts.atoms();
    return cached(this.guards, atoms.map(({ id }) => id).join(), () => ({ facts, atoms }));
  }

  private *paths<Result>(program: () => Result, assumed?: Facts): Generator<Path<Result>> {
    for (const path of explore(this.space, program, { assumed })) {
      this.budget.spend("paths");
      yield path;
    }
  }

  /** A path on which the algorithm fails must be impossible, whatever the claim. */
  private faultGoals(): Branch["goals"] {
    return this.checks.map((check) => [check, false]);
  }
}
