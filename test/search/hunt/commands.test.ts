import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { withStatusLine } from "../../../cli/status-line.ts";
import { folderWith } from "../../helpers/folder-with.ts";
import { runCli } from "../../helpers/run-cli.ts";

const hunt = (words, screen?) => runCli(["hunt", "--profile", "quick", "--max-vertices", "3", ...words], screen);

describe("hunt", () => {
  test("prints JSON whose smallest and worst cases both replay", async () => {
    const { status, stdout } = await hunt(["gftp <= opt + eta/2", "--json"]);
    const { verdict, counterexample, worst } = JSON.parse(stdout);
    expect([status, verdict, worst.severity]).toEqual([1, "refuted", { unit: "η", multiple: "1" }]);
    for (const stored of [counterexample, worst]) {
      const replayed = await runCli(["replay", "-", "--json"], { stdin: JSON.stringify(stored) });
      expect(JSON.parse(replayed.stdout)).toMatchObject({
        verdict: "refuted",
        counterexample: { failed: stored.failed },
      });
    }
  });

  test("saves cases that replay together, where one that still fails sets the exit status", async () => {
    const { counterexample } = JSON.parse((await hunt(["gftp <= ftp", "--json"])).stdout);
    const text = JSON.stringify(counterexample);
    const folder = folderWith({ "a.json": text, "b.json": text.replaceAll("gftp <= ftp", "ftp <= gftp") });
    const [a, b] = ["a.json", "b.json"].map((name) => join(folder, name));
    const stdout = expect.stringMatching(/a.json:\n.*refuted.*\n\n.*b.json:\n.*no longer a counterexample/s);
    expect(await runCli(["replay", a, b])).toMatchObject({ status: 1, stdout });
    expect((await runCli(["replay", b, b])).status).toBe(0);
    expect((await runCli(["replay", a, b, "--json"])).stderr).toContain("--json reports on one case");
  });

  test("says so where the sides that it prints are not those that were written", async () => {
    expect((await hunt(["E[ftp] <= E[gftp]"])).stdout).toMatch(/difference of the means on the left\n.*right side 0:/);
  });

  test("shows both cases to a person, with progress, and saves them", async () => {
    const corpus = join(folderWith(), "corpus");
    const words = ["alg <= opt + eta/2", "--algorithm", "gftp", "--corpus", corpus];
    const { stdout, stderr } = await hunt(words, { interactive: true });
    expect(stdout).toMatch(/: refuted\n\nThe smallest.*ŵ → w.*The worst counterexample found, by 1·η.*Covered/s);
    expect(stdout).toContain(`Replay: wmst replay ${corpus}`);
    expect(stderr).toMatch(/exhaustive: K3.*guided search: 3 vertices, round 1; refuted, by/s);
    expect(readdirSync(corpus)).toHaveLength(2);
  });

  test.each([
    ["opt < 0", /smallest and worst counterexample found, though η is 0/],
    ["ftp != opt", /where the two sides are equal/],
    ["ftp <= opt + eta/7777777", /by about 1·η/],
  ])("words the worst case of %s", async (text, words) => {
    expect((await hunt([text, "--corpus", folderWith()])).stdout).toMatch(words);
  });

  test("says what a standing claim was tried on", async () => {
    const { status, stdout } = await hunt(["gftp-upper-bound"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/no counterexample found; proved in the scope below.*symbolic: proved; 3 graphs ≤ 3/s);
    expect(stdout).toContain("Closest case tried: it held with about 0.5·η to spare, on 3 vertices.");
  });

  test("names several algorithms, and its counterexample replays with them", async () => {
    const named = ["--algorithm", "my=ftp", "--algorithm", "my-b=gftp", "--algorithm", "my-b-c=ftp"];
    const { stdout } = await hunt(["my-b-c-my+my-b <= k opt", ...named, "--param", "k=1", "--json"]);
    const origin = { namedAlgorithms: { my: "ftp", "my-b": "gftp", "my-b-c": "ftp" }, params: { k: "1" } };
    expect(JSON.parse(stdout)).toMatchObject({ params: { k: "1" }, counterexample: { origin } });
    expect((await runCli(["replay", "-"], { stdin: stdout })).status).toBe(1);
    expect((await runCli(["replay", "-", "--param", "k=1e9"], { stdin: stdout })).status).toBe(0);
  });

  test("is undecided if the time is up before anything ran", async () => {
    const { status, stdout } = await hunt(["opt <= ftp", "--time", "0.000001"]);
    expect([status, stdout]).toEqual([3, expect.stringContaining("undecided (the time ran out)")]);
  });

  test.each([
    [[], /say what to hunt/],
    [["gftp <= opt +"], /column 14\n {2}gftp <= opt \+\n {15}\^/],
    [["gftp-uper-bound"], /did you mean gftp-upper-bound/],
    [["gftp <= ftp", "--algorithm", "ftp"], /does not mention alg/],
    [["gftp <= ftp", "--spec", "claims.ts"], /go with a claim's id/],
    [["a <= b", "--algorithm", "a=ftp", "--algorithm", "A=gftp"], /two things are called a/],
    [["a <= b", "--algorithm", "a=ftp", "--measure", "a.js"], /two things are called a/],
    [["a <= opt", "--algorithm", "a=ftp", "--algorithm", "b=gftp"], /does not mention b/],
    [["a <= b", "--algorithm", "a.js", "--algorithm", "gftp.js"], /write --algorithm NAME=gftp.js/],
    [["a <= b", "--algorithm", "exec:a=1 b", "--algorithm", "b.js"], /needs a name of its own/],
    [["opt <= ftp", "--algorithm", "η=gftp"], /"η" cannot be a name/],
    [["opt <= ftp", "--algorithm", "a.b=gftp"], /cannot be a name/],
    [["valid-tree", "--algorithm", "ftp", "--algorithm", "gftp"], /one algorithm at a time/],
    [["gftp <= ftp", "--time", "0"], /seconds above 0/],
    [["gftp <= ftp", "--time", "soon"], /seconds above 0/],
    [["gftp <= ftp", "--max-vertices", "1000"], /at most 30/],
  ])("refuses %j", async (words, message) => {
    expect(await hunt(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("worst", () => {
  const worst = (...words) => runCli(["worst", "--algorithm", ...words]);

  test("prints a witness that `run` confirms", async () => {
    const { status, stdout } = await worst("ftp", "--graph", "C}", "--json");
    const { ratio, attained, witness } = JSON.parse(stdout);
    expect([status, ratio, attained]).toEqual([0, "4/3", true]);
    const { opt, eta, results } = JSON.parse(
      (await runCli(["run", "-", "--json"], { stdin: JSON.stringify(witness) })).stdout,
    );
    expect(3 * (results[0].cost - opt)).toBe(4 * eta);
  });

  test("says when a supremum is only approached", async () => {
    const { stdout } = await worst("gftp", "--graph", "Bw", "--random-order");
    expect(stdout).toMatch(/^sup \(E\[gftp\] − OPT\)\/η on K3: 1, only approached\nProved for .*A witness.*ŵ → w/s);
    expect(stdout).not.toContain("Failed");
  });

  test("a table says which labellings it covers, where they may matter", async () => {
    expect((await worst("gftp-fast", "--max-vertices", "3")).stdout).toContain("Scope: graph K3 (all labellings)");
  });

  test("prints a table of all small graphs", async () => {
    expect((await worst("gftp", "--max-vertices", "3")).stdout).toMatch(
      /Bo +P3 +3 +2 +0 +attained\nBw +K3 +3 +3 +1.5 +attained/,
    );
    const table = JSON.parse((await worst("gftp", "--max-vertices", "3", "--json")).stdout);
    expect(table).toMatchObject({
      graph: "Bw",
      ratio: "1.5",
      graphs: [{ ratio: "0" }, { ratio: "0" }, { ratio: "1.5" }],
    });
  });

  test("takes code on plain numbers, and says where floats could round", async () => {
    const text = readFileSync("docs/guides/tutorial.md", "utf8").match(/```js\n(.*?)```/s)[1];
    const folder = folderWith({ "mine.mjs": text, "shy.mjs": text.replace("weight >", "weight + 0.5 >") });
    const found = async (name) => JSON.parse((await worst(join(folder, name), "--graph", "K3", "--json")).stdout);
    expect(await found("mine.mjs")).toMatchObject({ verdict: "proved", ratio: "1.5", attained: true });
    expect(await found("shy.mjs")).toMatchObject({
      ratio: "1.5",
      attained: false,
      scope: expect.stringContaining("floats could round"),
    });
    const hunted = await hunt(["alg <= opt + eta", "--algorithm", join(folder, "mine.mjs"), "--json"]);
    expect(JSON.parse(hunted.stdout).worst.severity).toEqual({ unit: "η", multiple: "0.5" });
  });

  test("never gives a lower bound as the ratio", async () => {
    const words = ["gftp", "--max-vertices", "3", "--paths", "30"];
    const { status, stdout } = await worst(...words, "--json");
    expect([status, JSON.parse(stdout).ratio, JSON.parse(stdout).verdict]).toEqual([3, undefined, "undecided"]);
    expect((await worst(...words)).stdout).toMatch(/at least .* undecided\nBw: the budget of 30 paths ran out/);
  });

  test.each([
    [["gftp", "--paths", "3"], /3 paths ran out/],
    [["exec:python3 docs/examples/gftp.py"], /cannot be proved/],
  ])("still prints JSON when it finds no witness: %j", async (words, reason) => {
    const { status, stdout } = await worst(...words, "--graph", "C~", "--json");
    expect(status).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({
      verdict: "undecided",
      atLeast: "0",
      reason: expect.stringMatching(reason),
    });
  });

  test.each([
    [["ftp"], /give --graph/],
    [["ftp", "--graph", "E~~w"], /15 edges is past the limit of 10/],
    [["gftp-fast", "--graph", "C~", "--random-order"], /past the limit of 5/],
    [["gftp", "--max-vertices", "5", "--random-order"], /--max-vertices 4 would fit/],
    [["ftp", "--graph", "B?"], /not connected/],
    [["ftp", "--graph", "!"], /not graph6/],
  ])("refuses %j", async (words, message) => {
    expect(await worst(...words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

test("a log gets a line of progress now and then", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const lines = [];
  await withStatusLine({ interactive: false, err: (line) => lines.push(line) }, async (show) => {
    for (const activity of ["a", "b", "c", "d"]) {
      vi.advanceTimersByTime(6000);
      show(activity);
    }
  });
  expect(lines).toEqual(["12 s, b\n", "24 s, d\n"]);
});
