import type { Gadgets } from "../../src/claims/gadgets.ts";
import type { Ends } from "../../src/problem/graphs/graph.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { range } from "../../src/support/lists.ts";
import { toOrderedInstance } from "../families/construction.ts";
import { lift } from "../families/lift.ts";
import { type Lifting, liftings } from "../families/lifts.ts";
import { changedGadget, drawGadget, GADGET_ERROR, type GadgetSize, WIDEST_BUNDLE } from "../sampling/draw-gadget.ts";
import { fits } from "./graph-scope.ts";
import type { GraphLimit } from "./scope-limits.ts";

export interface GadgetRequest {
  readonly areInScope: boolean;
  /** The effort follows the number of samples. */
  readonly samples: number;
  /** No counterexample may be larger. */
  readonly limit: GraphLimit;
  /** Whether a run takes all orders, subsets or trees, which only few edges allow. */
  readonly isCostly: boolean;
}

const SAMPLES_FOR_A_CLIMB = 12;
const MAX_CLIMBS = 1000;
const COPIES = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 48, 64];

interface ClimbSize extends GadgetSize {
  readonly steps: number;
}

/**
 * A bundle is soon searched, and four vertices take too long, so most climbs are on three. The edges are more than a
 * failure needs: the spare ones let the search drift between cases that lose as much.
 */
function sizeOf(climb: number, isCostly: boolean): ClimbSize {
  if (isCostly) return climb % 2 === 0 ? { vertices: 2, edges: 4, steps: 100 } : { vertices: 3, edges: 5, steps: 50 };
  if (climb % 8 === 0) return { vertices: 2, edges: WIDEST_BUNDLE, steps: 300 };
  return climb % 16 === 15 ? { vertices: 4, edges: 10, steps: 1000 } : { vertices: 3, edges: 8, steps: 1000 };
}

/** Of one width for all gadgets, so that η counts as many errors with each. */
const PATH: OrderedInstance = {
  graph: { n: WIDEST_BUNDLE, edges: range(WIDEST_BUNDLE - 1).map((u): Ends => [u, u + 1]) },
  predicted: range(WIDEST_BUNDLE - 1).map(() => Rational.ONE),
  actual: range(WIDEST_BUNDLE - 1).map(() => Rational.ONE),
  order: range(WIDEST_BUNDLE - 1),
};

const attached = (gadget: OrderedInstance) => toOrderedInstance(lift(gadget, { copies: 1, hub: PATH }));

/** The gadgets of a domain of instances, unless the samples are too few or the graphs too small for any climb. */
export function instanceGadgets({
  areInScope,
  samples,
  limit,
  isCostly,
}: GadgetRequest): Gadgets<OrderedInstance> | undefined {
  const sizes = range(Math.min(Math.floor(samples / SAMPLES_FOR_A_CLIMB), MAX_CLIMBS))
    .map((climb) => sizeOf(climb, isCostly))
    .filter(({ vertices, edges }) => vertices <= limit.vertices && edges <= (limit.edges ?? edges));
  if (sizes.length === 0) return undefined;
  const hasRoomToAttach = sizes.every(({ vertices }) => vertices + WIDEST_BUNDLE - 1 <= limit.vertices);
  function* series(lifting: Lifting) {
    for (const copies of COPIES) {
      const lifted = lifting(copies);
      if (!fits(lifted.graph, limit)) return;
      yield lifted;
    }
  }
  return {
    areInScope,
    climbs: sizes.map((size) => ({ steps: size.steps, start: (pick) => drawGadget(pick, size) })),
    error: Rational.of(GADGET_ERROR),
    effort: isCostly ? 1000 : 50,
    neighbour: (gadget, pick) => changedGadget(pick, gadget),
    ...(hasRoomToAttach && !isCostly && { attached }),
    lifts: (gadget) => liftings(gadget).map(series),
  };
}
