import type { Graph } from "../../problem/graphs/graph.ts";
import { perGraph } from "../../problem/graphs/per-graph.ts";
import { type Instance, instanceOf } from "../../problem/instance.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Process, RunState } from "../../problem/runs/process.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { at, cached } from "../../support/lists.ts";
import { perJob } from "../../support/per-job.ts";
import type { Atom } from "../tracing/atom.ts";
import { explore } from "../tracing/explorer.ts";
import { GuardedChoices } from "../tracing/guarded-choices.ts";
import { Space } from "../tracing/space.ts";
import { StateNodes } from "../tracing/state-nodes.ts";
import { readingState } from "../tracing/state-watch.ts";
import { Substitution } from "../tracing/substitute.ts";
import type { RunNode, Successors } from "./expectation.ts";

const MAX_TABLE_EDGES = 10;
/** A table costs a few plain runs to fill, so concrete weights get one only on a graph that keeps coming back. */
const USES_BEFORE_A_TABLE = 4;
/** Past this many, the tables of all graphs but the one in use are dropped. */
const MAX_STORED_NODES = 100_000;

const noTables = () => new WeakMap<object, StepTable<unknown>>();
const store = perJob(() => ({ tablesOf: perGraph(noTables), nodes: 0 }));

interface Transition<Notes> {
  readonly guard: readonly Atom[];
  readonly target: RunNode<Notes>;
  /** The list of the target alone, which is the usual answer. */
  readonly only: readonly RunNode<Notes>[];
}

/** The steps of a process on one graph, each traced once on symbolic weights, with the comparisons that lead to it. */
class StepTable<Notes> {
  uses = 0;
  private readonly space: Space;
  private readonly choices: GuardedChoices;
  readonly nodes = new StateNodes<RunState<Notes>>(() => {
    store().nodes++;
    this.rows.push([]);
    return {};
  });
  private readonly rows: (readonly Transition<Notes>[] | undefined)[][] = [];
  private first: readonly Transition<Notes>[] | undefined;

  constructor(
    private readonly process: Process<Notes>,
    private readonly graph: Graph,
  ) {
    this.space = new Space(2 * graph.edges.length);
    this.choices = new GuardedChoices(this.space);
  }

  starts(): readonly Transition<Notes>[] {
    this.first ??= this.trace((instance) => this.process.begin(instance, this.choices));
    return this.first;
  }

  after(node: RunNode<Notes>, edge: number): readonly Transition<Notes>[] {
    const row = at(this.rows, node.id);
    if (row[edge]) return row[edge];
    row[edge] = this.trace((instance) =>
      readingState(node, () => this.process.arrive(instance, node.state, edge, this.choices)),
    );
    return row[edge];
  }

  /** Each path gets an instance of its own, since what a step remembers about one holds on that path only. */
  private trace(step: (instance: Instance) => RunState<Notes>): Transition<Notes>[] {
    const program = () => step(instanceOf(this.graph, this.space.variables));
    return Array.from(explore(this.space, program), ({ facts, result }) => {
      if (result instanceof AlgorithmFault) throw result;
      const target = this.nodes.of(result);
      return { guard: facts.atoms(), target, only: [target] };
    });
  }
}

/** Successors by look-up, for an instance whose graph is met again and again with other weights. */
export function stepTable<Notes>(process: Process<Notes>, instance: Instance): Successors<Notes> | undefined {
  const { graph } = instance;
  if (graph.edges.length > MAX_TABLE_EDGES) return undefined;
  const stored = store();
  const byProcess = stored.tablesOf(graph);
  if (stored.nodes > MAX_STORED_NODES) {
    const kept = [byProcess];
    [stored.tablesOf, stored.nodes] = [perGraph(() => kept.pop() ?? noTables()), 0];
    stored.tablesOf(graph);
  }
  const table = cached(byProcess, process, () => new StepTable(process, graph)) as StepTable<Notes>;
  const weights = [...instance.predicted, ...instance.actual];
  // Symbolic weights always get the table: a rerun must make the very same comparisons.
  if (table.uses++ < USES_BEFORE_A_TABLE && weights.every((weight) => weight instanceof Rational)) return undefined;

  const values = new Substitution(weights);
  const enabled = (transitions: readonly Transition<Notes>[]) => {
    if (transitions.length === 1 && transitions[0]?.guard.length === 0) return transitions[0].only;
    let targets: readonly RunNode<Notes>[] | undefined;
    next: for (const { guard, target, only } of transitions) {
      if (targets?.includes(target)) continue;
      for (const atom of guard) if (!values.satisfies(atom)) continue next;
      targets = targets ? [...targets, target] : only;
    }
    return targets ?? [];
  };
  return {
    node: (state) => table.nodes.of(state),
    starts: () => enabled(table.starts()),
    after: (node, edge) => enabled(table.after(node, edge)),
  };
}
