import type { ConnectedInstance } from "../../formats/connected-instance.ts";
import { edgeToJson } from "../../formats/instance-json.ts";
import type { Step, Trace } from "../../problem/runs/trace.ts";
import { listed, printable } from "../../support/printable.ts";
import { aligned } from "../columns.ts";

/** One line for each arrival. Only a reference algorithm shows its first tree, its cycles and its evictions. */
export function traceLines({ algorithm, firstTree, steps }: Trace, { instance, fileIndex }: ConnectedInstance) {
  const showsCycles = steps.some(({ cycle, evicted }) => cycle !== undefined || evicted !== undefined);
  const nameOf = (edge: number) => `${fileIndex(edge)}`;
  const row = ({ edge, accepted, cycle = [], evicted }: Step, position: number) => {
    const { u, v, predicted, actual } = edgeToJson(instance, edge);
    const arrival = [`${position + 1}`, nameOf(edge), printable(`${u}–${v}`), `${predicted} → ${actual}`];
    return [
      ...arrival,
      accepted ? "accepts" : "rejects",
      evicted === undefined ? "" : nameOf(evicted),
      listed(cycle, nameOf),
    ];
  };
  const header = ["step", "edge", "ends", "ŵ → w", "decision", ...(showsCycles ? ["evicts", "rest of its cycle"] : [])];
  const start = firstTree ? `, whose first tree has the edges ${firstTree.toArray().map(nameOf).join(", ")}` : "";
  return [`Trace of ${printable(algorithm)}${start}:`, ...aligned([header, ...steps.map(row)])];
}
