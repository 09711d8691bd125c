import type { ClaimReport } from "../engines/report.ts";
import { escapeMarkup } from "../formats/markup.ts";
import { isAsExpected } from "../runner/verdicts.ts";
import type { ParameterValues } from "../user-code/parameters.ts";
import { formatEvidence, formatFailure, formatWarnings, verdictText } from "./claim-text.ts";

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
    `time="${some.reduce((sum, { id }) => sum + (seconds.get(id) ?? 0), 0).toFixed(3)}"`;
  const statusOf = (report: ClaimReport): Status => {
    if (isAsExpected(report) && !report.cutShort) return "passed";
    return report.verdict === "refuted" ? "failure" : isDeferred(report) ? "skipped" : "error";
  };
  const count = (status: Status) => reports.filter((report) => statusOf(report) === status).length;
  const totals = `tests="${reports.length}" failures="${count("failure")}" errors="${count("error")}" ${time(reports)}`;
  const properties = Object.entries(params).map(
    ([name, value]) => `      <property name="${escapeMarkup(name)}" value="${escapeMarkup(value)}"/>`,
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite name="wmst" ${totals} skipped="${count("skipped")}">`,
    ...(properties.length > 0 ? ["    <properties>", ...properties, "    </properties>"] : []),
    ...reports.map((report) => testCase(report, statusOf(report), time([report]))),
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}

function testCase(report: ClaimReport, status: Status, time: string): string {
  const { id, statement, evidence } = report;
  const body =
    status === "passed"
      ? `<system-out>${escapeMarkup([...evidence.map(formatEvidence), ...formatWarnings(report)].join("\n"))}</system-out>`
      : `<${status} message="${escapeMarkup(`${verdictText(report)}: ${statement}`)}">${escapeMarkup(formatFailure(report))}</${status}>`;
  return `    <testcase classname="wmst" name="${escapeMarkup(id)}" ${time}>\n      ${body}\n    </testcase>`;
}
