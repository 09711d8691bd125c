import type { Claim } from "../claims/claim.ts";
import type { Domain, Region } from "../claims/domain.ts";
import { isTrue } from "../claims/evaluate.ts";
import type { RunChoices } from "../problem/choices/choices.ts";
import { everyWay } from "../problem/choices/every-way.ts";
import { recording } from "../problem/choices/random-picks.ts";
import { type Pick, TieBreaks } from "../problem/choices/tie-breaks.ts";
import type { EdgeSet } from "../problem/graphs/edge-set.ts";
import { floatsLike } from "../problem/numbers/floats.ts";
import type { Rational } from "../problem/numbers/rational.ts";
import { AlgorithmFault, orFault, Undecided, unlessThrown } from "../support/errors.ts";
import { range } from "../support/lists.ts";
import { floatNotes } from "./over-the-reals.ts";
import { stateKey } from "./tracing/state-key.ts";
import { readingState } from "./tracing/state-watch.ts";
import type { Case } from "./walk.ts";

/** The arrivals and tie-breaks of one step, linked to those of the steps before it. */
export class Route extends TieBreaks implements RunChoices {
  private readonly arrivals: number[] = [];
  private readonly tieBreaks: number[];

  constructor(
    private readonly pickArrival: Pick,
    private readonly before: Route | undefined,
  ) {
    const tieBreaks: number[] = [];
    super(recording(pickArrival, tieBreaks));
    this.tieBreaks = tieBreaks;
  }

  nextArrival(unseen: EdgeSet): number {
    const edges = unseen.toArray();
    const edge = edges[edges.length === 1 ? 0 : this.pickArrival(edges.length)];
    if (edge === undefined) throw new RangeError("every edge has already arrived");
    this.arrivals.push(edge);
    return edge;
  }

  /** The case that takes this route. Of `arrivals` edges, those that have not arrived yet follow by index. */
  toCase<Shape>(shape: Shape, weights: readonly Rational[], arrivals: number): Case<Shape> {
    const steps: Route[] = [];
    for (let route: Route | undefined = this; route; route = route.before) steps.unshift(route);
    const order = [...new Set([...steps.flatMap((step) => step.arrivals), ...range(arrivals)])];
    return { shape, weights, order, tieBreaks: steps.flatMap((step) => step.tieBreaks) };
  }
}

export interface Sighting<Subject> {
  /** Undefined where claims see nothing. */
  readonly subject: Subject | AlgorithmFault | undefined;
  readonly route: Route;
}

const MAX_REMEMBERED_STATES = 1_000_000;

/**
 * Every state and fault on concrete weights, under every order and tie-break. Each state is visited once, unless there
 * are too many to remember: then some are visited again, which costs time and keeps the memory bounded.
 */
export function* everyState<Subject>(
  domain: Domain<Subject>,
  shape: unknown,
  weights: readonly Rational[],
  maxRemembered = MAX_REMEMBERED_STATES,
): Generator<Sighting<Subject>> {
  const model = domain.model(shape, weights);
  const visited = new Set<string>();
  const attempts = (step: (choices: RunChoices) => unknown, before?: Route) =>
    everyWay((pick) => {
      const route = new Route(pick, before);
      return { route, state: orFault(() => step(route)) };
    });

  const pending = [attempts((choices) => model.start(choices))];
  for (let deepest = pending.at(-1); deepest; deepest = pending.at(-1)) {
    const attempt = deepest.next();
    if (attempt.done) {
      pending.pop();
      continue;
    }
    const { route, state } = attempt.value;
    if (state instanceof AlgorithmFault) yield { subject: state, route };
    if (state === undefined || state instanceof AlgorithmFault) continue;
    if (visited.size >= maxRemembered) visited.clear();
    const known = visited.size;
    const key = stateKey(state);
    if (visited.add(key).size === known) continue;
    const kept = { state, key };
    yield { subject: orFault(() => readingState(kept, () => model.subject(state))), route };
    if (model.next) pending.push(attempts((choices) => readingState(kept, () => model.next?.(state, choices)), route));
  }
}

/** An order and tie-breaks under which the claim fails on these weights, if there are any. */
export function failingRun(claim: Claim, shape: unknown, weights: readonly Rational[], arrivals: number) {
  for (const { subject, route } of everyState(claim.forAll, shape, weights)) {
    if (subject === undefined) continue;
    const formula = subject instanceof AlgorithmFault ? subject : orFault(() => claim.holds(subject));
    if (formula instanceof AlgorithmFault || !isTrue(formula)) return route.toCase(shape, weights, arrivals);
  }
  return undefined;
}

/** The same for weights on which an engine has seen the claim fail. If they cannot be run, that must not hide it. */
export function rerunFailure(claim: Claim, { shape, arrivals }: Region, weights: readonly Rational[]) {
  return unlessThrown(Undecided, () => {
    for (const candidate of floatNotes()?.usesFloats ? floatsLike(weights) : [weights]) {
      const failure = failingRun(claim, shape, candidate, arrivals);
      if (failure) return failure;
    }
    return undefined;
  });
}
