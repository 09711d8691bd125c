export { parseGraph6, toGraph6 } from "../src/problem/graphs/graph6.ts";
export { spanningTrees } from "../src/problem/graphs/spanning-trees.ts";
export { type FanParameters, fanAdversary, fanEdges, fansForRatio, pathEdges } from "./adversaries/fan-adversary.ts";
export type { Game } from "./adversaries/game.ts";
export { anyStrategy } from "./adversaries/strategies.ts";
export { isTriangleInRange, triangleAdversary, triangleBeating } from "./adversaries/triangle-adversary.ts";
export {
  arbitraryGraph,
  arbitraryInstance,
  arbitraryOrder,
  arbitraryTreePair,
  arbitraryWeights,
} from "./arbitraries/arbitraries.ts";
export { anyOfDomains } from "./domains/any-of-domains.ts";
export { blameExpectationsOf } from "./domains/blame-expectations.ts";
export { drawnFrom } from "./domains/drawn-from.ts";
export { type Expectation, expectationsOf } from "./domains/expectations.ts";
export { instances } from "./domains/instances.ts";
export { type Outcome, outcomesOf } from "./domains/outcomes.ts";
export { type Run, runsOf } from "./domains/runs.ts";
export { type Moment, statesOf } from "./domains/states.ts";
export { treePairs } from "./domains/tree-pairs.ts";
export { withChoice } from "./domains/with-choice.ts";
export { orders, tieBreaks, weightings } from "./enumerators/cases.ts";
export { connectedGraphs } from "./enumerators/connected-graphs.ts";
export { connectedMultigraphs } from "./enumerators/connected-multigraphs.ts";
export { againstFirstTree } from "./families/against-first-tree.ts";
export { type BookParameters, book, bookForecast, pagesForExpectedRatio, pagesForRatio } from "./families/book.ts";
export { type Construction, toOrderedInstance } from "./families/construction.ts";
export { type Gadget, type LiftOptions, lift } from "./families/lift.ts";
export { lossForRatio, underpredictedTriangle } from "./families/underpredicted-triangle.ts";
export {
  deepProofLimits,
  replayLimits,
  type ScopeLimits,
  smallSampleLimits,
  standardLimits,
} from "./inputs/scope-limits.ts";
export { parameterDomain } from "./parameters/parameter-domain.ts";
export type { IntegerParameter } from "./parameters/parameter-space.ts";
export {
  type Duel,
  deepProofReach,
  opaqueReach,
  type Reach,
  smallSampleReach,
  standardReach,
} from "./released-names.ts";
export type { GraphOptions } from "./sampling/draw-graph.ts";
export type { InstanceOptions } from "./sampling/draw-instance.ts";
export type { TreePair } from "./sampling/draw-tree-pair.ts";
export type { WeightOptions } from "./sampling/draw-weights.ts";
