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

/** Claim, source, verdict and scope. A long scope that several claims share is spelt out once, below the table. */
export function formatTable(reports: readonly ClaimReport[], { colour, verbose, width }: TableOptions): string {
  const { bold, green, red, yellow } = pc.createColors(colour);
  const scopes = reports.flatMap(({ verdict, evidence, cutShort }) =>
    cutShort
      ? evidence.flatMap((entry) => (isPass(entry.verdict) ? entry.scope : []))
      : (verdict !== "refuted" && strongest(evidence)?.scope) || [],
  );
  const shared = [...new Set(scopes)].filter(
    (scope) => !verbose && scope.includes(", ") && scopes.indexOf(scope) < scopes.lastIndexOf(scope),
  );
  const shortened = (scope: string) =>
    shared.includes(scope) ? `${scope.split(", ")[0]} [${shared.indexOf(scope) + 1}]` : scope;

  const rows = reports.map((report) => {
    const paint = isAsExpected(report) && !report.cutShort ? green : report.verdict === "refuted" ? red : yellow;
    const scope = scopeLines(report, verbose, shortened).map(printable).join("\n");
    return [report.id, printable(report.source), paint(verdictText(report)), scope];
  });
  const notes = shared.map((scope, index) => [`[${index + 1}]`, printable(scope)]);
  const table = fitted([["claim", "source", "verdict", "scope"].map(bold), ...rows], width);
  return [...table, ...(notes.length > 0 ? ["", ...fitted(notes, width)] : [])].join("\n");
}

/** What the verdict rests on, and then each engine that could not finish, or with `verbose` every other engine. */
function scopeLines(report: ClaimReport, verbose: boolean, shortened: (scope: string) => string): string[] {
  const { verdict, expected, evidence, cutShort, reason = "" } = report;
  const main = strongest(evidence);
  if (!main) return [reason];
  if (verdict === "refuted") {
    const finders = evidence.filter((entry) => entry.verdict === "refuted");
    const by = `${expected === "refuted" ? "as expected, " : ""}by ${finders.map(({ engine }) => engine).join(", ")}`;
    return [by, ...(verbose ? finders.map(({ engine, scope }) => `+ ${engine}: ${scope}`) : [])];
  }
  const others = evidence.filter(
    (other) => other !== main && (verbose || (isPass(verdict) && (cutShort || !isPass(other.verdict)))),
  );
  return [
    `${shortened(main.scope)}; ${formatGrounds(main)}`,
    ...others.toReversed().map((other) => otherLine({ ...other, scope: shortened(other.scope) })),
  ];
}

function otherLine({ engine, verdict, scope, cases, reason }: Evidence): string {
  return reason ? `+ ${engine} ${verdict}: ${reason}` : `+ ${verdict}: ${scope}; ${formatCases(cases)}`;
}
