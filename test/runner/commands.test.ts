import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { parseWeights } from "../../cli/job/job-from-flags.ts";
import { claims } from "../../spec/index.ts";
import { loadClaims } from "../../spec/loading/load-claims.ts";
import { check } from "../../src/index.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";
import { ftpModule, SMALL } from "./fixtures.ts";

const words = (line) => line.split(" ");
const small = (id) => words(`verify ${id} --engine exhaustive --max-vertices 3 --jobs 1`);
const json = async (line, options) => JSON.parse((await runCli([...line, "--json"], options)).stdout);
const ERRATUM = small("erratum-theorem9-counter");

beforeEach(() => {
  vi.stubEnv("TMPDIR", folderWith());
  return () => vi.unstubAllEnvs();
});

describe("verify", () => {
  test("counts the cases of a scope, with graphs from a pipe", async () => {
    const line = words("verify gftp-upper-bound --engine exhaustive --engine symbolic --graphs - --weights 1..2,7/2");
    const [report] = (await json(line, { stdin: ">>graph6<<Bw\r\n\r\n" })).claims;
    expect(report).toMatchObject({ id: "gftp-upper-bound", verdict: "proved" });
    expect(report.evidence[0]).toMatchObject({
      engine: "exhaustive",
      cases: 3 ** 6 * 6,
      scope: expect.stringContaining("{1,2,3.5}"),
    });
  });

  test.each([
    ["verify gftp-uper-bound", "did you mean gftp-upper-bound?"],
    ["verify harmonic", "did you mean harmonic-bound?"],
    ["verify Theorem4", "did you mean gftp-upper-bound?"],
    ["verify lipschitz", "did you mean one of eta1-lipschitz, eta2-lipschitz, eta-lipschitz?"],
    ["verify everything", 'there is no claim "everything". `wmst list`'],
    ["verify upper-bound", "needs --algorithm\n"],
    ["verify conformance --algorithm ftp", "needs --algorithm with --as ftp or --as gftp"],
    ["verify gftp-upper-bound --algorithm ftp", "needs --algorithm with --as gftp"],
    ["verify docs/examples/library/follow.js", "is a file, and not a claim's id; give your code with --algorithm"],
    ["verify --algorithm exec:python3 docs/examples/gftp.py", "put a whole command in quotes"],
    ["verify --profil quick", "Did you mean --profile?"],
    ["verfy", "Did you mean verify?"],
    ["verify --engine smt", "random, exhaustive, symbolic"],
    ["verify --as gftp", "--as needs --algorithm"],
    ["verify --algorithm ftp --algorithm gftp", "one algorithm at a time"],
    ["worst --algorithm ftp --algorithm gftp --graph Bw", "one algorithm at a time"],
    ["worst --algorithm ftp --graph Bw --graph C~", "Give one graph"],
    ["verify --graphs a.g6 --graphs b.g6", "Give one file"],
    ["verify --weights 1 --weights 2", "Give one list"],
    ["verify --html --json", "--html needs a value, and --json is a flag"],
    ["verify --jobs 0", "at least 1"],
    ["verify --jobs 99999", "at most"],
    ["verify --seed 1.5", "whole number"],
    ["verify --shard 0/2", "I/N"],
    ["verify --shard 3/2", "I/N"],
    ["verify --shard 1/2 --certificates x", "whole run"],
    ["verify --engine random --smtlib x", "symbolic engine"],
    ["verify --weights 3..1", "rising range"],
    ["verify --weights 0..2", "positive"],
    ["verify --weights 1..999999999999", "up to 1000"],
    ["verify --weights 1,,2", "--weights"],
    ["verify --graph C?", "not a connected graph"],
    ["verify --graph Bw --max-vertices 3", "cannot be used with"],
    ["verify --graphs -", "holds no graph"],
    ["verify gftp-upper-bound --max-vertices 9", "would fit"],
  ])("refuses %s", async (line, message) => {
    expect(await runCli(words(line))).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("reads weights exactly", () => {
    expect(parseWeights("9007199254740992..9007199254740993, 1e-2, 2/4, 0.5")).toEqual([
      "9007199254740992",
      "9007199254740993",
      "0.01",
      "0.5",
    ]);
  });

  test("prints a command that replays its counterexample, also with nowhere to write", async () => {
    const { stdout, status } = await runCli(ERRATUM);
    expect(status).toBe(0);
    const replayed = await runCli(words(/Replay: wmst (.*)/.exec(stdout)[1]));
    expect(replayed).toMatchObject({ status: 0, stdout: expect.stringContaining("3 ≤ 2 is false") });

    vi.stubEnv("TMPDIR", join(folderWith({ file: "" }), "file"));
    const [, stdin] = /printf %s '(.*)' \| wmst replay -/.exec((await runCli(ERRATUM)).stdout);
    expect((await runCli(["replay", "-"], { stdin })).stdout).toBe(replayed.stdout);
  });

  test.each(["corpus", "checkpoint", "certificates", "smtlib", "html", "junit"])(
    "refuses an empty --%s",
    async (flag) => {
      expect(await runCli(["verify", "gftp-upper-bound", "--profile", "quick", `--${flag}`, ""])).toEqual({
        status: 2,
        stdout: "",
        stderr: `error: --${flag} needs a path, and got an empty one\n`,
      });
    },
  );

  test("writes a corpus, a JUnit report and proofs", async () => {
    const folder = folderWith();
    const paths = ["corpus", "junit", "certificates", "smtlib"].flatMap((flag) => [`--${flag}`, join(folder, flag)]);
    const { stdout, status } = await runCli([...ERRATUM, "gftp-upper-bound", "--engine", "symbolic", ...paths]);
    expect(status).toBe(0);
    expect(stdout).toContain(join(folder, "corpus", readdirSync(join(folder, "corpus"))[0]));
    const junit = readFileSync(join(folder, "junit"), "utf8");
    expect(junit).toContain('tests="2" failures="0" errors="0"');
    const [all, suite, first, second] = Array.from(junit.matchAll(/ time="([\d.]+)"/g), ([, time]) => Number(time));
    expect(Math.min(first, second)).toBeGreaterThan(0);
    expect(suite).toBe(all);
    expect(first + second).toBeCloseTo(all, 2);
    expect(await json(["check-proof", join(folder, "certificates")])).toMatchObject({
      claims: [{ id: "gftp-upper-bound", verdict: "proved" }],
    });
    expect(readdirSync(join(folder, "smtlib"))).not.toEqual([]);
  });

  test("runs a user's algorithm in a worker, whose printing does not reach our output", async () => {
    const path = join(folderWith({ "mine.js": ftpModule('fs.writeSync(1, "hi")') }), "mine.js");
    const { status, stdout } = await runCli([...small("valid-tree"), "--algorithm", path, "--json"]);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).claims[0].counterexample).toMatchObject({
      origin: { algorithm: path },
      failed: { fault: expect.stringContaining("printed") },
    });
    expect(await runCli(["replay", "-"], { stdin: stdout })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`add: --algorithm ${path}`),
    });
    expect(await json(words("replay - --algorithm ftp"), { stdin: stdout })).toMatchObject({ verdict: "sampled" });
  });
});

