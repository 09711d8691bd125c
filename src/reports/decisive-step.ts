import type { Counterexample } from "../engines/counterexample.ts";
import { fullOrder } from "../formats/instance-json.ts";
import type { Trace } from "../problem/runs/trace.ts";

/** So many runs of one counterexample are shown. */
export const MAX_SHOWN_RUNS = 4;

/** The one step that text and pages point to. Steps count from 1, and 0 is before any. */
export interface DecisiveStep {
  readonly step: number;
  /** The claim fails at the step, or an algorithm's fault comes after it, or the runs first differ at it. */
  readonly kind: "failure" | "fault" | "difference";
}

/** A claim that fails at the end is about whole runs, so what matters is where they first differ. */
export function decisiveStep({ instance, traces, step, violation, means }: Counterexample): DecisiveStep | undefined {
  if (step === undefined || means) return undefined;
  if (violation.fault !== undefined) return { step, kind: "fault" };
  const order = instance ? fullOrder(instance) : [];
  const position = step === order.length ? firstDifference(traces.slice(0, MAX_SHOWN_RUNS), order) : -1;
  return position < 0 ? { step, kind: "failure" } : { step: position + 1, kind: "difference" };
}

/** It follows a word such as "Failed". */
export function whenText(decisive: DecisiveStep | undefined): string {
  if (!decisive) return "";
  if (decisive.kind === "difference") return `, with the first difference at step ${decisive.step}`;
  return decisive.step === 0 ? " before any decision" : ` after step ${decisive.step}`;
}

export function isInOrder({ steps }: Trace, order: readonly number[]): boolean {
  return steps.every(({ edge }, position) => edge === order[position]);
}

/** The position of the first arrival that the runs, all in one order, do not decide alike, or −1. */
function firstDifference(traces: readonly Trace[], order: readonly number[]): number {
  const inOrder = traces.filter((trace) => isInOrder(trace, order));
  return order.findIndex(
    (_, position) => new Set(inOrder.flatMap(({ steps }) => steps[position]?.accepted ?? [])).size > 1,
  );
}
