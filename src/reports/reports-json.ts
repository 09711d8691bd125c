import type { Json } from "../claims/domain.ts";
import type { ClaimReport, Evidence } from "../engines/report.ts";
import { headingOf } from "../engines/report.ts";
import { counterexampleToJson } from "../formats/counterexample-json.ts";

/** A claim as `--json` prints it. `origin` goes into its counterexample, to say which claims that belongs to. */
export function reportToJson(report: ClaimReport, origin?: Json) {
  const { verdict, reason, cutShort, warnings, notes } = report;
  const evidence = report.evidence.map(evidenceToJson);
  const counterexample = report.counterexample && { ...counterexampleToJson(report.counterexample), origin };
  return { ...headingOf(report), verdict, reason, cutShort, warnings, notes, evidence, counterexample };
}

function evidenceToJson({ engine, verdict, scope, cases, reason, theorem, unfinished }: Evidence) {
  const exactCases = cases > Number.MAX_SAFE_INTEGER ? String(cases) : undefined;
  return { engine, verdict, scope, cases: Number(cases), exactCases, reason, theorem, unfinished };
}
