import type { Claim } from "../claims/claim.ts";
import { ignoresLabels } from "../engines/engine.ts";
import { type Case, firstViolation, following } from "../engines/walk.ts";
import { carriedOver } from "../problem/weighted-edges.ts";
import { at, permutations, range } from "../support/lists.ts";
import { instanceIn } from "./instance-in.ts";

/** Each numbering costs a run, and there are 720 of this many edges. */
const MAX_EDGES = 6;

/**
 * The same case with its edges renumbered so that the default tie-breaks show it, where that can be done. `wmst run`
 * then gives the same costs, as would any other implementation.
 */
export function withDefaultTies(claim: Claim, found: Case): Case {
  const { inputs } = claim.forAll;
  const instance = instanceIn(inputs, found);
  const stored = inputs.store(found);
  if (!instance || instance.order.length > MAX_EDGES || !ignoresLabels([claim])) return found;
  const outcome = (run: Case) => JSON.stringify(firstViolation(claim, run, following(run.tieBreaks))?.sides);
  const wanted = outcome(found);
  if (wanted === undefined || found.tieBreaks.every((taken) => taken === 0)) return found;
  for (const origins of permutations(range(instance.order.length))) {
    const graph = { n: instance.graph.n, edges: origins.map((edge) => at(instance.graph.edges, edge)) };
    const renumbered = carriedOver(instance, { graph, origins });
    const candidate = { ...inputs.restore({ ...stored, instance: renumbered }), tieBreaks: [] };
    if (outcome(candidate) === wanted) return candidate;
  }
  return found;
}
