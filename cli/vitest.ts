import { describe, test } from "vitest";
import { type AlgorithmClaimOptions, algorithmClaims } from "../spec/algorithm/algorithm-claims.ts";
import type { Claim } from "../src/claims/claim.ts";
import type { ClaimReport } from "../src/engines/report.ts";
import { assertReports } from "../src/reports/assert.ts";
import { check, claimList } from "../src/runner/check.ts";
import type { CheckOptions } from "../src/runner/check-options.ts";
import { grouped } from "../src/runner/planning.ts";
import { InputError } from "../src/support/errors.ts";
import { cached } from "../src/support/lists.ts";
import { refuseSurplus } from "../src/support/surplus-arguments.ts";
import { type AlgorithmDefinition, withStart } from "../src/user-code/guard/definition.ts";

/** Budgets are counts, and hangs are caught call by call, so a limit on time could only make tests flaky. */
const NO_TIMEOUT = { timeout: 0 };

/** Declares one test for each claim. Claims that share a domain are checked together, by the first test that needs them. */
export function testClaims(claims: Claim | readonly Claim[], options?: CheckOptions): void {
  if (arguments.length > 2) refuseSurplus("testClaims", 2, arguments, "give several claims as one list");
  const list = claimList(claims);
  const groups = grouped(list);
  const checks = new Map<readonly Claim[], Promise<ClaimReport[]>>();
  for (const claim of list) {
    const group = groups.find((members) => members.includes(claim)) ?? [claim];
    test(`${claim.id}: ${claim.statement}`, NO_TIMEOUT, async () => {
      const reports = await cached(checks, group, () => check(group, options));
      assertReports(reports.filter(({ id }) => id === claim.id));
    });
  }
}

/** Declares a suite with the claims of `wmst verify --algorithm`. */
export function describeAlgorithm(
  algorithm: AlgorithmDefinition,
  given: AlgorithmClaimOptions & CheckOptions = {},
): void {
  if (typeof given !== "object") throw new InputError(`expected options such as { as: "gftp" }, not a ${typeof given}`);
  const { as, ...options } = given;
  const claims = algorithmClaims(algorithm, { as });
  describe(withStart(algorithm).name, () => testClaims(claims, options));
}
