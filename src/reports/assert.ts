import type { Claim } from "../claims/claim.ts";
import type { ClaimReport } from "../engines/report.ts";
import { check } from "../runner/check.ts";
import type { CheckOptions } from "../runner/check-options.ts";
import { isAsExpected } from "../runner/verdicts.ts";
import { refuseSurplus } from "../support/surplus-arguments.ts";
import { formatFailure, formatWarnings } from "./claim-text.ts";

/** Some claims did not come out as expected. The message shows each, with its counterexample. */
export class ClaimFailure extends Error {
  override readonly name = "ClaimFailure";
  /** The reports on those claims. */
  declare readonly reports: readonly ClaimReport[];

  constructor(reports: readonly ClaimReport[]) {
    super(reports.map((report) => formatFailure(report)).join("\n\n"));
    // Hidden from the dump that Node and test runners add to an error's message.
    Object.defineProperty(this, "reports", { value: reports });
  }
}

/** Like `check`, but it throws a `ClaimFailure` unless each claim passes, or is refuted where that is expected. */
export async function assert(claims: Claim | readonly Claim[], options?: CheckOptions): Promise<void> {
  if (arguments.length > 2) refuseSurplus("assert", 2, arguments, "give several claims as one list");
  assertReports(await check(claims, options));
}

export function assertReports(reports: readonly ClaimReport[]): void {
  for (const warning of formatWarnings(reports)) console.warn(warning);
  const unexpected = reports.filter((report) => !isAsExpected(report));
  if (unexpected.length > 0) throw new ClaimFailure(unexpected);
}
