import type { Claim } from "../claims/claim.ts";
import type { Domain, Input, Model } from "../claims/domain.ts";
import { isTrue, type Violation, violationOf } from "../claims/evaluate.ts";
import type { RunChoices } from "../problem/choices/choices.ts";
import { recording } from "../problem/choices/random-picks.ts";
import { type Pick, TieBreaks } from "../problem/choices/tie-breaks.ts";
import type { EdgeSet } from "../problem/graphs/edge-set.ts";
import { copyGraph } from "../problem/graphs/graph.ts";
import { exact } from "../problem/numbers/arithmetic.ts";
import { Recorder } from "../problem/runs/trace.ts";
import { AlgorithmFault } from "../support/errors.ts";
import type { Counterexample } from "./counterexample.ts";

/** An input with its tie-breaks: all that determines one concrete run. */
export interface Case<Shape = unknown> extends Input<Shape> {
  readonly tieBreaks: readonly number[];
}

/** Edges arrive in the given order, and any that it leaves out follow by index. */
export class OrderedChoices extends TieBreaks implements RunChoices {
  constructor(
    pick: Pick,
    private readonly order: readonly number[],
  ) {
    super(pick);
  }

  nextArrival(unseen: EdgeSet): number {
    return this.order.find((edge) => unseen.has(edge)) ?? this.anyOf(unseen.toArray().slice(0, 1));
  }
}

/** Follows recorded tie-breaks. They wrap around, so that they still make a run after the input was shrunk. */
export function following(tieBreaks: readonly number[]): Pick {
  let position = 0;
  return (count) => (tieBreaks[position++] ?? 0) % count;
}

/** What claims see along one run of a model. It throws the algorithm's fault, if there is one. */
export function* subjectsAlong<Subject>(model: Model<Subject>, choices: RunChoices) {
  for (let state = model.start(choices); state !== undefined; state = model.next?.(state, choices)) {
    const subject = model.subject(state);
    if (subject !== undefined) yield subject;
  }
}

/** The same for one concrete run. */
export function subjectsOf<Subject>(domain: Domain<Subject>, input: Input, pick: Pick, recorder?: Recorder) {
  return subjectsAlong(domain.model(input.shape, input.weights, recorder), new OrderedChoices(pick, input.order));
}

/** How the claim first fails along one concrete run, if it does. */
export function firstViolation(claim: Claim, input: Input, pick: Pick, recorder?: Recorder): Violation | undefined {
  try {
    for (const subject of subjectsOf(claim.forAll, input, pick, recorder)) {
      const formula = claim.holds(subject);
      if (!isTrue(formula)) return violationOf(formula);
    }
    return undefined;
  } catch (error) {
    if (error instanceof AlgorithmFault) return { expected: "the algorithm runs without fault", fault: error.message };
    throw error;
  }
}

export interface Failure {
  readonly found: Case;
  readonly violation: Violation;
}

/** The same, with the case that repeats the run. Its tie-breaks end with the last that is not the default. */
export function failureOn(claim: Claim, input: Input, pick: Pick, recorder?: Recorder): Failure | undefined {
  const { shape, weights, order } = input;
  const tieBreaks: number[] = [];
  const violation = firstViolation(claim, input, recording(pick, tieBreaks), recorder);
  while (tieBreaks.at(-1) === 0) tieBreaks.pop();
  return violation && { found: { shape, weights, order, tieBreaks }, violation };
}

/** Runs the case in exact arithmetic. Every counterexample that is reported comes from here. */
export function replay(claim: Claim, found: Case): Counterexample | undefined {
  const recorder = new Recorder();
  const failure = failureOn(claim, found, following(found.tieBreaks), recorder);
  if (!failure) return undefined;
  const [{ tieBreaks }, { violation }] = [failure.found, failure];
  const { instance: shared = recordedInstance(recorder), parameters } = claim.forAll.inputs.store(found);
  // The caller may edit what it is given, and engines go on using the graph.
  const instance = shared && { ...shared, graph: copyGraph(shared.graph) };
  const { traces } = recorder;
  const step = traces.at(-1)?.steps.length;
  const hint = recorder.hints.map((find) => find()).find(Boolean);
  const details = { ...(violation.fault === undefined && detailsOf(recorder)), ...(hint && { hint }) };
  return { claim: claim.id, instance, parameters, tieBreaks, violation, step, traces, ...details };
}

function detailsOf(recorder: Recorder) {
  const means = [...recorder.means.values()].flatMap((explain) => explain() ?? []);
  const state = recorder.state?.();
  return { ...(means.length > 0 && { means }), ...(state && { state }) };
}

function recordedInstance({ instance, traces }: Recorder): Counterexample["instance"] {
  if (!instance) return undefined;
  const arrived = traces[0]?.steps.map((step) => step.edge) ?? [];
  const order = [...new Set([...arrived, ...instance.graph.edges.keys()])];
  return { ...instance, predicted: instance.predicted.map(exact), actual: instance.actual.map(exact), order };
}
