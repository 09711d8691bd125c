import pc from "picocolors";
import type { Counterexample } from "../engines/counterexample.ts";
import type { ClaimReport, Evidence } from "../engines/report.ts";
import { isAsExpected, isPass } from "../runner/verdicts.ts";
import { at, groupBy } from "../support/lists.ts";
import { counted, printable } from "../support/printable.ts";
import { formatFailure, formatWarnings, verdictText } from "./claim-text.ts";
import { DEFAULT_WIDTH, fitted, indented, wrapped } from "./columns.ts";
import { formatByScope, formatBySection } from "./grouped-table.ts";
import { formatTable } from "./verdict-table.ts";

export interface TextOptions {
  readonly colour?: boolean | undefined;
  readonly columns?: number | undefined;
  /** Shows every engine's evidence, and expected counterexamples in full. */
  readonly verbose?: boolean | undefined;
  /** Whether these are the built-in claims, whose sources are places in the paper. */
  readonly isPaper?: boolean | undefined;
  /** Asked only about the counterexamples that are shown in full. */
  replayCommand?(counterexample: Counterexample): string | undefined;
}

/** The verdicts, then the details of whatever needs a look, then a count. */
export function formatReports(reports: readonly ClaimReport[], options: TextOptions = {}): string {
  const { colour = false, verbose = false, isPaper = false, replayCommand } = options;
  const width = options.columns || DEFAULT_WIDTH;
  // In a run that was cut short, the scope of each engine matters.
  const isDetailed = verbose || reports.length === 1 || (!isPaper && reports.some(({ cutShort }) => cutShort));
  const format = isDetailed ? formatTable : isPaper ? formatBySection : formatByScope;
  const table = format(reports, { colour, verbose, width });
  const shown = reports.filter((report) => !isAsExpected(report) || (verbose && report.counterexample));
  const details = (verbose ? shown.map((report) => [report]) : byFault(shown)).map((group) => {
    const first = at(group, 0);
    const text = formatFailure(first, first.counterexample && replayCommand?.(first.counterexample));
    const others = group.slice(1).map(({ id }) => id);
    if (others.length === 0) return text;
    return `${text}\n${indented(wrapped(`The same fault refutes ${others.join(", ")}.`, width - 2).join("\n"))}`;
  });
  const sections = [
    table,
    ...details,
    ...formatWarnings(reports).map((warning) => wrapped(warning, width).join("\n")),
    tally(reports, width).join("\n"),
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
  return [...groupBy(reports, (report) => report.counterexample?.violation.fault ?? report).values()];
}

function tally(reports: readonly ClaimReport[], width: number): string[] {
  const byVerdict = groupBy(reports, (report) => {
    const note = report.expected === "holds" ? "" : isAsExpected(report) ? " as expected" : " against expectation";
    return verdictText(report) + note;
  });
  const counts = [...byVerdict].map(([verdict, { length }]) => `${length} ${verdict}`);
  const count = `${counted(reports.length, "claim")}: ${counts.join(", ")}.`;
  if (!reports.some(({ verdict }) => isPass(verdict))) return wrapped(count, width);
  // Errata put the word "refuted" into a run that passes.
  const isClean = reports.every((report) => isAsExpected(report) && !report.cutShort);
  const assurance = isClean && reports.some(({ verdict }) => verdict === "refuted") ? ["All as expected."] : [];
  const caveat = "A pass holds within its scope only.";
  const isShort = count.length + caveat.length < width;
  return [...assurance, ...(isShort ? [`${count} ${caveat}`] : [...wrapped(count, width), caveat])];
}
