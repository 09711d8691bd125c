import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { jobLoader } from "../../spec/loading/job-loader.ts";
import { numberParam, param } from "../../src/index.ts";
import { mergeShards } from "../../src/runner/merge.ts";
import { runJob } from "../../src/runner/run-job.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

/** GFtP on a graph with one cycle, which swaps if the weight is at most lambda times the prediction. */
const variant = (head, isAtMost, statics = "") => `import { numberParam, param, times } from "wmst";
${head}
export default class {
  ${statics}
  constructor(graph, predicted) {
    this.predicted = predicted;
    this.unseen = [...predicted.keys()];
    this.spare = graph.edges.length < graph.n ? -1 : this.heaviest();
  }
  isAtMost(a, b, factor) { return ${isAtMost}; }
  heaviest() {
    return this.unseen.reduce((a, b) => (this.isAtMost(this.predicted[a], this.predicted[b]) ? b : a));
  }
  arrive(edge, weight) {
    this.unseen = this.unseen.filter((other) => other !== edge);
    if (edge !== this.spare) return true;
    if (this.unseen.length === 0 || !this.isAtMost(weight, this.predicted[this.heaviest()], lambda)) return false;
    this.spare = this.heaviest();
    return true;
  }
}`;
const ON_WEIGHTS = "a.lte(factor ? times(factor, b) : b)";
const FILES = {
  "weights.mjs": variant('const lambda = param("lambda");', ON_WEIGHTS),
  "default.mjs": variant('const lambda = param("lambda", "2/2");', ON_WEIGHTS),
  "numbers.mjs": variant('const lambda = numberParam("lambda");', "a <= (factor ?? 1) * b", "static numbers = true;"),
  "object.cjs": `const k = require("wmst").param("k");
    module.exports = { name: "k" + k.numerator, start: () => () => true };`,
  "catches.mjs": variant('let lambda; try { lambda = param("lambda"); } catch {}', ON_WEIGHTS),
  "twice.mjs": variant('const lambda = param("lambda", 1).add(param("lambda", 2));', ON_WEIGHTS),
  "late.mjs": `import { param } from "wmst"; export default { name: "late", start: () => () => !!param("k", 1) };`,
  "rules.mjs": `import { gftp, param, reference } from "wmst";
    const { numerator, denominator } = param("lambda");
    export default reference({ ...gftp, name: "damped", arrive: (forecast, memory, edge, weight, choices) =>
      gftp.arrive(forecast, memory, edge, weight.scale(denominator, numerator), choices) });`,
  "scaled.mjs": `import { eta, param, times } from "wmst";
    const k = param("k");
    export default (instance) => times(k, eta(instance));`,
};

const SCOPE = { graphs: ["Bw"], parallelEdges: false };
const load = (source) => jobLoader.load({ source, ids: [], engines: [], scope: {} });

/** Runs the job here, as a worker would. */
async function run(source, options = {}, ids = []) {
  const job = { source, ids, engines: ["symbolic"], scope: SCOPE };
  const loaded = await jobLoader.load(job);
  return runJob({ ...job, source: {} }, { load: async () => loaded }, { jobs: 1, ...options });
}

function paths() {
  const folder = folderWith(FILES);
  return (name) => join(folder, name);
}

