import { instances, smallSampleLimits, withChoice } from "../../generators/index.ts";
import {
  all,
  any,
  atMost,
  type Choices,
  claim,
  equal,
  type Instance,
  lessThan,
  opt,
  spanningTrees,
  trueCost,
} from "../../src/index.ts";
import { spans } from "../support/spans.ts";

const anyOptimum = ({ graph, actual }: Instance, choices: Choices) => choices.anyMinimumTree(graph, actual);

/** §2.2. What every other claim calls OPT is the optimum, by comparison with a list of all spanning trees. */
export const optMinimal = (optimum = anyOptimum) =>
  claim({
    id: "opt-minimal",
    source: "§2.2",
    statement: "T_OPT is a spanning tree of cost OPT, and no spanning tree is lighter",
    forAll: withChoice(instances(smallSampleLimits), (instance, choices) => ({ tree: optimum(instance, choices) })),
    holds: ({ tree, ...instance }) =>
      all(
        spans(instance.graph, tree, "T_OPT"),
        spanningTrees(instance.graph).map((other) =>
          atMost(trueCost(instance, tree), trueCost(instance, other), `c(T_OPT) ≤ c(S) for S = {${other.toArray()}}`),
        ),
        equal(trueCost(instance, tree), opt(instance), "c(T_OPT) = OPT"),
      ),
    witnesses: {
      "another tree is heavier": ({ tree, ...instance }) =>
        any(
          spanningTrees(instance.graph).map((other) => lessThan(trueCost(instance, tree), trueCost(instance, other))),
        ),
    },
    ignoresLabels: true,
  });
