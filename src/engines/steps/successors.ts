import { everyWay } from "../../problem/choices/every-way.ts";
import { TieBreaks } from "../../problem/choices/tie-breaks.ts";
import type { Instance } from "../../problem/instance.ts";
import type { Process, RunState } from "../../problem/runs/process.ts";
import { StateNodes } from "../tracing/state-nodes.ts";
import { readingState } from "../tracing/state-watch.ts";
import type { Successors } from "./expectation.ts";
import { stepTable } from "./step-table.ts";

export function successors<Notes>(process: Process<Notes>, instance: Instance): Successors<Notes> {
  return stepTable(process, instance) ?? computedSuccessors(process, instance);
}

/** Past this many edges, there are too many orders to follow one by one. */
const MAX_UNMERGED_EDGES = 5;

/** For a run that must not rest on tables, nor on a small graph on the keys of states. */
export function plainSuccessors<Notes>(process: Process<Notes>, instance: Instance): Successors<Notes> {
  return computedSuccessors(process, instance, instance.graph.edges.length > MAX_UNMERGED_EDGES);
}

/** Runs the process itself at each step. */
export function computedSuccessors<Notes>(
  process: Process<Notes>,
  instance: Instance,
  merges = true,
): Successors<Notes> {
  const nodes = new StateNodes<RunState<Notes>>(() => ({}), merges);
  const node = (state: RunState<Notes>) => nodes.of(state);
  const reachable = (step: (choices: TieBreaks) => RunState<Notes>) => [
    ...new Set(everyWay((pick) => node(step(new TieBreaks(pick))))),
  ];
  return {
    node,
    starts: () => reachable((choices) => process.begin(instance, choices)),
    after(from, edge) {
      return reachable((choices) => readingState(from, () => process.arrive(instance, from.state, edge, choices)));
    },
  };
}
