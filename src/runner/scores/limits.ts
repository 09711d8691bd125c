import { type Algorithm, isReference } from "../../problem/algorithms/algorithm.ts";
import { ftp } from "../../problem/algorithms/ftp.ts";
import { gftp } from "../../problem/algorithms/gftp.ts";
import { gftpFast } from "../../problem/algorithms/gftp-fast/gftp-fast.ts";
import { rejectInformed } from "../../problem/algorithms/rejecting.ts";
import { InputError } from "../../support/errors.ts";
import { weightKind } from "../../user-code/guard/weight-kind.ts";
import type { ScoreOptions } from "./scores.ts";

const MAX_TRACED_EDGES = 10_000;
/** For the reference algorithms that search the graph at each arrival, and have no fast twin. */
const MAX_SEARCHED_EDGES = 20_000;
/** `reject-informed` also goes through a set of edges for each earlier rejection. */
const MAX_INFORMED_EDGES = 5000;
const MAX_MERGED_EDGES = 15;
/** Code whose state cannot be seen is played in every order. Another process takes far longer over each arrival. */
const MAX_REPLAYED_EDGES = 9;
const MAX_REPLAYED_EDGES_BY_PIPE = 7;

/** Refuses a job that would not end in reasonable time, before any of it is done. */
export function checkLimits(algorithm: Algorithm, edges: number, { expected, trace }: ScoreOptions): void {
  const limit = (what: string, most: number, advice: string) => {
    if (edges <= most) return;
    throw new InputError(`${what} takes up to ${most} edges, and this graph has ${edges}; ${advice}`);
  };
  const { name } = algorithm;
  if (isReference(algorithm) && algorithm !== ftp && algorithm !== gftp) {
    const most = algorithm === rejectInformed ? MAX_INFORMED_EDGES : MAX_SEARCHED_EDGES;
    limit(`${name}, which searches the graph at each arrival,`, most, "ftp and gftp take any number");
  }
  if (trace) limit("--trace", MAX_TRACED_EDGES, "--json lists the accepted edges of any run");
  if (expected) limit(`--expected with ${name}`, mostEdgesForExpectation(algorithm), "--samples 100 gives an estimate");
}

function mostEdgesForExpectation(algorithm: Algorithm): number {
  if (isReference(algorithm) || algorithm === gftpFast) return MAX_MERGED_EDGES;
  return weightKind(algorithm) === "text" ? MAX_REPLAYED_EDGES_BY_PIPE : MAX_REPLAYED_EDGES;
}
