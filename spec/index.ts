import { anyOfDomains, outcomesOf } from "../generators/index.ts";
import { asShipped } from "../src/claims/shipped.ts";
import { type Claim, eta, eta1, eta2, ftp, gftp } from "../src/index.ts";
import { blameBijection } from "./blame/blame-bijection.ts";
import { blameDistinct } from "./blame/blame-distinct.ts";
import { blameEdgeBounds } from "./blame/blame-edge-bounds.ts";
import { blameErrorBound } from "./blame/blame-error-bound.ts";
import { blameExpectedDoubles } from "./blame/blame-expected-doubles.ts";
import { blameExpectedSize } from "./blame/blame-expected-size.ts";
import { blameProbability } from "./blame/blame-probability.ts";
import { blameUnseen } from "./blame/blame-unseen.ts";
import { correctedOpenRange, erratumOpenRange } from "./errata/open-range.ts";
import { correctedTheorem6OptEdge, erratumTheorem6OptEdge } from "./errata/theorem6-opt-edge.ts";
import { correctedTheorem6Weights, erratumTheorem6Weights } from "./errata/theorem6-weights.ts";
import { correctedTheorem8Epsilon, erratumTheorem8Epsilon } from "./errata/theorem8-epsilon.ts";
import { correctedTheorem9Counter, erratumTheorem9Counter } from "./errata/theorem9-counter.ts";
import { correctedTheorem9Expectation, erratumTheorem9Expectation } from "./errata/theorem9-expectation.ts";
import {
  competitiveRatioAdditive,
  eta1RatioAdditive,
  randomOrderRatioAdditive,
} from "./lower-bounds/additive-constant.ts";
import { competitiveRatioTight } from "./lower-bounds/competitive-ratio-tight.ts";
import { ftpLowerBound } from "./lower-bounds/ftp-lower-bound.ts";
import { generalLowerBound } from "./lower-bounds/general-lower-bound.ts";
import { generalLowerBoundArithmetic } from "./lower-bounds/general-lower-bound-arithmetic.ts";
import { generalLowerBoundFan } from "./lower-bounds/general-lower-bound-fan.ts";
import { generalLowerBoundRatio } from "./lower-bounds/general-lower-bound-ratio.ts";
import { gftpLowerBound } from "./lower-bounds/gftp-lower-bound.ts";
import { etaBoundsTrees } from "./measures/eta-bounds-trees.ts";
import {
  eta1FtpUpperBound,
  eta1GftpUpperBound,
  eta1GftpWorstOrder,
  eta1NoSeparation,
} from "./measures/eta1-no-separation.ts";
import { eta2Unbounded } from "./measures/eta2-unbounded.ts";
import { measureClaims } from "./measures/measure-claims.ts";
import { noCompetitiveWithoutPredictions } from "./preliminaries/no-competitive-without-predictions.ts";
import { optMinimal } from "./preliminaries/opt-minimal.ts";
import { validTree } from "./preliminaries/valid-tree.ts";
import { randomOrderSteps } from "./random-order/steps.ts";
import { rejectingClaims } from "./rejecting/rejecting-claims.ts";
import { bijectionLemma } from "./separation/bijection-lemma.ts";
import { ftpRandomOrder } from "./separation/ftp-random-order.ts";
import { gftpCycleOrder } from "./separation/gftp-cycle-order.ts";
import { gftpRandomOrderLower } from "./separation/gftp-random-order-lower.ts";
import { gftpRandomOrderTight } from "./separation/gftp-random-order-tight.ts";
import { gftpRandomOrderUpper } from "./separation/gftp-random-order-upper.ts";
import { gftpRejectionPersists } from "./separation/gftp-rejection-persists.ts";
import { harmonicBound } from "./separation/harmonic-bound.ts";
import { randomOrderSeparation } from "./separation/random-order-separation.ts";
import { consistency } from "./upper-bounds/consistency.ts";
import { ftpUpperBound } from "./upper-bounds/ftp-upper-bound.ts";
import { gftpCostBound } from "./upper-bounds/gftp-cost-bound.ts";
import { gftpSwapBijection } from "./upper-bounds/gftp-swap-bijection.ts";
import { gftpUpperBound } from "./upper-bounds/gftp-upper-bound.ts";

export type { Relation } from "../src/claims/relations.ts";
export { type AlgorithmClaimOptions, algorithmClaims } from "./algorithm/algorithm-claims.ts";
export { relationClaim } from "./algorithm/relation-claim.ts";
export type { ErrorMeasure } from "./measures/error-measure.ts";
export { measureClaims } from "./measures/measure-claims.ts";

const bothAlgorithms = anyOfDomains(outcomesOf(ftp), outcomesOf(gftp));

/** Every claim, in the paper's order. Each erratum stands beside its correction. */
export const claims: readonly Claim[] = asShipped([
  noCompetitiveWithoutPredictions(),
  optMinimal(),
  ...measureClaims({ name: "eta1", symbol: "η₁", source: "§2.5", measure: eta1, ignoresLabels: true }),
  eta1FtpUpperBound(),
  eta1GftpUpperBound(),
  eta1GftpWorstOrder(),
  eta1NoSeparation(),
  eta1RatioAdditive(),
  ...measureClaims({ name: "eta2", symbol: "η₂", source: "§2.5", measure: eta2, ignoresLabels: true }),
  eta2Unbounded(),
  ...measureClaims({ name: "eta", symbol: "η", source: "Theorem 2", measure: eta, ignoresLabels: true }),

  validTree(bothAlgorithms),
  consistency(bothAlgorithms),
  etaBoundsTrees(),
  ftpUpperBound(),
  gftpSwapBijection(),
  gftpCostBound(),
  gftpUpperBound(),

  ftpLowerBound(),
  gftpLowerBound(),
  competitiveRatioTight(),
  competitiveRatioAdditive(),
  generalLowerBound(),
  generalLowerBoundFan(),
  generalLowerBoundArithmetic(),
  generalLowerBoundRatio(),
  erratumTheorem6Weights(),
  correctedTheorem6Weights(),
  erratumTheorem6OptEdge(),
  correctedTheorem6OptEdge(),

  ftpRandomOrder(),
  randomOrderSeparation(),
  gftpRandomOrderLower(),
  randomOrderRatioAdditive(),
  erratumTheorem8Epsilon(),
  correctedTheorem8Epsilon(),
  bijectionLemma(),
  gftpCycleOrder(),
  harmonicBound(),
  gftpRejectionPersists(),

  blameBijection(),
  erratumTheorem9Expectation(),
  correctedTheorem9Expectation(),
  erratumTheorem9Counter(),
  correctedTheorem9Counter(),
  blameUnseen(),
  blameProbability(),
  blameEdgeBounds(),
  blameExpectedSize(),
  blameExpectedDoubles(),
  blameDistinct(),
  blameErrorBound(),
  gftpRandomOrderUpper(),

  erratumOpenRange(),
  correctedOpenRange(),

  gftpRandomOrderTight(),
  ...randomOrderSteps,

  ...rejectingClaims,
]);
