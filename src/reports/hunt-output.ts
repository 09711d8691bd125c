import type { Json } from "../claims/domain.ts";
import type { Counterexample } from "../engines/counterexample.ts";
import { counterexampleToJson } from "../formats/counterexample-json.ts";
import type { FailedCase } from "../search/hunt/findings.ts";
import type { Closest } from "../search/hunt/guided-search.ts";
import type { HuntReport } from "../search/hunt/hunt.ts";
import { printable } from "../support/printable.ts";
import { formatEvidence, formatWarnings } from "./claim-text.ts";
import { DEFAULT_WIDTH, indented, wrapped } from "./columns.ts";
import { formatCounterexample } from "./counterexample-text.ts";
import { reportToJson } from "./reports-json.ts";

/** A hunt as `--json` prints it. Both `counterexample` and `worst` can be replayed as they are. */
export function huntToJson(report: HuntReport, origin?: Json) {
  const { worst, closest, interrupted } = report;
  return {
    ...reportToJson(report, origin),
    worst: worst && { ...counterexampleToJson(worst.counterexample), origin, severity: worst.severity },
    closest,
    interrupted,
  };
}

export function formatHunt(
  report: HuntReport,
  replayCommand: (found: Counterexample) => string,
  columns = DEFAULT_WIDTH,
): string {
  const { statement, counterexample, worst, closest, evidence } = report;
  const section = (heading: string, body: string) => `${heading}\n${indented(body)}`;
  const shown = (found: Counterexample) => `${formatCounterexample(found)}\nReplay: ${replayCommand(found)}`;
  const parts = [printable(`${statement.replace(/\s+/g, " ")}: ${outcomeText(report)}`)];
  if (counterexample && worst) {
    const isBoth = worst.counterexample === counterexample;
    const heading = isBoth ? "The smallest and worst counterexample found" : "The worst counterexample found";
    if (!isBoth) parts.push(section("The smallest counterexample found", shown(counterexample)));
    parts.push(section(heading + severityText(worst), shown(worst.counterexample)));
  }
  const covered = evidence.map((entry) => wrapped(formatEvidence(entry), columns - 4).join("\n  "));
  parts.push(section("Covered", covered.join("\n")));
  if (closest) parts.push(closestText(closest));
  return [...parts, ...formatWarnings([report])].join("\n\n");
}

/** Such as ", by 0.2·η". */
export function severityText({ severity }: FailedCase): string {
  if (!severity) return "";
  const { multiple, unit } = severity;
  if (multiple === "infinity") return `, though ${unit} is 0`;
  if (multiple.sign() === 0) return ", where the two sides are equal";
  const exactText = multiple.toString();
  return `, by ${exactText.length <= 8 ? exactText : `about ${rounded(multiple.approximate())}`}·${unit}`;
}

function outcomeText({ verdict, reason, interrupted }: HuntReport): string {
  if (verdict === "refuted") return interrupted ? "refuted (interrupted, so this is the best so far)" : "refuted";
  return `no counterexample found; ${reason === undefined ? `${verdict} in the scope below` : `${verdict} (${reason})`}`;
}

function closestText({ room, unit, vertices }: Closest): string {
  const where = vertices === undefined ? "" : `, on ${vertices} vertices`;
  return room === 0
    ? `Closest case tried: it held with nothing to spare${where}.`
    : `Closest case tried: it held with about ${rounded(room)}·${unit} to spare${where}. Others may be closer.`;
}

function rounded(value: number): string {
  const figure = Number(value.toPrecision(4));
  return Math.abs(figure) < 1e7 ? `${figure}` : figure.toExponential().replace("+", "");
}
