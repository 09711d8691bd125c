import { processDomain } from "../../generators/domains/states.ts";
import { withChoice } from "../../generators/index.ts";
import { instanceInputs } from "../../generators/inputs/instance-inputs.ts";
import { type Choices, type Domain, EdgeSet, type Graph, gftp } from "../../src/index.ts";
import { instanceOf } from "../../src/problem/instance.ts";
import type { Observer } from "../../src/problem/runs/process.ts";
import { type Clipping, clippingOf } from "./clipping.ts";
import { Contraction } from "./contraction.ts";
import { clippedLimits } from "./scope-limits.ts";

/** An instance, with the edges A that are accepted so far. */
export interface Contracted extends Clipping {
  /** G/A */
  readonly minor: Contraction;
}

export interface WithPlan extends Contracted {
  /** T: the unseen part of GFtP's tree, which spans G/A. */
  readonly planned: EdgeSet;
}

export interface WithOptimum extends Contracted {
  /** O: a minimum spanning tree of G/A under w′. */
  readonly optimal: EdgeSet;
}

export type Stage = WithPlan & WithOptimum;

const anyOptimum = ({ minor, clipped }: Contracted, choices: Choices) => ({
  optimal: minor.anyMinimumTree(clipped, choices),
});

const isNewStage: Observer<boolean> = {
  begin: () => true,
  after: (_instance, _before, _edge, { accepted }) => accepted,
};

/** Every A and T that GFtP reaches before its tree is complete. A rejection changes neither, as step 2 checks. */
export const plans = processDomain(gftp, isNewStage, clippedLimits, (instance, state): WithPlan | undefined => {
  const planned = state.memory.tree.intersect(state.unseen);
  if (!state.notes || planned.isEmpty) return undefined;
  return { ...clippingOf(instance), minor: new Contraction(instance.graph, state.accepted), planned };
});

/** The same, with every choice of O. */
export const stages: Domain<Stage, Graph> = withChoice(plans, anyOptimum);

const forests: Domain<Contracted, Graph, EdgeSet> = {
  inputs: instanceInputs({ limits: clippedLimits, orders: "merged" }),
  ignoresLabels: true,
  model(graph, weights, recorder) {
    const clipping = clippingOf(instanceOf(graph, weights));
    return {
      start() {
        recorder?.begin("contraction");
        return EdgeSet.EMPTY;
      },
      next(forest, choices) {
        if (forest.size >= graph.n - 2) return undefined;
        const edge = choices.nextArrival(EdgeSet.of(new Contraction(graph, forest).edges));
        recorder?.step({ edge, accepted: true });
        return forest.with(edge);
      },
      subject: (forest) => ({ ...clipping, minor: new Contraction(graph, forest) }),
    };
  },
};

/** Every forest A that is not yet a spanning tree, whether or not GFtP would accept it, with every choice of O. */
export const forestStages: Domain<WithOptimum, Graph> = withChoice(forests, anyOptimum);
