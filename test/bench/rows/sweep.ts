import assert from "node:assert/strict";
import { parseRational } from "../../../src/problem/numbers/parse-rational.ts";
import { assertSameOpt, csvOf } from "../large-graphs.ts";
import { benchFile, PYTHON, timed, wmst } from "../processes.ts";
import type { Row } from "../row.ts";

const LEVELS = "0.1,0.25,0.5,1";
const REPEATS = "25";

export const sweepRow: Row = {
  name: "sweep",
  summary: "wmst sweep of FtP and GFtP beside a NetworkX loop of FtP alone, on 100 draws (1 minute)",

  *measure(bench) {
    const file = csvOf(bench.scratch, { shape: "random", edges: 100_000 });
    const { seconds, peakBytes, stdout } = wmst(bench, [
      "sweep",
      file,
      "--noise",
      LEVELS,
      "--repeats",
      REPEATS,
      "--json",
    ]);
    const networkx = timed(PYTHON, [benchFile("peers/networkx_sweep.py"), file, LEVELS, REPEATS]);
    const [ours, theirs] = [JSON.parse(stdout), JSON.parse(networkx.stdout)];
    assertSameOpt(ours.opt, theirs.opt);
    assert.equal(ours.runs.length, 200);
    // The two draw different noise, so FtP's mean excess over OPT agrees only as two samples do.
    for (const [level, { ratio }] of ours.levels.filter(({ algorithm }) => algorithm === "ftp").entries()) {
      const [mine, peer] = [parseRational(ratio).approximate(), theirs.ratios[level]];
      assert(Math.abs((mine - 1) / (peer - 1) - 1) < 0.1, `FtP's mean ratio is ${mine}, or ${peer} by the peer`);
    }
    yield {
      work: "sweep, 100 draws on 100,000 edges",
      seconds,
      peer: { name: "NetworkX, FtP alone", seconds: networkx.seconds },
      peakBytes,
      target: "ratio ≤ 1/5",
      met: 5 * seconds <= networkx.seconds,
    };
  },
};
