import type { ConnectedInstance } from "../../formats/connected-instance.ts";
import { ratio } from "../../problem/numbers/arithmetic.ts";
import type { Trace } from "../../problem/runs/trace.ts";
import { CONFIDENCE } from "../../runner/scores/estimate.ts";
import type { Scores } from "../../runner/scores/scores.ts";

/** What `wmst run --json` prints. Edges are named by their place in the input, and what is undefined is null. */
export function scoresJson(
  { opt, eta, bound, results }: Scores,
  { instance, fileIndex }: ConnectedInstance,
  assumptions: readonly string[] = [],
): string {
  const traceJson = ({ firstTree, steps }: Trace) => ({
    firstTree: firstTree?.toArray().map(fileIndex),
    steps: steps.map(({ edge, accepted, cycle, evicted }) => ({
      edge: fileIndex(edge),
      accepted,
      cycle: cycle?.map(fileIndex),
      evicted: evicted === undefined ? undefined : fileIndex(evicted),
    })),
  });
  const json = {
    vertices: instance.graph.n,
    edges: instance.graph.edges.length,
    opt,
    eta,
    epsilon: ratio(eta, opt) ?? null,
    results: results.map(({ algorithm, cost, guaranteed, tree, expected, estimate, trace }) => ({
      algorithm,
      cost,
      ratio: ratio(cost, opt) ?? null,
      guarantee: guaranteed ? bound : null,
      tree: tree.map(fileIndex),
      expected,
      estimate: estimate && { ...estimate, confidence: CONFIDENCE },
      trace: trace && traceJson(trace),
    })),
    ...(assumptions.length > 0 && { assumptions }),
  };
  return `${JSON.stringify(json)}\n`;
}
