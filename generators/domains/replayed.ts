import type { Domain } from "../../src/claims/domain.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import type { RunChoices } from "../../src/problem/choices/choices.ts";
import { EdgeSet } from "../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../src/problem/graphs/graph.ts";
import type { Instance } from "../../src/problem/instance.ts";
import { play } from "../../src/problem/runs/play.ts";
import type { Recorder } from "../../src/problem/runs/trace.ts";
import { identityHint } from "../../src/user-code/copying/identity-hint.ts";
import { weightKind } from "../../src/user-code/guard/weight-kind.ts";
import { Misconduct } from "../../src/user-code/isolation/call-user-code.ts";
import { instanceInputs } from "../inputs/instance-inputs.ts";
import { replayLimits, type ScopeLimits } from "../inputs/scope-limits.ts";
import { suitedInputs } from "../inputs/suited-inputs.ts";
import { type InstanceModel, instanceDomain } from "./instance-domain.ts";
import { hidesTies, namingTies } from "./naming-ties.ts";

const toTriangles = (grid: number) => [{ vertices: 3, grid }];

/** Each answer from another process takes as long as thousands of calls. */
const execLimits: ScopeLimits = {
  quick: { ...replayLimits.quick, exhaustive: toTriangles(2) },
  default: {
    ...replayLimits.default,
    random: { vertices: 20, samples: 200 },
    exhaustive: [{ vertices: 4, edges: 4, grid: 2 }],
  },
  deep: { ...replayLimits.deep, exhaustive: [...toTriangles(3), { vertices: 4, edges: 5, grid: 2 }] },
};

/** A mean takes all orders on one path, so its paths are those of all the orders laid over one another. */
const meanLimits: ScopeLimits = {
  quick: { random: { vertices: 5, edges: 5, samples: 10 }, exhaustive: toTriangles(2), symbolic: { vertices: 3 } },
  default: {
    random: { vertices: 6, edges: 6, samples: 50 },
    exhaustive: [
      { vertices: 4, edges: 4, grid: 3 },
      { vertices: 4, edges: 5, grid: 2 },
    ],
    symbolic: { vertices: 4, edges: 4 },
  },
  deep: {
    random: { vertices: 7, edges: 7, samples: 200 },
    exhaustive: replayLimits.default.exhaustive,
    symbolic: { vertices: 4, edges: 4 },
  },
};

const execMeanLimits: ScopeLimits = {
  quick: { ...execLimits.quick, random: { vertices: 4, edges: 4, samples: 10 } },
  default: { ...meanLimits.default, random: { vertices: 5, edges: 5, samples: 20 }, exhaustive: toTriangles(2) },
  deep: { ...execLimits.default, random: { vertices: 6, edges: 6, samples: 20 } },
};

const LIMITS = {
  replayed: { here: replayLimits, exec: execLimits },
  "replayed-mean": { here: meanLimits, exec: execMeanLimits },
};

/** Whether a case is one order, or all of them. */
type Replays = keyof typeof LIMITS;

export function limitsForReplay(algorithms: readonly Algorithm[], replays: Replays): ScopeLimits {
  return LIMITS[replays][algorithms.some((algorithm) => weightKind(algorithm) === "text") ? "exec" : "here"];
}

/** A domain whose model plays each order to the algorithms from the start. */
export function replaying<Subject, State = unknown>(
  algorithms: readonly Algorithm[],
  orders: Replays,
  model: InstanceModel<Subject, State>,
  limits = limitsForReplay(algorithms, orders),
): Domain<Subject, Graph, State> {
  const domain = instanceDomain(algorithms, suitedInputs(instanceInputs({ limits, orders }), algorithms), model);
  return namingTies("default ties", algorithms.filter(hidesTies), domain);
}

/** A whole order, chosen before an algorithm runs, so that the parts of a proof split by order. */
export function anyOrder(graph: Graph, choices: RunChoices): number[] {
  const order: number[] = [];
  for (let unseen = EdgeSet.all(graph.edges.length); !unseen.isEmpty; ) {
    const edge = choices.nextArrival(unseen);
    order.push(edge);
    unseen = unseen.without(edge);
  }
  return order;
}

/** The edges that the algorithm accepts. A run that is recorded, to be shown, also gets any hint at a mistake. */
export function treeOf(
  algorithm: Algorithm,
  instance: Instance,
  order: readonly number[],
  recorder?: Recorder,
): EdgeSet {
  recorder?.hints.push(() => identityHint(algorithm, instance, order));
  try {
    return EdgeSet.of(play(algorithm, instance, order, { recorder }));
  } catch (error) {
    // Code that hung or ran out of memory would do so again.
    if (error instanceof Misconduct) recorder?.hints.pop();
    throw error;
  }
}