test("list shows every claim, within the width of the screen", async () => {
  expect((await json(["list"])).claims.map(({ id }) => id)).toEqual(claims.map(({ id }) => id));
  const { stdout } = await runCli(words("list --algorithm gftp --as gftp"), { columns: 80 });
  expect(stdout).toContain("conformance");
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
});

describe("replay", () => {
  const edges = [
    [0, 1, 2, 1],
    [0, 2, 1, 1],
    [1, 2, 2, 2],
  ].map(([u, v, predicted, actual]) => ({ u, v, predicted, actual }));
  const replay = (fields, flags = "") =>
    runCli(words(`replay -${flags}`), { stdin: JSON.stringify({ version: 1, edges, order: [2, 0, 1], ...fields }) });
  const diff = { old: "ftp", new: "gftp", relation: "same" };

  test.each([
    [{ claim: "gftp-upper-bound" }, "", 0, "no longer a counterexample"],
    [{ claim: "same" }, " --old ftp --new gftp", 1, "← first difference"],
    [{ claim: "same", origin: { diff } }, "", 1, "accepts, evicts 0"],
    [{ claim: "same" }, "", 2, "--old and --new"],
    [{ claim: "same" }, " --old ftp", 2, "both"],
    [{ claim: "valid-tree" }, " --old ftp --new gftp", 2, "this is not one"],
    [{ claim: "conjecture", parameters: { conjecture: "gftp <= ftp" } }, "", 1, "3 ≤ 2 is false"],
    [{ claim: "same", origin: { diff: { ...diff, new: "exec:false" } } }, "", 2, "only if you name it"],
    [{ claim: "x", origin: { specs: ["a.js"], measures: ["b.js"] } }, " --spec a.js", 2, "--spec a.js --measure b.js"],
    [{ claim: "x", origin: 5 }, "", 2, "where its claims come from"],
    [{ verdict: "proved" }, "", 2, "without a counterexample"],
  ])("of %j with flags %j", async (fields, flags, status, text) => {
    const result = await replay(fields, flags);
    expect(result.stdout + result.stderr).toContain(text);
    expect(result.status).toBe(status);
  });
});

