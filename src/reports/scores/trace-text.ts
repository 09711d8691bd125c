import type { ConnectedInstance } from "../../formats/connected-instance.ts";
import type { Step, Trace } from "../../problem/runs/trace.ts";
import { listed, printable } from "../../support/printable.ts";
import { aligned } from "../columns.ts";
import { ARRIVAL_HEADINGS, arrivalCells } from "../counterexample-text.ts";

/** One line for each arrival. Only a reference algorithm shows its first tree, its cycles and its evictions. */
export function traceLines({ algorithm, firstTree, steps }: Trace, { instance, fileIndex }: ConnectedInstance) {
  const showsCycles = steps.some(({ cycle, evicted }) => cycle !== undefined || evicted !== undefined);
  const nameOf = (edge: number) => `${fileIndex(edge)}`;
  const row = ({ edge, accepted, cycle = [], evicted }: Step, position: number) => [
    ...arrivalCells(instance, position, edge, fileIndex(edge)),
    accepted ? "accepts" : "rejects",
    evicted === undefined ? "" : nameOf(evicted),
    listed(cycle, nameOf),
  ];
  const header = [...ARRIVAL_HEADINGS, "decision", ...(showsCycles ? ["evicts", "rest of its cycle"] : [])];
  const start = firstTree ? `, whose first tree has the edges ${firstTree.toArray().map(nameOf).join(", ")}` : "";
  return [`Trace of ${printable(algorithm)}${start}:`, ...aligned([header, ...steps.map(row)])];
}
