import assert from "node:assert/strict";
import { benchFile, wmst } from "../processes.ts";
import type { Row } from "../row.ts";
import { cLoop } from "./verify.ts";

const TARGET = 8;

/** Correct GFtPs: two classes and four closures, on weights and on numbers, with and without a sorted list or a tree. */
const STYLES = ["plain-class.js", "numbers-class.js", "prim.ts", "kruskal-rank.js", "floats.mjs", "treeless.js"];
/** Each pair breaks its ties alike. */
const PAIRS = [
  ["plain-class.js", "numbers-class.js"],
  ["kruskal-rank.js", "treeless.js"],
];

const pathOf = (file: string) => benchFile(`../zoo/correct/${file}`);

export const algorithmsRow: Row = {
  name: "algorithms",
  summary: "the default verify --as gftp of six modules, and diff of two pairs, beside the C loop (2 minutes)",

  *measure(bench) {
    const peer = cLoop(bench);
    const measured = (work: string, seconds: number) => {
      return { work, seconds, peer, target: `ratio ≤ ${TARGET}`, met: seconds <= TARGET * peer.seconds };
    };
    for (const file of STYLES) {
      const { seconds, stdout } = wmst(bench, ["verify", "--algorithm", pathOf(file), "--as", "gftp", "--json"]);
      const proved = JSON.parse(stdout).claims.filter(({ verdict }) => verdict === "proved");
      assert(proved.length >= 8, "each claim about runs and means should be proved");
      yield measured(`verify ${file}`, seconds);
    }
    for (const pair of PAIRS) {
      const { seconds, stdout } = wmst(bench, ["diff", ...pair.map(pathOf), "--json"]);
      assert.equal(JSON.parse(stdout).verdict, "proved");
      yield measured(`diff ${pair.join(" ")}`, seconds);
    }
  },
};
