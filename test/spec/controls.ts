import { fanAdversary, fansForRatio, outcomesOf, runsOf, statesOf } from "../../generators/index.ts";
import { blameBijection } from "../../spec/blame/blame-bijection.ts";
import { blameDistinct } from "../../spec/blame/blame-distinct.ts";
import { blameEdgeBounds } from "../../spec/blame/blame-edge-bounds.ts";
import { blameErrorBound } from "../../spec/blame/blame-error-bound.ts";
import { blameExpectedDoubles } from "../../spec/blame/blame-expected-doubles.ts";
import { blameExpectedSize } from "../../spec/blame/blame-expected-size.ts";
import { blameProbability } from "../../spec/blame/blame-probability.ts";
import { blameUnseen } from "../../spec/blame/blame-unseen.ts";
import { booksForRatios, correctedOpenRange } from "../../spec/errata/open-range.ts";
import { correctedTheorem6OptEdge } from "../../spec/errata/theorem6-opt-edge.ts";
import { fanPlays } from "../../spec/errata/theorem6-plays.ts";
import { correctedTheorem6Weights } from "../../spec/errata/theorem6-weights.ts";
import { correctedTheorem8Epsilon } from "../../spec/errata/theorem8-epsilon.ts";
import { correctedTheorem9Counter } from "../../spec/errata/theorem9-counter.ts";
import { correctedTheorem9Expectation } from "../../spec/errata/theorem9-expectation.ts";
import {
  competitiveRatioAdditive,
  eta1RatioAdditive,
  randomOrderRatioAdditive,
} from "../../spec/lower-bounds/additive-constant.ts";
import { competitiveRatioTight } from "../../spec/lower-bounds/competitive-ratio-tight.ts";
import { ftpLowerBound } from "../../spec/lower-bounds/ftp-lower-bound.ts";
import { generalLowerBound } from "../../spec/lower-bounds/general-lower-bound.ts";
import { generalLowerBoundArithmetic } from "../../spec/lower-bounds/general-lower-bound-arithmetic.ts";
import { generalLowerBoundFan } from "../../spec/lower-bounds/general-lower-bound-fan.ts";
import { generalLowerBoundRatio } from "../../spec/lower-bounds/general-lower-bound-ratio.ts";
import { gftpLowerBound } from "../../spec/lower-bounds/gftp-lower-bound.ts";
import { etaBoundsTrees } from "../../spec/measures/eta-bounds-trees.ts";
import {
  eta1FtpUpperBound,
  eta1GftpUpperBound,
  eta1GftpWorstOrder,
  eta1NoSeparation,
} from "../../spec/measures/eta1-no-separation.ts";
import { eta2Unbounded } from "../../spec/measures/eta2-unbounded.ts";
import { lipschitz } from "../../spec/measures/lipschitz.ts";
import { monotone } from "../../spec/measures/monotone.ts";
import { noCompetitiveWithoutPredictions } from "../../spec/preliminaries/no-competitive-without-predictions.ts";
import { optMinimal } from "../../spec/preliminaries/opt-minimal.ts";
import { validTree } from "../../spec/preliminaries/valid-tree.ts";
import { bijectionLemma } from "../../spec/separation/bijection-lemma.ts";
import { booksInRandomOrder } from "../../spec/separation/books-in-random-order.ts";
import { ftpRandomOrder } from "../../spec/separation/ftp-random-order.ts";
import { gftpCycleOrder } from "../../spec/separation/gftp-cycle-order.ts";
import { gftpRandomOrderLower } from "../../spec/separation/gftp-random-order-lower.ts";
import { gftpRandomOrderTight } from "../../spec/separation/gftp-random-order-tight.ts";
import { gftpRandomOrderUpper } from "../../spec/separation/gftp-random-order-upper.ts";
import { gftpRejectionPersists } from "../../spec/separation/gftp-rejection-persists.ts";
import { harmonicBound } from "../../spec/separation/harmonic-bound.ts";
import { randomOrderSeparation } from "../../spec/separation/random-order-separation.ts";
import { everyStrategy } from "../../spec/support/families.ts";
import { consistency } from "../../spec/upper-bounds/consistency.ts";
import { ftpUpperBound } from "../../spec/upper-bounds/ftp-upper-bound.ts";
import { gftpCostBound } from "../../spec/upper-bounds/gftp-cost-bound.ts";
import { gftpSwapBijection } from "../../spec/upper-bounds/gftp-swap-bijection.ts";
import { gftpUpperBound } from "../../spec/upper-bounds/gftp-upper-bound.ts";
import {
  blame,
  blamedFor,
  EdgeSet,
  edgeError,
  eta,
  eta1,
  eta2,
  ftp,
  gftp,
  minimumTreeCost,
  opt,
  Rational,
  total,
  treePath,
} from "../../src/index.ts";
import { rejectEager } from "../../src/problem/algorithms/rejecting.ts";
import { largest, smallest } from "../../src/problem/measures/extrema.ts";
import { range } from "../../src/support/lists.ts";
import {
  alwaysSwaps,
  dropsTreeEdges,
  evictsLightest,
  evictsTheWrongEdge,
  followsTheWorst,
  mayReject,
  takesBack,
} from "./mutants.ts";
import { altered, STEP_CONTROLS } from "./random-order/step-controls.ts";
import { REJECTING_CONTROLS } from "./rejecting-controls.ts";

