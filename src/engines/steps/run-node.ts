import type { RunState } from "../../problem/runs/process.ts";
import type { KeptState } from "../tracing/state-watch.ts";

/** A state of a run. There is one node for each, so nodes compare by identity. */
export interface RunNode<Notes> extends KeptState {
  /** Counts from 0. */
  readonly id: number;
  readonly state: RunState<Notes>;
}

/** Where a process can go on one instance, under every tie-break at once. */
export interface Successors<Notes> {
  starts(): readonly RunNode<Notes>[];
  node(state: RunState<Notes>): RunNode<Notes>;
  after(node: RunNode<Notes>, edge: number): readonly RunNode<Notes>[];
}
