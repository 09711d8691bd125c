import type { Json } from "../claims/domain.ts";
import type { ClaimReport, Evidence } from "../engines/report.ts";
import { counterexampleToJson } from "../formats/counterexample-json.ts";

/** A claim as `--json` prints it. `origin` goes into its counterexample, to say which claims that belongs to. */
export function reportToJson(report: ClaimReport, origin?: Json) {
  const { id, source, statement, expected, verdict, reason, warnings, notes, evidence, counterexample } = report;
  return {
    id,
    source,
    statement,
    expected,
    verdict,
    reason,
    cutShort: report.cutShort,
    warnings,
    notes,
    evidence: evidence.map(evidenceToJson),
    counterexample: counterexample && { ...counterexampleToJson(counterexample), origin },
  };
}

function evidenceToJson({ engine, verdict, scope, cases, reason, theorem, unfinished }: Evidence) {
  const exactCases = cases > Number.MAX_SAFE_INTEGER ? String(cases) : undefined;
  return { engine, verdict, scope, cases: Number(cases), exactCases, reason, theorem, unfinished };
}