const errors = (instance) => instance.actual.map((_, edge) => edgeError(instance, edge));
const SYMBOLS = { eta: "η", eta1: "η₁", eta2: "η₂" };
const measured = (name, measure) => ({ name, symbol: SYMBOLS[name], measure, ignoresLabels: true });

const netError = ({ predicted, actual }) => total(predicted).sub(total(actual)).abs();
const optimaApart = (instance) => minimumTreeCost(instance.graph, instance.predicted).sub(opt(instance)).abs();
const errorSpread = (instance) => largest(...errors(instance)).sub(smallest(...errors(instance)));
const overpredictionOnly = (instance) => {
  const higher = instance.predicted.map((weight, edge) => largest(weight, instance.actual[edge]));
  return minimumTreeCost(instance.graph, higher).sub(opt(instance));
};

/** 1 + shift + H(2n − 2) − H(n − 1), which is Lemma 4's f(n) when the shift is 0. */
const shiftedF = (shift) => (n) => total([Rational.ONE, shift, ...range(n - 1).map((i) => Rational.of(1, n + i))]);

/** Keeps β as it should be, and forgets to exchange edges in T′. */
const neverExchanges = { ...blame, after: (...step) => ({ ...blame.after(...step), hybrid: step[1].notes.hybrid }) };
/** Puts each accepted edge into T′, and takes none out. */
const onlyAdds = {
  ...blame,
  after(instance, before, edge, decision, choices) {
    const notes = blame.after(instance, before, edge, decision, choices);
    return { ...notes, hybrid: notes.hybrid.union(before.notes.hybrid) };
  },
};

/** One control for each of these parts, all with the same fault. */
const failing = (claim, ...parts) => parts.map((part) => [claim, part]);

/** The claim, about an instance whose true weights are doubled after the run. */
const doubled = (claim) =>
  altered(claim, ({ instance }) => ({
    instance: { ...instance, actual: instance.actual.map((weight) => weight.scale(2)) },
  }));
const overpaying = (claim) => altered(claim, ({ instance, cost }) => ({ cost: cost.add(eta(instance).scale(2)) }));
const withNotes = (claim, changes) => altered(claim, ({ notes }) => ({ notes: { ...notes, ...changes(notes) } }));
const allPairedWithEdge0 = ({ pairings }) => ({ pairings: pairings.map((pairing) => ({ ...pairing, partner: 0 })) });
const allEvictedByEdge0 = ({ firstTree }) => ({
  swaps: firstTree.toArray().map((evicted) => ({ evicted, entered: 0 })),
});
const everyEdge = ({ instance }) => EdgeSet.all(instance.graph.edges.length);

const additiveControls = (claim) => [[altered(claim, ({ b }) => ({ b: b.scale(10).add(Rational.ONE) })), /and b$/]];

/** Algorithm 3, with each weight that follows an acceptance halved. */
function halvingAdversary(...play) {
  const { instance, tree } = fanAdversary(...play);
  const actual = instance.actual.map((weight, edge) => (edge > 0 && tree.has(edge - 1) ? weight.scale(1, 2) : weight));
  return { instance: { ...instance, actual }, tree };
}

