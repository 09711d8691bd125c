import type { Domain } from "../../src/claims/domain.ts";
import { tieDirection } from "../../src/engines/mean-ties.ts";
import { worstExpectation } from "../../src/engines/steps/expectation.ts";
import { successors } from "../../src/engines/steps/successors.ts";
import type { Reference } from "../../src/problem/algorithms/algorithm.ts";
import type { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import { spanningTrees } from "../../src/problem/graphs/spanning-trees.ts";
import type { Instance } from "../../src/problem/instance.ts";
import { largest } from "../../src/problem/measures/extrema.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { blamedFor, pair } from "../../src/problem/runs/blame.ts";
import { type Observer, Process } from "../../src/problem/runs/process.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import { type ScopeLimits, twoTreeLimits } from "../inputs/scope-limits.ts";
import { referenceDomain } from "./instance-domain.ts";

export interface BlameExpectation {
  readonly instance: Instance;
  /** The mean over all orders of what is counted, such as |E_Blame|. */
  readonly size: Weight;
}

/** Each sample costs a mean for every spanning tree, so there are few, and they are small. */
export const blameLimits: ScopeLimits = {
  quick: { ...twoTreeLimits.quick, random: { vertices: 4, edges: 5, samples: 20 } },
  default: { ...twoTreeLimits.default, random: { vertices: 6, edges: 7, samples: 30 } },
  deep: { ...twoTreeLimits.deep, random: { vertices: 7, edges: 8, samples: 200 } },
};

/** T′, and how many edges the last step blamed. Forgetting β and T_OPT lets far more orders merge. */
const lastBlame: Observer<{ readonly hybrid: EdgeSet; readonly blamed: number }> = {
  begin: (_instance, { tree }) => ({ hybrid: tree, blamed: 0 }),
  after({ graph }, { unseen, notes }, edge, decision, choices) {
    if (!decision.accepted) return { hybrid: notes.hybrid, blamed: 0 };
    const { pairing, hybrid } = pair(graph, { hybrid: notes.hybrid, unseen }, edge, decision, choices);
    return { hybrid, blamed: blamedFor(pairing).length };
  },
};

/**
 * The mean size of Theorem 9's E_Blame, for every instance and first tree, with ties and partners chosen to make it
 * largest, or smallest. T′ starts from the most extreme of all spanning trees, which covers every optimal one without
 * comparing true weights.
 */
export function blameExpectationsOf(algorithm: Reference): Domain<BlameExpectation, Graph, Weight> {
  if (arguments.length > 1) refuseSurplus("blameExpectationsOf", 1, arguments, "make one claim for each algorithm");
  return blameMeans(algorithm, blameLimits, (blamed) => blamed);
}

/** The same for the number of accepted edges that are blamed together with their partners. */
export function doubleBlameExpectationsOf(algorithm: Reference, limits: ScopeLimits) {
  return blameMeans(algorithm, limits, (blamed) => (blamed === 2 ? 1 : 0));
}

function blameMeans(
  algorithm: Reference,
  limits: ScopeLimits,
  count: (blamed: number) => number,
): Domain<BlameExpectation, Graph, Weight> {
  const process = new Process(algorithm, lastBlame);
  return referenceDomain([algorithm], { limits, orders: "averaged-twice" }, (instance) => ({
    start(choices) {
      const first = process.begin(instance, choices);
      const sign = tieDirection(choices);
      const mean = worstExpectation(successors(process, instance), ({ notes }) =>
        count(notes.blamed) > 0 ? Rational.of(sign * count(notes.blamed)) : undefined,
      );
      const means = spanningTrees(instance.graph).map((hybrid) => mean({ ...first, notes: { hybrid, blamed: 0 } }));
      return largest(...means).scale(sign);
    },
    subject: (size) => ({ instance, size }),
  }));
}
