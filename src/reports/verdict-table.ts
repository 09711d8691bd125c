import pc from "picocolors";
import type { ClaimReport, Evidence } from "../engines/report.ts";
import { isAsExpected, isPass, strongest } from "../runner/verdicts.ts";
import { printable } from "../support/printable.ts";
import { formatCases, formatGrounds, verdictText } from "./claim-text.ts";
import { fitted } from "./columns.ts";

export interface TableOptions {
  readonly colour: boolean;
  readonly verbose: boolean;
  readonly width: number;
}

/** Claim, source, verdict and the whole scope, in as many lines as that takes. */
export function formatTable(reports: readonly ClaimReport[], { colour, verbose, width }: TableOptions): string {
  const rows = reports.map((report) => {
    const scope = scopeLines(report, verbose).map(printable).join("\n");
    return [report.id, printable(report.source), paintedVerdict(report, colour), scope];
  });
  return fitted([["claim", "source", "verdict", "scope"].map(pc.createColors(colour).bold), ...rows], width).join("\n");
}

export function paintedVerdict(report: ClaimReport, colour: boolean): string {
  const { green, red, yellow } = pc.createColors(colour);
  const paint = isAsExpected(report) && !report.cutShort ? green : report.verdict === "refuted" ? red : yellow;
  return paint(verdictText(report));
}

/** What stands after the word "refuted". */
export function refutationText(report: ClaimReport): string {
  const engines = findersOf(report).map(({ engine }) => engine);
  return `${isAsExpected(report) ? "as expected, " : ""}by ${engines.join(", ")}`;
}

function findersOf({ evidence }: ClaimReport): Evidence[] {
  return evidence.filter((entry) => entry.verdict === "refuted");
}

/** What the verdict rests on, and then each engine that could not finish, or with `verbose` every other engine. */
function scopeLines(report: ClaimReport, verbose: boolean): string[] {
  const { verdict, evidence, cutShort, reason = "" } = report;
  const main = strongest(evidence);
  if (!main) return [reason];
  if (verdict === "refuted") {
    const scopes = verbose ? findersOf(report).map(({ engine, scope }) => `+ ${engine}: ${scope}`) : [];
    return [refutationText(report), ...scopes];
  }
  const others = evidence.filter(
    (other) => other !== main && (verbose || (isPass(verdict) && (cutShort || !isPass(other.verdict)))),
  );
  return [`${main.scope}; ${formatGrounds(main)}`, ...others.toReversed().map(otherLine)];
}

function otherLine({ engine, verdict, scope, cases, reason }: Evidence): string {
  return reason ? `+ ${engine} ${verdict}: ${reason}` : `+ ${verdict}: ${scope}; ${formatCases(cases)}`;
}
