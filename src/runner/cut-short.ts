import type { Evidence, Verdict } from "../engines/report.ts";
import { regionTitle } from "../problem/graphs/graph-names.ts";
import { at } from "../support/lists.ts";
import type { ClaimSummary, PlanSummary, Result } from "./job-summary.ts";
import { STOP_TEXT, type Stop } from "./stop.ts";

/** So many names fit into a scope. JSON has them all. */
const MAX_NAMES = 4;

/** What one plan has found for one claim. */
export interface Findings {
  readonly plan: PlanSummary;
  /** One for each unit, or undefined where it has none that counts. */
  readonly byUnit: readonly (Result | undefined)[];
}

/** Why the work that was finished can be no ground for a pass, whatever it found. */
export function objectionToStop(claim: ClaimSummary, all: readonly Findings[], stop: Stop): string | undefined {
  if (all.some(({ plan, byUnit }) => plan.engine === "corpus" && byUnit.includes(undefined)))
    return `${STOP_TEXT[stop]} before every stored case was replayed`;
  return claim.expected === "refuted" ? `${STOP_TEXT[stop]} before a counterexample was found` : undefined;
}

export interface Circumstances {
  readonly stop: Stop;
  /** The engine's verdict on what it finishes. */
  readonly pass: Verdict;
  /** The witnesses that no engine has seen. */
  readonly unseen: readonly string[];
}

/**
 * An engine's evidence in a run that was stopped, narrowed to the regions that it finished. A part of a region shows
 * nothing: the parts split its weights or its labellings, and the last one holds its cross-check.
 */
export function finishedPart(whole: Evidence, { plan, byUnit }: Findings, how: Circumstances): Evidence {
  const undecided = (when: string) => ({ verdict: "undecided", reason: `${STOP_TEXT[how.stop]} ${when}` }) as const;
  const unwitnessed = how.unseen.length > 0 && undecided(`before this was seen: ${how.unseen.join("; ")}`);
  // An engine that was stopped might yet have seen the witness.
  if (!byUnit.includes(undefined))
    return whole.verdict === "vacuous" && unwitnessed ? { ...whole, ...unwitnessed } : whole;
  if (plan.engine === "corpus" || byUnit.some((result) => (result?.broken ?? result?.undecided) !== undefined))
    return whole;

  const regionOf = (unit: number) => at(plan.units, unit).region ?? at(plan.units, unit).name;
  const unfinished = new Set(byUnit.flatMap((result, unit) => (result ? [] : regionOf(unit))));
  const finished = byUnit.flatMap((result, unit) =>
    result && !unfinished.has(regionOf(unit)) ? { ...at(plan.units, unit), cases: result.cases } : [],
  );
  const cases = finished.reduce((sum, unit) => sum + unit.cases, 0n);
  const left = { ...whole, cases, unfinished: [...unfinished] };
  if (cases === 0n) return { ...left, ...undecided("before it had finished any case") };

  const all = new Set(byUnit.map((_, unit) => regionOf(unit))).size;
  const isSampled = plan.engine === "random";
  const noun = isSampled ? "batches" : plan.units.every(({ graph }) => graph) ? "graphs" : "parts";
  const without =
    isSampled || unfinished.size > MAX_NAMES ? "" : ` (not ${[...unfinished].map(regionTitle).join(" or ")})`;
  const narrowed = { ...left, scope: `on ${all - unfinished.size} of ${all} ${noun}${without} from: ${whole.scope}` };
  // On a tree there is nothing to decide, so the trees alone are no ground for a pass.
  if (finished.every(({ graph, cases }) => graph === "tree" || cases === 0n))
    return { ...narrowed, ...undecided("before any graph with a cycle") };
  return { ...narrowed, ...(unwitnessed || { verdict: how.pass, reason: undefined }) };
}
