import { match } from "ts-pattern";
import { judgedRuns, unjudgedRuns } from "../../generators/domains/judged-runs.ts";
import { replayedExpectations } from "../../generators/domains/replayed-expectations.ts";
import { suitedGames } from "../../generators/domains/suited-games.ts";
import { expectationsOf, type Outcome, outcomesOf } from "../../generators/index.ts";
import { claimAbout } from "../../src/claims/isolation.ts";
import { type Algorithm, type Claim, type Domain, ftp, gftp } from "../../src/index.ts";
import { isReference } from "../../src/problem/algorithms/algorithm.ts";
import { InputError } from "../../src/support/errors.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import type { AlgorithmDefinition } from "../../src/user-code/guard/definition.ts";
import { guarded } from "../../src/user-code/guard/guarded.ts";
import { generalLowerBound } from "../lower-bounds/general-lower-bound.ts";
import { eta2Unbounded } from "../measures/eta2-unbounded.ts";
import { noCompetitiveWithoutPredictions } from "../preliminaries/no-competitive-without-predictions.ts";
import { validTree } from "../preliminaries/valid-tree.ts";
import { gftpRandomOrderTight } from "../separation/gftp-random-order-tight.ts";
import { gftpRandomOrderUpper } from "../separation/gftp-random-order-upper.ts";
import { consistency } from "../upper-bounds/consistency.ts";
import { ftpUpperBound } from "../upper-bounds/ftp-upper-bound.ts";
import { gftpCostBound } from "../upper-bounds/gftp-cost-bound.ts";
import { gftpUpperBound } from "../upper-bounds/gftp-upper-bound.ts";
import { upperBound } from "../upper-bounds/upper-bound.ts";
import { conformance } from "./conformance.ts";

/** The options of `algorithmClaims`. */
export interface AlgorithmClaimOptions {
  /** The paper's algorithm that this one is meant to be. It adds that algorithm's bounds, and `conformance`. */
  readonly as?: "ftp" | "gftp" | undefined;
}

/**
 * What any good online algorithm must meet. The bounds on single runs share one domain, so that an engine makes
 * each run once. A reference algorithm is checked under all of its tie-breaks, except a built-in one's `conformance`.
 */
export function algorithmClaims(definition: AlgorithmDefinition, options: AlgorithmClaimOptions = {}): Claim[] {
  if (arguments.length > 2) refuseSurplus("algorithmClaims", 2, arguments, "call it once for each algorithm");
  // A bare "gftp" or a misspelt option would silently leave conformance out.
  if (typeof options !== "object" || Object.keys(options).some((name) => name !== "as")) {
    throw new InputError(`expected options such as { as: "gftp" }, but got ${JSON.stringify(options)}`);
  }
  const algorithm = guarded(definition);
  const claims = match(options.as)
    .with(undefined, () => invariants(outcomesOf(algorithm)))
    .with("ftp", () => asFtp(algorithm))
    .with("gftp", () => asGftp(algorithm))
    .otherwise((unknown) => {
      throw new InputError(`an algorithm can be checked as ftp or as gftp, but not as "${unknown}"`);
    });
  return [...claims, ...adversaries(algorithm)].map((claim) => claimAbout([algorithm], claim));
}

function invariants(runs: Domain<Outcome>): Claim[] {
  return [validTree(runs), consistency(runs), upperBound(runs)];
}

function asFtp(algorithm: Algorithm): Claim[] {
  const judged = judgedRuns(algorithm, ftp);
  const theorem = ftpUpperBound(isReference(algorithm) ? outcomesOf(algorithm) : unjudgedRuns(algorithm, ftp));
  // Theorem 3 extends each run with an optimal tree. Its subjects keep their other fields, so they serve the rest too.
  const extended = isReference(algorithm) ? judged : (ftpUpperBound(judged).forAll as Domain<unknown> as typeof judged);
  return [...invariants(theorem.forAll), conformance(extended, "FtP", "Algorithm 1"), theorem];
}

function asGftp(algorithm: Algorithm): Claim[] {
  const judged = judgedRuns(algorithm, gftp);
  const runs = isReference(algorithm) ? outcomesOf(algorithm) : unjudgedRuns(algorithm, gftp);
  const means = isReference(algorithm) ? expectationsOf(algorithm) : replayedExpectations(algorithm);
  return [
    ...invariants(runs),
    conformance(judged, "GFtP", "Algorithm 2"),
    gftpCostBound(runs),
    gftpUpperBound(runs),
    { ...gftpRandomOrderUpper(), forAll: means },
    { ...gftpRandomOrderTight(), forAll: means },
  ];
}

function adversaries(algorithm: Algorithm): Claim[] {
  const games: Claim[] = [
    noCompetitiveWithoutPredictions(algorithm),
    eta2Unbounded(algorithm),
    generalLowerBound(algorithm),
  ];
  return games.map((game) => ({ ...game, forAll: suitedGames(game.forAll, algorithm) }));
}
