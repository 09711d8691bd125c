import type { Domain, Region } from "../../../claims/domain.ts";
import type { EdgeSet } from "../../../problem/graphs/edge-set.ts";
import { AlgorithmFault, orFault, Undecided } from "../../../support/errors.ts";
import type { Question } from "../../questions.ts";
import { type Goal, Goals } from "../../tracing/goal.ts";
import { Space } from "../../tracing/space.ts";
import { type StateNode, StateNodes } from "../../tracing/state-nodes.ts";
import { SymbolicModel } from "../../tracing/symbolic-model.ts";
import type { Budget } from "./budget.ts";
import { OpeningChoices } from "./first-trees.ts";
import type { Lanes } from "./lanes.ts";
import type { Tree } from "./tracer.ts";

/** In forks. */
const SIZE_OF_A_STATE = 7;

/** Where a step leads. */
export type Target = Node | "end" | "fault";

/** All that is known of a state so far. */
class Known {
  steps: Tree<Target> = undefined;
  /** By question: the condition on the weights under which the state shows what is sought. */
  readonly goals: Tree<Goal>[] = [];
  /** Whether claims see nothing here, whatever the weights. */
  isSilent = false;
  /** The lanes that have reached the state, and have yet to leave it. */
  waiting: Lanes | undefined = undefined;
}

export type Node = StateNode & Known;

/** A model on symbolic weights, as states and the programs that lead from them. */
export class Automaton {
  readonly space: Space;
  readonly goals: Goals;
  /** By first tree. */
  readonly starts = new Map<EdgeSet | undefined, Tree<Target>>();
  private readonly nodes = new StateNodes(() => {
    this.budget.grow(SIZE_OF_A_STATE);
    return new Known();
  });
  private readonly choices: OpeningChoices;
  private readonly model: SymbolicModel;

  constructor(
    domain: Domain<unknown>,
    region: Region,
    private readonly budget: Budget,
  ) {
    this.space = new Space(region.grid.length, region.mergesRuns ? { grid: region.grid } : undefined);
    this.goals = new Goals(this.space);
    this.choices = new OpeningChoices(this.space);
    this.model = new SymbolicModel(this.space, (weights) => domain.model(region.shape, weights));
  }

  get states(): number {
    return this.nodes.size;
  }

  get hasSteps(): boolean {
    return this.model.hasSteps;
  }

  start(firstTree: EdgeSet | undefined): Target {
    this.choices.tree = firstTree;
    return this.target(orFault(() => this.model.start(this.choices)));
  }

  next(node: Node): Target {
    return this.target(orFault(() => this.model.next(node, this.choices)));
  }

  goal(node: Node, { sought, witness }: Question): Goal {
    const before = this.space.comparisons;
    const goalOf = (subject: unknown) => {
      node.isSilent = subject === undefined && this.space.comparisons === before;
      return subject !== undefined && this.goals.of(sought(subject));
    };
    const goal = orFault(() => this.model.view(node, goalOf));
    if (goal instanceof AlgorithmFault && witness !== undefined) throw new Undecided(goal.message);
    return goal instanceof AlgorithmFault || goal;
  }

  private target(state: unknown): Target {
    if (state === undefined) return "end";
    return state instanceof AlgorithmFault ? "fault" : this.nodes.of(state);
  }
}