describe("users' modules", () => {
  const claimWith = (fields) => `import { claim, fact } from "wmst"; import { instances } from "wmst/generators";
    const claimWith = (fields) =>
      claim({ id: "x", source: "", statement: "", forAll: instances(), holds: () => fact(true, ""), ...fields });
    export default claimWith({ ${fields} })`;

  test("may pass on the paper's claims", async () => {
    const folder = folderWith({ "paper.js": 'export { claims } from "wmst/spec"' });
    expect(await loadClaims({ specs: [join(folder, "paper.js")] })).toHaveLength(claims.length);
  });

  test.each([
    ["largest error", "largest-error-monotone"],
    ["η₃", "my-measure-monotone"],
  ])("give a measure named %s the claim %s", async (name, id) => {
    const folder = folderWith({ "my measure.js": `export default { name: "${name}", measure: () => 1 }` });
    const [monotone] = await loadClaims({ measures: [join(folder, "my measure.js")] });
    expect(monotone).toMatchObject({ id, statement: expect.stringContaining(name) });
    const [{ verdict, reason }] = await check(monotone, SMALL);
    expect([verdict, reason]).toEqual(["undecided", expect.stringContaining("must return a Weight")]);
  });

  test("give their claims and measures", async () => {
    const measure = join(folderWith({ "zero.js": "export default ({ actual }) => actual[0].scale(0)" }), "zero.js");
    const loaded = await loadClaims({ specs: ["docs/examples/library/claims.js"], measures: [measure] });
    expect(loaded.map(({ id }) => id)).toEqual([
      "always-optimal",
      "within-three-errors",
      "zero-monotone",
      "zero-lipschitz",
    ]);
  });

  test.each([
    ["specs", "export const x = 1", "exports no claim"],
    ["specs", "export default { id: 'x', holds() {} }", "not made by claim("],
    ["specs", "export default { id: 'x', holds() {}, forAll: { inputs: {} }, witnesses: {} }", "needs a source"],
    ["specs", claimWith("witness: { rain: () => false }"), 'has no use for "witness"'],
    ["specs", claimWith("witnesses: () => false"), "needs its witnesses by name"],
    ["specs", claimWith("witnesses: { rain: false }"), "a function for each witness"],
    ["specs", claimWith("expected: false"), '"holds" or "refuted"'],
    ["specs", claimWith("ignoresLabels: 'no'"), "true or false in ignoresLabels"],
    ["specs", claimWith("forAll: instances"), "needs a domain in forAll"],
    ["specs", `${claimWith("")}; export const other = claimWith({ id: "y", holds: undefined })`, "a function in holds"],
    ["measures", "export default { name: 'x' }", "default export"],
  ])("are refused as %s: %s", async (kind, text, message) => {
    const path = join(folderWith(), "bad.js");
    writeFileSync(path, text);
    await expect(loadClaims({ [kind]: [path] })).rejects.toThrow(message);
  });
});
