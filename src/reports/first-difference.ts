import type { Trace } from "../problem/runs/trace.ts";

/** The position of the first arrival that the runs, all in one order, do not decide alike, or −1. */
export function firstDifference(traces: readonly Trace[], order: readonly number[]): number {
  const inOrder = traces.filter((trace) => isInOrder(trace, order));
  return order.findIndex(
    (_, position) => new Set(inOrder.flatMap(({ steps }) => steps[position]?.accepted ?? [])).size > 1,
  );
}

export function isInOrder({ steps }: Trace, order: readonly number[]): boolean {
  return steps.every(({ edge }, position) => edge === order[position]);
}
