import pc from "picocolors";
import type { ClaimReport } from "../engines/report.ts";
import { isAsExpected, isPass, strongest } from "../runner/verdicts.ts";
import { cached } from "../support/lists.ts";
import { printable } from "../support/printable.ts";
import { briefScope, CUT_MARK } from "./brief-scope.ts";
import { formatGrounds } from "./claim-text.ts";
import { aligned, widthOf, wrapped } from "./columns.ts";
import { citationOf, SECTION_HEADINGS, sectionOf } from "./paper-sections.ts";
import { paintedVerdict, refutationText, type TableOptions } from "./verdict-table.ts";

const ERRATA = "Errata: slips in the paper, which a passing run refutes";
const EXPECTED_TO_FAIL = "Known to be false, so a passing run refutes them (give an id to see its counterexample):";
const IN_FULL = "Give an id, or --verbose, for whole scopes and the errata's counterexamples.";

/** The paper's claims under its sections, one line to each, and the errata last. */
export function formatBySection(reports: readonly ClaimReport[], options: TableOptions): string {
  const headingOf = ({ expected, source }: ClaimReport) => (expected === "refuted" ? ERRATA : sectionOf(source));
  const order = [...SECTION_HEADINGS, ERRATA];
  const sorted = reports.toSorted((a, b) => order.indexOf(headingOf(a)) - order.indexOf(headingOf(b)));
  const table = grouped(sorted, options, (report) => {
    const main = grounds(report);
    const text = main ? `${main.scope}; ${formatGrounds(main)}` : outcomeText(report);
    return { heading: headingOf(report), source: citationOf(report.source), text };
  });
  const legend = `“${CUT_MARK.trim()}” cuts a scope. ${IN_FULL}`;
  return table.includes(CUT_MARK) ? `${table}\n\n${wrapped(legend, options.width).join("\n")}` : table;
}

/** Users' claims share a few scopes, and every word of those matters. So each is spelt out once, above its claims. */
export function formatByScope(reports: readonly ClaimReport[], options: TableOptions): string {
  return grouped(reports, options, (report) => {
    const main = grounds(report);
    if (main) return { heading: `Scope: ${main.scope}`, source: report.source, text: formatGrounds(main) };
    const heading = isAsExpected(report) ? EXPECTED_TO_FAIL : "Not passed:";
    return { heading, source: report.source, text: outcomeText(report) };
  });
}

function grounds({ verdict, evidence }: ClaimReport) {
  return verdict === "refuted" ? undefined : strongest(evidence);
}

function outcomeText(report: ClaimReport): string {
  if (isAsExpected(report)) return "as expected";
  return report.verdict === "refuted" ? refutationText(report) : (report.reason ?? "");
}

function grouped(
  reports: readonly ClaimReport[],
  { colour, width }: TableOptions,
  rowOf: (report: ClaimReport) => { readonly heading: string; readonly source: string; readonly text: string },
): string {
  const rows = reports.map((report) => ({ report, ...rowOf(report) }));
  const starts = aligned(
    rows.map(({ report, source }) => ["", report.id, printable(source), paintedVerdict(report, colour), "|"]),
  ).map((line) => line.slice(0, -1));
  const groups = new Map<string, string[]>();
  for (const [index, { heading, text }] of rows.entries()) {
    const start = starts[index] ?? "";
    cached(groups, heading, () => []).push(start + briefScope(printable(text), width - widthOf(start)));
  }
  const { bold } = pc.createColors(colour);
  const blocks = [...groups].map(([heading, lines]) => [...wrapped(printable(heading), width).map(bold), ...lines]);
  return [...blocks, ...unfinishedEngines(reports, width)].map((lines) => lines.join("\n")).join("\n\n");
}

/** A pass by one engine must not hide that another gave up. Each reason stands once. */
function unfinishedEngines(reports: readonly ClaimReport[], width: number): string[][] {
  const idsByReason = new Map<string, string[]>();
  for (const { id, evidence } of reports.filter(({ verdict }) => isPass(verdict))) {
    for (const { engine, verdict, reason } of evidence.filter((entry) => !isPass(entry.verdict))) {
      cached(idsByReason, `${engine} ${verdict}: ${reason}`, () => []).push(id);
    }
  }
  const lines = [...idsByReason].flatMap(([reason, ids]) =>
    wrapped(printable(`${reason} (${ids.join(", ")})`), width - 4).map((line, index) => (index ? "    " : "  ") + line),
  );
  return lines.length > 0 ? [["Beside these passes, some engines reached no verdict:", ...lines]] : [];
}
