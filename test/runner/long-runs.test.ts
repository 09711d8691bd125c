import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { Progress } from "../../cli/job/progress.ts";
import { Checkpoint } from "../../src/runner/checkpoint.ts";
import { readShard } from "../../src/runner/merge.ts";
import { ownCode } from "../../src/runner/own-code.ts";
import { sealShard } from "../../src/runner/shards.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

const JOB = "verify gftp-upper-bound erratum-theorem9-counter --max-vertices 3 --weights 1..2 --samples 101 --jobs 1";
const verify = (flags = "", job = JOB) => runCli(`${job} ${flags}`.trim().split(" "));

describe("merge", () => {
  const shards = [];
  beforeAll(async () => {
    for (const index of [1, 2, 3]) shards.push((await verify(`--json --shard ${index}/3`)).stdout);
  }, 120_000);
  const merge = (texts) => {
    const folder = folderWith(Object.fromEntries(texts.entries()));
    return runCli(["merge", ...texts.map((_, index) => join(folder, `${index}`)), "--json"]);
  };
  const third = (change) => {
    const { record } = readShard("third", shards[2]);
    return [shards[0], shards[1], JSON.stringify(sealShard({}, { ...record, ...change(record) }))];
  };

  test("prints what one run does, from shards in any order", async () => {
    expect(await merge(shards.toReversed())).toEqual(await verify("--json"));
  });

  test("joins shards that ran in turn on one corpus, and saves what they found", async () => {
    const [corpus, folder] = [folderWith(), folderWith()];
    const files = [1, 2].map((index) => join(folder, `${index}`));
    for (const [index, file] of files.entries())
      writeFileSync(file, (await verify(`--json --corpus ${corpus} --shard ${index + 1}/2`)).stdout);
    expect(readdirSync(corpus)).toEqual([]);
    expect((await runCli(["merge", ...files, "--corpus", corpus])).status).toBe(0);
    expect(readdirSync(corpus)).toEqual([expect.stringMatching(/^erratum-theorem9-counter-/)]);
  }, 120_000);

  test("shows every engine's evidence for a diff, as diff does", async () => {
    const diff = (flags) => verify(flags, "diff ftp gftp --max-vertices 3 --jobs 1");
    const file = join(folderWith({ only: (await diff("--json --shard 1/1")).stdout }), "only");
    expect((await runCli(["merge", file])).stdout).toBe((await diff()).stdout);
  }, 120_000);

  test("is the only way to a pass", async () => {
    const [report] = JSON.parse((await verify("--json --shard 1/1")).stdout).claims;
    expect([report, ...report.evidence].map(({ verdict }) => verdict)).toEqual(Array(4).fill("undecided"));
    const { stdout, status } = await verify("--shard 1/1");
    expect(status).toBe(0);
    expect(stdout).toContain("only shard 1/1");
    expect(stdout).not.toMatch(/proved|exhausted|sampled/);
  });

  test.each([
    ["missing: 2/3", () => [shards[0], shards[2]]],
    ["missing: 2/3, 3/3", () => [shards[0]]],
    ["1/3 is given twice", () => [...shards, shards[0]]],
    ["cut short, or", () => [shards[0], shards[1], shards[2].slice(0, -50)]],
    ["was cut short", () => third(() => ({ outcomes: [] }))],
    ["changed or damaged", () => [shards[0], shards[1], shards[2].replace('"undecided"', '"proved"')]],
    ["format version 2", () => third(() => ({ version: 2 }))],
    ["different builds of wmst", () => third(() => ({ wmst: "0.0.0" }))],
    ["different builds", () => third(() => ({ code: "other" }))],
    ["different numbers", () => third(() => ({ count: 4 }))],
    ["not a shard", () => ['{ "claims": [] }']],
    ["different scopes", async () => [shards[0], shards[1], (await verify("--json --shard 3/3 --seed 2")).stdout]],
    [
      "different algorithms",
      async () => {
        const job = "verify valid-tree --max-vertices 2 --engine exhaustive --json --algorithm";
        return [(await verify("ftp --shard 1/2", job)).stdout, (await verify("gftp --shard 2/2", job)).stdout];
      },
    ],
  ])("refuses: %s", async (message, texts) => {
    expect(await merge(await texts())).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

test("a checkpoint resumes to the same result, redoes what is lost or damaged, and serves no other job", async () => {
  const directory = folderWith();
  const first = await verify(`--json --checkpoint ${directory}`);
  const folder = join(directory, readdirSync(directory)[0]);
  const units = readdirSync(folder).filter((name) => name.endsWith(".jsonl"));
  rmSync(join(folder, units[0]));
  writeFileSync(join(folder, units[1]), "");
  const second = await verify(`--json --checkpoint ${directory}`);
  expect(second).toEqual({ ...first, stderr: expect.stringContaining(`resuming, with ${units.length - 2} of`) });
  expect((await verify(`--json --checkpoint ${directory} --seed 2`)).stderr).toBe("");
  expect(await verify(`--checkpoint ${join(folder, "job.json")}`)).toMatchObject({ status: 2, stdout: "" });
});

test("a checkpoint is not reused once any of the package's own code has changed", () => {
  const codeWith = (changed) =>
    ownCode(folderWith({ "src/measures/eta.ts": "1", "generators/a.ts": "2", "spec/b.ts": "3", ...changed }));
  const directory = folderWith();
  const outcome = { plan: 0, unit: 0, results: [{ cases: 1n, witnessed: [] }] };
  new Checkpoint(directory, "job", codeWith({})).save(outcome);
  const resumed = (changed) => new Checkpoint(directory, "job", codeWith(changed)).load(outcome);
  expect(resumed({ "spec/notes.md": "no code" })).toEqual(outcome);
  for (const file of ["src/measures/eta.ts", "generators/a.ts", "spec/b.ts"]) {
    expect(resumed({ [file]: "changed" })).toBeUndefined();
  }
  expect(resumed({ "generators/a.ts": "3", "spec/b.ts": "2" })).toBeUndefined();
});

test.each([
  [true, 60, undefined, "\r\x1b[Kabout 50% after 60 s, and 60 s to go\r\x1b[K"],
  [false, 60, 70, "about 50% after 60 s, and 60 s to go; stopping in 10 s\n"],
  [false, 600, undefined, "10 min so far, longer than estimated, with 3 units left\n"],
])("a long run tells its size and the time left (on a screen: %s, after %d s)", (interactive, seconds, time, later) => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const lines = [];
  const units = Array(4).fill({ effort: 60e6 });
  const terminal = { interactive, err: (text) => lines.push(text) };
  const progress = new Progress(terminal, () => units, 2, time && Date.now() + 1000 * time);
  vi.setSystemTime(Date.now() + 1000 * seconds);
  progress.advance(units.pop(), 60_000);
  progress.news("x is refuted");
  progress.end();
  vi.useRealTimers();
  expect(lines.join("")).toBe(`note: 4 units of work, roughly 2 min on 2 cores\n${later}note: x is refuted\n`);
});
