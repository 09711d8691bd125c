import type { ClaimReport } from "../../../engines/report.ts";
import { isAsExpected } from "../../../runner/verdicts.ts";
import { formatEvidence, verdictText } from "../../claim-text.ts";
import type { Markup } from "../../markup.ts";
import { markup } from "../../markup.ts";

export function claimsSection(reports: readonly ClaimReport[]): Markup {
  const surprises = reports.filter((report) => !isAsExpected(report)).length;
  const summary = `${reports.length - surprises} of ${reports.length} as expected. A pass holds within its scope only.`;
  return markup`<h2>Claims</h2><p>${summary}</p>
<div class="wide"><table><thead><tr><th>Claim</th><th>Statement</th><th>Verdict</th><th>Scope</th></tr></thead>
<tbody>${reports.map(row)}</tbody></table></div>\n`;
}

function row(report: ClaimReport): Markup {
  const { id, source, statement, verdict, expected, reason, evidence, counterexample } = report;
  const asExpected = isAsExpected(report);
  const word = counterexample ? markup`<a href="#${id}">${verdict}</a>` : verdictText(report);
  const erratum = expected === "refuted" && markup`<small>${asExpected ? "as expected" : "should be refuted"}</small>`;
  const scopes = evidence.toReversed().map((each) => markup`<small>${formatEvidence(each)}</small>`);
  return markup`<tr><th scope="row">${id}<small>${source}</small></th><td>${statement}</td><td class="verdict${!asExpected && " surprise"}">${asExpected ? "✓" : "✗"} ${word}${erratum}</td><td>${reason}${scopes}</td></tr>\n`;
}
