import type { Claim } from "../../claims/claim.ts";
import type { Input } from "../../claims/domain.ts";
import type { Counterexample } from "../../engines/counterexample.ts";
import { crossChecked } from "../../engines/cross-check/cross-checked.ts";
import { scopeOf } from "../../engines/engine.ts";
import { shrink } from "../../engines/shrink.ts";
import { loadHighs } from "../../engines/solver/highs.ts";
import { DEFAULT_LIMITS } from "../../engines/symbolic/budget.ts";
import { symbolicEngineWith } from "../../engines/symbolic/symbolic-engine.ts";
import type { Case } from "../../engines/walk.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import { graphTitle } from "../../problem/graphs/graph-names.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { scopeAssuming } from "../../support/caveats.ts";
import { Undecided } from "../../support/errors.ts";
import { withDoubts } from "../../user-code/isolation/doubts.ts";
import { withDefaultTies } from "../default-ties.ts";
import { compareRatios, type Ratio } from "../ratio.ts";
import { GraphChecker } from "./graph-checker.ts";
import { type PathMaximum, pathMaximum } from "./path-maximum.ts";
import { alwaysBelow, neverAbove, type Payments, ratioOf } from "./payments.ts";

/** A witness to a ratio that is only approached comes this near, or passes its inverse where there is no bound. */
const NEARNESS = Rational.of(1, 1000);
const MAX_CLOSENESS = 1e15;

export interface WorstOptions {
  /** How many paths one unit of the proof may take. */
  readonly paths?: number | undefined;
  onProgress?(activity: string): void;
}

export interface WorstCase {
  /** The supremum of (ALG − OPT)/η, or only a lower bound on it where it is `undecided`. */
  readonly ratio: Ratio;
  /** Whether the witness has exactly that ratio. If not, and the proof was finished, no instance has. */
  readonly attained: boolean;
  /** Why the proof of the upper bound could not be finished. */
  readonly undecided?: string | undefined;
  /** All that the supremum is taken over. */
  readonly scope: string;
  /** A run that was replayed in exact arithmetic. There is none if the proof was given up before it found one. */
  readonly witness?: Counterexample;
  readonly witnessRatio?: Ratio;
}

export interface WorstOnGraph extends WorstCase {
  readonly graph: Graph;
}

/** The worst case on each graph, and the warnings about the algorithm's code. */
export async function worstCases(payments: Payments, graphs: readonly Graph[], options?: WorstOptions) {
  const { result, warnings, assumptions, objection } = await withDoubts(async () => {
    const rows: WorstOnGraph[] = [];
    for (const graph of graphs) rows.push({ graph, ...(await worstCase(payments, graph, options)) });
    return rows;
  });
  const doubted = (row: WorstOnGraph): WorstOnGraph => ({
    ...row,
    scope: scopeAssuming(row.scope, [{ assumptions }]),
    undecided: objection ?? row.undecided,
  });
  return { rows: result.map(doubted), warnings, assumptions };
}

interface Best {
  readonly maximum: PathMaximum;
  readonly attaining: Case | undefined;
}

/**
 * The exact worst case on one graph. It asks the symbolic engine to prove that nothing beats the best ratio so far, and
 * after each refutation raises that ratio to the peak of the refuting path. There are finitely many paths, so this ends.
 */
export async function worstCase(payments: Payments, graph: Graph, options: WorstOptions = {}): Promise<WorstCase> {
  const engine = symbolicEngineWith({ ...DEFAULT_LIMITS, paths: options.paths ?? DEFAULT_LIMITS.paths });
  const checker = new GraphChecker(crossChecked(engine), graph, options.onProgress);
  let scope = `graph ${graphTitle(graph)}`;
  let best: Best | undefined;
  let undecided: string | undefined;
  try {
    ({ scope } = checker.plan(alwaysBelow(payments, Rational.ZERO)));
    // What was proved of a lower ratio holds of a higher one, so each attempt resumes at the unit that failed.
    for (let unit = 0, claim = challenge(payments, best); claim; claim = challenge(payments, best)) {
      const refuted = await checker.refutation(claim, unit);
      if (!refuted) break;
      best = await raised(payments, checker, best, refuted.found);
      unit = refuted.unit;
    }
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    undecided = error.message;
  }
  scope = scopeOf(scope, checker.findings);
  if (!best) {
    undecided ??= "the graph has no instance with a prediction error";
    return { ratio: Rational.ZERO, attained: false, undecided, scope };
  }

  const { claim, found } = witnessTo(payments, checker, best);
  const plain = checker.watch.over(() => withDefaultTies(claim, found));
  const [witness, witnessRatio] = [checker.replayed(claim, plain), checker.watch.over(() => ratioOf(payments, plain))];
  return { ratio: best.maximum.ratio, attained: best.attaining !== undefined, undecided, scope, witness, witnessRatio };
}

/** Until some case attains the ratio, the strict bound is tried, so that one proof settles both questions. */
function challenge(payments: Payments, best: Best | undefined): Claim | undefined {
  const ratio = best?.maximum.ratio ?? Rational.ZERO;
  if (!best?.attaining) return alwaysBelow(payments, ratio);
  return ratio === "infinity" ? undefined : neverAbove(payments, ratio);
}

async function raised(payments: Payments, checker: GraphChecker, before: Best | undefined, found: Case): Promise<Best> {
  const highs = await loadHighs();
  const maximum = checker.watch.over(() => pathMaximum(highs, payments, found));
  const below = alwaysBelow(payments, maximum.ratio);
  const attaining = checker.failure(below, { ...found, weights: maximum.summit }) ?? checker.failure(below, found);
  const gain = before ? compareRatios(maximum.ratio, before.maximum.ratio) : 1;
  if (gain > 0 || (gain === 0 && attaining && !before?.attaining)) return { maximum, attaining };
  throw new Undecided("the solver failed: it did not find the peak of a path");
}

function witnessTo(
  payments: Payments,
  checker: GraphChecker,
  { maximum, attaining }: Best,
): { claim: Claim; found: Case } {
  const { ratio } = maximum;
  if (attaining) {
    const claim = alwaysBelow(onTheSameGraph(payments), ratio);
    return { claim, found: checker.watch.over(() => shrink(claim, attaining)) };
  }
  const claim = neverAbove(payments, ratio === "infinity" ? Rational.ONE.dividedBy(NEARNESS) : ratio.sub(NEARNESS));
  for (let closeness = 1; closeness <= MAX_CLOSENESS; closeness *= 10) {
    const found = checker.failure(claim, { ...maximum.found, weights: maximum.towards(closeness) });
    if (found) return { claim, found };
  }
  throw new Undecided(`no instance was found whose ratio is near ${ratio}`);
}

function onTheSameGraph(payments: Payments): Payments {
  const simpler = (input: Input<Graph>) =>
    [...payments.inputs.simpler(input)].filter(({ shape }) => shape === input.shape);
  return { ...payments, inputs: { ...payments.inputs, simpler } };
}
