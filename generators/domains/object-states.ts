import type { Domain, Model } from "../../src/claims/domain.ts";
import { Substitution } from "../../src/engines/tracing/substitute.ts";
import { formOf, type SymbolicWeight } from "../../src/engines/tracing/symbolic-weight.ts";
import { takesNumbers } from "../../src/problem/algorithms/algorithm.ts";
import type { Choices } from "../../src/problem/choices/choices.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { allWeights, type Instance } from "../../src/problem/instance.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { noNotes } from "../../src/problem/runs/process.ts";
import { newNotes, warnerOfUncalled } from "../../src/problem/runs/read-only-observer.ts";
import type { Recorder } from "../../src/problem/runs/trace.ts";
import { addJobWarning } from "../../src/support/caveats.ts";
import { InputError } from "../../src/support/errors.ts";
import { at } from "../../src/support/lists.ts";
import { readingOnly } from "../../src/support/snapshot.ts";
import { type Automaton, stateOf } from "../../src/user-code/automata/automaton.ts";
import {
  type AlgorithmClass,
  type AlgorithmDefinition,
  beginRun,
  withStart,
} from "../../src/user-code/guard/definition.ts";
import { Origins } from "../../src/user-code/guard/field-origins.ts";
import { type Packed, packFields, type Shown, unpackFields } from "../../src/user-code/guard/fields.ts";
import { guarded } from "../../src/user-code/guard/guarded.ts";
import { listingHidden } from "../../src/user-code/guard/hidden-members.ts";
import { rewrittenCopyOf, setRewrittenCopy } from "../../src/user-code/guard/rewritten-copies.ts";
import type { ScopeLimits } from "../inputs/scope-limits.ts";
import type { InstanceModel } from "./instance-domain.ts";
import { automataFor, type MergedState, mergedSteps, merging } from "./merged-runs.ts";
import { anyOrder, replaying } from "./replayed.ts";
import { stateText } from "./state-text.ts";

/** A run of a class, between two arrivals. */
export interface ObjectMoment<Fields, Notes = null> {
  readonly instance: Instance;
  /** A copy of the object's public fields, without its methods. */
  readonly fields: Fields;
  /** The paper's U. */
  readonly unseen: EdgeSet;
  readonly accepted: EdgeSet;
  readonly notes: Notes;
}

/** Keeps notes beside a run of a class. They are plain data, and the less history they hold, the more orders merge. */
export interface ObjectObserver<Fields, Notes> {
  begin(instance: Instance, fields: Fields, choices: Choices): Notes;
  after(
    instance: Instance,
    before: ObjectMoment<Fields, Notes>,
    edge: number,
    decision: { readonly accepted: boolean; readonly fields: Fields },
    choices: Choices,
  ): Notes;
}

/** An observer, or none. Naming the fields that claims read lets runs merge that differ only in others. */
export type ObjectStateOptions<Fields, Notes> = Partial<ObjectObserver<Fields, Notes>> & {
  readonly fields?: readonly (keyof Fields & string)[];
};

/** Makes the fields that claims see. */
type Unpack = (packed: Packed, weightOf?: (weight: SymbolicWeight) => Weight) => object;

type AnyObserver<Notes> = ObjectObserver<unknown, Notes>;

/** Every moment of every run of a class. */
export function objectStates<Notes>(
  type: AlgorithmClass,
  options: ObjectStateOptions<Record<string, unknown>, Notes>,
  limits: ScopeLimits,
): Domain<ObjectMoment<unknown, Notes>, Graph> {
  const algorithm = guarded(type);
  const { shown, given } = checkedOptions(options);
  const play = player(type, shown);
  const warn = warnerOfUncalled(options);
  const observer: AnyObserver<Notes> = {
    begin(instance, ...rest) {
      warn();
      return readingOnly("the observer", { instance }, () => given.begin(instance, ...rest));
    },
    after(instance, before, ...rest) {
      const { unseen, accepted } = before;
      const step = () => given.after(instance, before, ...rest);
      return newNotes(before.notes, readingOnly("the observer", { instance, unseen, accepted }, step));
    },
  };
  const model: InstanceModel<ObjectMoment<unknown, Notes>> = (instance, recorder) => {
    const [automaton] = automataFor([algorithm], instance, { shown }) ?? [];
    const origins = new Origins(type, instance);
    const unpack: Unpack = (packed, weightOf) => {
      const fields = Object(unpackFields(packed, origins, weightOf));
      return shown === "all" ? fields : listingHidden(fields, type.prototype);
    };
    if (automaton) return mergedMoments(automaton, instance, unpack, observer);
    recorder?.begin(algorithm.name);
    return replayedMoments(play, instance, unpack, observer, recorder);
  };
  return merging([algorithm], replaying([algorithm], "replayed", model, limits), { shown });
}

function checkedOptions<Notes>(options: ObjectStateOptions<Record<string, unknown>, Notes>) {
  const { fields, begin, after } = options;
  const isObserver = typeof begin === "function" && typeof after === "function";
  const hasNames = Array.isArray(fields) && fields.every((name) => typeof name === "string");
  if (isObserver ? fields === undefined || hasNames : hasNames && Object.keys(options).length === 1) {
    const shown: Shown = fields ? [...fields] : "all";
    const given = isObserver ? { begin: begin.bind(options), after: after.bind(options) } : noNotes;
    return { shown, given: given as AnyObserver<Notes> };
  }
  throw new InputError(
    'statesOf takes a class, and then { fields: ["tree"] }, an observer { begin, after }, or both in one',
  );
}