const bookControls = (bookBound) => [
  ...failing(bookBound(rejectEager), /FtP = ℓ/, /FtP = OPT/),
  ...failing(doubled(bookBound()), /^OPT = ℓ/, /^η = /),
];

/** For each claim: the same claim about a faulty algorithm, measure or constant, and the part of it that must fail. */
export const CONTROLS = {
  ...STEP_CONTROLS,
  ...REJECTING_CONTROLS,
  "no-competitive-without-predictions": [
    [noCompetitiveWithoutPredictions(everyStrategy, () => ({ k: Rational.of(5), K: Rational.of(50) })), /r·OPT < ALG/],
    [noCompetitiveWithoutPredictions({ name: "all", start: () => () => true }), /spanning tree/],
  ],
  "opt-minimal": [
    [optMinimal(({ graph, predicted }, choices) => choices.anyMinimumTree(graph, predicted)), /c\(T_OPT\) ≤ c\(S\)/],
    [optMinimal(() => EdgeSet.EMPTY), /T_OPT is a spanning tree/],
    [optMinimal(() => EdgeSet.EMPTY), /c\(T_OPT\) = OPT/],
  ],
  "eta1-monotone": [[monotone(measured("eta1", netError)), /after correcting/]],
  "eta1-lipschitz": [[lipschitz(measured("eta1", netError)), /OPT\(ŵ\)/]],
  "eta1-ftp-upper-bound": [[eta1FtpUpperBound(eta2), /FtP ≤ OPT/]],
  "eta1-gftp-upper-bound": [[eta1GftpUpperBound(eta2), /E\[GFtP\] ≤ OPT/]],
  "eta1-gftp-worst-order": [[eta1GftpWorstOrder(eta2), /GFtP ≤ OPT/]],
  "eta1-ratio-additive": additiveControls(eta1RatioAdditive()),
  "eta1-no-separation": [
    [doubled(eta1NoSeparation()), /^OPT = 3/],
    [eta1NoSeparation((instance) => eta1(instance).scale(2)), /η₁ = L \+ 1/],
    [eta1NoSeparation(eta1, () => Rational.ZERO), /OPT \+ rη₁ ≤ FtP/],
    ...failing(overpaying(eta1NoSeparation()), /FtP = OPT/, /E\[GFtP\] = FtP/, /FtP ≤ OPT/),
  ],
  "eta2-monotone": [[monotone(measured("eta2", optimaApart)), /after correcting/]],
  "eta2-lipschitz": [[lipschitz(measured("eta2", overpredictionOnly)), /OPT\(ŵ\)/]],
  "eta2-unbounded": [
    ...failing(eta2Unbounded(everyStrategy, eta), /η₂ = 0/, /η₂ = k/),
    ...failing(doubled(eta2Unbounded()), /ALG = k/, /ALG = K/, /OPT = 2/, /OPT = k/),
    [eta2Unbounded(dropsTreeEdges), /spanning tree/],
  ],
  "eta-monotone": [[monotone(measured("eta", errorSpread)), /after correcting/]],
  "eta-lipschitz": [[lipschitz(measured("eta", (instance) => largest(...errors(instance)))), /OPT\(ŵ\)/]],

  "valid-tree": [
    [validTree(outcomesOf(takesBack)), /contain a cycle/],
    [validTree(outcomesOf(dropsTreeEdges)), /join only/],
  ],
  consistency: [[consistency(outcomesOf(alwaysSwaps)), /ALG = OPT/]],
  "eta-bounds-trees": [[etaBoundsTrees(eta2), /c\(S\)/]],
  "ftp-upper-bound": [
    [ftpUpperBound(outcomesOf(followsTheWorst)), /FtP ≤ OPT \+ 2η/],
    // GFtP meets the bound, but not by this chain.
    [ftpUpperBound(outcomesOf(gftp)), /ĉ\(T_FtP\) ≤ ĉ\(T_OPT\)/],
    [altered(ftpUpperBound(), (run) => ({ tree: everyEdge(run) })), /c\(T_FtP\) − η/],
    [altered(ftpUpperBound(), (run) => ({ optimal: everyEdge(run) })), /c\(T_OPT\) \+ η/],
  ],
  "gftp-swap-bijection": [
    [gftpSwapBijection(alwaysSwaps), /w\(φ\(e\)\) ≤ ŵ\(e\)/],
    [altered(gftpSwapBijection(), () => ({ swaps: [] })), /onto/],
    [gftpSwapBijection(alwaysSwaps), /w\(φ\(e\)\) − ŵ\(e\)/],
    [altered(gftpSwapBijection(), allEvictedByEdge0), /one-to-one/],
  ],
  "gftp-cost-bound": [
    [gftpCostBound(runsOf(alwaysSwaps)), /c\(T_GFtP\)/],
    [gftpCostBound(outcomesOf(alwaysSwaps)), /c\(T_GFtP\)/],
  ],
  "gftp-upper-bound": [[gftpUpperBound(outcomesOf(alwaysSwaps)), /GFtP ≤ OPT \+ 2η/]],

  "ftp-lower-bound": bookControls(ftpLowerBound),
  "gftp-lower-bound": bookControls(gftpLowerBound),
  "competitive-ratio-tight": [
    [competitiveRatioTight(() => 2), /OPT \+ rη ≤ ALG/],
    [overpaying(competitiveRatioTight()), /ALG ≤ OPT \+ 2η/],
    ...failing(doubled(competitiveRatioTight()), /^OPT = ℓ/, /^η = /),
  ],
  "general-lower-bound": [
    ...failing(
      generalLowerBound(everyStrategy, ({ k, l }) => 2 * k * l),
      /≤ ALG − OPT/,
      /^ALG − OPT =/,
      /= \(2 − /,
    ),
    [generalLowerBound(dropsTreeEdges), /spanning tree/],
    ...failing(doubled(generalLowerBound()), /off by k/, /^η = /),
  ],
  "competitive-ratio-additive": additiveControls(competitiveRatioAdditive()),
  "general-lower-bound-fan": failing(generalLowerBoundFan(halvingAdversary), /lighter by/, /at least 1/, /off by k/),
  "general-lower-bound-arithmetic": [
    [generalLowerBoundArithmetic((r) => ({ ...fansForRatio(r), l: fansForRatio(r).l - 1 })), /rη ≤/],
    ...failing(
      generalLowerBoundArithmetic(() => ({ k: 2, l: 100 })),
      /k = 2q/,
      /one more fan/,
    ),
  ],
  "general-lower-bound-ratio": [[generalLowerBoundRatio(() => ({ k: 2, l: 5 })), /OPT \+ rη ≤ ALG/]],
  "corrected-theorem6-weights": [
    [correctedTheorem6Weights(Rational.of(2)), /w\(zⱼ,v₂\) = 1/],
    [altered(correctedTheorem6Weights(), () => ({ tree: EdgeSet.EMPTY })), /1 < w\(e\)/],
  ],
  // A strategy that rejects a path edge takes two edges of one fan.
  "corrected-theorem6-opt-edge": [
    [correctedTheorem6OptEdge(fanPlays(everyStrategy, "")), /OPT takes/],
    [doubled(correctedTheorem6OptEdge()), /2k − 1/],
  ],

  "ftp-random-order": [[ftpRandomOrder(gftp), /FtP = c\(T_FtP\)/]],
  "random-order-separation": [
    ...failing(randomOrderSeparation(gftp), /memory/, /E\[FtP\] = OPT/),
    // At ℓ = 6 the loss is (12/7)η.
    [randomOrderSeparation(ftp, Rational.of(172, 100)), /η < E\[FtP\]/],
  ],
  "random-order-ratio-additive": additiveControls(randomOrderRatioAdditive()),
  "gftp-random-order-lower": [
    [gftpRandomOrderLower(booksInRandomOrder(ftp)), /E\[GFtP\] = OPT \+ ℓk/],
    [gftpRandomOrderLower(booksInRandomOrder(mayReject)), /E\[GFtP\] = OPT \+ ℓk/],
    [doubled(gftpRandomOrderLower()), /^OPT = ℓ/],
  ],
  "corrected-theorem8-epsilon": [
    [correctedTheorem8Epsilon(eta1), /η = \(ℓ \+ 1\)k/],
    [correctedTheorem8Epsilon(eta, booksInRandomOrder(mayReject)), /E\[GFtP\] = OPT/],
    [doubled(correctedTheorem8Epsilon()), /^OPT = ℓ/],
  ],
  "bijection-lemma": [
    [bijectionLemma((graph, _first, second, edge) => treePath(graph, second, edge)), /has an e₂/],
    [bijectionLemma((_graph, first, second) => second.minus(first).toArray()), /has an e₂/],
    [bijectionLemma(() => []), /has an e₂/],
  ],
  "gftp-cycle-order": [[gftpCycleOrder(evictsLightest), /ŵ\(e\) ≤ ŵ\(e′\)/]],
  "harmonic-bound": [
    [harmonicBound((n) => shiftedF(Rational.of(1, n))(n)), /f\(n \+ 1\) − f\(n\)/],
    [harmonicBound(shiftedF(Rational.of(1, 50))), /f\(n\) < 1 \+ ln 2/],
    [harmonicBound(shiftedF(Rational.of(-1, 50))), /< f\(n\)/],
  ],
  "gftp-rejection-persists": [
    [gftpRejectionPersists(evictsLightest), /ŵ\(e\) < w\(e′\)/],
    // Each rejection is right when it is made, and only a later swap undoes it.
    [gftpRejectionPersists(evictsTheWrongEdge), /ŵ\(e\) < w\(e′\)/, { graphs: ["C}"] }],
  ],

  "blame-bijection": [
    [blameBijection(statesOf(dropsTreeEdges, blame)), /onto T_OPT/],
    [blameBijection(statesOf(gftp, onlyAdds)), /T′ is a spanning tree/],
    [withNotes(blameBijection(), () => ({ pairings: [] })), /defined on/],
    ...failing(withNotes(blameBijection(), allPairedWithEdge0), /one-to-one/, /maps into/),
  ],
  "corrected-theorem9-expectation": [[correctedTheorem9Expectation(statesOf(dropsTreeEdges, blame)), /GFtP\(σ\)/]],
  "corrected-theorem9-counter": [
    [correctedTheorem9Counter(({ accepted }) => accepted.size), /i = \|T′ ∖ U\|/],
    [correctedTheorem9Counter(({ accepted, notes }) => accepted.size + notes.rejections), /i ≤ n − 1/],
  ],
  "blame-unseen": [
    [blameUnseen(statesOf(dropsTreeEdges, blame)), /T ∖ T′ ⊆ U/],
    [blameUnseen(statesOf(gftp, neverExchanges)), /T ∖ T′ ⊆ U/],
  ],
  "blame-probability": [
    ...failing(
      blameProbability((n, i) => Rational.of(n - 2, 2 * n - 2 - i)),
      /− i\)$/,
      /given an edge/,
    ),
  ],
  "blame-edge-bounds": [
    [blameEdgeBounds(statesOf(alwaysSwaps, blame)), /after a swap/],
    [blameEdgeBounds(statesOf(followsTheWorst, blame)), /err\(e\) \+ err\(β\(e\)\)/],
    [blameEdgeBounds(statesOf(ftp, blame)), /after a rejection/],
  ],
  "blame-expected-size": [[blameExpectedSize(Rational.of(7, 10)), /E_Blame/]],
  "blame-expected-doubles": [[blameExpectedDoubles(() => Rational.of(1, 3)), /E\[D\]/]],
  "blame-distinct": [
    [blameDistinct(({ edge, partner }) => [edge, partner]), /blamed twice/],
    [blameDistinct(({ partner }) => [partner]), /GFtP − OPT ≤/],
    [withNotes(blameDistinct(), () => ({ optimal: EdgeSet.EMPTY })), /E_Blame ⊆/],
  ],
  // This is the step as the paper's wording suggests it, with |E_Blame| itself.
  "blame-error-bound": [[blameErrorBound((pairings) => pairings.flatMap(blamedFor).length), /over E_Blame/]],
  "gftp-random-order-upper": [[gftpRandomOrderUpper(alwaysSwaps), /E\[GFtP\] ≤ OPT \+ 1.69η/]],

  "corrected-open-range": [
    [correctedOpenRange(Rational.of(7, 10)), /E\[GFtP\] ≤ OPT \+ 0.7η/],
    [correctedOpenRange(undefined, booksForRatios(mayReject)), /OPT \+ rη ≤/],
  ],
  "gftp-random-order-tight": [[gftpRandomOrderTight(Rational.of(49, 100)), /E\[GFtP\] ≤ OPT \+ 0.49η/]],
};
