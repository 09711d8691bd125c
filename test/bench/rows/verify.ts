import assert from "node:assert/strict";
import { askZ3 } from "../peers/direct-encoding.ts";
import { compileLoop } from "../peers/gftp-loop.ts";
import { medianOfThree, type Timed, timed, wmst } from "../processes.ts";
import type { Bench, Row } from "../row.ts";

const Z3_CUT_OFF_SECONDS = 200;
const FIVE_VERTEX_SECONDS = 600;
const FIVE_VERTEX_CLAIMS = [
  "ftp-upper-bound",
  "gftp-upper-bound",
  "gftp-cost-bound",
  "gftp-cycle-order",
  "gftp-rejection-persists",
];

export function cLoop({ scratch }: Bench) {
  const program = compileLoop(scratch, 3);
  const { seconds, stdout } = medianOfThree(() => timed(program, []));
  const { runs, violations } = JSON.parse(stdout);
  assert.deepEqual({ runs, violations }, { runs: 382_637_520, violations: 0 });
  return { name: "C loop, one tie-break", seconds };
}

/** Verifies one claim, which must get this verdict unless the process is cut off. */
function verify(bench: Bench, words: string, verdict: string, cutOffSeconds?: number): Timed {
  const run = wmst(bench, ["verify", ...words.split(" "), "--json"], cutOffSeconds);
  if (!run.cutOff) assert.equal(JSON.parse(run.stdout).claims[0].verdict, verdict);
  return run;
}

export const exhaustiveRow: Row = {
  name: "exhaustive",
  summary: "gftp-upper-bound on K4 with weights 1..3 beside a C loop; medians of three (20 seconds)",

  *measure(bench) {
    const words = "gftp-upper-bound --engine exhaustive --graph C~ --weights 1..3";
    const { seconds } = medianOfThree(() => verify(bench, words, "exhausted"));
    const peer = cLoop(bench);
    const work = "exhaustive gftp-upper-bound, K4, 1..3";
    yield { work, seconds, peer, target: "ratio ≤ 0.5", met: 2 * seconds <= peer.seconds };
  },
};

export const symbolicRow: Row = {
  name: "symbolic",
  summary: "the proof of gftp-upper-bound on K4 beside Z3 on a direct encoding (4 minutes)",

  *measure(bench) {
    const { seconds } = medianOfThree(() => verify(bench, "gftp-upper-bound --engine symbolic --graph C~", "proved"));
    const z3 = (n: number, factor: string) => askZ3(bench.scratch, n, factor, Z3_CUT_OFF_SECONDS);
    assert.equal(z3(3, "2").stdout.trim(), "unsat", "Z3 should prove the bound on K3");
    assert.equal(z3(3, "0.99").stdout.trim(), "sat", "Z3 should refute a false bound on K3");
    const answer = z3(4, "2");
    if (!answer.cutOff) assert.equal(answer.stdout.trim(), "unsat");
    yield {
      work: "symbolic gftp-upper-bound, K4",
      seconds,
      peer: { name: "Z3, direct encoding", seconds: answer.seconds, cutOff: answer.cutOff },
      target: `≤ ${Z3_CUT_OFF_SECONDS / 100} s, a hundredth of Z3's cut-off`,
      met: 100 * seconds <= Z3_CUT_OFF_SECONDS,
    };
  },
};

export const fiveVerticesRow: Row = {
  name: "five-vertices",
  summary: "proofs of the upper bounds and Lemmas 1, 3 and 5 up to 5 vertices, each cut off at 20 minutes",

  *measure(bench) {
    for (const id of FIVE_VERTEX_CLAIMS) {
      const words = `${id} --engine symbolic --max-vertices 5`;
      const { seconds, peakBytes, cutOff } = verify(bench, words, "proved", 2 * FIVE_VERTEX_SECONDS);
      yield {
        work: `${id}, 5 vertices${cutOff ? ", cut off" : ""}`,
        seconds,
        peakBytes,
        target: `≤ ${FIVE_VERTEX_SECONDS} s and 2 GB`,
        met: seconds <= FIVE_VERTEX_SECONDS && peakBytes !== undefined && peakBytes <= 2e9,
      };
    }
  },
};

export const defaultVerifyRow: Row = {
  name: "verify",
  summary: "the default wmst verify beside the C loop (2 minutes)",

  *measure(bench) {
    // It exits with 0 only if every claim gets the verdict that is expected of it.
    const { seconds } = wmst(bench, ["verify"]);
    const peer = cLoop(bench);
    yield {
      work: "verify, all claims and engines",
      seconds,
      peer,
      target: "ratio ≤ 15",
      met: seconds <= 15 * peer.seconds,
    };
  },
};
