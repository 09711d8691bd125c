import type { ClaimReport, Evidence } from "../engines/report.ts";
import { isPass } from "../runner/verdicts.ts";
import { printable } from "../support/printable.ts";
import { indented } from "./columns.ts";
import { formatCounterexample } from "./counterexample-text.ts";

/** A pass in a run that was cut short must not be taken for one on all that was asked. */
export function verdictText({ verdict, cutShort }: ClaimReport): string {
  return cutShort && isPass(verdict) ? `${verdict} in part` : verdict;
}

/** Why a claim is refuted, or did not pass, or passed when it should not have. */
export function formatFailure(report: ClaimReport, replayCommand?: string): string {
  const { id, source, statement, verdict, expected, reason, counterexample, evidence } = report;
  const surprise = expected === "refuted" && isPass(verdict) ? ", but was expected to be refuted" : "";
  const unrepeated = evidence.map((entry) => (entry.reason === reason ? { ...entry, reason: undefined } : entry));
  const details = counterexample
    ? [
        formatCounterexample(counterexample),
        ...sizeNote(report),
        ...(replayCommand ? [`Replay: ${replayCommand}`] : []),
      ]
    : [...(reason ? [printable(reason)] : []), ...unrepeated.map(formatEvidence)];
  const heading = printable(`${id} (${source}) is ${verdictText(report)}${surprise}: ${statement}`);
  return `${heading}\n${indented(details.join("\n"))}`;
}

/** Past this many edges, a counterexample is hard to follow. */
const MANY_EDGES = 12;

/** Such a case is most often copies of a small multigraph, and the other engines would have found a small simple one. */
function sizeNote({ counterexample, evidence }: ClaimReport): string[] {
  const isSampled = evidence.every(({ engine, verdict }) => verdict !== "refuted" || engine === "random");
  if (!isSampled || counterexample?.parameters !== undefined) return [];
  if ((counterexample?.instance?.graph.edges.length ?? 0) <= MANY_EDGES) return [];
  return [
    "Sampling found this case, and it shrinks no further. A much smaller one with parallel edges may fail too:",
    "try --parallel-edges, with the default profile.",
  ];
}

/** The reports' warnings, each once with the claims that have it, and then their notes. */
export function formatWarnings(reports: readonly ClaimReport[]): string[] {
  const claimsWith = (text: string) => {
    const ids = reports.filter(({ warnings }) => warnings?.includes(text)).map(({ id }) => id);
    return ids.length > 2 ? `${ids[0]} and ${ids.length - 1} other claims` : ids.join(" and ");
  };
  const texts = new Set(reports.flatMap(({ warnings = [] }) => warnings));
  const lines = [
    ...[...texts].map((text) => `warning: in ${claimsWith(text)}, ${text}`),
    ...reports.flatMap(({ id, notes = [] }) => notes.map((text) => `note: ${id} ${text}`)),
  ];
  return lines.map(printable);
}

export function formatEvidence(evidence: Evidence): string {
  const { engine, verdict, scope, reason } = evidence;
  return printable(`${engine}: ${verdict}${reason ? ` (${reason})` : ""}; ${scope}; ${formatGrounds(evidence)}`);
}

/** What stands after a scope. */
export function formatGrounds({ theorem, cases }: Evidence): string {
  return theorem === undefined ? formatCases(cases) : `theorem ${theorem}`;
}

export function formatCases(cases: bigint): string {
  return `${cases.toLocaleString("en-US")} ${cases === 1n ? "case" : "cases"}`;
}
