import type { Graph } from "../../problem/graphs/graph.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import type { Decide, Scrutiny } from "./watched-run.ts";

/** Every one of the first runs is repeated, and after them one in a prime number, which no enumeration keeps step with. */
export const FIRST_RUNS = 1000;
export const PERIOD = 251;
/** A replay is among the very first runs of its process. It is repeated for this many arrivals, as is a suspect's run. */
const REPLAYS = 4;
export const CLOSE_LOOK = 150;
/** One in this many repeated runs also repeats a much earlier one, which shows a slow drift such as a clock's. */
const LOOK_BACK = 8;
const KEPT_RUNS = 64;

export const CAUSES = "It may use random numbers, the clock, or state kept between runs";

interface Run {
  readonly graph: Graph;
  readonly predicted: readonly Weight[];
  readonly arrivals: { readonly edge: number; readonly weight: Weight; readonly accepted: boolean }[];
}

/** Tests that an algorithm answers alike to the same input, by running a fixed sample of its runs again. */
export class Repeater {
  private runs = 0;
  private audits = 0;
  private readonly kept: Run[] = [];
  /** The fault seen on each input. State left by one run may spoil all later ones alike, so it need not show again. */
  private readonly faults = new Map<string, AlgorithmFault>();
  private suspect = false;
  private drift: AlgorithmFault | undefined;

  constructor(
    private readonly name: string,
    private readonly watcher: { start(graph: Graph, predicted: readonly Weight[], scrutiny: Scrutiny): Decide },
  ) {}

  start(graph: Graph, predicted: readonly Weight[]): Decide {
    if (++this.runs > FIRST_RUNS && this.runs % PERIOD !== 0 && !this.suspect) {
      return this.watcher.start(graph, predicted, "plain");
    }
    if (this.drift) throw this.drift;
    const run: Run = { graph, predicted, arrivals: [] };
    return this.suspecting(() => {
      const decide = this.watcher.start(graph, predicted, "audited");
      return (edge, weight) =>
        this.suspecting(() => {
          const accepted = decide(edge, weight);
          if (run.arrivals.push({ edge, weight, accepted }) === predicted.length) this.audit(run);
          return accepted;
        });
    });
  }

  /** After a fault every run is audited, so that the fault shows again when its case is shrunk and replayed. */
  private suspecting<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      this.suspect ||= error instanceof AlgorithmFault;
      throw error;
    }
  }

  private audit(run: Run): void {
    const known = this.faults.size > 0 && isConcrete(run) ? this.faults.get(inputKey(run)) : undefined;
    if (known) throw known;
    const closely = this.faults.size > 0 || this.audits++ < REPLAYS;
    for (let repeats = closely ? CLOSE_LOOK / run.arrivals.length : 1; repeats > 0; repeats--) {
      const edge = this.firstDifference(run);
      if (edge === undefined) continue;
      const fault = new AlgorithmFault(
        `${this.name} answered differently to the same input: it both accepted and rejected edge ${edge}. ${CAUSES}`,
      );
      this.faults.set(isConcrete(run) ? inputKey(run) : "", fault);
      throw fault;
    }
    if (this.kept.length < KEPT_RUNS && isConcrete(run)) this.kept.push(run);
    if (this.faults.size === 0 && this.audits % LOOK_BACK === 0) this.lookBack();
  }

  private lookBack(): void {
    const earlier = this.kept[(this.audits / LOOK_BACK) % this.kept.length];
    if (!earlier || this.firstDifference(earlier) === undefined) return;
    this.drift = new AlgorithmFault(
      `${this.name} answered differently when an earlier input was repeated, so no one instance is to blame. ${CAUSES}`,
    );
    throw this.drift;
  }

  private firstDifference({ graph, predicted, arrivals }: Run): number | undefined {
    const decide = this.watcher.start(graph, predicted, "repeat");
    // The run is played to its end in any case, where its inputs are checked.
    return arrivals.filter(({ edge, weight, accepted }) => decide(edge, weight) !== accepted)[0]?.edge;
  }
}

function isConcrete({ predicted, arrivals }: Run): boolean {
  return [...predicted, ...arrivals.map(({ weight }) => weight)].every((weight) => weight instanceof Rational);
}

function inputKey({ graph, predicted, arrivals }: Run): string {
  return JSON.stringify([graph.edges, predicted, arrivals.map(({ edge, weight }) => [edge, weight])]);
}
