// Times gftp-fast, first tree included, on a CSV file that is already in memory. Arguments: the build, and the file.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [dist, file] = process.argv.slice(2);
const load = (path) => import(pathToFileURL(join(dist, "src", path)).href);
const { gftpFast } = await load("problem/algorithms/gftp-fast/gftp-fast.js");
const { readInstance } = await load("formats/read-instance.js");
const { opt, trueCost } = await load("problem/measures/costs.js");
const { eta } = await load("problem/measures/error-measures.js");
const { play } = await load("problem/runs/play.js");
const { objection } = await load("problem/runs/referee.js");

const { instance } = await readInstance(readFileSync(file), { name: file });
const times = [];
let tree;
for (let round = 0; round < 5; round++) {
  const start = performance.now();
  tree = play(gftpFast, instance, instance.order);
  times.push((performance.now() - start) / 1000);
}

const optimum = opt(instance);
assert.equal(objection(instance.graph, tree), undefined);
assert(trueCost(instance, tree).lte(optimum.add(eta(instance).scale(2))), "the tree costs more than OPT + 2η");
console.log(JSON.stringify({ seconds: Math.min(...times), opt: optimum }));
