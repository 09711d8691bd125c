import type { RunState } from "../../problem/runs/process.ts";
import { cached } from "../../support/lists.ts";
import { stateKey } from "../tracing/state-key.ts";
import type { KeptState } from "../tracing/state-watch.ts";

/** A state of a run. There is one node for each, so nodes compare by identity. */
export interface RunNode<Notes> extends KeptState {
  /** Counts from 0. */
  readonly id: number;
  readonly state: RunState<Notes>;
}

/** Gives each state its node. Without merging, equal states get a node each. */
export class RunNodes<Notes> {
  private readonly nodes = new Map<string | number, RunNode<Notes>>();

  constructor(private readonly merges = true) {}

  get size(): number {
    return this.nodes.size;
  }

  of(state: RunState<Notes>): RunNode<Notes> {
    const [id, key] = [this.size, stateKey(state)];
    return cached(this.nodes, this.merges ? key : id, () => ({ id, state, key }));
  }
}

/** Where a process can go on one instance, under every tie-break at once. */
export interface Successors<Notes> {
  starts(): readonly RunNode<Notes>[];
  node(state: RunState<Notes>): RunNode<Notes>;
  after(node: RunNode<Notes>, edge: number): readonly RunNode<Notes>[];
}
