import { cached } from "../../support/lists.ts";
import { stateKey } from "./state-key.ts";
import type { KeptState } from "./state-watch.ts";

/** A state that an engine has met. Its id counts from 0. */
export interface StateNode<State = unknown> extends KeptState {
  readonly id: number;
  readonly state: State;
}

/** One node for each state, so that runs merge and nodes compare by identity. */
export class StateNodes<State, Notes extends object = object> {
  private readonly nodes = new Map<string | number, StateNode<State> & Notes>();

  /** `blank` gives what the engine notes on a new node. Without merging, equal states get a node each. */
  constructor(
    private readonly blank: () => Notes,
    private readonly merges = true,
  ) {}

  get size(): number {
    return this.nodes.size;
  }

  of(state: State): StateNode<State> & Notes {
    const [id, key] = [this.size, stateKey(state)];
    return cached(this.nodes, this.merges ? key : id, () => Object.assign(this.blank(), { id, state, key }));
  }

  all(): (StateNode<State> & Notes)[] {
    return [...this.nodes.values()];
  }
}