describe("a parameter", () => {
  test.each(["weights.mjs", "numbers.mjs"])("reaches %s exactly, and decides its proof", async (name) => {
    const path = paths();
    const verdict = async (lambda) =>
      (await run({ diff: { old: "gftp", new: path(name), relation: "same" }, params: { lambda } })).reports[0].verdict;
    expect([await verdict("1"), await verdict("1023/1024")]).toEqual(["proved", "refuted"]);
  });

  test("reaches a CommonJS object, and changes its fingerprint", async () => {
    const algorithm = paths()("object.cjs");
    const fingerprint = async (k) => (await load({ algorithm, params: { k } })).claims[0].forAll.fingerprint;
    const [third, half, again] = [await fingerprint("7/3"), await fingerprint("7/2"), await fingerprint("7/3")];
    expect(third).toMatch(/^k7@/);
    expect([third === half, third === again]).toEqual([false, true]);
  });

  test("can differ between the two sides of a diff, and a default is reported", async () => {
    const file = paths()("default.mjs");
    const diff = { old: file, new: file, relation: "same" };
    expect((await load({ diff })).params).toEqual({ lambda: "1" });
    const { reports, table } = await run({ diff, params: { "new.lambda": "1/2" } });
    expect([reports[0].verdict, table.summary.params]).toEqual(["refuted", { "old.lambda": "1", "new.lambda": "0.5" }]);
  });

  test("keeps shards apart", async () => {
    const algorithm = paths()("weights.mjs");
    const files = [];
    for (const index of [1, 2]) {
      const source = { algorithm, params: { lambda: `${index}` } };
      files.push({
        name: `${index}`,
        record: (await run(source, { shard: { index, count: 2 } }, ["valid-tree"])).shard,
      });
    }
    expect(() => mergeShards(files)).toThrow("1 and 2 ran with different parameters");
  });

  test.each([
    ["weights.mjs", undefined, /lambda has no value; give --param lambda=VALUE/],
    ["catches.mjs", undefined, /lambda has no value/],
    ["twice.mjs", undefined, /two defaults, 1 and 2/],
    ["numbers.mjs", { lambda: "1/3" }, /no float holds the parameter lambda=1\/3/],
    ["default.mjs", { lamda: "1" }, /--param lamda would have no effect; .* read are lambda/],
    ["default.mjs", { "new.lambda": "1" }, /no effect; lambda is read only by default.mjs/],
    ["late.mjs", { k: "1" }, /no effect; a module reads it as it loads/],
  ])("is not passed over in %s with %j", async (name, params, message) => {
    await expect(load({ algorithm: paths()(name), params })).rejects.toThrow(message);
  });

  test("that is first read during a run gives no pass", async () => {
    const { reports } = await run({ algorithm: paths()("late.mjs") }, {}, ["valid-tree"]);
    expect(reports[0].counterexample.violation.fault).toMatch(/must be read as the module loads/);
  });

  test.each([
    ["verify --param k=1", /no effect/],
    ["run - --param k=1", /no effect/],
    ["worst --algorithm ftp --graph Bw --param k=1", /no effect/],
    ["verify --param k", /as in lambda=1\/2/],
    ["verify --param k=half", /the parameter k: /],
    ["verify --param k=1 --param k=2", /k has a value already/],
  ])("is refused in %s", async (words, message) => {
    expect(await runCli(words.split(" "))).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test("has its default where wmst did not load the module", () => {
    expect([String(param("a", "2/6")), numberParam("a", 0.25)]).toEqual(["1/3", 0.25]);
    expect(() => param("a")).toThrow(/no value/);
    expect(() => param("a b", 1)).toThrow(/is a word/);
  });

  test("is recorded in the report and the counterexample, which replays with it", async () => {
    const path = paths();
    const code = ["--algorithm", path("default.mjs"), "--as", "gftp"];
    const words = ["verify", "conformance", ...code, "--graph", "Bw", "--engine", "symbolic", "--param", "lambda=1/2"];
    const { status, stdout } = await runCli([
      ...words,
      "--jobs",
      "1",
      "--junit",
      path("junit.xml"),
      "--corpus",
      path("c"),
    ]);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/Replay: .* --param lambda=0\.5\n.*Parameters: lambda=0\.5/s),
    ]);
    expect(readFileSync(path("junit.xml"), "utf8")).toContain('<property name="lambda" value="0.5"/>');
    const replayed = await runCli(["replay", /replay (\S+)/.exec(stdout)[1], ...code, "--json"]);
    const params = { lambda: "0.5" };
    expect(JSON.parse(replayed.stdout)).toMatchObject({
      verdict: "refuted",
      params,
      counterexample: { origin: { params } },
    });
  });
});

test("sweep tells two variants of one module apart, in its workers too", async () => {
  const file = paths()("rules.mjs");
  const variants = ["--algorithm", `Half=${file}`, "--algorithm", `full=${file}`];
  const values = "--param half.lambda=1/100 --param lambda=1 --noise 2 --repeats 20 --jobs 1 --json".split(" ");
  const { stdout, stderr } = await runCli(["sweep", "-", ...variants, ...values], { stdin: "a,b,1\nb,c,2\na,c,3\n" });
  expect(stdout, stderr).not.toBe("");
  const [half, full] = JSON.parse(stdout).levels;
  expect([half.algorithm, full.algorithm]).toEqual(["half(lambda=0.01)", "full(lambda=1)"]);
  expect(half.ratio).not.toBe(full.ratio);
});

describe("a conjecture", () => {
  test("compares two variants of one module, under their names", async () => {
    const file = paths()("weights.mjs");
    const source = { namedAlgorithms: { a: file, b: file }, params: { "a.lambda": "1", "b.lambda": "1/2" } };
    const [{ counterexample }] = (await run({ ...source, conjecture: "a = b" })).reports;
    expect(counterexample.traces.map(({ algorithm }) => algorithm)).toEqual(["a", "b"]);
    expect((await run({ ...source, conjecture: "min(a, b) <= gftp" })).reports[0].verdict).toBe("proved");
  });

  test("names two variants of a reference algorithm, which keep their ties", async () => {
    const file = paths()("rules.mjs");
    const source = { namedAlgorithms: { a: file, b: file }, params: { "a.lambda": "1", "b.lambda": "1/2" } };
    const [{ counterexample }] = (await run({ ...source, conjecture: "a = b" })).reports;
    expect(counterexample.traces.map(({ algorithm }) => algorithm)).toEqual(["a", "b"]);
    expect(counterexample.traces.every(({ firstTree }) => firstTree)).toBe(true);
    const [{ verdict, evidence }] = (
      await run({ ...source, conjecture: "b <= opt + 9*eta", namedAlgorithms: { b: file }, params: { lambda: "1" } })
    ).reports;
    expect([verdict, evidence[0].scope]).toEqual(["proved", expect.not.stringContaining("default ties")]);
  });

  test("takes a measure, an algorithm by its file's name, and a parameter as a constant", async () => {
    const path = paths();
    const source = { algorithm: path("default.mjs"), namedMeasures: { m: path("scaled.mjs") } };
    const verdict = async (k) =>
      (await run({ ...source, conjecture: "default <= opt + C*m", params: { k, C: "1/2" } })).reports[0].verdict;
    expect([await verdict("3"), await verdict("2.999")]).toEqual(["proved", "refuted"]);
  });
});