function mergedMoments<Notes>(
  automaton: Automaton,
  instance: Instance,
  unpack: Unpack,
  observer: AnyObserver<Notes>,
): Model<ObjectMoment<unknown, Notes>, MergedState<Notes>> {
  const values = new Substitution(allWeights(instance));
  const fieldsOf = (state: MergedState<unknown>) =>
    unpack(stateOf(automaton, at(state.at, 0)).fields, (weight) => values.value(formOf(weight)));
  const subject = (state: MergedState<Notes>) => {
    const { unseen, accepted, notes } = state;
    return { instance, fields: fieldsOf(state), unseen, accepted: at(accepted, 0), notes };
  };
  const steps = mergedSteps<Notes>([automaton], instance, {
    begin: (first, choices) => observer.begin(instance, fieldsOf(first), choices),
    after(before, edge, reached, choices) {
      const decision = { accepted: at(reached.accepted, 0).has(edge), fields: fieldsOf(reached) };
      return observer.after(instance, subject(before), edge, decision, choices);
    },
  });
  return { ...steps, subject };
}

interface Arrival {
  readonly edge: number;
  readonly accepted: boolean;
  readonly fields: Packed;
}

/** The whole run is played at the start, and its moments are then shown one by one. */
interface ReplayedState<Notes> {
  readonly fields: Packed;
  readonly unseen: EdgeSet;
  readonly accepted: EdgeSet;
  readonly notes: Notes;
  readonly coming: readonly Arrival[];
}

/** Plays an order under the guard, adds each arrival to the list, and returns the fields before the first. */
function player(type: AlgorithmClass, shown: Shown) {
  let latest: { readonly object: object; readonly origins: Origins; readonly isOnReals: boolean };
  const watched = (code: AlgorithmDefinition) => ({
    ...withStart(code),
    start(graph: Graph, predicted: readonly unknown[]) {
      const run = beginRun(code, graph, predicted);
      const origins = new Origins(code, { graph, predicted: takesNumbers(code) ? undefined : predicted });
      latest = { object: run.object, origins, isOnReals: code !== type };
      return run.arrive as (edge: number, weight: unknown) => boolean;
    },
  });
  const definition = watched(type);
  const algorithm = guarded(definition);
  return ({ graph, predicted, actual }: Instance, order: readonly number[], arrivals: Arrival[]): Packed => {
    // The class gets its copy only once its module has loaded.
    const copy = rewrittenCopyOf(type);
    if (copy) setRewrittenCopy(definition, () => ({ ...copy(), definition: watched(copy().definition) }));
    const decide = algorithm.start(graph, predicted);
    const { object, origins, isOnReals } = latest;
    const fields = () => packFields(object, shown, origins, isOnReals);
    const first = fields();
    for (const edge of order) arrivals.push({ edge, accepted: decide(edge, at(actual, edge)), fields: fields() });
    for (const name of shown === "all" ? [] : shown.filter((each) => !(each in object))) {
      addJobWarning(
        `statesOf names the field ${name}, which ${algorithm.name} lacks at the end of a run; set it in the constructor, or correct the name`,
      );
    }
    return first;
  };
}

function replayedMoments<Notes>(
  play: ReturnType<typeof player>,
  instance: Instance,
  unpack: Unpack,
  observer: AnyObserver<Notes>,
  recorder: Recorder | undefined,
): Model<ObjectMoment<unknown, Notes>, ReplayedState<Notes>> {
  const subject = ({ fields, unseen, accepted, notes }: ReplayedState<Notes>) => {
    if (recorder) recorder.state = () => stateText({ ...dataOf(unpack(fields)), ...(notes !== null && { notes }) });
    return { instance, fields: unpack(fields), unseen, accepted, notes };
  };
  return {
    start(choices) {
      const coming: Arrival[] = [];
      let fields: Packed;
      try {
        fields = play(instance, anyOrder(instance.graph, choices), coming);
      } catch (error) {
        for (const { edge, accepted } of coming) recorder?.step({ edge, accepted });
        throw error;
      }
      const notes = observer.begin(instance, unpack(fields), choices);
      return { fields, unseen: EdgeSet.all(coming.length), accepted: EdgeSet.EMPTY, notes, coming };
    },
    next(state, choices) {
      const [arrival, ...coming] = state.coming;
      if (!arrival) return undefined;
      const { edge, accepted, fields } = arrival;
      recorder?.step({ edge, accepted });
      return {
        fields,
        unseen: state.unseen.without(edge),
        accepted: accepted ? state.accepted.with(edge) : state.accepted,
        notes: observer.after(instance, subject(state), edge, { accepted, fields: unpack(fields) }, choices),
        coming,
      };
    },
    subject,
  };
}

/** Without the fields that are hidden. */
function dataOf(fields: object): object {
  const all = Object.entries(Object.getOwnPropertyDescriptors(fields));
  return Object.fromEntries(all.flatMap(([name, field]) => (field.get ? [] : [[name, field.value]])));
}
