import type { Domain, Model, Region } from "../../src/claims/domain.ts";
import { withTraits } from "../../src/claims/model-traits.ts";
import { addFloatNotes, floatNotes } from "../../src/engines/over-the-reals.ts";
import { Substitution } from "../../src/engines/tracing/substitute.ts";
import { SymbolicWeight, spaceOf } from "../../src/engines/tracing/symbolic-weight.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import type { Choices } from "../../src/problem/choices/choices.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { parseGraph6 } from "../../src/problem/graphs/graph6.ts";
import { allWeights, type Instance } from "../../src/problem/instance.ts";
import { at } from "../../src/support/lists.ts";
import { type AutomatonRequest, automatonOf, MAX_AUTOMATON_EDGES } from "../../src/user-code/automata/automata.ts";
import { type Automaton, follow, stateOf } from "../../src/user-code/automata/automaton.ts";
import { Refusal } from "../../src/user-code/copying/refusal.ts";
import { weightKind } from "../../src/user-code/guard/weight-kind.ts";
import { firstIntegers } from "../inputs/instance-scopes.ts";
import { exhaustiveParts, WORKLOADS } from "../inputs/workload.ts";

type Options = Pick<AutomatonRequest, "shown">;

/** A triangle with a fourth edge. Code whose states are seen whole here all but always has them seen on other graphs. */
const TRIAL_GRAPH = parseGraph6("Cx");
const EDGES_WORTH_A_NOTE = 6;
const TRIAL_GRID = Array.from({ length: 8 }, () => firstIntegers(2));

/**
 * Marks the regions on which the algorithms' runs will merge, which then need far fewer parts. The model must work
 * either way, and asks `automataFor` which way to take.
 */
export function merging<Subject>(
  algorithms: readonly Algorithm[],
  domain: Domain<Subject, Graph>,
  options?: Options,
): Domain<Subject, Graph> {
  const { inputs } = domain;
  const enumerate: typeof inputs.enumerate = (engine, settings, ignoresLabels) => {
    const scope = inputs.enumerate(engine, settings, ignoresLabels);
    const request = {
      ...options,
      grid: engine === "exhaustive" ? TRIAL_GRID : undefined,
      isProof: engine === "symbolic",
    };
    if ("inapplicable" in scope) return scope;
    for (const algorithm of algorithms) {
      const trial = automatonOf(algorithm, TRIAL_GRAPH, request);
      if (trial instanceof Refusal) return { ...scope, regions: scope.regions.map(noted(algorithm, trial)) };
    }
    const merged = (region: Region<Graph>): Region<Graph> => {
      const { shape, grid } = region;
      if (shape.edges.length > MAX_AUTOMATON_EDGES) return region;
      // Parts would each prove the same lemmas. And they are dealt out by forks, which differ if one of them replays.
      if (engine === "symbolic") return { ...region, mergesRuns: true, parts: 1 };
      const parts = exhaustiveParts(shape, at(grid, 0).length, undefined, WORKLOADS.merged);
      return { ...region, mergesRuns: true, parts, effort: WORKLOADS.merged.effort(shape.edges.length) };
    };
    return { ...scope, regions: scope.regions.map(merged) };
  };
  return withTraits({ ...domain, inputs: { ...inputs, enumerate } }, { merges: true });
}

/** Replaying a small graph takes no time worth a note, and a program in another process never merges. */
function noted(algorithm: Algorithm, { message }: Refusal) {
  const note = `each order is replayed, which is slow, since ${algorithm.name} ${message}. See docs/algorithms.md#merging`;
  return (region: Region<Graph>) =>
    region.arrivals >= EDGES_WORTH_A_NOTE && weightKind(algorithm) !== "text" ? { ...region, note } : region;
}

/** The automata that stand in for the algorithms on these weights. Concrete weights always go to the code itself. */
export function automataFor(
  algorithms: readonly Algorithm[],
  instance: Instance,
  options?: Options,
): Automaton[] | undefined {
  const weights = allWeights(instance);
  const [first] = weights;
  const space = first instanceof SymbolicWeight ? spaceOf(first) : undefined;
  if (!space?.merging) return undefined;
  // A grid holds only for the variables themselves, and a user's domain may hand down other weights.
  const areVariables = weights.every((weight, index) => weight === space.variables[index]);
  const request = {
    ...options,
    grid: areVariables && weights.length === space.variables.length ? space.merging.grid : undefined,
    isProof: floatNotes() !== undefined,
  };
  const automata = algorithms.map((algorithm) => automatonOf(algorithm, instance.graph, request));
  if (automata.some((automaton) => automaton instanceof Refusal)) return undefined;
  for (const { notes } of automata as Automaton[]) addFloatNotes(notes);
  return automata as Automaton[];
}

/** Several automata that have had the same arrivals. */
export interface MergedState<Notes> {
  /** The name of each one's state. */
  readonly at: readonly string[];
  readonly accepted: readonly EdgeSet[];
  readonly unseen: EdgeSet;
  readonly notes: Notes;
}

/** What a domain keeps beside the automata. `reached` has all but the notes of the next state. */
export interface Bookkeeping<Notes> {
  begin(reached: MergedState<null>, choices: Choices): Notes;
  after(before: MergedState<Notes>, edge: number, reached: MergedState<unknown>, choices: Choices): Notes;
}

export const noBookkeeping: Bookkeeping<null> = { begin: () => null, after: () => null };

/** The steps of a model that takes one arrival at a time, so that engines merge the orders. */
export function mergedSteps<Notes>(
  automata: readonly Automaton[],
  instance: Instance,
  bookkeeping: Bookkeeping<Notes>,
): Required<Omit<Model<never, MergedState<Notes>>, "subject">> {
  const weights = allWeights(instance);
  return {
    start(choices) {
      const reached = {
        at: automata.map(({ start }) => follow(start, new Substitution(weights)).next.name),
        accepted: automata.map(() => EdgeSet.EMPTY),
        unseen: EdgeSet.all(weights.length / 2),
        notes: null,
      };
      return { ...reached, notes: bookkeeping.begin(reached, choices) };
    },
    next(state, choices) {
      if (state.unseen.isEmpty) return undefined;
      const edge = choices.nextArrival(state.unseen);
      const moves = automata.map((each, index) =>
        follow(stateOf(each, at(state.at, index)).steps[edge], new Substitution(weights)),
      );
      const reached = {
        at: moves.map(({ next }) => next.name),
        accepted: state.accepted.map((edges, index) => (at(moves, index).accepted ? edges.with(edge) : edges)),
        unseen: state.unseen.without(edge),
        notes: state.notes,
      };
      return { ...reached, notes: bookkeeping.after(state, edge, reached, choices) };
    },
  };
}

/** A model whose claims see only finished runs. */
export function mergedModel<Subject, Notes>(
  automata: readonly Automaton[],
  instance: Instance,
  bookkeeping: Bookkeeping<Notes>,
  view: (end: MergedState<Notes>) => Subject,
): Model<Subject, MergedState<Notes>> {
  const subject = (state: MergedState<Notes>) => (state.unseen.isEmpty ? view(state) : undefined);
  return { ...mergedSteps(automata, instance, bookkeeping), subject };
}
