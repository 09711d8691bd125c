import type { ClaimReport } from "../engines/report.ts";
import { isAsExpected } from "../runner/verdicts.ts";
import type { ParameterValues } from "../user-code/parameters.ts";
import { formatEvidence, formatFailure, formatWarnings, verdictText } from "./claim-text.ts";
import { type Markup, markup } from "./markup.ts";

type Status = "passed" | "failure" | "error" | "skipped";

/**
 * One test case for each claim. A refuted claim is a failure, and any other surprise an error. `isDeferred` picks out
 * the claims on which this run was not meant to give a verdict. A pass on a part of the scope is no "passed".
 */
export function formatJunit(
  reports: readonly ClaimReport[],
  seconds: ReadonlyMap<string, number>,
  isDeferred = (_: ClaimReport) => false,
  params: ParameterValues = {},
): string {
  const time = (some: readonly ClaimReport[]) =>
    some.reduce((sum, { id }) => sum + (seconds.get(id) ?? 0), 0).toFixed(3);
  const statusOf = (report: ClaimReport): Status => {
    if (isAsExpected(report) && !report.cutShort) return "passed";
    return report.verdict === "refuted" ? "failure" : isDeferred(report) ? "skipped" : "error";
  };
  const count = (status: Status) => reports.filter((report) => statusOf(report) === status).length;
  const totals = markup`tests="${reports.length}" failures="${count("failure")}" errors="${count("error")}" time="${time(reports)}"`;
  const properties = Object.entries(params).map(
    ([name, value]) => markup`      <property name="${name}" value="${value}"/>\n`,
  );
  const cases = reports.map((report) => testCase(report, statusOf(report), time([report])));
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${totals}>
  <testsuite name="wmst" ${totals} skipped="${count("skipped")}">
${properties.length > 0 && markup`    <properties>\n${properties}    </properties>\n`}${cases}  </testsuite>
</testsuites>\n`.text;
}

function testCase(report: ClaimReport, status: Status, time: string): Markup {
  const { id, statement, evidence } = report;
  const body =
    status === "passed"
      ? markup`<system-out>${[...evidence.map(formatEvidence), ...formatWarnings([report])].join("\n")}</system-out>`
      : markup`<${status} message="${verdictText(report)}: ${statement}">${formatFailure(report)}</${status}>`;
  return markup`    <testcase classname="wmst" name="${id}" time="${time}">\n      ${body}\n    </testcase>\n`;
}
