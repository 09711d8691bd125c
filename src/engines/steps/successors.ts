import { everyWay } from "../../problem/choices/every-way.ts";
import { TieBreaks } from "../../problem/choices/tie-breaks.ts";
import type { Instance } from "../../problem/instance.ts";
import type { Process, RunState } from "../../problem/runs/process.ts";
import { areStatesTrusted } from "../../support/trust.ts";
import { stateKey } from "../tracing/state-key.ts";
import { StateNodes } from "../tracing/state-nodes.ts";
import { readingState } from "../tracing/state-watch.ts";
import { checkBranching, checkBranchingOnSamples } from "./branching.ts";
import type { Successors } from "./expectation.ts";
import { stepTable } from "./step-table.ts";

export function successors<Notes>(process: Process<Notes>, instance: Instance): Successors<Notes> {
  checkBranchingOnSamples(process, instance);
  const table = stepTable(process, instance);
  if (!table) return computedSuccessors(process, instance);
  if (areStatesTrusted()) return table;
  let chosen: Successors<Notes> | undefined;
  return {
    starts: table.starts,
    node(state) {
      // A table has unknowns of its own. What it learnt by comparing the caller's would hold on the caller's path alone.
      chosen ??= stateKey(state).includes("<") ? computedSuccessors(process, instance) : table;
      return chosen.node(state);
    },
    after: (node, edge) => (chosen ?? table).after(node, edge),
  };
}

/** Past this many edges, there are too many orders to follow one by one. */
const MAX_UNMERGED_EDGES = 5;

/** For a run that must not rest on tables, nor on a small graph on the keys of states. */
export function plainSuccessors<Notes>(process: Process<Notes>, instance: Instance): Successors<Notes> {
  const isSmall = instance.graph.edges.length <= MAX_UNMERGED_EDGES;
  if (isSmall) checkBranching(process, instance);
  return computedSuccessors(process, instance, !isSmall);
}

/** Runs the process itself at each step. */
export function computedSuccessors<Notes>(
  process: Process<Notes>,
  instance: Instance,
  merges = true,
): Successors<Notes> {
  checkBranchingOnSamples(process, instance);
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
