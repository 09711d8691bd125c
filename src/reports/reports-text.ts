import pc from "picocolors";
import type { Counterexample } from "../engines/counterexample.ts";
import type { ClaimReport, Evidence } from "../engines/report.ts";
import { isAsExpected, isPass } from "../runner/verdicts.ts";
import { at, cached } from "../support/lists.ts";
import { counted, printable } from "../support/printable.ts";
import { formatFailure, formatWarnings, verdictText } from "./claim-text.ts";
import { fitted, indented, wrapped } from "./columns.ts";
import { summarise } from "./counterexample-text.ts";
import { formatTable } from "./verdict-table.ts";

const DEFAULT_WIDTH = 120;

export interface TextOptions {
  readonly colour?: boolean | undefined;
  readonly columns?: number | undefined;
  /** Shows every engine's evidence, and expected counterexamples in full. */
  readonly verbose?: boolean | undefined;
  /** Asked only about the counterexamples that are shown in full. */
  replayCommand?(counterexample: Counterexample): string | undefined;
}

/** One table of verdicts, then the details of whatever needs a look, then a count. */
export function formatReports(reports: readonly ClaimReport[], options: TextOptions = {}): string {
  const { colour = false, verbose = false, replayCommand } = options;
  const width = options.columns || DEFAULT_WIDTH;
  const table = formatTable(reports, { colour, verbose, width });
  const errata = reports.filter((report) => report.counterexample && isAsExpected(report) && !verbose);
  const briefs = errata.flatMap(({ id, counterexample }) =>
    counterexample ? wrapped(`${id}: ${summarise(counterexample)}`, width - 4).join("\n  ") : [],
  );
  const shown = reports.filter(
    (report) => !errata.includes(report) && (report.counterexample || !isAsExpected(report)),
  );
  const details = (verbose ? shown.map((report) => [report]) : byFault(shown)).map((group) => {
    const first = at(group, 0);
    const text = formatFailure(first, first.counterexample && replayCommand?.(first.counterexample));
    const others = group.slice(1).map(({ id }) => id);
    if (others.length === 0) return text;
    return `${text}\n${indented(wrapped(`The same fault refutes ${others.join(", ")}.`, width - 2).join("\n"))}`;
  });
  const briefly = `Refuted as expected (give an id to see its counterexample):\n${indented(briefs.join("\n"))}`;
  const sections = [
    table,
    ...(errata.length > 0 ? [briefly] : []),
    ...details,
    ...reports.flatMap(formatWarnings).map((warning) => wrapped(warning, width).join("\n")),
    wrapped(tally(reports), width).join("\n"),
  ];
  return `${sections.join("\n\n")}\n`;
}

export function formatClaimList(
  claims: readonly (Pick<ClaimReport, "id" | "source" | "statement"> & Pick<Evidence, "theorem">)[],
  { colour = false, columns }: TextOptions = {},
): string {
  const rows = claims.map(({ id, source, statement, theorem }) => [
    ...[id, source].map(printable),
    printable(statement) + (theorem === undefined ? "" : `\nCoq theorem: ${theorem}`),
  ]);
  const header = ["claim", "source", "statement"].map(pc.createColors(colour).bold);
  return `${fitted([header, ...rows], columns || DEFAULT_WIDTH).join("\n")}\n`;
}

/** One slip in an algorithm refutes every claim about it, and is worth reading once. */
function byFault(reports: readonly ClaimReport[]): ClaimReport[][] {
  const groups = new Map<string | ClaimReport, ClaimReport[]>();
  for (const report of reports) cached(groups, report.counterexample?.violation.fault ?? report, () => []).push(report);
  return [...groups.values()];
}

function tally(reports: readonly ClaimReport[]): string {
  const byVerdict = new Map<string, ClaimReport[]>();
  for (const report of reports) {
    const asExpected = isAsExpected(report);
    const note = report.expected === "holds" ? "" : asExpected ? " as expected" : " against expectation";
    cached(byVerdict, verdictText(report) + note, () => []).push(report);
  }
  const counts = [...byVerdict].map(([verdict, { length }]) => `${length} ${verdict}`);
  const caveat = reports.some(({ verdict }) => isPass(verdict)) ? " A pass holds within its scope only." : "";
  return `${counted(reports.length, "claim")}: ${counts.join(", ")}.${caveat}`;
}
