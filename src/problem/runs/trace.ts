import type { EdgeSet } from "../graphs/edge-set.ts";
import type { Instance } from "../instance.ts";

/** One arrival. The optional parts are known for reference algorithms only. */
export interface Step {
  readonly edge: number;
  readonly accepted: boolean;
  /** T after the step. */
  readonly tree?: EdgeSet | undefined;
  readonly cycle?: readonly number[] | undefined;
  readonly evicted?: number | undefined;
}

/** One algorithm's run, for people to read. */
export interface Trace {
  readonly algorithm: string;
  readonly firstTree?: EdgeSet | undefined;
  readonly steps: Step[];
}

/** Collects what one concrete run did. Engines pass one only when they explain a case. */
export class Recorder {
  /** The instance, with the vertices' names if it has any. An adaptive adversary sets it when its weights are final. */
  instance: (Instance & { readonly names?: readonly string[] }) | undefined;
  readonly traces: Trace[] = [];
  /** Each looks for a likely cause of a failure. They are asked only if the case does fail. */
  readonly hints: (() => string | undefined)[] = [];
  /** For each algorithm whose mean is taken, what it pays in which orders. These too are asked only of a failure. */
  readonly means = new Map<object, () => string | undefined>();
  /** What the claim saw last, where that is more than the traces show. */
  state: (() => string) | undefined;

  /** Opens the trace that the following steps belong to. */
  begin(algorithm: string, firstTree?: EdgeSet): void {
    this.traces.push({ algorithm, firstTree, steps: [] });
  }

  step(step: Step): void {
    this.traces.at(-1)?.steps.push(step);
  }
}
