import { warningsFrom } from "../claims/isolation.ts";
import type { Counterexample } from "../engines/counterexample.ts";
import { scopeOf } from "../engines/engine.ts";
import { type ClaimReport, type Evidence, headingOf, notesOn, type Verdict } from "../engines/report.ts";
import { total } from "../problem/numbers/arithmetic.ts";
import { Rational } from "../problem/numbers/rational.ts";
import { type Findings, finishedPart, objectionToStop } from "./cut-short.ts";
import type { ClaimSummary, PlanSummary, Result } from "./job-summary.ts";
import type { ResultTable } from "./result-table.ts";
import type { Stop } from "./stop.ts";

const STRONGEST_FIRST: readonly Verdict[] = ["proved", "exhausted", "sampled"];
const ON_SUCCESS = {
  corpus: "sampled",
  random: "sampled",
  exhaustive: "exhausted",
  symbolic: "proved",
  coq: "proved",
} as const;

export function isPass(verdict: Verdict): boolean {
  return STRONGEST_FIRST.includes(verdict);
}

/** An erratum must be refuted by its own statement. A fault of an algorithm shows nothing about that. */
export function isAsExpected({ expected, verdict, counterexample }: ClaimReport): boolean {
  if (expected === "holds") return isPass(verdict);
  return verdict === "refuted" && counterexample?.violation.fault === undefined;
}

/** The verdict on each claim, from the results that count. */
export function reportsOf(table: ResultTable): ClaimReport[] {
  const { claims, plans } = table.summary;
  return claims.map((claim, position) => {
    const findings = plans.flatMap((plan, index) => {
      const member = plan.claims.indexOf(position);
      return member < 0 ? [] : { plan, byUnit: table.results(index, member) };
    });
    const isFinished = findings.every(({ byUnit }) => !byUnit.includes(undefined));
    return reportOf(claim, findings, isFinished ? undefined : table.stop);
  });
}

function reportOf(claim: ClaimSummary, findings: readonly Findings[], stopped: Stop | undefined): ClaimReport {
  const returns = findings.map((entry) => ({ ...entry, results: entry.byUnit.flatMap((result) => result ?? []) }));
  const results = returns.flatMap((entry) => entry.results);
  const unseen = claim.witnesses.filter((name) => !results.some(({ witnessed }) => witnessed.includes(name)));
  const [counterexample] = results.flatMap((result) => result.counterexample ?? []).sort(bySize);
  const stop = counterexample ? undefined : stopped;
  const evidence = returns
    .filter((entry) => !counterexample || entry.results.length > 0)
    .map((entry) => {
      const whole = evidenceOf(entry.plan, entry.results, counterexample ? [] : unseen);
      return stop ? finishedPart(whole, entry, { stop, unseen, pass: ON_SUCCESS[entry.plan.engine] }) : whole;
    });
  const report = { ...headingOf(claim), evidence, ...warningsFrom(results), ...(stop && { cutShort: true as const }) };
  if (counterexample) return { ...report, verdict: "refuted", counterexample };

  const broken =
    results.find((result) => result.broken !== undefined)?.broken ??
    returns.map(unplayedCase).find(Boolean) ??
    (stop && objectionToStop(claim, findings, stop));
  if (broken !== undefined) return { ...report, verdict: "undecided", reason: broken };
  const best = strongest(evidence);
  if (best) return { ...report, verdict: best.verdict, reason: best.reason, ...notesOn(results) };
  const reason = `no engine that was asked for applies${claim.inapplicable.map((why) => `; ${why}`).join("")}`;
  return { ...report, verdict: "undecided", reason };
}

/** A stored case once failed. If it cannot be run now, it may fail still. */
function unplayedCase({ plan, results }: { plan: PlanSummary; results: Result[] }): string | undefined {
  const index = plan.engine === "corpus" ? results.findIndex(({ cases }) => cases === 0n) : -1;
  if (index < 0) return undefined;
  const why = results[index]?.undecided ?? `${plan.units[index]?.name} is outside the claim's range`;
  return `a stored case could not be run, so mend it or take it out of the corpus (${why})`;
}

/** The evidence that a verdict rests on. Stored cases that pass are no ground for one. */
export function strongest(evidence: readonly Evidence[]): Evidence | undefined {
  const grounds = evidence.filter(({ engine, verdict }) => engine !== "corpus" || verdict === "refuted");
  // An engine that did not finish might yet have seen the missing witness.
  const ranking: readonly Verdict[] = ["refuted", ...STRONGEST_FIRST, "undecided", "vacuous"];
  return grounds.toSorted((a, b) => ranking.indexOf(a.verdict) - ranking.indexOf(b.verdict))[0];
}

function evidenceOf(
  { engine, scope, units }: PlanSummary,
  results: readonly Result[],
  unseen: readonly string[],
): Evidence {
  const cases = results.reduce((sum, result) => sum + result.cases, 0n);
  const covered = { engine, scope: scopeOf(scope, results), cases };
  if (results.some(({ counterexample }) => counterexample !== undefined)) return { ...covered, verdict: "refuted" };
  const problem = results.map(({ broken, undecided }) => broken ?? undecided).findLast((why) => why !== undefined);
  if (problem !== undefined) return { ...covered, verdict: "undecided", reason: problem };
  if (results.length !== units.length)
    return { ...covered, verdict: "undecided", reason: `stopped after ${results.length} of ${units.length} units` };
  if (cases === 0n) return { ...covered, verdict: "vacuous", reason: "the scope holds no case" };
  if (engine !== "corpus" && unseen.length > 0)
    return { ...covered, verdict: "vacuous", reason: `never seen: ${unseen.join("; ")}` };
  return { ...covered, verdict: ON_SUCCESS[engine] };
}

/** Fewer vertices, then fewer edges, then plainer weights. */
function bySize(a: Counterexample, b: Counterexample): number {
  const [first, second] = [sizeOf(a), sizeOf(b)];
  return (
    first.vertices - second.vertices ||
    first.edges - second.edges ||
    first.characters - second.characters ||
    first.weight.cmp(second.weight)
  );
}

function sizeOf({ instance, parameters = null }: Counterexample) {
  const weights = instance ? [...instance.predicted, ...instance.actual] : [Rational.ZERO];
  return {
    vertices: instance?.graph.n ?? 0,
    edges: instance?.graph.edges.length ?? 0,
    characters: JSON.stringify([weights, parameters]).length,
    weight: total(weights),
  };
}
