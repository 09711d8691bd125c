import type { Settings } from "../../src/claims/settings.ts";
import { pickerFor, shuffled } from "../../src/problem/choices/random-picks.ts";
import { type Pick as Picker, TieBreaks } from "../../src/problem/choices/tie-breaks.ts";
import type { ComparisonScope } from "../../src/runner/coq/comparison.ts";
import { range } from "../../src/support/lists.ts";
import { connectedMultigraphs } from "../enumerators/connected-multigraphs.ts";
import { drawInstance, type InstanceOptions } from "../sampling/draw-instance.ts";
import { drawSampleGraph } from "../sampling/draw-sample.ts";
import { firstIntegers } from "./instance-scopes.ts";

/** The graphs with 1, 2, … edges have the weights from 1 to each entry of `grids`. */
const SIZES = {
  quick: { grids: [3, 3, 2], samples: 40 },
  default: { grids: [3, 3, 3, 2], samples: 300 },
  deep: { grids: [4, 4, 4, 3], samples: 3000 },
} as const;

/** Coq's mean goes through every order, so these are few and small. */
const SMALL = { minVertices: 3, maxVertices: 5, maxEdges: 6, weightKinds: ["ties", "fractions"] } as const;
const RUNS_FOR_EACH_SMALL = 10;
const LARGE = { minVertices: 4, maxVertices: 20, maxEdges: 60 } as const;

/** The instances on which the Coq engine compares its definitions with the TypeScript. */
export function comparisonScope(settings: Pick<Settings, "profile" | "seed" | "samples">): ComparisonScope {
  const { grids } = SIZES[settings.profile];
  const { seed, samples = SIZES[settings.profile].samples } = settings;
  const pick = pickerFor(seed);
  const small = Math.ceil(samples / RUNS_FOR_EACH_SMALL);
  return {
    description:
      `every multigraph with ≤ ${grids.length - 1} edges and weights 1..${grids[0]}, or ${grids.length} edges and ` +
      `weights 1..${grids.at(-1)}, and ${small} drawn with ≤ ${SMALL.maxEdges} edges, in all orders and with all ties; ` +
      `${samples} drawn runs on ≤ ${LARGE.maxVertices} vertices; seed ${seed}`,
    grids: grids.flatMap((top, index) => {
      const grid = firstIntegers(top);
      return connectedMultigraphs(index + 1).map((graph) => ({ graph, grid }));
    }),
    instances: range(small).map(() => drawWithParallelEdges(pick, SMALL)),
    runs: range(samples).map(() => {
      const instance = drawWithParallelEdges(pick, LARGE);
      const firstTree = new TieBreaks(pick).anyMinimumTree(instance.graph, instance.predicted);
      return { instance, firstTree, favourites: shuffled(pick, instance.order) };
    }),
  };
}

function drawWithParallelEdges(pick: Picker, options: InstanceOptions) {
  return drawInstance(pick, { ...options, graphs: [drawSampleGraph(pick, { ...options, parallelEdges: true })] });
}
