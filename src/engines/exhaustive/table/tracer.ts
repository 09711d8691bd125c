import { Undecided } from "../../../support/errors.ts";
import { at, cached } from "../../../support/lists.ts";
import type { Atom } from "../../tracing/atom.ts";
import type { Brancher } from "../../tracing/brancher.ts";
import type { Goal, Goals } from "../../tracing/goal.ts";
import type { Space } from "../../tracing/space.ts";
import type { Block } from "./block.ts";
import type { Budget } from "./budget.ts";
import { hasLane, Lanes } from "./lanes.ts";

/** A loop that compares ever new terms would otherwise fork for ever. */
const MAX_DEPTH = 1000;

/** A comparison or a choice. Each branch is for the weightings that meet its guard. */
class Fork<Leaf> {
  readonly branches: Tree<Leaf>[];

  /** Forks with equal guards share one list of them. */
  constructor(readonly guards: readonly Goal[]) {
    this.branches = new Array(guards.length);
  }
}

/** The paths of a program. A branch stays undefined until a weighting takes it. */
export type Tree<Leaf> = Fork<Leaf> | Leaf | undefined;

export interface Program<Leaf> {
  /** Runs on symbolic weights. */
  run(): Leaf;
  /** Is told of each result, with the lanes that lead to it. They last only for the call. */
  reach(leaf: Leaf, lanes: Lanes): void;
}

/**
 * Sends lanes down the paths of programs, and runs a program only to learn a path that it has not seen. Unlike a proof,
 * it never meets a path that is impossible or that lies off the grid.
 */
export class Tracer implements Brancher {
  private readonly forks: Fork<unknown>[] = [];
  private readonly taken: number[] = [];
  private readonly selections: Lanes[] = [];
  private readonly guardLists = new Map<Atom | string, readonly Goal[]>();
  private readonly knownLists = new WeakMap<object, readonly Goal[]>();
  private readonly decided = new Map<Atom, boolean>();
  /** The run in progress repeats the first `known` forks, and then goes the way of the first of `lanes`. */
  private known = 0;
  private depth = 0;
  private generalAtoms = 0;
  private lanes = new Lanes();

  constructor(
    private readonly space: Space,
    private readonly goals: Goals,
    private readonly block: Block,
    private readonly budget: Budget,
  ) {}

  /** Returns the tree, grown by the paths that these lanes were the first to take. */
  follow<Leaf>(known: Tree<Leaf>, lanes: Lanes, program: Program<Leaf>, depth = 0): Tree<Leaf> {
    const tree = known ?? this.trace(program, lanes, depth);
    if (!(tree instanceof Fork)) {
      this.budget.serve(lanes);
      program.reach(tree, lanes);
      return tree;
    }
    const { guards, branches } = tree;
    this.selections[depth] ??= new Lanes();
    const selected = this.selections[depth];
    for (let option = 0; option < guards.length; option++) {
      const guard = guards[option];
      if (!guard || (guard !== true && !selected.select(lanes, this.block.mask(guard, lanes)))) continue;
      this.forks[depth] = tree;
      this.taken[depth] = option;
      branches[option] = this.follow(branches[option], guard === true ? lanes : selected, program, depth + 1);
    }
    return tree;
  }

  decide(atom: Atom): boolean {
    const known = this.decided.get(atom);
    if (known !== undefined) return known;
    if (atom.low < 0) this.generalAtoms++;
    const holds = this.fork(cached(this.guardLists, atom, () => [atom, atom.negation])) === 0;
    this.decided.set(atom, holds).set(atom.negation, !holds);
    return holds;
  }

  branch(guards: readonly (readonly Atom[])[]): number {
    const shared = () => {
      const key = guards.map((atoms) => atoms.map(({ id }) => id).join()).join(";");
      return cached(this.guardLists, key, () => guards.map((atoms) => this.goals.join("all", atoms)));
    };
    return this.fork(cached(this.knownLists, guards, shared));
  }

  private trace<Leaf>(program: Program<Leaf>, lanes: Lanes, known: number): Fork<Leaf> | Leaf {
    const { space } = this;
    const outer = space.brancher;
    this.known = known;
    this.depth = 0;
    this.generalAtoms = 0;
    this.lanes = lanes;
    if (this.decided.size > 0) this.decided.clear();
    space.brancher = this;
    let tree: Fork<Leaf> | Leaf = program.run();
    space.brancher = outer;
    if (this.depth < known) this.notRepeatable();
    if (space.spoiled !== undefined) throw new Undecided(space.spoiled);
    this.budget.spend(this.depth - known, this.generalAtoms);
    for (let depth = this.depth - 1; depth >= known; depth--) {
      const fork = at(this.forks, depth) as Fork<Leaf>;
      fork.branches[at(this.taken, depth)] = tree;
      tree = fork;
    }
    return tree;
  }

  private fork(guards: readonly Goal[]): number {
    const depth = this.depth++;
    if (depth < this.known) return this.forks[depth]?.guards === guards ? at(this.taken, depth) : this.notRepeatable();
    if (depth >= MAX_DEPTH) this.space.spoil(`a run forked more than ${MAX_DEPTH} times`);
    const option = guards.findIndex((guard) => this.holds(guard));
    if (option < 0) this.space.spoil("a choice had no possible option");
    this.forks[depth] = new Fork(guards);
    this.taken[depth] = option;
    return option;
  }

  private holds(guard: Goal): boolean {
    try {
      return typeof guard === "boolean" ? guard : hasLane(this.block.mask(guard, this.lanes), this.lanes.first());
    } catch {
      // The code under test could catch a plain exception.
      return this.space.spoil("a guard cannot be evaluated exactly");
    }
  }

  private notRepeatable(): never {
    return this.space.spoil("the code made different comparisons when it was run again on the same input");
  }
}
