import { everyWay } from "../../problem/choices/every-way.ts";
import { TieBreaks } from "../../problem/choices/tie-breaks.ts";
import type { Instance } from "../../problem/instance.ts";
import type { Process, RunState } from "../../problem/runs/process.ts";
import { cached } from "../../support/lists.ts";
import { stateKey } from "../tracing/state-key.ts";
import { StateWatch } from "../tracing/state-watch.ts";
import type { RunNode, Successors } from "./run-node.ts";
import { stepTable } from "./step-table.ts";

export function successors<Notes>(process: Process<Notes>, instance: Instance): Successors<Notes> {
  return stepTable(process, instance) ?? computedSuccessors(process, instance);
}

/** Runs the process itself at each step. */
export function computedSuccessors<Notes>(process: Process<Notes>, instance: Instance): Successors<Notes> {
  const nodes = new Map<string, RunNode<Notes>>();
  const node = (state: RunState<Notes>) => {
    const key = stateKey(state);
    return cached(nodes, key, () => ({ id: nodes.size, state, key }));
  };
  const reachable = (step: (choices: TieBreaks) => RunState<Notes>) => [
    ...new Set(everyWay((pick) => node(step(new TieBreaks(pick))))),
  ];
  return {
    node,
    starts: () => reachable((choices) => process.begin(instance, choices)),
    after(from, edge) {
      const watch = StateWatch.resume(from);
      return reachable((choices) => watch.checked(process.arrive(instance, from.state, edge, choices)));
    },
  };
}
