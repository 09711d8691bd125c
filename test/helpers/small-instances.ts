import fc from "fast-check";
import { arbitraryInstance } from "../../generators/index.ts";

/** Seeded instances that are small enough to check by listing everything. */
export const smallInstances = (count, options = {}) =>
  fc.sample(arbitraryInstance({ minVertices: 3, maxVertices: 5, maxEdges: 7, ...options }), {
    seed: 1,
    numRuns: count,
  });
