import { type AlgorithmFault, orFault, Undecided } from "../../support/errors.ts";
import type { Atom } from "./atom.ts";
import type { Brancher } from "./brancher.ts";
import { Facts } from "./facts.ts";
import { foreignDepth, type Part } from "./part.ts";
import type { Space } from "./space.ts";

/** A loop that compares ever new terms would otherwise fork for ever. */
const MAX_FORKS_ON_A_PATH = 400;

interface Fork {
  /** The atom that was decided, or the number of guards. A rerun must ask the same. */
  readonly question: Atom | number;
  readonly guards: readonly (readonly Atom[])[];
  readonly before: Facts;
  taken: number;
  after: Facts;
}

export interface ExploreOptions {
  readonly part?: Part | undefined;
  /** The conditions that every path starts from. By default there are none. */
  readonly assumed?: Facts | undefined;
  /** Asked about paths with general conditions, whose contradictions the partial order cannot see. */
  readonly isImpossible?: ((facts: Facts) => boolean) | undefined;
}

/** One way through a program: its conditions, and what it returned, or the fault of the algorithm that it ran. */
export interface Path<Result> {
  readonly facts: Facts;
  readonly result: Result | AlgorithmFault;
}

/**
 * Runs a program on symbolic weights once for each path. Every positive input that meets the assumptions satisfies the
 * conditions of some path. A run is never cut short by an exception, since the code under test could catch it.
 */
export function* explore<Result>(
  space: Space,
  program: () => Result,
  options: ExploreOptions = {},
): Generator<Path<Result>> {
  const explorer = new Explorer(space, options);
  do {
    const path = explorer.run(program);
    if (explorer.isInPart()) yield path;
  } while (explorer.advance());
}

class Explorer implements Brancher {
  private readonly forks: Fork[] = [];
  private readonly assumed: Facts;
  private facts: Facts;
  private depth = 0;

  constructor(
    private readonly space: Space,
    private readonly options: ExploreOptions,
  ) {
    this.assumed = options.assumed ?? Facts.none(space.size);
    this.facts = this.assumed;
  }

  run<Result>(program: () => Result): Path<Result> {
    const { space } = this;
    const outer = space.brancher;
    space.brancher = this;
    this.facts = this.assumed;
    this.depth = 0;
    let result: Result | AlgorithmFault;
    try {
      result = orFault(program);
    } finally {
      space.brancher = outer;
    }
    if (space.spoiled !== undefined) throw new Undecided(space.spoiled);
    if (this.depth < this.forks.length) this.notRepeatable();
    return { facts: this.facts, result };
  }

  /** Also drops the forks below a prefix that belongs to another part. */
  isInPart(): boolean {
    const depth = this.options.part && foreignDepth(this.options.part, this.forks);
    if (depth !== undefined) this.forks.length = depth;
    return depth === undefined;
  }

  advance(): boolean {
    for (let fork = this.forks.at(-1); fork; fork = this.forks.at(-1)) {
      if (this.takeNextOption(fork)) return true;
      this.forks.pop();
    }
    return false;
  }

  decide(atom: Atom): boolean {
    if (this.facts.entails(atom)) return true;
    if (this.facts.entails(atom.negation)) return false;
    return this.follow(this.forks[this.depth] ?? this.open(atom, [[atom], [atom.negation]]), atom) === 0;
  }

  branch(guards: readonly (readonly Atom[])[]): number {
    return this.follow(this.forks[this.depth] ?? this.open(guards.length, guards), guards.length);
  }

  private follow(fork: Fork, question: Atom | number): number {
    if (fork.question !== question) this.notRepeatable();
    this.depth++;
    this.facts = fork.after;
    return fork.taken;
  }

  private open(question: Atom | number, guards: Fork["guards"]): Fork {
    if (this.depth >= MAX_FORKS_ON_A_PATH) this.space.spoil(`a run forked more than ${MAX_FORKS_ON_A_PATH} times`);
    const fork = { question, guards, before: this.facts, taken: -1, after: this.facts };
    if (!this.takeNextOption(fork)) this.space.spoil("a choice had no possible option");
    this.forks.push(fork);
    return fork;
  }

  private takeNextOption(fork: Fork): boolean {
    while (++fork.taken < fork.guards.length) {
      const after = fork.before.assuming(fork.guards[fork.taken] ?? []);
      if (!after || (after !== fork.before && after.general.length > 0 && this.isImpossible(after))) continue;
      fork.after = after;
      return true;
    }
    return false;
  }

  private isImpossible(facts: Facts): boolean {
    try {
      return this.options.isImpossible?.(facts) ?? false;
    } catch (error) {
      if (error instanceof Undecided) this.space.spoil(error.message);
      throw error;
    }
  }

  private notRepeatable(): never {
    return this.space.spoil("the code made different comparisons when it was run again on the same input");
  }
}
