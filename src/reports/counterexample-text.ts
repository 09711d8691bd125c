import type { Json } from "../claims/domain.ts";
import type { Violation } from "../claims/evaluate.ts";
import type { Counterexample } from "../engines/counterexample.ts";
import { edgeToJson, fullOrder } from "../formats/instance-json.ts";
import type { OrderedInstance } from "../problem/instance.ts";
import type { Step, Trace } from "../problem/runs/trace.ts";
import { counted, printable } from "../support/printable.ts";
import { aligned } from "./columns.ts";
import { decisiveStep, isInOrder, MAX_SHOWN_RUNS, whenText } from "./decisive-step.ts";
import { optimalTree, optimumText } from "./optimum.ts";

/** The instance in `ŵ → w` notation, what each algorithm did with it, and what failed. It ends without a newline. */
export function formatCounterexample(counterexample: Counterexample): string {
  const { hint, means = [], state } = counterexample;
  const after = [...(state ? [`  with ${state}`] : []), ...(hint ? [`Hint: ${hint}`] : [])];
  const lines = [...means, ...failureLines(counterexample), ...after];
  return [formatCase(counterexample), ...lines.map(printable)].filter(Boolean).join("\n");
}

/** The same, without what failed. */
export function formatCase(counterexample: Counterexample): string {
  const { instance, parameters, tieBreaks } = counterexample;
  const lines = [
    ...(parameters === undefined ? [] : [`Parameters: ${parameterText(parameters)}`]),
    ...(instance ? instanceLines(instance, counterexample) : []),
    ...(tieBreaks.length > 0 ? [`Options taken at ties: ${tieBreaks.join(", ")} (0 is the default)`] : []),
  ];
  return lines.map(printable).join("\n");
}

/** What failed, with its two sides or the state that it failed on, in one line. */
export function summarise({
  violation: { expected, sides, fault },
  parameters,
  state,
  means = [],
}: Counterexample): string {
  const failed = sides ? `${expected}: ${falsehood(sides)}` : `"${expected}" is false`;
  const given = parameters === undefined ? "" : ` (${parameterText(parameters)})`;
  return printable([`${fault ?? failed}${given}${state ? `, with ${state}` : ""}`, ...means].join(". "));
}

function parameterText(parameters: Json): string {
  if (typeof parameters !== "object" || parameters === null || Array.isArray(parameters)) return valueText(parameters);
  return Object.entries(parameters)
    .map(([name, value]) => `${name} = ${valueText(value)}`)
    .join(", ");
}

function valueText(value: Json): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

function instanceLines(instance: OrderedInstance, counterexample: Counterexample): string[] {
  const { traces } = counterexample;
  const order = fullOrder(instance);
  const shown = traces.slice(0, MAX_SHOWN_RUNS);
  const beside = shown.filter((trace) => isInOrder(trace, order));
  const { kind, step = 0 } = decisiveStep(counterexample) ?? {};
  // A claim that fails at the end of a run is about the whole run, and not about its last step.
  const failsMidway = kind === "failure" && step < order.length;
  const mark = kind === "difference" ? "← first difference" : failsMidway ? "← fails here" : "";
  const optimal = optimalTree(instance, traces[0]);
  const rows = order.map((edge, position) => {
    const decisions = beside.map(({ steps }) => decisionText(steps[position]));
    return [...arrivalCells(instance, position, edge), ...decisions, position + 1 === step ? mark : ""];
  });
  return [
    `Instance: ${counted(instance.graph.n, "vertex", "vertices")}, ${counted(order.length, "edge")}`,
    ...aligned([[...ARRIVAL_HEADINGS, ...beside.map(({ algorithm }) => algorithm)], ...rows]).map(
      (line) => `  ${line}`,
    ),
    `${optimumText(instance, optimal)}; an optimal tree: ${optimal.length === 1 ? "edge" : "edges"} ${optimal.join(", ")}`,
    ...shown.flatMap(({ algorithm, firstTree }) =>
      firstTree ? [`First tree of ${algorithm}: edges ${firstTree.toArray().join(", ")}`] : [],
    ),
    ...shown.filter((trace) => !beside.includes(trace)).map(otherOrderText),
    ...(traces.length > shown.length ? [`… and ${counted(traces.length - shown.length, "more run")}`] : []),
  ];
}

export const ARRIVAL_HEADINGS = ["step", "edge", "ends", "ŵ → w"];

/** How a row of a run's table begins. `number` is what the reader knows the edge by. */
export function arrivalCells(instance: OrderedInstance, position: number, edge: number, number = edge): string[] {
  const { u, v, predicted, actual } = edgeToJson(instance, edge);
  return [`${position + 1}`, `${number}`, printable(`${u}–${v}`), `${predicted} → ${actual}`];
}

function decisionText(step: Step | undefined): string {
  if (!step) return "";
  return `${step.accepted ? "accepts" : "rejects"}${step.evicted === undefined ? "" : `, evicts ${step.evicted}`}`;
}

function otherOrderText({ algorithm, steps }: Trace): string {
  const edges = (some: readonly Step[]) => some.map(({ edge }) => edge).join(", ") || "nothing";
  return `In the order ${edges(steps)}, ${algorithm} accepts ${edges(steps.filter(({ accepted }) => accepted))}`;
}

function failureLines(counterexample: Counterexample): string[] {
  const { expected, sides, fault } = counterexample.violation;
  const when = whenText(decisiveStep(counterexample));
  if (fault !== undefined) return `Fault${when}: ${fault}`.split("\n");
  if (!sides) return [`Failed${when}: "${expected}" is false`];
  return [`Failed${when}: ${expected}`, `  left side ${sides.left}, right side ${sides.right}: ${falsehood(sides)}`];
}

function falsehood({ left, relation, right }: NonNullable<Violation["sides"]>): string {
  return `${left} ${relation} ${right} is false`;
}
